package org.calorix.tests.phase;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the steps of a function. As an interval shrinks, the third difference over it vanishes at a
 * bend and at a kink, but never falls below the height of a step.
 */
final class Steps {
  private static final int FIRST_INTERVALS = 7;
  private static final double NARROWEST = 1e-9;

  private final DoubleUnaryOperator function;
  private final double least;
  private final Map<Double, Double> found = new TreeMap<>();

  private Steps(DoubleUnaryOperator function, double least) {
    this.function = function;
    this.least = least;
  }

  /** The place and height of each step above {@code least}, for arguments from 0 to 1. */
  static Map<Double, Double> of(DoubleUnaryOperator function, double least) {
    Steps steps = new Steps(function, least);
    for (double i = 0; i < FIRST_INTERVALS; i++) {
      steps.search(steps.at(i / FIRST_INTERVALS), steps.at((i + 1) / FIRST_INTERVALS));
    }
    return steps.found;
  }

  private void search(Point from, Point to) {
    double third = (to.x - from.x) / 3;
    if (third < NARROWEST) {
      if (Math.abs(to.y - from.y) > least) {
        found.put(from.x, to.y - from.y);
      }
      return;
    }
    Point near = at(from.x + third);
    Point far = at(to.x - third);
    if (Math.abs(to.y - 3 * far.y + 3 * near.y - from.y) > least) {
      search(from, near);
      search(near, far);
      search(far, to);
    }
  }

  private Point at(double x) {
    return new Point(x, function.applyAsDouble(x));
  }

  private record Point(double x, double y) {}
}
