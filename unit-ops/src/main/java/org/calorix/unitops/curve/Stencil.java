package org.calorix.unitops.curve;

import java.util.Arrays;

/**
 * Three points of a function whose slopes are not known, and perhaps a fourth outside them that
 * tells how well the three describe it.
 */
final class Stencil {
  /** The largest of t (t − ½) (t − 1) between 0 and 1. */
  private static final double CUBIC_PEAK = 0.0481;

  private final double[] x;
  private final Polynomial parabola;
  private final double third;

  Stencil(double[] x, double[] y) {
    this.x = x;
    this.parabola = Polynomial.parabola(x, y);
    this.third =
        x.length < 4
            ? Double.NaN
            : (y[3] - parabola.at(x[3])) / ((x[3] - x[0]) * (x[3] - x[1]) * (x[3] - x[2]));
  }

  Polynomial parabola() {
    return parabola;
  }

  /** The polynomial through all. */
  Polynomial whole() {
    return isChecked() ? parabola.withThird(third) : parabola;
  }

  boolean isChecked() {
    return Double.isFinite(third);
  }

  /** How far the parabola may be off; without a fourth point, how far it is from a line. */
  double error() {
    double width = x[2] - x[0];
    return isChecked()
        ? Math.abs(third) * CUBIC_PEAK * width * width * width
        : Math.abs(parabola.curvature()) * width * width / 4;
  }

  /** At the three points, those of the polynomial through all. */
  double[] slopes() {
    return Arrays.stream(x, 0, 3).map(whole()::slopeAt).toArray();
  }
}
