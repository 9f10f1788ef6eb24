package org.calorix.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.calorix.api.thermo.Phase.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.contract.FluidContract;
import org.junit.jupiter.api.Test;

class HeatCurveTest extends FluidContract {
  private static final Phase LIQUID = new Phase(600, 2000, 0.1, 2e-4, UNKNOWN);
  private static final Phase VAPOUR = new Phase(20, 1000, 0.02, 1e-5, UNKNOWN);

  /** From 250 K to 400 K, with a straight glide of 20 K and 300 kJ/kg from the bubble point on. */
  private static List<FluidState> glide(IntToDoubleFunction pressure, double bubble) {
    double h = 2000 * bubble;
    return List.of(
        FluidState.ofLiquid(pressure.applyAsDouble(0), 250, 500e3, LIQUID),
        FluidState.ofLiquid(pressure.applyAsDouble(1), bubble, h, LIQUID),
        new FluidState(pressure.applyAsDouble(2), bubble + 10, h + 15e4, 0.5, LIQUID, VAPOUR, 0.01),
        FluidState.ofVapour(pressure.applyAsDouble(3), bubble + 20, h + 3e5, VAPOUR),
        FluidState.ofVapour(
            pressure.applyAsDouble(4), 400, h + 3e5 + 1000 * (380 - bubble), VAPOUR));
  }

  private static Fluid curveOf(List<FluidState> one, List<FluidState> other) {
    return Fluids.heatCurve("gas", Stream.concat(one.stream(), other.stream()).toList());
  }

  @Override
  protected Fluid fluid() {
    return curveOf(glide(row -> 12e5, 310), glide(row -> 10e5, 300));
  }

  @Override
  protected List<Span> spans() {
    return Stream.of(9e5, 10e5, 11.3e5, 12e5, 14e5).map(p -> new Span(p, 250, 400)).toList();
  }

  @Test
  void bubbleAndDewPointsMoveWithPressureAndStaySharp() {
    FluidState bubble = fluid().atVapourFraction(11e5, 0).orElseThrow();
    FluidState dew = fluid().atVapourFraction(11e5, 1).orElseThrow();
    assertThat(bubble.temperature()).isCloseTo(305, within(1e-9));
    assertThat(dew.enthalpy()).isCloseTo(910e3, within(1e-6));
    assertThat(dew.liquid().density()).isEqualTo(600);
    assertThat(bubble.surfaceTension()).isEqualTo(0.01);
    assertThat(fluid().atTemperature(11e5, 304).enthalpy()).isCloseTo(608e3, within(1e-6));
    assertThat(fluid().atTemperature(11e5, 310).vapourFraction()).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void aGasThatNeverCondensesFullyHasNoBubblePoint() {
    Fluid gas = Fluids.heatCurve("gas", glide(row -> 1e6, 300).subList(2, 5));
    assertThat(gas.atVapourFraction(1e6, 0)).isEmpty();
    assertThat(gas.atVapourFraction(1e6, 1).orElseThrow().temperature())
        .isCloseTo(320, within(1e-9));
  }

  /** At 11 bar the glide runs from 305 K and 610 kJ/kg to 325 K and 910 kJ/kg. */
  @Test
  void aZoneThatOneCurveStopsWellShortOfIsLeftOutBetweenThem() {
    Fluid gas = curveOf(glide(row -> 10e5, 300).subList(2, 5), glide(row -> 12e5, 310));
    for (double t = 311; t < 400; t += 7) {
      double enthalpy = t < 325 ? 610e3 + 15e3 * (t - 305) : 910e3 + 1000 * (t - 325);
      assertThat(gas.atTemperature(11e5, t).enthalpy()).isCloseTo(enthalpy, within(1e-6));
      assertThat(gas.atEnthalpy(11e5, enthalpy).temperature()).isCloseTo(t, within(1e-9));
    }
    assertThatThrownBy(() -> gas.atTemperature(11e5, 290))
        .hasMessageContaining("it holds from 310 K to 400 K");
  }

  @Test
  void aCurveThatEndsAtItsDewPointIsJoinedToOneThatGoesOn() {
    Fluid gas = curveOf(glide(row -> 10e5, 300), glide(row -> 12e5, 310).subList(0, 4));
    assertThat(gas.atTemperature(11e5, 304).enthalpy()).isCloseTo(608e3, within(1e-6));
    assertThat(gas.atEnthalpy(11e5, 760e3).temperature()).isCloseTo(315, within(1e-9));
    FluidState superheated = gas.atEnthalpy(11e5, 930e3);
    assertThat(superheated.temperature()).isCloseTo(345, within(1e-9));
    assertThat(superheated.vapour().heatCapacity()).isCloseTo(1000, within(1e-9));
    assertThat(gas.temperatureRange(Math.nextDown(12e5)).highest()).isCloseTo(330, within(1e-9));
  }

  @Test
  void curvesWithNoZoneInCommonAreRefused() {
    List<FluidState> vapour = glide(row -> 10e5, 300).subList(3, 5);
    List<FluidState> liquid = glide(row -> 12e5, 310).subList(0, 2);
    List<FluidState> boiling = glide(row -> 14e5, 320);
    assertThatThrownBy(
            () -> curveOf(vapour, Stream.concat(liquid.stream(), boiling.stream()).toList()))
        .hasMessageContaining("the curves at 1000000 Pa and 1200000 Pa must both have");
  }

  @Test
  void aPureFluidsFlatStretchIsKept() {
    Fluid water = Fluids.water();
    Fluid curve =
        Fluids.heatCurve(
            "steam",
            List.of(
                water.atTemperature(1e5, 350),
                water.atVapourFraction(1e5, 0).orElseThrow(),
                water.atVapourFraction(1e5, 1).orElseThrow(),
                water.atTemperature(1e5, 400)));
    FluidState expected = water.atEnthalpy(1e5, 1e6);
    assertThat(curve.atEnthalpy(1e5, 1e6).temperature()).isEqualTo(expected.temperature());
    assertThat(curve.atEnthalpy(1e5, 1e6).density()).isCloseTo(expected.density(), within(1e-9));
  }

  @Test
  void rowsAlongAPressureDropAreOneCurve() {
    Fluid gas = Fluids.heatCurve("gas", glide(row -> 1e6 + 1e4 * row, 300));
    assertThat(gas.atTemperature(1e6, 310).vapourFraction()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void anIdealGasGivenAlongAPressureDropHasItsDensityAtEveryRow() {
    List<FluidState> rows = new ArrayList<>();
    for (int row = 0; row < 5; row++) {
      double p = 8e5 + 1e5 * row;
      double t = 300 + 25 * row;
      Phase air = new Phase(p / (287 * t), 1000, 0.03, 2e-5, UNKNOWN);
      rows.add(FluidState.ofVapour(p, t, 1000 * t, air));
    }
    Fluid gas = Fluids.heatCurve("gas", rows);
    for (FluidState row : rows) {
      for (double p : new double[] {8e5, 10e5, 12e5}) {
        assertThat(gas.atEnthalpy(p, row.enthalpy()).density())
            .isCloseTo(p / (287 * row.temperature()), within(1e-12));
      }
    }
  }

  @Test
  void rowsWhosePressuresWereRoundedAlikeAreOneCurve() {
    Fluid gas = Fluids.heatCurve("gas", glide(row -> row < 3 ? 9.9e5 : 1e6, 300));
    assertThat(gas.atEnthalpy(9.95e5, 750e3).temperature()).isCloseTo(310, within(1e-9));
    assertThat(gas.atTemperature(1e6, 260).enthalpy()).isCloseTo(520e3, within(1e-6));
  }

  @Test
  void onlyACurveWithoutPressuresHoldsFarFromThem() {
    assertThatThrownBy(() -> fluid().atTemperature(3e5, 300))
        .hasMessage("gas has no state at 300000 Pa: it holds from 700000 Pa up to 1560000 Pa");
    assertThat(fluid().atTemperature(9e5, 390).density()).isCloseTo(18, within(1e-12));
    assertThat(Fluids.heatCurve("gas", glide(row -> UNKNOWN, 300)).atTemperature(1, 390).density())
        .isEqualTo(20);
  }

  @Test
  void anEmptyCellAtTheEndOfAPhaseThatIsThereStaysUnknown() {
    List<FluidState> rows = new ArrayList<>(glide(row -> 1e6, 300));
    rows.add(FluidState.ofLiquid(1e6, 200, 400e3, new Phase(600, 2000, 0.1, UNKNOWN, UNKNOWN)));
    Fluid oil = Fluids.heatCurve("oil", rows);
    assertThat(oil.atTemperature(1e6, 220).liquid().viscosity()).isNaN();
    assertThat(oil.atTemperature(1e6, 270).liquid().viscosity()).isCloseTo(2e-4, within(1e-15));
  }

  @Test
  void refusesRowsThatCannotBeRight() {
    List<FluidState> falling = new ArrayList<>(glide(row -> 1e6, 300));
    falling.add(FluidState.ofVapour(1e6, 390, 2e6, VAPOUR));
    assertThatThrownBy(() -> Fluids.heatCurve("gas", falling))
        .hasMessageContaining("row 6: enthalpy and temperature must rise together");
    List<FluidState> inKilojoules =
        List.of(
            FluidState.ofLiquid(1e6, 250, 500, LIQUID), FluidState.ofLiquid(1e6, 300, 600, LIQUID));
    assertThatThrownBy(() -> Fluids.heatCurve("gas", inKilojoules))
        .hasMessageContaining("check their units");
  }
}
