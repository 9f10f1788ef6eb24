package org.calorix.unitops.solver;

/** How much of all the change in a side's enthalpy happens in or beside one stage. */
final class StageShares {
  /** By side. */
  private final double[] totals = {Double.MIN_NORMAL, Double.MIN_NORMAL};

  StageShares(Network network) {
    for (Section section : network.sections) {
      for (Lane lane : section.lanes) {
        for (int cell = 0; cell < lane.cells(); cell++) {
          totals[lane.side] += change(lane, cell);
        }
      }
    }
  }

  /** With its neighbours, since a front may move into it as the mesh gets finer. */
  double of(Section section, int cell) {
    double share = 0;
    int last = Math.min(section.cells.size() - 1, cell + 1);
    for (Lane lane : section.lanes) {
      for (int near = Math.max(0, cell - 1); near <= last; near++) {
        share += change(lane, near) / totals[lane.side];
      }
    }
    return share;
  }

  private static double change(Lane lane, int cell) {
    Point near = lane.points.get(cell);
    Point far = lane.points.get(cell + 1);
    return lane.share * (Math.abs(far.rise() - near.rise()) + Math.abs(far.carried - near.carried));
  }
}
