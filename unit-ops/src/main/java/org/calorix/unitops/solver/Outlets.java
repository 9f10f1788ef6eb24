package org.calorix.unitops.solver;

/** By side, the rises and pressures with which the products leave a network. */
final class Outlets {
  private final double[] rises = new double[2];
  private final double[] pressures = new double[2];

  private Outlets() {}

  static Outlets of(Network network) {
    Outlets outlets = new Outlets();
    for (int side = 0; side < 2; side++) {
      outlets.rises[side] = network.outletRise(side);
      outlets.pressures[side] = network.pressures.outlet(side);
    }
    return outlets;
  }

  /** The largest relative difference, in which a pressure counts for less than a rise. */
  double distanceTo(Outlets other) {
    double largest = 0;
    for (int side = 0; side < 2; side++) {
      double inRise = CellError.relativeChange(rises[side], other.rises[side]);
      double inPressure = CellError.relativeChange(pressures[side], other.pressures[side]);
      largest = Math.max(largest, Math.max(inRise, CellError.DROP_WEIGHT * inPressure));
    }
    return largest;
  }
}
