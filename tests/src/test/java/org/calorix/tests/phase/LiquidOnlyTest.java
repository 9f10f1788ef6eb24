package org.calorix.tests.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.calorix.Calorix;
import org.calorix.api.CalorixException;
import org.calorix.api.ErrorCode;
import org.calorix.api.MaterialStream;
import org.calorix.api.Outcome;
import org.calorix.api.Warning;
import org.calorix.api.thermo.Fluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A glycol solution, which boils near 339 K at 20 kPa, against a liquid at 365 K. */
class LiquidOnlyTest {
  private static final Fluid GLYCOL = Calorix.create().fluid("ethylene-glycol-50");

  @Test
  void aStreamThatWouldBoilGivesNoResult() {
    assertThatThrownBy(() -> heat(0.01, 2e4, "tube.fixed.pressure-drop=0"))
        .isInstanceOf(CalorixException.class)
        .hasMessageContaining("would heat above 338.8")
        .hasMessageContaining("boils");
  }

  @ParameterizedTest
  @ValueSource(doubles = {7e4, 8e4, 9e4, 1e5, 1.1e5})
  void norDoesOneThatItsPressureDropWouldFlash(double drop) {
    assertThatThrownBy(() -> heat(1e-3, 1.2e5, "tube.fixed.pressure-drop=" + drop))
        .hasFieldOrPropertyWithValue("code", ErrorCode.INFEASIBLE)
        .hasMessageContaining("would heat above");
  }

  @Test
  void aWallAboveTheBoilingPointIsWarnedOfAndChangesNothingElse() {
    String poorFilm = "tube.fixed.film-coefficient=100";
    Outcome underVacuum = heat(1, 2e4, poorFilm);
    assertThat(underVacuum.warnings()).extracting(Warning::code).contains("property-range");
    assertThat(underVacuum.result("duty"))
        .isCloseTo(heat(1, 3e5, poorFilm).result("duty"), withinPercentage(0.01));
  }

  @Test
  void soIsItWhereNoCorrelationIsUsed() {
    Outcome outcome = heat(1, 2e4, "tube.fixed.film-coefficient=100 tube.fixed.pressure-drop=0");
    assertThat(outcome.warnings()).extracting(Warning::code).contains("property-range");
  }

  private static Outcome heat(double massFlow, double pressure, String settings) {
    return Trial.PIPE
        .with(settings)
        .run(
            0,
            MaterialStream.of(GLYCOL, massFlow, 300, pressure),
            MaterialStream.of(Trial.OIL, 2, 365, 3e5));
  }
}
