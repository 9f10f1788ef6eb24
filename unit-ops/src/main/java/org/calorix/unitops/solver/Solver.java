package org.calorix.unitops.solver;

import org.calorix.api.CalorixException;
import org.calorix.api.Numbers;

/** Solves a circuit from its feeds alone, so that no answer depends on an earlier one. */
public final class Solver {
  private Solver() {}

  public static Solution solve(Circuit circuit) {
    circuit.streams().forEach(Pressures::requireFixedDropFits);
    Attempt best = new FrozenCells(circuit).solve();
    if (!best.isSound()) {
      Attempt second = new Cascade(circuit).solve();
      best = second.doubt() <= best.doubt() ? second : best;
    }
    if (!best.hasResult()) {
      throw CalorixException.noConvergence(
          "the temperatures did not settle; they still move by %s of their range"
              .formatted(Numbers.format(Math.min(1, best.residual()), 2)));
    }
    best.network().pressures.require();
    FluidLimits.require(best.network());
    return new Solution(best);
  }

  /** UA if both streams stayed at their feeds' states: a scale that needs no solution. */
  public static double conductanceAtFeeds(Circuit circuit) {
    Network network = new Network(circuit);
    network.sections.forEach(section -> section.evaluate(circuit, Crossing.EXACT));
    return network.conductance();
  }
}
