package org.calorix.tests.validation;

import static org.calorix.tests.validation.Page.decimals;

import java.util.List;
import org.calorix.api.thermo.Fluid;
import org.calorix.tests.Run;

/** The unbaffled shell of Leontiev and Korableva (2026). */
final class ShellRig implements Section {
  /** In kg/s on each side, and W. */
  private record Measured(String arrangement, double flow, double hotLoses, double coldGains) {
    /** In whole per cent of the nearer measurement. */
    String placeOf(double duty) {
      if (duty >= hotLoses && duty <= coldGains) {
        return "between";
      }
      return Page.deviation(duty, duty < hotLoses ? hotLoses : coldGains);
    }
  }

  private static final List<Measured> RUNS =
      List.of(
          new Measured("co-current", 0.16, 7307, 9788),
          new Measured("co-current", 0.32, 13006, 17564),
          new Measured("co-current", 0.47, 16739, 22253),
          new Measured("counter-current", 0.16, 7173, 10928),
          new Measured("counter-current", 0.32, 12201, 19039),
          new Measured("counter-current", 0.47, 14770, 24813));

  @Override
  public void writeTo(Page page) {
    page.heading(2, "An unbaffled shell, measured");
    page.paragraph(
        """
        Leontiev and Korableva (2026, doi:10.52957/2782-1900-2026-7-1-66-75) ran water at 66.7 °C through 61 tubes of
        14 × 2 mm, 0.5 m long, against an equal flow at 8.9 °C in a 200 mm shell. Their cold side gains 33 to 68 % more
        than their hot side loses, so each run brackets the duty and no more. Duties are in kW; a duty outside
        the bracket is compared with its nearer end.
        """);
    page.table(
        "Arrangement",
        "Flow, kg/s",
        "Hot side loses",
        "Cold side gains",
        "Calorix",
        "Lies",
        "With `shell.buoyancy: off`",
        "Lies");
    for (Measured run : RUNS) {
      double duty = duty(run, "auto");
      double forced = duty(run, "off");
      page.row(
          run.arrangement,
          decimals(run.flow, 2),
          kilowatts(run.hotLoses),
          kilowatts(run.coldGains),
          kilowatts(duty),
          run.placeOf(duty),
          kilowatts(forced),
          run.placeOf(forced));
    }
    page.paragraph(
        """
        The flow outside the tubes is so slow that natural convection carries much of the heat. Adding it by default
        in an unbaffled shell was decided on this rig, so the rig does not prove that choice.
        """);
  }

  private static double duty(Measured run, String buoyancy) {
    Fluid water = Run.fluid("water");
    return Run.of("shell-and-tube")
        .feed("tube", water, run.flow, Run.celsius(66.7), 3e5)
        .feed("shell", water, run.flow, Run.celsius(8.9), 3e5)
        .set("arrangement", run.arrangement)
        .set("length", 0.5)
        .set("tube.count", 61)
        .set("tube.outer-diameter", 0.014)
        .set("tube.wall-thickness", 0.002)
        .set("tube.pitch", 0.021)
        .set("tube.fouling", 1 / 11600.0)
        .set("shell.inner-diameter", 0.2)
        .set("shell.fouling", 1 / 11600.0)
        .set("shell.buoyancy", buoyancy)
        .set("baffles.type", "none")
        .set("wall.conductivity", 17.5)
        .calculate()
        .result("duty");
  }

  private static String kilowatts(double watts) {
    return decimals(watts / 1000, 1);
  }
}
