package org.calorix.unitops.analysis;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.calorix.api.CalorixException;
import org.calorix.api.ErrorCode;
import org.calorix.unitops.exchanger.SizeRange;
import org.calorix.unitops.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest size that meets a goal. Duty may peak and fall again, and some sizes are
 * infeasible, so it climbs from a size too small for either instead of bracketing blindly.
 */
final class Search {
  private static final double PRECISION = 1e-10;

  /** How closely a peak, or the last feasible size, is located. */
  private static final double COARSE_PRECISION = 1e-3;

  /** A duty that changes by less than this when the size doubles has reached its limit. */
  private static final double SATURATED = 1e-5;

  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private final Goal goal;
  private final SizeRange range;
  private final int period;
  private final DoubleFunction<Solution> solver;
  private final TreeMap<Double, Trial> trials = new TreeMap<>();

  /**
   * One size, tried.
   *
   * @param units roughly its NTU
   */
  record Trial(
      double size,
      double surplus,
      double units,
      @Nullable Solution solution,
      @Nullable CalorixException failure) {

    boolean meets() {
      return surplus >= 0;
    }

    boolean feasible() {
      return solution != null;
    }

    Solution solved() {
      return Objects.requireNonNull(solution);
    }
  }

  /**
   * Prepares a search.
   *
   * @param period for a count, after how many more the pattern of passes repeats; within that, one
   *     more may do worse
   */
  Search(Goal goal, SizeRange range, int period, DoubleFunction<Solution> solver) {
    this.goal = goal;
    this.range = range;
    this.period = period;
    this.solver = solver;
  }

  /** Empty if no size meets the goal; {@link #best} then tells how near they came. */
  Optional<Trial> smallestFrom(double start) {
    climb(range.counted() ? at(range.smallest()) : descend(at(start)));
    return firstThatMeets().map(this::narrow);
  }

  Trial best() {
    return trials.values().stream().max(Comparator.comparingDouble(Trial::surplus)).orElseThrow();
  }

  /** The largest that was tried, feasible or not. */
  Trial last() {
    return trials.lastEntry().getValue();
  }

  Optional<Trial> after(Trial trial) {
    return Optional.ofNullable(trials.higherEntry(trial.size)).map(Map.Entry::getValue);
  }

  private Trial descend(Trial start) {
    Trial trial = start;
    boolean anyFeasible = false;
    while (trial.size > range.smallest()
        && (trial.feasible() ? trial.meets() || trial.units > 1 : !anyFeasible)) {
      anyFeasible |= trial.feasible();
      trial = at(trial.size / Math.min(30, Math.max(3, trial.units)));
    }
    return trial;
  }

  private void climb(Trial start) {
    Trial before = start;
    Trial trial = start;
    while (!trial.meets() && trial.size < range.largest()) {
      double known = after(trial).map(Trial::size).orElse(Double.POSITIVE_INFINITY);
      Trial next = at(Math.min(known, trial.size * growth(trial)));
      if (trial.feasible() && !next.feasible()) {
        if (!approachFailure(trial, next) && best().size < last().size) {
          searchPeakAround(best());
        }
        return;
      }
      if (trial.feasible() && !next.meets()) {
        double duty = next.solved().duty();
        if (next.size > 1.9 * trial.size
            && next.units > 3
            && Math.abs(duty - trial.solved().duty()) <= SATURATED * duty) {
          return;
        }
        if (next.surplus < trial.surplus
            && before.surplus <= trial.surplus
            && searchPeakAround(trial)) {
          return;
        }
      }
      before = trial;
      trial = next;
    }
  }

  /** Peaks lie at a few transfer units; well below and above that, longer strides are safe. */
  private double growth(Trial trial) {
    if (range.counted() || !trial.feasible()) {
      return 2;
    }
    return trial.units > 30 ? 8 : Math.max(2, Math.min(10, 1 / trial.units));
  }

  /** Halves the way to an infeasible size, and tells whether the goal is met before it. */
  private boolean approachFailure(Trial feasible, Trial failed) {
    Trial low = feasible;
    Trial high = failed;
    while (!low.meets() && apart(low, high, COARSE_PRECISION)) {
      Trial middle = at(Math.sqrt(low.size * high.size));
      if (middle.feasible()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low.meets();
  }

  /** By golden section between a trial's neighbours; tells whether the goal is met on the way. */
  private boolean searchPeakAround(Trial start) {
    Trial top = start;
    while (!top.meets()) {
      Map.Entry<Double, Trial> below = trials.lowerEntry(top.size);
      Trial low = below == null ? top : below.getValue();
      Trial high = after(top).orElse(top);
      Trial far = high.size - top.size > top.size - low.size ? high : low;
      if (!apart(top, far, COARSE_PRECISION / 10)) {
        return false;
      }
      Trial probe = at(top.size + GOLDEN * (far.size - top.size));
      top = probe.surplus > top.surplus ? probe : top;
    }
    return true;
  }

  /** From the smallest trial that meets the goal down to where it is only just met. */
  private Trial narrow(Trial met) {
    Map.Entry<Double, Trial> below = trials.lowerEntry(met.size);
    if (below == null) {
      return met;
    }
    Trial low = below.getValue();
    Trial high = met;
    while ((range.counted() || !low.feasible()) && apart(low, high, COARSE_PRECISION)) {
      Trial middle = at((low.size + high.size) / 2);
      if (middle.meets()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    if (range.counted()) {
      for (double size = high.size - 1;
          size >= Math.max(range.smallest(), high.size - period);
          size--) {
        high = at(size).meets() ? at(size) : high;
      }
      return high;
    }
    if (!low.feasible()) {
      throw Objects.requireNonNull(low.failure);
    }
    Trial root =
        at(new BrentSolver(PRECISION, 0, 0).solve(300, this::surplusAt, low.size, high.size));
    // Where the duty steps across the goal, the root may have come to lie on the wrong side.
    return goal.isHitBy(root.solved()) ? root : firstThatMeets().orElseThrow();
  }

  private Optional<Trial> firstThatMeets() {
    return trials.values().stream().filter(Trial::meets).findFirst();
  }

  private double surplusAt(double size) {
    Trial trial = at(size);
    if (trial.failure != null) {
      throw trial.failure;
    }
    return trial.surplus;
  }

  private boolean apart(Trial one, Trial other, double precision) {
    return Math.abs(one.size - other.size) > (range.counted() ? 1.5 : precision * one.size);
  }

  private Trial at(double wanted) {
    double size = Math.max(range.smallest(), Math.min(range.largest(), wanted));
    return trials.computeIfAbsent(range.counted() ? Math.rint(size) : size, this::attempt);
  }

  private Trial attempt(double size) {
    try {
      Solution solution = solver.apply(size);
      double difference = goal.stream().feedTemperature() - goal.otherStream().feedTemperature();
      double units = solution.conductance() * Math.abs(difference) / solution.duty() - 1;
      return new Trial(size, goal.surplus(solution), units > 0 ? units : 0, solution, null);
    } catch (CalorixException failure) {
      // A size that is far too large may well take a stream to where its provider fails.
      if (failure.code() == ErrorCode.INVALID_INPUT) {
        throw failure;
      }
      return new Trial(size, Double.NEGATIVE_INFINITY, 10, null, failure);
    }
  }
}
