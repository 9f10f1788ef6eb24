package org.calorix.unitops.solver;

import java.util.List;

/** Katzenelson's step: all go the same part of their way, until one is just past a boundary. */
final class Kinks {
  /** In J/kg. */
  private static final double JUST_PAST = 1e-5;

  /** A boundary that moves with the pressure is not quite where a straight line puts it. */
  private static final double OVERSHOOT = 1 + 1e-6;

  private Kinks() {}

  /** The changes and weights are in the order of {@link Unknowns}. */
  static void restrain(List<Point> points, double[] weights, double[] changes) {
    double widest = 1;
    for (int i = 0; i < changes.length; i++) {
      widest = Math.min(widest, Radii.WIDEST / Math.abs(changes[i] * weights[i]));
    }
    double part = widest;
    for (int i = 0; i < points.size(); i++) {
      Point from = points.get(i);
      double pressure =
          Math.max(from.pressure() / 2, from.pressure() + widest * changes[2 * i + 1]);
      Point to = new Point(from.lane, from.rise() + widest * changes[2 * i], pressure);
      part = Math.min(part, widest * partToCross(from.pastBubble(), to.pastBubble()));
      part = Math.min(part, widest * partToCross(from.pastDew(), to.pastDew()));
    }
    for (int i = 0; i < changes.length; i++) {
      changes[i] *= part;
    }
  }

  private static double partToCross(double from, double to) {
    return (from < 0) == (to < 0) || Double.isNaN(from + to)
        ? 1
        : (OVERSHOOT * Math.abs(from) + JUST_PAST) / Math.abs(to - from);
  }
}
