package org.calorix.unitops.solver;

import java.util.Arrays;

/**
 * How far each unknown may step, as a part of its scale. A radius shrinks when the steps turn round
 * and grows when they do not, so that a point at a kink can creep while the others stride.
 */
final class Radii {
  static final double WIDEST = 0.25;

  private static final double NARROWEST = 1e-8;
  private static final double SHRINK = 0.4;
  private static final double GROW = 1.4;

  private final double[] weights;
  private final double[] radii;
  private final double[] lastChanges;

  /** Follows the weights as they change. */
  Radii(double[] weights) {
    this.weights = weights;
    this.radii = new double[weights.length];
    this.lastChanges = new double[weights.length];
    Arrays.fill(radii, WIDEST);
  }

  /** In the unknown's own unit. */
  double reach(int unknown) {
    return radii[unknown] / weights[unknown];
  }

  /** Cuts each change to its radius, and learns from it. */
  void restrain(double[] changes) {
    for (int i = 0; i < changes.length; i++) {
      double change = Math.max(-radii[i], Math.min(radii[i], changes[i] * weights[i]));
      changes[i] = change / weights[i];
      radii[i] = Math.max(NARROWEST, Math.min(WIDEST, next(radii[i], change, lastChanges[i])));
      lastChanges[i] = change;
    }
  }

  private static double next(double radius, double change, double lastChange) {
    double size = Math.abs(change);
    // A step far inside the radius turns by rounding, or by what other points do.
    boolean swings =
        change * lastChange < 0 && size > 0.3 * Math.abs(lastChange) && size > 0.01 * radius;
    return swings ? SHRINK * Math.min(radius, Math.max(4 * size, radius / 4)) : GROW * radius;
  }
}
