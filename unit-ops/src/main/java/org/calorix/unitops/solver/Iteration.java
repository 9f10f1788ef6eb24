package org.calorix.unitops.solver;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Iterates on a network's frozen values until its points stand still, on the mesh as it is. */
final class Iteration {
  /** A residual this small that has stopped falling is rounding noise. */
  static final double NOISE = 1e-7;

  /** Above this residual, acceleration gets two sweeps to show progress; below it, more. */
  private static final double FAR = 0.03;

  private static final int PATIENCE = 6;

  /** A residual that falls faster than this from one sweep to the next may just be lucky. */
  private static final double BEST_FALL = 0.03;

  /** The damped sweeps after acceleration has first failed. Each later spell is longer. */
  private static final int FIRST_SPELL = 8;

  /** Too little to slow anything, and enough to keep the linear equations from being singular. */
  private static final double LEAST_INERTIA = 2e-11;

  private static final double NEWTON_INERTIA = 1e-3;

  /** In points swept: some tenths of a second, and more for a mesh that starts large. */
  private static final long BUDGET = 100_000;

  private static final long BUDGET_PER_FIRST_POINT = 300;

  private final Network network;
  private final Anderson anderson = new Anderson();
  private Unknowns unknowns;
  private long budget;
  private boolean swept;
  private boolean stiff;
  private double residual = 1;
  private double lastResidual;
  private double inertia = LEAST_INERTIA;

  Iteration(Network network) {
    this.network = network;
    this.unknowns = new Unknowns(network);
    this.budget = BUDGET + BUDGET_PER_FIRST_POINT * unknowns.points();
  }

  /** The largest move, against its scale, that the latest sweep asked of any point. */
  double residual() {
    return residual;
  }

  /** What is left to go after the latest sweep, were the residual to keep falling as it does. */
  double error() {
    double fall = stiff || residual >= lastResidual ? 1 : residual / lastResidual;
    return residual * Math.max(BEST_FALL, fall);
  }

  /** Whether acceleration alone has ever failed. */
  boolean isStiff() {
    return stiff;
  }

  /** How many more sweeps of this mesh it can afford. No case may hold up a flowsheet for long. */
  int sweepsLeft() {
    return (int) Math.max(0, budget / Math.max(1, unknowns.points()));
  }

  /** To be called when the mesh or the equations have changed. */
  void restart() {
    unknowns = new Unknowns(network);
    unknowns.hold();
    anderson.forget();
    swept = false;
    inertia = Math.max(LEAST_INERTIA, Math.min(inertia, residual));
  }

  /**
   * Tries each of three methods where the one before gets stuck: acceleration, damping, Newton's.
   * Ends at the best points that it found, evaluated and swept.
   */
  void settle(double tolerance, int cheapSweeps, int newtonSweeps) {
    if (!accelerateOrDamp(tolerance, Math.min(cheapSweeps, sweepsLeft() + 1))
        && residual > Math.max(tolerance, NOISE)) {
      applyNewton(tolerance, Math.min(newtonSweeps, sweepsLeft()));
    }
  }

  private boolean accelerateOrDamp(double tolerance, int mostSweeps) {
    if (!swept) {
      sweep();
    }
    Damping damping = new Damping(unknowns.weights.length);
    double[] best = unknowns.values();
    double least = Double.POSITIVE_INFINITY;
    double toBeat = Double.POSITIVE_INFINITY;
    int fruitless = 0;
    int damped = 0;
    int spell = FIRST_SPELL;
    for (int sweeps = 0; sweeps < mostSweeps; sweeps++) {
      if (error() <= tolerance) {
        return true;
      }
      double[] start = unknowns.values();
      if (residual < least) {
        least = residual;
        best = start;
      }
      if (damped > 0 || residual < toBeat) {
        toBeat = 0.7 * residual;
        fruitless = 0;
      } else if (++fruitless > (residual > FAR ? 1 : PATIENCE)) {
        if (least < NOISE) {
          break;
        }
        anderson.forget();
        stiff = true;
        damped = spell;
        spell += spell / 2;
      }
      if (damped > 0) {
        damped--;
        inertia = Math.max(LEAST_INERTIA, residual);
        unknowns.moveTo(damping.next(start, unknowns.step(true)));
      } else {
        unknowns.moveTo(anderson.next(start, unknowns.step(true), unknowns.weights));
      }
      sweep();
    }
    if (!(residual < least)) {
      unknowns.moveTo(best);
      sweep();
    }
    anderson.forget();
    return false;
  }

  private void applyNewton(double tolerance, int mostSweeps) {
    stiff = true;
    inertia = NEWTON_INERTIA;
    RealVector weights = new ArrayRealVector(unknowns.weights);
    Newton newton =
        new Newton(
            scaled -> {
              unknowns.moveTo(scaled.ebeDivide(weights).toArray());
              sweep(Crossing.EXACT);
              // Measured from where it was sent, so that a point that was held back is drawn in.
              RealVector next = new ArrayRealVector(unknowns.values());
              return next.add(new ArrayRealVector(unknowns.step(false)))
                  .ebeMultiply(weights)
                  .subtract(scaled);
            });
    RealVector start = new ArrayRealVector(unknowns.values()).ebeMultiply(weights);
    unknowns.moveTo(newton.solve(start, tolerance / 2, mostSweeps).ebeDivide(weights).toArray());
    sweep();
  }

  private void sweep() {
    // Walls need be no more exact than the points, unless a stiff case magnifies their error.
    sweep(Math.max(Crossing.EXACT, (stiff ? 1e-6 : 3e-3) * residual));
  }

  private void sweep(double wallTolerance) {
    unknowns.sweep(wallTolerance, inertia);
    lastResidual = swept ? residual : 0;
    residual = unknowns.residual();
    budget -= unknowns.points();
    swept = true;
  }
}
