package org.calorix.tests.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.calorix.api.Outcome;
import org.calorix.api.Warning;
import org.calorix.api.thermo.FluidState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Of the random cases, those that try the solver most. Most are trickles that change phase. */
class HardCasesTest {
  private static final String LOOSE = "loose-convergence";
  private static final String STAGED = "solved-in-stages";

  @ParameterizedTest
  @ValueSource(longs = {1016, 1669, 13101, 18269, 18668, 30213, 33767, 40521, 41362, 84468})
  void settles(long seed) {
    assertThat(calculate(seed).warnings()).extracting(Warning::code).doesNotContain(LOOSE);
  }

  @Test
  void fallingBackOnStagesIsWarnedOf() {
    assertThat(calculate(1669).warnings()).extracting(Warning::code).contains(STAGED);
    assertThat(calculate(359).warnings()).extracting(Warning::code).doesNotContain(STAGED);
  }

  /** A mixed stream boils along its drop; in the second, that is nearly all static head. */
  @ParameterizedTest
  @ValueSource(longs = {2586, 9724})
  void exergyThatComesOutNegativeIsWarnedOf(long seed) {
    Outcome outcome = calculate(seed);
    assertThat(outcome.warnings()).extracting(Warning::code).contains("exergy-split");
    assertThat(outcome.result("exergy-destruction-by-heat")).isZero();
    assertThat(outcome.result("exergy-destruction-by-friction"))
        .isEqualTo(outcome.result("exergy-destruction"));
  }

  /** The oil could take twice what the steam has, at an NTU of a million. */
  @Test
  void aTrickleOfSteamLeavesAtTheTemperatureOfTheOil() {
    Case drawn = RandomCases.draw(21703);
    Feed steam = drawn.feeds().get(0);
    FluidState cooled =
        steam.fluid().atTemperature(steam.pressure(), drawn.feeds().get(1).temperature());
    double most = steam.flow() * (steam.stream().state().enthalpy() - cooled.enthalpy());

    assertThat(calculate(21703).result("duty")).isCloseTo(most, withinPercentage(0.001));
  }

  /** At an NTU of 50,000 the steam gives up its superheat in a thin layer at its inlet. */
  @Test
  void aTrickleIsPinchedAtTheDewPointOfTheSteam() {
    Case drawn = RandomCases.draw(45332);
    Feed steam = drawn.feeds().get(0);
    Feed cold = drawn.feeds().get(1);
    FluidState dew = steam.fluid().atVapourFraction(steam.pressure(), 1).orElseThrow();
    FluidState pinched = cold.fluid().atTemperature(cold.pressure(), dew.temperature());
    double most =
        steam.flow() * (steam.stream().state().enthalpy() - dew.enthalpy())
            + cold.flow() * (pinched.enthalpy() - cold.stream().state().enthalpy());

    assertThat(calculate(45332).result("duty")).isCloseTo(most, withinPercentage(0.001));
  }

  /** A wet stream goes up and down through eight passes, and its own weight sets where it boils. */
  @Test
  void pressuresThatFindNoRestAreWarnedOf() {
    assertThat(calculate(894).warnings())
        .filteredOn(warning -> warning.code().equals(LOOSE))
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("the flow may be unstable");
  }

  private static Outcome calculate(long seed) {
    return Invariants.calculate(RandomCases.draw(seed)).orElseThrow();
  }
}
