package org.calorix.tests.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleFunction;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.calorix.api.CalorixException;
import org.calorix.api.Outcome;
import org.calorix.api.UnitOperation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomCasesTest {
  private static final String LOOSE = "loose-convergence";

  /** Some seeds are also sized or diagnosed, for a duty near the one that they gave. */
  @Test
  void everyValidCaseHasAResultOrIsInfeasible() {
    LongAdder results = new LongAdder();
    Map<String, Long> warned = new ConcurrentSkipListMap<>();
    LongPredicate check =
        seed -> {
          Case drawn = RandomCases.draw(seed);
          Optional<Outcome> rated = Invariants.calculate(drawn);
          if (rated.isEmpty()) {
            return true;
          }
          results.increment();
          Stream.of(LOOSE, "solved-in-stages", "exergy-split")
              .filter(code -> warns(rated.get(), code))
              .forEach(code -> warned.merge(code, 1L, Long::sum));
          if (rated.get().result("duty") > 0 && seed % 100 < 3) {
            checkMode(drawn, seed % 100 < 2 ? "size" : "fouling", target(seed, rated.get()));
          }
          return true;
        };
    try {
      Seeds.check("results", 500, check);
    } finally {
      System.out.printf("results: %s were feasible, with the warnings %s%n", results, warned);
    }
    assertThat(warned.getOrDefault(LOOSE, 0L)).as(LOOSE).isLessThanOrEqualTo(results.sum() / 1000);
  }

  /** In these, trial sizes throttle a stream to a phase boundary that the final one never sees. */
  @ParameterizedTest
  @ValueSource(longs = {2901, 4900, 15101, 62900, 76701})
  void aSizingDoesNotDependOnItsTrials(long seed) {
    Case drawn = RandomCases.draw(seed);
    checkMode(drawn, "size", target(seed, drawn.calculate()));
  }

  private static double target(long seed, Outcome rated) {
    return new SplittableRandom(seed).nextDouble(0.3, 1.2) * rated.result("duty");
  }

  private static boolean warns(Outcome outcome, String code) {
    return outcome.warnings().stream().anyMatch(warning -> warning.code().equals(code));
  }

  private static void checkMode(Case drawn, String mode, double duty) {
    Optional<Outcome> found =
        Invariants.calculate(drawn.with("mode", mode).with("target.duty", duty));
    if (found.isEmpty()) {
      return;
    }
    Outcome outcome = found.get();
    boolean overshoots =
        outcome.results().containsKey("required-plates")
            || warns(outcome, "smallest-size")
            || warns(outcome, "target-stepped-over");
    assertThat(outcome.result("duty") / duty).as(mode).isGreaterThan(1 - 1e-5);
    assertThat(overshoots || outcome.result("duty") / duty < 1 + 1e-5)
        .as(mode + " is exact")
        .isTrue();
    if (mode.equals("size")) {
      Double size = outcome.results().get("required-length");
      Case sized =
          drawn.with(drawn.sizeName(), size != null ? size : outcome.result("required-plates"));
      assertThat(sized.calculate().result("duty"))
          .isCloseTo(outcome.result("duty"), within(1e-9 * duty));
    }
  }

  @Test
  void derivativesDoNotDependOnTheStep() {
    Seeds.check(
        "derivatives",
        100,
        seed -> {
          Case drawn = RandomCases.draw(seed);
          Optional<Outcome> outcome = Invariants.calculate(drawn);
          if (outcome.isEmpty() || !isMeantToBeSmooth(drawn, outcome.get())) {
            return false;
          }
          DoubleFunction<Case> scaled = variation(drawn, outcome.get(), (int) (seed % 4));
          if (feedPhases(scaled.apply(Math.exp(-1e-3)))
              != feedPhases(scaled.apply(Math.exp(1e-3)))) {
            return false;
          }
          double coarse = elasticity(scaled, 1e-3);
          assertThat(elasticity(scaled, 1e-6))
              .isCloseTo(coarse, within(Math.max(1e-4, 0.01 * Math.abs(coarse))));
          return true;
        });
  }

  /** Up to NTU 20, and with no outlet in the bands where a film turns from one phase to two. */
  private static boolean isMeantToBeSmooth(Case drawn, Outcome outcome) {
    return outcome.results().getOrDefault("ntu", 99.0) <= 20
        && drawn.sides().stream()
            .mapToDouble(side -> outcome.result(side + ".outlet-vapour-fraction"))
            .map(fraction -> Math.min(fraction, 1 - fraction))
            .noneMatch(distance -> distance > 0 && distance < 0.05);
  }

  /** Of the feed whose temperature is varied, which can take it across a phase boundary. */
  private static double feedPhases(Case drawn) {
    double fraction = drawn.feeds().get(1).stream().state().vapourFraction();
    return fraction > 0 && fraction < 1 ? 0.5 : fraction;
  }

  /** The case with its length, its inlet difference or one of its flows times a factor. */
  private static DoubleFunction<Case> variation(Case drawn, Outcome outcome, int which) {
    Feed feed = drawn.feeds().get(which % 2);
    if (which == 2) {
      String name = drawn.unit().equals("plate") ? "plates.length" : "length";
      return factor -> drawn.with(name, factor * (Double) drawn.parameters().get(name));
    }
    if (which == 3 && !Double.isNaN(feed.temperature())) {
      double other = outcome.result(drawn.sides().get(0) + ".inlet-temperature");
      return factor ->
          drawn.withFeed(1, feed.withTemperature(other + factor * (feed.temperature() - other)));
    }
    return factor -> drawn.withFeed(which % 2, feed.withFlow(factor * feed.flow()));
  }

  private static double elasticity(DoubleFunction<Case> scaled, double step) {
    double above = scaled.apply(Math.exp(step)).calculate().result("duty");
    double below = scaled.apply(Math.exp(-step)).calculate().result("duty");
    return Math.log(above / below) / (2 * step);
  }

  @Test
  void answersDependNeitherOnHistoryNorOnThreadNorOnLocale() {
    Locale usual = Locale.getDefault();
    Seeds.check(
        "history",
        50,
        seed -> {
          Case drawn = RandomCases.draw(seed);
          Optional<Outcome> fresh = Invariants.calculate(drawn);
          if (fresh.isEmpty()) {
            return false;
          }
          UnitOperation used = Case.CALORIX.unit(drawn.unit());
          Feed feed = drawn.feeds().get(0);
          calculateIfFeasible(drawn.withFeed(1, RandomCases.draw(-seed - 1).feeds().get(1)), used);
          calculateIfFeasible(drawn.withFeed(0, feed.withFlow(0.3 * feed.flow())), used);
          Outcome again =
              CompletableFuture.supplyAsync(
                      () -> drawn.calculateOn(used), task -> new Thread(task).start())
                  .join();
          Map<String, Double> expected = new TreeMap<>(fresh.get().results());
          expected.remove("property-calls");
          expected.forEach(
              (name, value) ->
                  assertThat(again.result(name))
                      .as(name)
                      .isCloseTo(value, within(1e-9 * Math.abs(value))));
          assertThat(again.warnings()).isEqualTo(fresh.get().warnings());
          return true;
        });
    Case drawn = RandomCases.draw(1);
    Outcome here = drawn.calculate();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      Outcome abroad = drawn.calculate();
      assertThat(abroad.results()).isEqualTo(here.results());
      assertThat(abroad.warnings()).isEqualTo(here.warnings());
    } finally {
      Locale.setDefault(usual);
    }
  }

  private static boolean calculateIfFeasible(Case earlier, UnitOperation unit) {
    try {
      earlier.calculateOn(unit);
      return true;
    } catch (CalorixException failure) {
      return false;
    }
  }
}
