package org.calorix.unitops.solver;

import java.util.ArrayList;
import java.util.List;

/** A network's mesh and points at one moment, to go back to. */
final class Snapshot {
  private final List<Runnable> restorers = new ArrayList<>();

  /** Splitting cells makes new lists, so the old ones need no copies. */
  Snapshot(Network network) {
    for (Section section : network.sections) {
      List<Cell> cells = section.cells;
      restorers.add(() -> section.cells = cells);
      for (Lane lane : section.lanes) {
        List<Point> points = lane.points;
        restorers.add(() -> lane.points = points);
      }
      for (Joint joint : section.joints) {
        List<Crossing> crossings = joint.crossings;
        restorers.add(() -> joint.crossings = crossings);
      }
    }
    Unknowns unknowns = new Unknowns(network);
    double[] values = unknowns.values();
    restorers.add(() -> unknowns.placeAt(values));
  }

  /** Leaves the points to be evaluated again. */
  void restore() {
    restorers.forEach(Runnable::run);
  }
}
