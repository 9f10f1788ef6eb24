package org.calorix.unitops.solver;

/** Solves a network by rounds of settling its frozen cells and refining them. */
final class FrozenCells {
  /** Enough to judge a mesh by. */
  private static final double ROUGH = 3e-4;

  private static final double TIGHT = 5e-8;

  /**
   * What is left unsettled passes into the mesh, and makes the results step with the count of
   * sweeps. That shows where a case is stiff or changes phase.
   */
  private static final double ROUGH_IF_SENSITIVE = 1e-6;

  private static final double TIGHT_IF_STIFF = 2e-10;

  private static final int ROUGH_SWEEPS = 30;
  private static final int ROUGH_NEWTON_SWEEPS = 200;
  private static final int TIGHT_SWEEPS = 80;
  private static final int TIGHT_NEWTON_SWEEPS = 400;
  private static final int MOST_ROUNDS = 3;
  private static final int MOST_LEVELS = 40;

  /** A level that does not settle is often followed by a finer one that does. */
  private static final int MOST_UNSETTLED_LEVELS = 2;

  private final Network network;
  private final Iteration iteration;

  FrozenCells(Circuit circuit) {
    this.network = new Network(circuit);
    this.iteration = new Iteration(network);
  }

  Attempt solve() {
    settleRoughly();
    refine();
    if (network.pressures.release()) {
      settleRoughly();
      if (isSettled()) {
        network.pressures.require();
      }
      refine();
    }
    for (int round = 1; round <= MOST_ROUNDS && isSettled(); round++) {
      double tolerance = iteration.isStiff() ? TIGHT_IF_STIFF : TIGHT;
      iteration.settle(tolerance, TIGHT_SWEEPS, TIGHT_NEWTON_SWEEPS);
      // A stiff case may have moved off the places that its mesh was made for.
      boolean refined = iteration.isStiff() && round < MOST_ROUNDS && isSettled() && refine();
      if (!refined && iteration.error() < Iteration.NOISE) {
        break;
      }
    }
    boolean meshInDoubt = iteration.isStiff() || !canGoOn();
    return new Attempt(
        network, iteration.error(), meshInDoubt ? Refinement.worstError(network) : 0, 0);
  }

  private void settleRoughly() {
    iteration.restart();
    double tolerance = network.reachesSaturation() ? ROUGH_IF_SENSITIVE : ROUGH;
    iteration.settle(tolerance, ROUGH_SWEEPS, ROUGH_NEWTON_SWEEPS);
    if (iteration.isStiff() && isSettled()) {
      iteration.settle(ROUGH_IF_SENSITIVE, ROUGH_SWEEPS, ROUGH_NEWTON_SWEEPS);
    }
  }

  /** Tells whether the mesh changed. */
  private boolean refine() {
    int levels = 0;
    int unsettled = isSettled() ? 0 : 1;
    while (levels < MOST_LEVELS
        && unsettled < MOST_UNSETTLED_LEVELS
        && canGoOn()
        && Refinement.apply(network)) {
      settleRoughly();
      levels++;
      unsettled = isSettled() ? 0 : unsettled + 1;
    }
    return levels > 0;
  }

  private boolean isSettled() {
    return iteration.error() <= ROUGH;
  }

  private boolean canGoOn() {
    return iteration.sweepsLeft() > ROUGH_SWEEPS;
  }
}
