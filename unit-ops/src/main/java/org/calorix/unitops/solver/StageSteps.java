package org.calorix.unitops.solver;

import org.apache.commons.math3.util.MathArrays;

/** Newton's method on one mesh of stages, in one {@link Gait} after another. */
final class StageSteps {
  private static final double TIGHT = 1e-10;

  /** Once it has settled, so many more steps reach the tight residual or the rounding error. */
  private static final int POLISHING_STEPS = 4;

  private final Network network;
  private final Unknowns unknowns;
  private int taken;
  private double[] best;
  private double least = Double.POSITIVE_INFINITY;

  StageSteps(Network network) {
    this.network = network;
    this.unknowns = new Unknowns(network);
    this.best = unknowns.values();
  }

  /** In points stepped. */
  long work() {
    return (long) taken * unknowns.points();
  }

  /**
   * Tries each gait in turn, and ends at the best points that it found, evaluated.
   *
   * @param effort the part of its full count of steps that each gait gets
   */
  Attempt settle(double effort) {
    double[] guess = unknowns.values();
    for (Gait gait : Gait.FRESH) {
      run(gait, guess, effort);
    }
    for (Gait gait : Gait.FROM_THE_BEST) {
      run(gait, best, effort);
    }
    boolean held = least > Attempt.LOOSE;
    least = held ? Double.POSITIVE_INFINITY : least;
    for (Gait gait : Gait.AT_HELD_PRESSURES) {
      run(gait, best, effort);
    }
    unknowns.placeAt(best);
    unknowns.evaluateStages();
    return new Attempt(network, least, 0, held ? unknowns.pressureGap() : 0);
  }

  /** Unless it has settled already. */
  private void run(Gait gait, double[] start, double effort) {
    if (least <= Attempt.LOOSE) {
      return;
    }
    unknowns.placeAt(start);
    Radii radii = new Radii(unknowns.weights);
    int polishing = 0;
    for (int step = 0; step < effort * gait.steps() && polishing < POLISHING_STEPS; step++) {
      double[] values = unknowns.values();
      double residual = stepFrom(values, gait, radii);
      if (residual < least) {
        least = residual;
        best = values;
      }
      if (!(residual > TIGHT)) {
        return;
      }
      polishing += least <= Attempt.LOOSE ? 1 : 0;
    }
  }

  /** Tells the residual of the values that it left. */
  private double stepFrom(double[] values, Gait gait, Radii radii) {
    taken++;
    unknowns.evaluateStages();
    StageEquations equations = new StageEquations(network, gait);
    double[] changes = equations.solve(radii);
    double residual = Math.max(equations.imbalance(), gait.pace() > 0 ? unknowns.pressureGap() : 0);
    boolean weighed = gait.restraint() == Gait.Restraint.WEIGHTS;
    for (int i = 0; i < changes.length; i++) {
      // A point that is weighed down shows less than the way that it has to go.
      double shown = weighed ? Math.max(1e-3, 1 - Math.abs(changes[i]) / radii.reach(i)) : 1;
      residual = Math.max(residual, Math.abs(changes[i]) * unknowns.weights[i] / shown);
    }
    if (!Double.isFinite(residual)) {
      return Double.NaN;
    }
    if (gait.restraint() == Gait.Restraint.KINKS) {
      Kinks.restrain(network.points(), unknowns.weights, changes);
    } else {
      radii.restrain(changes);
    }
    unknowns.aimAt(MathArrays.ebeAdd(values, changes));
    return residual;
  }
}
