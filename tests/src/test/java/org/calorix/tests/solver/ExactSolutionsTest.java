package org.calorix.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.tests.solver.Bench.COLD;
import static org.calorix.tests.solver.Bench.HEAT_CAPACITY;
import static org.calorix.tests.solver.Bench.HOT;
import static org.calorix.tests.solver.Bench.LIQUID;
import static org.calorix.tests.solver.Bench.PERIMETER;

import java.util.List;
import org.calorix.api.MaterialStream;
import org.calorix.api.Outcome;
import org.calorix.api.Warning;
import org.calorix.api.report.PassProfile;
import org.calorix.tests.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSolutionsTest {

  @ParameterizedTest
  @CsvFileSource(resources = "/exact/back-mixing.csv")
  void outletsMatchTheClosedForm(
      String arrangement, double ntu, double ratio, String tube, String shell, double rise) {
    Run bench =
        Bench.outline(ntu, ratio)
            .set("arrangement", arrangement)
            .mix("tube", tube)
            .mix("shell", shell);
    assertThat(Bench.rise(bench)).isCloseTo(rise, within(1e-7));
    Outcome outcome = bench.calculate();
    assertThat(outcome.result("tube.heat")).isEqualTo(-outcome.result("shell.heat"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.5, 20, 1000})
  void balancedCounterflow(double ntu) {
    assertThat(Bench.rise(Bench.outline(ntu, 1))).isCloseTo(ntu / (1 + ntu), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e4, 1e5, 1e6})
  void anOversizedUnitPinchesAndDoesNotCross(double ntu) {
    for (double shellFlow : new double[] {0.3, 0.5, 2, 3}) {
      assertThat(Bench.outline(ntu, shellFlow).calculate().result("minimum-approach"))
          .isCloseTo(0, within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 1000})
  void cellsAgainstAnEndlessStream(int cells) {
    assertThat(Bench.rise(Bench.outline(3, 1e12).mix("tube", "cells " + cells)))
        .isCloseTo(1 - Math.pow(1 + 3.0 / cells, -cells), within(1e-9));
  }

  @Test
  void aMixedStreamJumpsToItsOutletTemperatureAtTheInlet() {
    Outcome outcome = Bench.outline(1, 1e12).mix("tube", "mixed").calculate();
    List<PassProfile.Point> points = outcome.report().profiles().get(0).points();
    assertThat(points.get(0).temperature()).isCloseTo(COLD, within(1e-6));
    assertThat(points.subList(1, points.size()))
        .allSatisfy(point -> assertThat(point.temperature()).isCloseTo(340, within(1e-6)));
    assertThat(outcome.result("minimum-approach")).isCloseTo(50, within(1e-6));
    assertThat(outcome.result("duty-lost-to-mixing"))
        .isCloseTo(1 - 0.5 / (1 - Math.exp(-1)), within(1e-8));
  }

  @Test
  void profilesFollowTheExponential() {
    for (PassProfile.Point point :
        Bench.outline(3, 1e12).calculate().report().profiles().get(0).points()) {
      assertThat(point.temperature())
          .isCloseTo(HOT - 100 * Math.exp(-3 * point.position()), within(1e-6));
    }
  }

  @Test
  void heatLossDecaysTowardsTheSurroundings() {
    Outcome outcome =
        Bench.outline(0, 2)
            .set("ambient.conductance", 4000)
            .set("ambient.temperature", 300)
            .calculate();
    double outlet = 300 + 90 * Math.exp(-0.5);
    assertThat(outcome.result("shell.outlet-temperature")).isCloseTo(outlet, within(1e-7));
    assertThat(outcome.result("heat-loss")).isCloseTo(8000 * (HOT - outlet), within(1e-3));
    assertThat(outcome.result("exergy-destruction"))
        .isCloseTo(8000 * (HOT - outlet + 300 * Math.log(outlet / HOT)), within(1e-2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plug", "peclet 3", "cells 4"})
  void exergyIsTheEntropyGainOfBothStreams(String structure) {
    Outcome outcome =
        Bench.outline(2, 3).mix("shell", structure).set("tube.fixed.pressure-drop", 0).calculate();
    double entropy =
        HEAT_CAPACITY * Math.log(outcome.result("tube.outlet-temperature") / COLD)
            + 3 * HEAT_CAPACITY * Math.log(outcome.result("shell.outlet-temperature") / HOT);
    assertThat(outcome.result("exergy-destruction"))
        .isCloseTo(298.15 * entropy, withinPercentage(1e-5));
  }

  @Test
  void frictionDestroysItsWorkAndStaticHeadNone() {
    Run riser =
        Bench.pipe(1)
            .set("length", 10)
            .set("fixed.overall-coefficient", 0)
            .set("orientation", "vertical-up")
            .reset("tube.fixed.pressure-drop")
            .feed("tube", MaterialStream.of(LIQUID, 0.01, COLD, 3e5));
    Outcome outcome = riser.calculate();
    double poiseuille = 128 * 1e-3 * 10 * 1e-5 / (Math.PI * Math.pow(0.046, 4));
    assertThat(outcome.result("tube.static-pressure-drop")).isCloseTo(98_066.5, within(1e-6));
    assertThat(outcome.result("tube.friction-pressure-drop"))
        .isCloseTo(poiseuille, withinPercentage(0.01));
    assertThat(outcome.result("exergy-destruction"))
        .isCloseTo(298.15 / COLD * 1e-5 * poiseuille, withinPercentage(0.01));
  }

  @Test
  void theFiveResistancesAddUpOnTheOuterSurface() {
    Outcome outcome =
        Bench.pipe(2)
            .set("length", 10)
            .set("wall.material", "stainless-steel")
            .set("tube.fixed.film-coefficient", 2000)
            .set("shell.fixed.film-coefficient", 5000)
            .set("tube.fouling", 2e-4)
            .set("shell.fouling", 1e-4)
            .calculate();
    double outerOverInner = 50.0 / 46;
    double wall = 0.025 * Math.log(outerOverInner) / 15;
    double clean = outerOverInner / 2000 + wall + 1.0 / 5000;
    double fouled = clean + 2e-4 * outerOverInner + 1e-4;
    assertThat(outcome.result("wall-resistance")).isCloseTo(wall, within(1e-15));
    assertThat(outcome.result("tube.film-resistance"))
        .isCloseTo(outerOverInner / 2000, within(1e-15));
    assertThat(outcome.result("clean-overall-coefficient")).isCloseTo(1 / clean, within(1e-8));
    assertThat(outcome.result("conductance")).isCloseTo(10 * PERIMETER / fouled, within(1e-8));
    assertThat(outcome.result("correction-factor")).isCloseTo(1, within(1e-8));
    double hotEnd = HOT - outcome.result("tube.outlet-temperature");
    assertThat(outcome.result("maximum-wall-temperature"))
        .isCloseTo(HOT - hotEnd / 5000 / fouled, within(1e-6));
  }

  @Test
  void withoutFlowNothingIsExchanged() {
    Outcome outcome = Bench.outline(2, 0).calculate();
    assertThat(outcome.result("duty")).isZero();
    assertThat(outcome.product("tube").state().temperature()).isEqualTo(COLD);
    assertThat(outcome.warnings()).extracting(Warning::code).containsExactly("no-flow");
  }

  @Test
  void aDropLargerThanThePressureIsInfeasible() {
    Run bench = Bench.outline(1, 1).set("shell.fixed.pressure-drop", 3e5);
    assertThatThrownBy(bench::calculate).hasMessageContaining("shell side runs out of pressure");
  }

  @Test
  void waterThatWouldFreezeIsInfeasibleButAColdPartnerAloneIsNot() {
    Run bench =
        Bench.outline(0.1, 5)
            .feed("tube", MaterialStream.of(Run.fluid("water"), 1, 300, 3e5))
            .feed("shell", MaterialStream.of(LIQUID, 5, 243, 3e5));
    assertThat(bench.calculate().result("tube.outlet-temperature")).isBetween(294.0, 295.0);
    assertThatThrownBy(bench.set("fixed.conductance", 2e4)::calculate)
        .hasMessageContaining("tube side would cool below 273.15 K");
  }
}
