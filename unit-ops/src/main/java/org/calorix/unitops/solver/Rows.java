package org.calorix.unitops.solver;

/**
 * Arithmetic on blocks of small row-major matrices that share one row length. Most have two to six
 * rows, where a library's checks and copies cost several times the arithmetic.
 */
final class Rows {
  /** Far lanes barely feel each other, and arithmetic near underflow is very slow. */
  static final double NEGLIGIBLE = 1e-60;

  private Rows() {}

  /** Adds left[rows, inner] · right[inner, all] to out[rows, all]. Ranges exclude their ends. */
  static void addProduct(
      double[] out,
      double[] left,
      double[] right,
      int firstRow,
      int endRow,
      int firstInner,
      int endInner,
      int length) {
    for (int row = firstRow * length; row < endRow * length; row += length) {
      int inner = firstInner;
      // Four at a time, which saves three in four of the stores that bound this loop.
      for (; inner + 4 <= endInner; inner += 4) {
        double a = left[row + inner];
        double b = left[row + inner + 1];
        double c = left[row + inner + 2];
        double d = left[row + inner + 3];
        if (a != 0 || b != 0 || c != 0 || d != 0) {
          for (int column = 0, from = inner * length; column < length; column++, from++) {
            out[row + column] +=
                (a * right[from] + b * right[from + length])
                    + (c * right[from + 2 * length] + d * right[from + 3 * length]);
          }
        }
      }
      for (; inner < endInner; inner++) {
        double factor = left[row + inner];
        for (int column = 0, from = inner * length; column < length && factor != 0; column++) {
          out[row + column] += factor * right[from + column];
        }
      }
    }
  }

  /**
   * Replaces as many rows as the square matrix has by its inverse times them, and spoils that
   * matrix. Its diagonal dominates once rows are weighed by their flows, which may differ by many
   * orders; pivoting by size would be misled by that, and is not needed.
   */
  static void divide(double[] square, int size, double[] rows, int firstRow, int length) {
    for (int pivot = 0; pivot < size; pivot++) {
      double scale = 1 / square[pivot * size + pivot];
      int pivotRow = (firstRow + pivot) * length;
      for (int column = pivot + 1; column < size; column++) {
        square[pivot * size + column] *= scale;
      }
      for (int column = 0; column < length; column++) {
        rows[pivotRow + column] *= scale;
      }
      for (int other = 0; other < size; other++) {
        double factor = square[other * size + pivot];
        if (other != pivot && factor != 0) {
          for (int column = pivot + 1; column < size; column++) {
            square[other * size + column] -= factor * square[pivot * size + column];
          }
          for (int column = 0, row = (firstRow + other) * length; column < length; column++) {
            rows[row + column] -= factor * rows[pivotRow + column];
          }
        }
      }
    }
  }
}
