package org.calorix.tests.validation;

import static org.calorix.tests.validation.Page.decimals;

import org.calorix.tests.Run;

/** The gains that Laptev, Khamidullin and Akhmitshin quote for wall inserts in oil. */
final class CoilsAndRibs implements Section {
  private static final double BORE = 0.021;
  private static final double VISCOSITY = 0.0134;

  @Override
  public void writeTo(Page page) {
    page.heading(2, "Wire coils and ring ribs");
    page.paragraph(
        """
        The same paper quotes gains of up to 5.5 times in oil of Pr 200, for ribs at a pitch of 0.75 bores
        and for a coil of wire 0.171 bores thick. It gives neither the ribs' height, nor the coil's pitch,
        nor the tube's length. Here the pitch is ten heights or ten wires, where both laws begin, in the
        oil heater's tube of 21 mm by 1 m.
        """);
    page.table("Re", "Nu/Nu₀ of the ribs", "Nu/Nu₀ of the coil");
    for (double reynolds : new double[] {50, 200, 400, 500, 1000}) {
      Run ribs =
          tube(reynolds, "ring-ribs")
              .set("tube.insert.rib-height", 0.075 * BORE)
              .set("tube.insert.pitch", 0.75 * BORE);
      Run coil =
          tube(reynolds, "wire-coil")
              .set("tube.insert.wire-diameter", 0.171 * BORE)
              .set("tube.insert.pitch", 1.71 * BORE);
      page.row(decimals(reynolds, 0), gain(ribs), gain(coil));
    }
    page.paragraph(
        """
        Near Re 500 the ribs gain about what is claimed, and the coil about half of it. With dimensions
        assumed, this checks the order of magnitude and no more. The ribs' law is far outside its range here,
        and a run says so. Twisted tapes and the spring-coil tube have no measured check.
        """);
  }

  private static Run tube(double reynolds, String insert) {
    double flow = reynolds * Math.PI / 4 * BORE * VISCOSITY;
    return Run.example("packed-oil-heater.yaml")
        .feed("tube", Run.constant(852, 1970, 0.132, VISCOSITY), flow, Run.celsius(40), 3e5)
        .set("tube.insert.type", insert);
  }

  private static String gain(Run run) {
    return decimals(run.calculate().result("tube.nusselt-ratio"), 1);
  }
}
