package org.calorix.tests.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.tests.validation.Page.decimals;
import static org.calorix.tests.validation.Page.deviation;
import static org.calorix.tests.validation.Page.digits;

import org.calorix.api.Outcome;
import org.calorix.tests.Run;

/** The packed channel of Laptev, Khamidullin and Akhmitshin. */
final class PackedPlates implements Section {
  private static final double VISCOSITY = 877 * 4.81e-5;
  private static final double CONDUCTIVITY = 0.131;
  private static final double PRANDTL = 2000 * VISCOSITY / CONDUCTIVITY;

  /** Re = 4 ṁ / (S a μ), with S the channel's section and a the packing's specific area. */
  private static final double FLOW_AT_UNIT_REYNOLDS = 0.00195 * 288 * VISCOSITY / 4;

  @Override
  public void writeTo(Page page) {
    page.heading(2, "Packing between plates");
    page.paragraph(
        """
        Laptev, Khamidullin and Akhmitshin (2026) heated hydraulic oil in a channel like those of
        [packed-plate-heater.yaml](../examples/packed-plate-heater.yaml). Their two check points are
        Nu / Pr^0.33; the paper labels them Pr^0.43, which its own formula does not give.
        """);
    page.table("Re", "Measured", "Paper's formula", "Calorix", "Against measured");
    checkPoint(page, 68.4, 10.9, 11.9);
    checkPoint(page, 273.1, 23.9, 24.3);
    page.paragraph(
        """
        Over their range of flows they report 6 to 12 times the empty channel's Nusselt number, for 4 to
        6.5 times its resistance.
        """);
    page.table("Oil, kg/s", "Re", "Nu/Nu₀", "ξ/ξ₀");
    for (double flow : new double[] {0.145, 0.4, 0.8, 1.67}) {
      Outcome outcome = channel(flow);
      page.row(
          decimals(flow, 3),
          decimals(outcome.result("primary.reynolds"), 0),
          decimals(outcome.result("primary.nusselt-ratio"), 1),
          digits(outcome.result("primary.friction-ratio"), 2));
    }
    page.paragraph(
        """
        Only the lower end of that gain is reproduced. The packed film meets the check points, so the
        difference lies in the empty channel, where Calorix credits a short, developing flow. The resistance
        is not reproduced at all: the paper's own friction law, which Calorix uses, is hundreds of times the
        laminar friction of an empty channel.
        """);
  }

  private static void checkPoint(Page page, double reynolds, double measured, double formula) {
    Outcome outcome = channel(reynolds * FLOW_AT_UNIT_REYNOLDS);
    double nusselt =
        outcome.result("primary.film-coefficient")
            * outcome.result("primary.hydraulic-diameter")
            / CONDUCTIVITY;
    double group = nusselt / Math.pow(PRANDTL, 0.33);
    assertThat(group).isCloseTo(formula, withinPercentage(1));
    page.row(
        decimals(reynolds, 1),
        decimals(measured, 1),
        decimals(formula, 1),
        decimals(group, 1),
        deviation(group, measured));
  }

  private static Outcome channel(double flow) {
    return Run.example("packed-plate-heater.yaml")
        .set("plates.count", 3)
        .feed("primary", Run.constant(877, 2000, CONDUCTIVITY, VISCOSITY), flow, 293.15, 2e6)
        .calculate();
  }
}
