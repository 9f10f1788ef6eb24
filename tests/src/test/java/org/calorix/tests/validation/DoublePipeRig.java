package org.calorix.tests.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.calorix.tests.validation.Page.decimals;
import static org.calorix.tests.validation.Page.deviation;

import java.util.List;
import org.calorix.api.Outcome;
import org.calorix.tests.Run;

/** The six measured water runs of Leontiev and Korableva's table 1. */
final class DoublePipeRig implements Section {
  private static final double HOT_IN = 66.7;
  private static final double COLD_IN = 8.9;
  private static final double HEAT_CAPACITY = 4190;
  private static final List<Measured> RUNS =
      List.of(
          new Measured("co-current", 0.16, 49.3, 29.6),
          new Measured("co-current", 0.32, 50.4, 27.3),
          new Measured("co-current", 0.47, 51.5, 25.6),
          new Measured("counter-current", 0.16, 50.2, 31.8),
          new Measured("counter-current", 0.32, 51.0, 28.9),
          new Measured("counter-current", 0.47, 51.8, 26.3));

  /** The flow is each side's; outlets are in °C. */
  private record Measured(String arrangement, double flow, double hotOut, double coldOut) {
    double lost() {
      return flow * HEAT_CAPACITY * (HOT_IN - hotOut);
    }

    double gained() {
      return flow * HEAT_CAPACITY * (coldOut - COLD_IN);
    }

    Run rig() {
      return Run.example("double-pipe-rig.yaml")
          .set("arrangement", arrangement)
          .feed("tube", Run.fluid("water"), flow, Run.celsius(HOT_IN), 3e5)
          .feed("shell", Run.fluid("water"), flow, Run.celsius(COLD_IN), 3e5);
    }
  }

  @Override
  public void writeTo(Page page) {
    page.heading(2, "Double pipe: a measured water rig");
    page.paragraph(
        """
        Leontiev and Korableva (2026) ran water at 66.7 °C against water at 8.9 °C, with equal flows, in
        the exchanger of [double-pipe-rig.yaml](../examples/double-pipe-rig.yaml). Their cold side gains
        more than their hot side loses, so each run brackets the duty and no more. Duties are in kW.
        """);
    page.table(
        "Arrangement",
        "Flow, kg/s",
        "Hot side lost",
        "Cold side gained",
        "Calorix",
        "Against hot",
        "Against cold",
        "With `mikheev`",
        "With `buoyancy: on`");
    for (Measured run : RUNS) {
      double duty = duty(run.rig());
      assertThat(duty).isBetween(0.7 * run.lost(), run.lost());
      page.row(
          run.arrangement(),
          decimals(run.flow(), 2),
          kilowatts(run.lost()),
          kilowatts(run.gained()),
          kilowatts(duty),
          deviation(duty, run.lost()),
          deviation(duty, run.gained()),
          kilowatts(dutyWith(run, "correlation", "mikheev")),
          kilowatts(dutyWith(run, "buoyancy", "on")));
    }
    page.paragraph(
        """
        Calorix lies below both measured duties in every run, and furthest at the lowest flow. There the
        annulus is barely past laminar flow, and natural convection, which is left out by default, closes most
        of the gap to the hot side.
        """);
    arrangements(page);
  }

  private static void arrangements(Page page) {
    page.paragraph(
        """
        Their ratio j is the cold side's rise in co-current flow over that in counter-current flow.
        """);
    page.table("Flow, kg/s", "j measured", "j by Calorix");
    for (int i = 0; i < 3; i++) {
      Measured together = RUNS.get(i);
      Measured against = RUNS.get(i + 3);
      page.row(
          decimals(together.flow(), 2),
          decimals(together.gained() / against.gained(), 2),
          decimals(rise(together) / rise(against), 2));
    }
    page.paragraph(
        """
        The measured advantage of counter-current flow is not reproduced. At these small NTU theory allows
        only a few per cent, and by the hot side's measurements co-current flow is the better one.
        """);
  }

  private static double rise(Measured run) {
    Outcome outcome = run.rig().calculate();
    return outcome.result("shell.outlet-temperature") - Run.celsius(COLD_IN);
  }

  private static double dutyWith(Measured run, String option, String value) {
    return duty(run.rig().set("tube." + option, value).set("shell." + option, value));
  }

  private static double duty(Run run) {
    return run.calculate().result("duty");
  }

  private static String kilowatts(double watts) {
    return decimals(watts / 1000, 1);
  }
}
