package org.calorix.unitops.solver;

/**
 * Linear equations in which each unknown meets only its near neighbours, but for the last few,
 * which may meet any. Commons Math has no banded solver.
 */
final class BorderedBand {
  private final int banded;
  private final int halfWidth;
  private final int border;

  /** By row, the entries left of the border: those of the band, or in a border row all. */
  private final double[][] left;

  /** By row, the entries in the border's columns, and last the known side. */
  private final double[][] right;

  BorderedBand(int banded, int halfWidth, int border) {
    this.banded = banded;
    this.halfWidth = halfWidth;
    this.border = border;
    this.left = new double[banded + border][];
    this.right = new double[banded + border][border + 1];
    for (int row = 0; row < left.length; row++) {
      left[row] = new double[row < banded ? 2 * halfWidth + 1 : banded];
    }
  }

  void add(int row, int column, double value) {
    if (column < banded) {
      left[row][column - origin(row)] += value;
    } else {
      right[row][column - banded] += value;
    }
  }

  void addKnown(int row, double value) {
    right[row][border] += value;
  }

  double known(int row) {
    return right[row][border];
  }

  /** Spoils the equations. It does not pivot, for the reason that {@link Rows#divide} gives. */
  double[] solve() {
    for (int pivot = 0; pivot < banded; pivot++) {
      for (int row = pivot + 1; row < end(pivot); row++) {
        eliminate(row, pivot);
      }
      for (int row = banded; row < left.length; row++) {
        eliminate(row, pivot);
      }
    }
    double[] corner = new double[border * border];
    double[] unknowns = new double[left.length];
    for (int i = 0; i < border; i++) {
      System.arraycopy(right[banded + i], 0, corner, i * border, border);
      unknowns[banded + i] = known(banded + i);
    }
    Rows.divide(corner, border, unknowns, banded, 1);
    for (int row = banded - 1; row >= 0; row--) {
      double rest = known(row);
      for (int column = row + 1; column < end(row); column++) {
        rest -= left[row][column - origin(row)] * unknowns[column];
      }
      for (int i = 0; i < border; i++) {
        rest -= right[row][i] * unknowns[banded + i];
      }
      unknowns[row] = rest / left[row][halfWidth];
    }
    return unknowns;
  }

  private void eliminate(int row, int pivot) {
    double[] target = left[row];
    double[] source = left[pivot];
    int at = pivot - origin(row);
    double factor = target[at] / source[halfWidth];
    if (Math.abs(factor) < Rows.NEGLIGIBLE) {
      return;
    }
    for (int i = 1, count = end(pivot) - pivot; i < count; i++) {
      target[at + i] -= factor * source[halfWidth + i];
    }
    for (int i = 0; i <= border; i++) {
      right[row][i] -= factor * right[pivot][i];
    }
  }

  private int origin(int row) {
    return row < banded ? row - halfWidth : 0;
  }

  private int end(int row) {
    return Math.min(banded, row + halfWidth + 1);
  }
}
