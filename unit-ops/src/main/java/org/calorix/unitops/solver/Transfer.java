package org.calorix.unitops.solver;

import java.util.stream.IntStream;

/** Solves y′ = A y + b + c t across a slice so thin that the exponential series converges fast. */
final class Transfer {
  private static final double SERIES_ERROR = 1e-13;

  /** Dividing would take longer than the rest of a small system's term. */
  private static final double[] RECIPROCALS =
      IntStream.range(0, 64).mapToDouble(n -> 1.0 / n).toArray();

  private Transfer() {}

  /**
   * y(width) − y(0) in terms of y(0) and the sources, by Horner's rule.
   *
   * @param system A, then b and c as the two source columns
   * @param growth bounds the size of A's eigenvalues, times the width
   */
  static double[] across(Waves waves, double[] system, double width, double growth) {
    int terms = 3;
    for (double error = growth * growth / 6; error > SERIES_ERROR; terms++) {
      error *= growth * RECIPROCALS[terms + 1];
    }
    SparseRows rows = new SparseRows(waves, system);
    double[] tail =
        waves.count() == 2
            ? tailOfTwo(waves, system, width, terms)
            : tail(waves, rows, width, terms);
    double[] sum = waves.newMatrix();
    rows.timesOnePlus(tail, width, sum);
    for (int row = 0; row < sum.length; row += waves.rowLength()) {
      sum[row + waves.source()] += width * tail[row + waves.ramp()];
    }
    return sum;
  }

  /** The series from its second term on, with the first divided out. */
  private static double[] tail(Waves waves, SparseRows system, double width, int terms) {
    double[] sum = waves.newMatrix();
    double[] spare = waves.newMatrix();
    for (int term = terms; term > 1; term--) {
      double[] inner = sum;
      sum = spare;
      system.timesOnePlus(inner, width * RECIPROCALS[term], sum);
      spare = inner;
    }
    return sum;
  }

  /** By Cayley and Hamilton, any series in a 2 × 2 matrix A is α I + β A. */
  private static double[] tailOfTwo(Waves waves, double[] system, double width, int terms) {
    int second = waves.rowLength();
    double trace = system[0] + system[second + 1];
    double determinant = system[0] * system[second + 1] - system[1] * system[second];
    double alpha = 0;
    double beta = 0;
    for (int term = terms; term > 1; term--) {
      double scale = width * RECIPROCALS[term];
      double nextBeta = scale * (alpha + beta * trace);
      alpha = scale * (1 - beta * determinant);
      beta = nextBeta;
    }
    double[] sum = waves.newMatrix();
    for (int column = 0; column < second; column++) {
      double upper = system[column];
      double lower = system[second + column];
      sum[column] = alpha * upper + beta * (system[0] * upper + system[1] * lower);
      sum[second + column] =
          alpha * lower + beta * (system[second] * upper + system[second + 1] * lower);
    }
    return sum;
  }
}
