package org.calorix.unitops.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.unitops.curve.Fakes.open;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.calorix.api.MaterialStream;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.unitops.curve.Fakes.Raoult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccuracyTest {
  private static final Fluid PURE = new Raoult(0, 1);
  private static final Fluid GLIDE = new Raoult(0.4, 6);
  private static final Fluid WITH_AIR = new Raoult(0.05, Double.POSITIVE_INFINITY);

  private final CurveStore store = new CurveStore();

  static Stream<Arguments> fluids() {
    return Stream.of(
        arguments("cold liquid", PURE, 3e5, 290, 350, 30),
        arguments("hot gas", PURE, 1e5, 1200, 450, 30),
        arguments("pure", PURE, 5e5, 473, 293, 40),
        arguments("glide", GLIDE, 5e5, 300, 450, 60),
        arguments("narrow glide", new Raoult(0.5, 1.05), 5e5, 400, 450, 40),
        arguments("non-condensable", WITH_AIR, 2e5, 420, 300, 80),
        arguments("pure, unpublished", Fakes.withoutSaturation(PURE), 5e5, 473, 293, 80),
        arguments("glide, unpublished", Fakes.withoutSaturation(GLIDE), 5e5, 300, 450, 80),
        arguments("air, unpublished", Fakes.withoutSaturation(WITH_AIR), 2e5, 420, 300, 80),
        arguments("supercritical", Fakes.supercritical(), 8e6, 380, 288, 80));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fluids")
  void followsTheFluidOnFewStates(
      String name, Fluid fluid, double p, double feed, double other, int budget) {
    Curve curve = open(store, fluid, p, feed, other);
    double from = fluid.atTemperature(p, Math.min(feed, other)).enthalpy();
    double to = fluid.atTemperature(p, Math.max(feed, other)).enthalpy();
    double onePhase = name.equals("supercritical") ? 0.003 : 0.002;
    double last = 0;
    for (int i = 0; i <= 400; i++) {
      double h = from + (to - from) * i / 400;
      FluidState exact = fluid.atEnthalpy(p, h);
      FluidState state = curve.state(p, h);
      assertThat(state.temperature())
          .isCloseTo(exact.temperature(), within(exact.isTwoPhase() ? 0.01 : onePhase))
          .isEqualTo(curve.temperature(p, h))
          .isGreaterThanOrEqualTo(last);
      last = state.temperature();
      assertThat(h)
          .isBetween(curve.enthalpy(p, last, false) - 0.1, curve.enthalpy(p, last, true) + 0.1);
      assertThat(state.mainPhase().viscosity())
          .isCloseTo(exact.mainPhase().viscosity(), withinPercentage(0.3));
      if (exact.isTwoPhase()) {
        assertThat(state.vapourFraction()).isCloseTo(exact.vapourFraction(), within(5e-4));
      } else {
        assertThat(state.density()).isCloseTo(exact.density(), withinPercentage(0.3));
      }
    }
    assertThat(store.calls()).isLessThanOrEqualTo(budget);
    assertThat(store.warnings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fluids")
  void followsThePressure(String name, Fluid fluid, double p, double feed, double other) {
    Curve curve = open(store, fluid, p, feed, other);
    double from = fluid.atTemperature(p, Math.min(feed, other)).enthalpy();
    double to = fluid.atTemperature(p, Math.max(feed, other)).enthalpy();
    for (double ratio : new double[] {1.1, 0.99, 0.8, 0.3, 0.021}) {
      double last = 0;
      for (int i = 0; i <= 150; i++) {
        double h = from + (to - from) * i / 150;
        double t = curve.temperature(ratio * p, h);
        assertThat(t)
            .isCloseTo(fluid.atEnthalpy(ratio * p, h).temperature(), within(0.02))
            .isGreaterThanOrEqualTo(last - 1e-12);
        assertThat(h)
            .isBetween(
                curve.enthalpy(ratio * p, t, false) - 0.1,
                curve.enthalpy(ratio * p, t, true) + 0.1);
        last = t;
      }
    }
    assertThat(store.warnings()).isEmpty();
  }

  @Test
  void followsSteamWithATraceOfAir() {
    followsTheFluidOnFewStates("", new Raoult(1e-5, Double.POSITIVE_INFINITY), 2e5, 420, 300, 80);
  }

  @Test
  void constantHeatCapacityIsExact() {
    Curve curve = open(store, Fakes.constant(1e-3), 3e5, 341.7, 290);
    for (double t = 100; t < 900; t += 13.7) {
      assertThat(curve.temperature(2.2e5, 4000 * t)).isCloseTo(t, within(1e-12));
      assertThat(curve.enthalpy(2.2e5, t, false)).isCloseTo(4000 * t, within(1e-8));
      assertThat(curve.liquidAt(2.2e5, t).viscosity()).isCloseTo(1e-3, within(1e-17));
      assertThat(curve.liquidAt(2.2e5, t).expansion()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1})
  void saturatedFeedLiesExactlyOnTheCurve(double fraction) {
    for (Fluid fluid : new Fluid[] {PURE, GLIDE}) {
      MaterialStream feed = MaterialStream.saturated(fluid, 1, fraction, 4e5);
      Curve curve = store.open(feed, new TemperatureRange(300, 450));
      FluidState state = curve.state(4e5, feed.state().enthalpy());
      assertThat(state.temperature()).isCloseTo(feed.state().temperature(), within(1e-12));
      assertThat(state.vapourFraction()).isCloseTo(fraction, within(fraction == 0.3 ? 1e-4 : 0));
      assertThat(curve.saturation(4e5).bubble().enthalpy())
          .isEqualTo(fluid.atVapourFraction(4e5, 0).get().enthalpy());
      assertThat(curve.saturation(4e5).dew().enthalpy())
          .isEqualTo(fluid.atVapourFraction(4e5, 1).get().enthalpy());
    }
  }

  @Test
  void boundariesStaySharpBetweenIsobars() {
    Curve curve = open(store, PURE, 5e5, 473, 293);
    for (double p = 5.3e5; p > 1e5; p *= 0.967) {
      FluidState bubble = curve.saturation(p).bubble();
      FluidState dew = curve.saturation(p).dew();
      assertThat(bubble.temperature()).isCloseTo(Raoult.boilingPoint(p), within(0.004));
      assertThat(curve.state(p, bubble.enthalpy() - 0.01).vapourFraction()).isZero();
      assertThat(curve.state(p, bubble.enthalpy() + 0.01).vapourFraction()).isBetween(1e-9, 1e-8);
      assertThat(curve.state(p, dew.enthalpy() + 0.01).vapourFraction()).isOne();
      assertThat(curve.state(p, dew.enthalpy() - 0.01).isTwoPhase()).isTrue();
      assertThat(curve.temperature(p, dew.enthalpy())).isCloseTo(dew.temperature(), within(1e-11));
      assertThat(curve.enthalpy(p, dew.temperature(), false)).isEqualTo(bubble.enthalpy());
      assertThat(curve.enthalpy(p, dew.temperature(), true)).isEqualTo(dew.enthalpy());
      assertThat(curve.liquidAt(p, 470)).isEqualTo(bubble.liquid());
      assertThat(curve.vapourAt(p, 300)).isEqualTo(dew.vapour());
    }
  }

  @Test
  void findsADewPointFromFlashesAlone() {
    Saturation found =
        open(store, Fakes.withoutSaturation(WITH_AIR), 2e5, 420, 300).saturation(2e5);
    assertThat(found.bubble()).isNull();
    assertThat(found.dew().temperature()).isCloseTo(Raoult.boilingPoint(0.95 * 2e5), within(1e-4));
  }

  @Test
  void throttlingFindsABoundaryOutsideTheReach() {
    Curve curve = open(store, PURE, 10e5, 440, 445);
    FluidState flashed = curve.state(1.1e5, PURE.atTemperature(10e5, 440).enthalpy());
    assertThat(flashed.temperature()).isCloseTo(Raoult.boilingPoint(1.1e5), within(0.004));
    assertThat(curve.saturation(1.1e5).bubble().temperature())
        .isCloseTo(flashed.temperature(), within(1e-9));
  }

  @Test
  void liquidCostsLittleWhateverItsPressureDrop() {
    Fakes.traverse(open(store, PURE, 3e5, 290, 350), 3e5, 290, 350, 0.55);
    assertThat(store.calls()).isLessThanOrEqualTo(30);
  }

  @Test
  void liquidCostsLittleWithAWallUpToItsBoilingPoint() {
    Curve curve = open(store, PURE, 4e5, 290, 440);
    for (double wall = 290; wall < Raoult.boilingPoint(3.7e5); wall++) {
      assertThat(curve.liquidAt(3.9e5, wall).viscosity())
          .isCloseTo(PURE.atTemperature(3.9e5, wall).liquid().viscosity(), withinPercentage(0.3));
    }
    assertThat(store.calls()).isLessThanOrEqualTo(30);
  }

  /** A gas with a second virial coefficient, whose effect fades as it is heated. */
  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e5, 1e6, 1e7})
  void followsAnEffectOfPressureThatChangesWithTemperature(double feed) {
    Fluid gas =
        Fakes.of(
            (p, t) ->
                FluidState.ofVapour(
                    p,
                    t,
                    1000 * t - 900 * p / (t * t),
                    new Phase(
                        1 / (290 * t / p - 300 / (t * t)),
                        1000 + 1800 * p / (t * t * t),
                        0.03,
                        1e-6 * Math.sqrt(t) * (1 + p / (t * t * t)),
                        0)));
    Curve curve = open(store, gas, feed, 260, 700);
    for (double t = 260; t < 700; t += 3.7) {
      FluidState exact = gas.atTemperature(feed / Math.sqrt(2), t);
      FluidState state = curve.state(exact.pressure(), exact.enthalpy());
      assertThat(state.temperature()).isCloseTo(t, within(0.003));
      assertThat(state.density()).isCloseTo(exact.density(), withinPercentage(0.3));
      assertThat(state.vapour().viscosity())
          .isCloseTo(exact.vapour().viscosity(), withinPercentage(0.3));
    }
  }

  @Test
  void expansionComesFromTheDensityAndMissingPropertiesStayMissing() {
    assertThat(open(store, PURE, 3e5, 290, 350).liquidAt(2.9e5, 333).expansion())
        .isCloseTo(5e-4, withinPercentage(0.1));
    Phase phase = open(store, Fakes.constant(Fakes.NONE), 3e5, 290, 350).liquidAt(2.9e5, 333);
    assertThat(phase.viscosity()).isNaN();
    assertThat(phase.conductivity()).isEqualTo(0.6);
    assertThat(store.warnings()).isEmpty();
  }

  @Test
  void followsATableWhoseHeatCapacityDisagreesWithItsKinkedEnthalpy() {
    Fluid table =
        Fakes.of(
            (p, t) ->
                FluidState.ofLiquid(
                    p,
                    t,
                    2000 * t + 500 * Math.max(0, t - 333.3),
                    new Phase(800, 2100, 0.1, 1e-3, 0)));
    Curve curve = open(store, table, 1e5, 300, 370);
    for (double t = 300; t < 370; t += 0.0731) {
      assertThat(curve.temperature(1e5, table.atTemperature(1e5, t).enthalpy()))
          .isCloseTo(t, within(Math.abs(t - 333.3) < 1 ? 0.025 : 0.003));
    }
    assertThat(store.calls()).isLessThanOrEqualTo(50);
    assertThat(store.warnings()).isEmpty();
  }
}
