package org.calorix.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.hummeling.if97.IF97;
import org.calorix.api.MaterialStream;
import org.calorix.api.Outcome;
import org.calorix.api.thermo.FluidState;
import org.calorix.tests.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the entropies of another program, on a fluid whose pressure moves its temperature. */
class ExergyTest {
  private static final IF97 STEAM_TABLES = new IF97(IF97.UnitSystem.SI);

  @ParameterizedTest
  @ValueSource(strings = {"plug", "peclet 1000", "peclet 3", "cells 4", "mixed"})
  void steamThatCondensesWhileItLosesHalfItsPressure(String structure) {
    MaterialStream steam = MaterialStream.of(Run.fluid("water"), 0.1, 480, 10e5);
    Outcome outcome =
        Bench.outline(2, 1)
            .feed("shell", steam)
            .set("shell.fixed.pressure-drop", 5e5)
            .mix("shell", structure)
            .calculate();

    double gained =
        Bench.HEAT_CAPACITY * Math.log(outcome.result("tube.outlet-temperature") / Bench.COLD)
            + 0.1 * (entropy(outcome.product("shell").state()) - entropy(steam.state()));
    assertThat(outcome.result("exergy-destruction"))
        .isCloseTo(298.15 * gained, withinPercentage(0.2));
  }

  private static double entropy(FluidState state) {
    return STEAM_TABLES.specificEntropyPH(state.pressure(), state.enthalpy());
  }
}
