package org.calorix.unitops.solver;

import org.calorix.api.CalorixException;
import org.calorix.api.Dimension;
import org.calorix.api.Numbers;

/** Solves a circuit from its feeds alone, so that no answer depends on an earlier one. */
public final class Solver {
  /** Enough to judge a mesh by. */
  private static final double ROUGH = 3e-4;

  private static final double TIGHT = 5e-8;

  /** A stiff case's error is erratic and many times its residual, and would pass into the mesh. */
  private static final double ROUGH_IF_STIFF = 1e-6;

  private static final double TIGHT_IF_STIFF = 2e-10;

  /** A residual above this is no result at all. */
  private static final double WORST = 1e-3;

  private static final int ROUGH_SWEEPS = 30;
  private static final int ROUGH_NEWTON_SWEEPS = 200;
  private static final int TIGHT_SWEEPS = 80;
  private static final int TIGHT_NEWTON_SWEEPS = 800;
  private static final int MOST_ROUNDS = 3;
  private static final int MOST_UNSETTLED_LEVELS = 5;
  private static final int MOST_LEVELS = 40;

  private Solver() {}

  public static Solution solve(Circuit circuit) {
    for (Stream stream : circuit.streams()) {
      if (stream.flows() && stream.fixedDrop().orElse(0) >= stream.feedPressure()) {
        throw outOfPressure(
            stream,
            "its fixed drop is " + Dimension.PRESSURE.format(stream.fixedDrop().orElseThrow()));
      }
    }
    Attempt best = attempt(circuit, false);
    if (best.doubt() > 1 && circuit.barrier().withFilms()) {
      Attempt second = attempt(circuit, true);
      best = second.doubt() < best.doubt() ? second : best;
    }
    Iteration iteration = best.iteration;
    requirePressure(iteration, circuit);
    if (!(iteration.residual() <= WORST)) {
      throw CalorixException.noConvergence(
          "the temperatures did not settle; they still move by %s of their range"
              .formatted(Numbers.format(iteration.residual(), 2)));
    }
    FluidLimits.require(iteration, best.network);
    return new Solution(best.network, iteration, best.meshError);
  }

  private record Attempt(Network network, Iteration iteration, double meshError) {

    /** Above 1 where the result would need a warning. */
    double doubt() {
      return Math.max(iteration.error() / Solution.LOOSE, meshError / Solution.COARSE);
    }
  }

  private static Attempt attempt(Circuit circuit, boolean withFeedback) {
    Network network = new Network(circuit, withFeedback);
    Iteration iteration = new Iteration(network);
    settleRoughly(iteration);
    refine(iteration, network);
    if (iteration.pressures.release()) {
      settleRoughly(iteration);
      requirePressure(iteration, circuit);
      refine(iteration, network);
    }
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      double tolerance = iteration.isStiff() ? TIGHT_IF_STIFF : TIGHT;
      iteration.settle(tolerance, TIGHT_SWEEPS, TIGHT_NEWTON_SWEEPS);
      // A stiff case may have moved off the places that its mesh was made for.
      boolean refined = iteration.isStiff() && round < MOST_ROUNDS && refine(iteration, network);
      if (!refined && iteration.error() < Iteration.NOISE) {
        break;
      }
    }
    boolean meshInDoubt = iteration.isStiff() || iteration.sweepsLeft() <= ROUGH_NEWTON_SWEEPS;
    return new Attempt(
        network, iteration, meshInDoubt ? Refinement.worstError(iteration, network) : 0);
  }

  /** UA if both streams stayed at their feeds' states: a scale that needs no solution. */
  public static double conductanceAtFeeds(Circuit circuit) {
    Network network = new Network(circuit, false);
    network.sections.forEach(section -> section.evaluate(circuit, TIGHT_IF_STIFF));
    return network.conductance();
  }

  private static void settleRoughly(Iteration iteration) {
    iteration.restart();
    iteration.settle(ROUGH, ROUGH_SWEEPS, ROUGH_NEWTON_SWEEPS);
    if (iteration.isStiff() && iteration.residual() <= ROUGH) {
      iteration.settle(ROUGH_IF_STIFF, ROUGH_SWEEPS, ROUGH_NEWTON_SWEEPS);
    }
  }

  /** Tells whether the mesh changed. */
  private static boolean refine(Iteration iteration, Network network) {
    int levels = 0;
    int unsettled = 0;
    // Points that have not settled may ask for cells without end.
    while (levels < MOST_LEVELS
        && unsettled < MOST_UNSETTLED_LEVELS
        && iteration.sweepsLeft() > ROUGH_NEWTON_SWEEPS
        && Refinement.apply(iteration, network)) {
      settleRoughly(iteration);
      levels++;
      unsettled = iteration.error() > ROUGH ? unsettled + 1 : 0;
    }
    return levels > 0;
  }

  private static void requirePressure(Iteration iteration, Circuit circuit) {
    for (int side = 0; side < 2; side++) {
      if (iteration.pressures.runsOut(side)) {
        throw outOfPressure(circuit.stream(side), "the calculated drop takes 98 % of that or more");
      }
    }
  }

  private static CalorixException outOfPressure(Stream stream, String how) {
    return CalorixException.infeasible(
        "the %s side runs out of pressure: its feed has %s, and %s"
            .formatted(stream.side(), Dimension.PRESSURE.format(stream.feedPressure()), how));
  }
}
