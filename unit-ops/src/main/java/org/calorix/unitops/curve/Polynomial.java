package org.calorix.unitops.curve;

/** Through up to four points, in Newton's form. */
record Polynomial(
    double x0, double x1, double x2, double value, double slope, double curvature, double third) {

  static Polynomial constant(double value) {
    return new Polynomial(0, 0, 0, value, 0, 0, 0);
  }

  /** Through the first three. */
  static Polynomial parabola(double[] x, double[] y) {
    double first = (y[1] - y[0]) / (x[1] - x[0]);
    double second = (y[2] - y[1]) / (x[2] - x[1]);
    return new Polynomial(x[0], x[1], x[2], y[0], first, (second - first) / (x[2] - x[0]), 0);
  }

  Polynomial withThird(double difference) {
    return new Polynomial(x0, x1, x2, value, slope, curvature, difference);
  }

  double at(double x) {
    return value + (x - x0) * (slope + (x - x1) * (curvature + (x - x2) * third));
  }

  /** Between its first and third points, at both of which it is; the cubic term must be small. */
  boolean staysPositive() {
    double vertex = (x0 + x1 - slope / curvature) / 2;
    return !(vertex > x0 && vertex < x2) || at(vertex) > 0;
  }

  double slopeAt(double x) {
    return slope + (2 * x - x0 - x1) * (curvature + (x - x2) * third) + (x - x0) * (x - x1) * third;
  }
}
