package org.calorix.unitops.bundle;

import static java.lang.Math.PI;

import org.calorix.unitops.passage.Duct;

/**
 * The cross-section of one shell, in m.
 *
 * @param diameter of the circle that touches the outermost tubes
 * @param shellPasses 2 where a longitudinal baffle halves the shell, else 1
 */
public record Bundle(
    Lattice lattice,
    int tubes,
    double tubeDiameter,
    double pitch,
    double diameter,
    double shellDiameter,
    int shellPasses) {

  /** Of the circle through the centres of the outermost tubes. */
  public double centreDiameter() {
    return diameter - tubeDiameter;
  }

  /** One pass along the tubes, through so many unbaffled shells in parallel. */
  public Duct.AxialBundle alongTubes(double length, int shells) {
    double area = PI / 4 * (shellDiameter * shellDiameter - tubes * tubeDiameter * tubeDiameter);
    double wetted =
        PI * (shellDiameter + tubes * tubeDiameter) + 2 * (shellPasses - 1) * shellDiameter;
    return new Duct.AxialBundle(
        area * shells / shellPasses,
        4 * area / wetted,
        length,
        tubeDiameter,
        pitchRatio(),
        (double) tubes / shellPasses,
        shells);
  }

  double pitchRatio() {
    return pitch / tubeDiameter;
  }

  /** The share of a unit circle that lies beyond a chord at this height over its centre. */
  static double segmentShare(double height) {
    if (height >= 1) {
      return 0;
    }
    double angle = 2 * Math.acos(height);
    return (angle - Math.sin(angle)) / (2 * PI);
  }
}
