package org.calorix.unitops.solver;

import java.util.ArrayList;
import java.util.List;

/** Integrates dh / T along a lane. */
final class Entropy {
  private static final double MOST_BEND = 1e-5;
  private static final int MOST_HALVINGS = 8;

  private Entropy() {}

  /** From its inlet until it has mixed with the rest of its pass to this rise, J/(kg K). */
  static double gained(Lane lane, double mixedRise) {
    // Where pressure changes, dh / T depends on the path: it must be the one that friction takes.
    List<Point> path = new ArrayList<>(List.of(lane.entry().unmixed()));
    for (int passed = lane.mixesBack() ? 0 : 1; passed <= lane.cells(); passed++) {
      path.add(lane.downstream(passed));
    }
    path.add(new Point(lane, mixedRise, lane.exit().pressure()));
    double sum = 0;
    for (int i = 1; i < path.size(); i++) {
      Point from = path.get(i - 1);
      Point to = path.get(i);
      sum += (to.rise() - from.rise()) * coldness(from, to, MOST_HALVINGS);
    }
    return sum;
  }

  /** The mean of 1/T over enthalpy: exact where T is linear in it, and halving where it is not. */
  private static double coldness(Point from, Point to, int halvings) {
    double mean = (from.temperature() + to.temperature()) / 2;
    Point middle = from.towards(to, 0.5);
    double bend = (middle.temperature() - mean) / mean;
    if (halvings > 0 && Math.abs(bend) > MOST_BEND) {
      return (coldness(from, middle, halvings - 1) + coldness(middle, to, halvings - 1)) / 2;
    }
    double growth = to.temperature() / from.temperature() - 1;
    double linear = (growth == 0 ? 1 : Math.log1p(growth) / growth) / from.temperature();
    return linear * (1 - 2 * bend / 3);
  }
}
