package org.calorix.tests.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.calorix.tests.validation.Page.decimals;
import static org.calorix.tests.validation.Page.digits;
import static org.calorix.tests.validation.Page.signed;

import java.util.List;
import org.calorix.api.Outcome;
import org.calorix.tests.Run;
import org.calorix.unitops.mixing.Mixing;

/** The three oil runs of Farakhov and Laptev's table 1, and what the papers claim of them. */
final class PackedTubeRig implements Section {
  private static final List<Measured> RUNS =
      List.of(
          new Measured(0.0383, 40.81, 49.34, 0.228, 55.75, 0.579),
          new Measured(0.0312, 40.78, 50.39, 0.231, 55.73, 0.640),
          new Measured(0.0242, 40.64, 51.02, 0.231, 55.76, 0.691));

  /** In kg/s and °C, with the effectiveness that the paper's cell model gave. */
  private record Measured(
      double oil, double oilIn, double oilOut, double water, double waterIn, double byCells) {
    Run rig() {
      return Run.example("packed-oil-heater.yaml")
          .feed("tube", Run.constant(852, 1970, 0.132, 0.0085), oil, Run.celsius(oilIn), 3e5)
          .feed("shell", Run.fluid("water"), water, Run.celsius(waterIn), 3e5);
    }

    double effectiveness(double outlet) {
      return (outlet - oilIn) / (waterIn - oilIn);
    }
  }

  @Override
  public void writeTo(Page page) {
    page.heading(2, "Packing: a measured oil heater");
    page.paragraph(
        """
        Farakhov and Laptev (2020) heated oil with water in the exchanger of
        [packed-oil-heater.yaml](../examples/packed-oil-heater.yaml). The papers give neither the outer
        pipe's bore nor the wall's material: 33 mm reproduces their Reynolds numbers for the water, and the
        wall is taken as carbon steel. The friction law is the one that they measured between plates.
        """);
    outlets(page);
    cells(page);
    gains(page);
  }

  private static void outlets(Page page) {
    page.table("Oil, kg/s", "Outlet measured, °C", "Calorix, °C", "Deviation, K", "Estimated Pe");
    for (Measured run : RUNS) {
      Outcome outcome = run.rig().calculate();
      assertThat(outlet(outcome)).isCloseTo(run.oilOut(), within(0.45));
      page.row(
          digits(run.oil(), 3),
          decimals(run.oilOut(), 2),
          decimals(outlet(outcome), 2),
          signed(outlet(outcome) - run.oilOut(), 2),
          decimals(outcome.result("tube.peclet"), 0));
    }
  }

  private static void cells(Page page) {
    page.paragraph(
        """
        The effectiveness is the oil's rise over the inlet difference. The paper's cell model takes its
        count of cells from the estimated Pe, and its film from the law named `farakhov-2020` here.
        """);
    page.table(
        "Oil, kg/s",
        "Measured",
        "Paper's cells",
        "Cells",
        "Calorix, cells",
        "Calorix, cells and `farakhov-2020`");
    for (Measured run : RUNS) {
      long cells = Math.round(Mixing.cellsOfPeclet(run.rig().calculate().result("tube.peclet")));
      Run inCells =
          run.rig().set("tube.dispersion.model", "cells").set("tube.dispersion.cells", cells);
      page.row(
          digits(run.oil(), 3),
          decimals(run.effectiveness(run.oilOut()), 3),
          decimals(run.byCells(), 3),
          Long.toString(cells),
          decimals(run.effectiveness(outlet(inCells.calculate())), 3),
          decimals(
              run.effectiveness(
                  outlet(inCells.set("tube.insert.heat-law", "farakhov-2020").calculate())),
              3));
    }
    page.paragraph(
        """
        The paper's cell model is reproduced to about 0.01, with either law.
        """);
  }

  private static void gains(Page page) {
    page.paragraph(
        """
        The papers claim that the packing raises the oil's film coefficient 10 to 15 times, and that full
        mixing would cost 25 to 30 % of the effectiveness.
        """);
    page.table(
        "Oil, kg/s",
        "Nu/Nu₀",
        "ξ/ξ₀",
        "Lost to the estimated mixing",
        "Lost to full mixing",
        "Plug flow over full mixing");
    for (Measured run : RUNS) {
      Outcome estimated = run.rig().calculate();
      double lost =
          run.rig().set("tube.dispersion.model", "mixed").calculate().result("duty-lost-to-mixing");
      assertThat(estimated.result("tube.nusselt-ratio")).isBetween(10.0, 15.0);
      page.row(
          digits(run.oil(), 3),
          decimals(estimated.result("tube.nusselt-ratio"), 1),
          digits(estimated.result("tube.friction-ratio"), 2),
          decimals(100 * estimated.result("duty-lost-to-mixing"), 1) + " %",
          decimals(100 * lost, 0) + " %",
          Page.deviation(1, 1 - lost));
    }
    page.paragraph(
        """
        The gain is reproduced. The loss is not, as it is worded: 25 to 30 % is what plug flow gains over full
        mixing. The mixing that this packing really causes costs under 1 %.
        """);
  }

  private static double outlet(Outcome outcome) {
    return outcome.result("tube.outlet-temperature") - Run.celsius(0);
  }
}
