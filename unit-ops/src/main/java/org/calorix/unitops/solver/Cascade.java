package org.calorix.unitops.solver;

/**
 * Solves a network as a cascade of mixed stages, for the cases that frozen cells cannot settle.
 *
 * <p>These are mostly trickles that change phase. They come to a balance within any cell, however
 * short, and that balance can rest on U or on the static head, which freezing hides. A stage takes
 * both at the state in which a stream leaves it, and Newton's method sees their slopes. The price
 * is a little false back-mixing, so the stages are halved until the outlets stand still.
 */
final class Cascade {
  /** The part by which halving the stages may still move an outlet. */
  private static final double FINE_ENOUGH = 2e-4;

  /** A move below this may be rounding. */
  private static final double NOISE = 2e-8;

  /** So many times all stages are halved; after that, those across which something changes. */
  private static final int EVEN_HALVINGS = 3;

  private static final int MOST_HALVINGS = 26;

  /** A mesh that the budget cannot give this many steps is not tried. */
  private static final int FEWEST_STEPS = 20;

  /** A mesh that it cannot give every gait in full gets a part of each, but no less than this. */
  private static final double LEAST_EFFORT = 0.2;

  /** In points stepped: some seconds' worth. No case may hold up a flowsheet for long. */
  private static final long BUDGET = 300_000;

  private final Network network;
  private long budget = BUDGET;

  Cascade(Circuit circuit) {
    this.network = new Network(circuit);
    network.sections.forEach(Section::turnIntoStages);
  }

  /** An attempt, with what it takes to compare others with it and to go back to it. */
  private record Level(Attempt attempt, Outlets outlets, Snapshot snapshot) {
    /** Finer meshes that tell another story, even loosely, speak against it. */
    Level doubtedBy(Level finer) {
      double error = Math.max(attempt.meshError(), outlets.distanceTo(finer.outlets));
      return new Level(attempt.withMeshError(error), outlets, snapshot);
    }
  }

  Attempt solve() {
    Attempt first = settle();
    first = network.pressures.release() ? settle() : first;
    Level coarser = levelOf(first.withMeshError(1));
    Level best = coarser;
    double lastMove = 1;
    for (int halvings = 1; halvings <= MOST_HALVINGS && canHalve(); halvings++) {
      halveStages(halvings);
      Attempt attempt = settle();
      if (!attempt.hasResult()) {
        continue;
      }
      double move =
          coarser.attempt.hasResult() ? coarser.outlets.distanceTo(Outlets.of(network)) : 1;
      attempt = attempt.withMeshError(error(move, lastMove));
      if (attempt.isSettled() && attempt.meshError() <= FINE_ENOUGH && halvings >= EVEN_HALVINGS) {
        return attempt;
      }
      lastMove = move;
      coarser = levelOf(attempt);
      // A finer mesh can have ripples that never come to rest, and that a coarser one smooths away.
      best = best.doubtedBy(coarser);
      best = attempt.doubt() <= best.attempt.doubt() ? coarser : best;
    }
    best.snapshot.restore();
    new Unknowns(network).evaluateStages();
    return best.attempt;
  }

  private Level levelOf(Attempt attempt) {
    return new Level(attempt, Outlets.of(network), new Snapshot(network));
  }

  /**
   * The error is of the first order, so one small move may be chance, and a growing one bodes ill.
   */
  private static double error(double move, double lastMove) {
    return move > Math.max(lastMove, NOISE)
        ? 2 * Math.max(FINE_ENOUGH, move)
        : Math.max(move, lastMove / 2);
  }

  private boolean canHalve() {
    return budget > 2L * FEWEST_STEPS * network.points().size();
  }

  private void halveStages(int halvings) {
    double leastShare = halvings <= EVEN_HALVINGS ? 0 : Math.scalb(0.1, -halvings);
    StageShares shares = new StageShares(network);
    for (Section section : network.sections) {
      section.halveStages(cell -> shares.of(section, cell) >= leastShare);
    }
  }

  private Attempt settle() {
    StageSteps steps = new StageSteps(network);
    double effort = (double) budget / (Gait.ALL_STEPS * network.points().size());
    Attempt attempt = steps.settle(Math.max(LEAST_EFFORT, Math.min(1, effort)));
    budget -= steps.work();
    return attempt;
  }
}
