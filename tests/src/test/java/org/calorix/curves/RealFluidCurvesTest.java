package org.calorix.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.calorix.Calorix;
import org.calorix.api.MaterialStream;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.unitops.curve.Curve;
import org.calorix.unitops.curve.CurveStore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves against the providers' own flashes. Prints the table of docs/properties.md. */
class RealFluidCurvesTest {
  private static final Calorix CALORIX = Calorix.create();
  private static final int STEPS = 200;

  /** Fluid, bar, feed's K, other feed's K, drop in %, K allowed, property % allowed, states. */
  @ParameterizedTest
  @CsvSource({
    "water, 3, 288, 355, 0, 0.002, 0.35, 30",
    "water, 3, 288, 355, 40, 0.002, 0.35, 30",
    "water, 100, 300, 570, 5, 0.002, 0.35, 40",
    "air, 1, 900, 320, 5, 0.002, 0.35, 30",
    "water, 5, 473, 293, 0, 0.002, 0.35, 80",
    "water, 5, 473, 293, 10, 0.005, 0.35, 80",
    "water, 15, 320, 570, 30, 0.01, 0.35, 80",
    "water, 230, 560, 750, 10, 0.3, 70, 200"
  })
  void builtIn(
      String fluid,
      double bar,
      double feed,
      double other,
      double drop,
      double kelvin,
      double percent,
      int states) {
    check(fluid, bar, feed, other, drop, kelvin, percent, states);
  }

  @Tag("coolprop")
  @ParameterizedTest
  @CsvSource({
    "R134a, 10, 340, 295, 5, 0.005, 0.35, 80",
    "R407C, 5, 255, 300, 5, 0.01, 0.35, 80",
    "CO2, 85, 380, 288, 0, 0.003, 2, 30",
    "CO2, 85, 380, 288, 3, 0.03, 2, 100",
    "CO2, 75, 380, 288, 5, 0.3, 70, 200",
    "Propane, 45, 423, 343, 0, 0.003, 2, 30"
  })
  void coolProp(
      String fluid,
      double bar,
      double feed,
      double other,
      double drop,
      double kelvin,
      double percent,
      int states) {
    check("coolprop:" + fluid, bar, feed, other, drop, kelvin, percent, states);
  }

  /** Goes from the feed to the other feed's temperature while the pressure falls evenly. */
  private static void check(
      String name,
      double bar,
      double feed,
      double other,
      double drop,
      double kelvin,
      double percent,
      int states) {
    Fluid fluid = CALORIX.fluid(name);
    double inlet = bar * 1e5;
    MaterialStream stream = MaterialStream.of(fluid, 1, feed, inlet);
    CurveStore store = new CurveStore();
    Curve curve =
        store.open(stream, new TemperatureRange(Math.min(feed, other), Math.max(feed, other)));
    double first = stream.state().enthalpy();
    double last = fluid.atTemperature(inlet, other).enthalpy();
    double worstKelvin = 0;
    double worstPercent = 0;
    for (int step = 0; step <= STEPS; step++) {
      double pressure = inlet * (1 - drop / 100 * step / STEPS);
      double enthalpy = first + (last - first) * step / STEPS;
      FluidState exact = fluid.atEnthalpy(pressure, enthalpy);
      FluidState state = curve.state(pressure, enthalpy);
      curve.saturation(pressure);
      worstKelvin = Math.max(worstKelvin, Math.abs(state.temperature() - exact.temperature()));
      if (exact.isTwoPhase() == state.isTwoPhase()) {
        worstPercent = Math.max(worstPercent, percentOff(state.mainPhase(), exact.mainPhase()));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s, %.0f bar, %.0f to %.0f K | %.0f %% | %d | %.1f mK | %.2f %% |%n",
        name,
        bar,
        feed,
        other,
        drop,
        store.calls(),
        1000 * worstKelvin,
        worstPercent);
    assertThat(curve.temperature(inlet, first)).isCloseTo(feed, within(1e-10));
    assertThat(store.warnings()).isEmpty();
    assertThat(worstKelvin).isLessThan(kelvin);
    assertThat(worstPercent).isLessThan(percent);
    assertThat(store.calls()).isLessThanOrEqualTo(states);
    store.flash(inlet * (1 - drop / 100), last);
    boolean warned = store.warnings().toString().contains("near its critical point");
    assertThat(warned ? worstPercent > 0.5 : worstPercent < 2).isTrue();
  }

  private static double percentOff(Phase phase, Phase exact) {
    return 100
        * Math.max(
            Math.abs(phase.density() / exact.density() - 1),
            Math.max(
                Math.abs(phase.conductivity() / exact.conductivity() - 1),
                Math.abs(phase.viscosity() / exact.viscosity() - 1)));
  }
}
