package org.calorix.unitops.solver;

/** A cell's system, in which a wave feels only those of its own lane and of its few neighbours. */
final class SparseRows {
  /** A lane between two others has this many entries, so most rows take one pass. */
  private static final int BATCH = 3;

  private final double[] system;
  private final int length;

  /** Of the entries that are not zero, in batches, which zeros fill up. */
  private final double[] entries;

  /** For each entry, where the row starts that it multiplies. */
  private final int[] starts;

  /** By row, where its entries end. */
  private final int[] ends;

  SparseRows(Waves waves, double[] system) {
    int count = waves.count();
    this.system = system;
    this.length = waves.rowLength();
    this.entries = new double[count * (count + BATCH - 1)];
    this.starts = new int[entries.length];
    this.ends = new int[count];
    int next = 0;
    for (int row = 0; row < count; row++) {
      int first = next;
      for (int column = 0; column < count; column++) {
        if (system[row * length + column] != 0) {
          entries[next] = system[row * length + column];
          starts[next++] = column * length;
        }
      }
      next = first + BATCH * (1 + Math.max(0, next - first - 1) / BATCH);
      ends[row] = next;
    }
  }

  /** Writes scale · system · (I + matrix) to out. */
  void timesOnePlus(double[] matrix, double scale, double[] out) {
    int entry = 0;
    for (int row = 0; row < ends.length; row++) {
      int at = row * length;
      for (double[] sum = system; entry < ends[row]; entry += BATCH, sum = out) {
        double factor = entry + BATCH == ends[row] ? scale : 1;
        double a = entries[entry];
        double b = entries[entry + 1];
        double c = entries[entry + 2];
        int i = starts[entry];
        int j = starts[entry + 1];
        int k = starts[entry + 2];
        for (int column = 0; column < length; column++) {
          double product = a * matrix[i + column] + b * matrix[j + column] + c * matrix[k + column];
          out[at + column] = factor * (sum[at + column] + product);
        }
      }
    }
  }
}
