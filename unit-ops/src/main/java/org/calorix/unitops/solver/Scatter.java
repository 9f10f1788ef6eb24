package org.calorix.unitops.solver;

/**
 * A stretch of a section as a map from the waves that enter it to those that leave.
 *
 * <p>It holds the change, leaving less entering, since adding the identity would round away what a
 * thin slice does. Unlike a transfer matrix it stays bounded however stiff the equations are.
 */
final class Scatter {
  /** How far the fastest mode may grow across the slice that a power series solves. */
  private static final double THIN = 1;

  private static final int FEW_WAVES = 6;

  private final Waves waves;
  private final double[] change;

  private Scatter(Waves waves, double[] change) {
    this.waves = waves;
    this.change = change;
    for (int i = 0; waves.count() > FEW_WAVES && i < change.length; i++) {
      change[i] = Math.abs(change[i]) < Rows.NEGLIGIBLE ? 0 : change[i];
    }
  }

  /**
   * Solves y′ = A y + b + c t from t = 0 to 1, by doubling a thin slice.
   *
   * @param system A, then b and c as the two source columns
   * @param rate bounds the size of A's eigenvalues
   */
  static Scatter across(Waves waves, double[] system, double rate) {
    // The system is sparse and a stretch is not, so with many waves terms are cheap beside
    // doublings.
    double thin = waves.count() > FEW_WAVES ? 4 * THIN : THIN;
    int doublings = rate > thin ? Math.getExponent(rate / thin) + 1 : 0;
    double width = Math.scalb(1.0, -doublings);
    Scatter stretch = fromTransfer(waves, Transfer.across(waves, system, width, rate * width));
    for (int i = 0; i < doublings; i++, width *= 2) {
      Scatter next = stretch.movedBy(width);
      stretch = stretch.then(next, stretch.between(next));
    }
    return stretch;
  }

  /** Stops a wave: it leaves as zero. For a wave that the equations left out. */
  void absorb(int wave) {
    change[wave * waves.rowLength() + wave] = -1;
  }

  /** Moves what leaves as a wave a part of the way towards a value. */
  void pull(int wave, double part, double towards) {
    int row = wave * waves.rowLength();
    for (int column = 0; column < waves.rowLength(); column++) {
      change[row + column] *= 1 - part;
    }
    change[row + wave] -= part;
    change[row + waves.source()] += part * towards;
  }

  /** Adds to what leaves as one wave a part of what enters as another. */
  void couple(int wave, int entering, double part) {
    change[wave * waves.rowLength() + entering] += part;
  }

  /** How much a wave changes for each unit of what enters, or of a source. */
  double change(int wave, int column) {
    return change[wave * waves.rowLength() + column];
  }

  /** The waves at the seam with the next stretch, as changes of those that enter the pair. */
  Scatter between(Scatter next) {
    int forward = waves.forward();
    int count = waves.count();
    int length = waves.rowLength();
    double[] seam = waves.newMatrix();
    Rows.addProduct(seam, change, next.change, 0, forward, forward, count, length);
    double[] echoes = new double[forward * forward];
    for (int row = 0; row < forward; row++) {
      for (int column = 0; column < forward; column++) {
        echoes[row * forward + column] = (row == column ? 1 : 0) - seam[row * length + column];
      }
    }
    for (int i = 0; i < forward * length; i++) {
      seam[i] += change[i];
    }
    Rows.divide(echoes, forward, seam, 0, length);
    int backward = forward * length;
    System.arraycopy(next.change, backward, seam, backward, seam.length - backward);
    Rows.addProduct(seam, next.change, seam, forward, count, 0, forward, length);
    return new Scatter(waves, seam);
  }

  /** This stretch and the next as one: Redheffer's star product. */
  Scatter then(Scatter next, Scatter seam) {
    int forward = waves.forward();
    int count = waves.count();
    int length = waves.rowLength();
    double[] both = waves.newMatrix();
    for (int i = 0; i < both.length; i++) {
      both[i] = seam.change[i] + (i < forward * length ? next.change[i] : change[i]);
    }
    Rows.addProduct(both, next.change, seam.change, 0, forward, 0, forward, length);
    Rows.addProduct(both, change, seam.change, forward, count, forward, count, length);
    return new Scatter(waves, both);
  }

  double[] apply(double[] entering) {
    double[] leaving = new double[entering.length];
    for (int wave = 0; wave < leaving.length; wave++) {
      double sum = change(wave, waves.source());
      for (int column = 0; column < entering.length; column++) {
        sum += change(wave, column) * entering[column];
      }
      leaving[wave] = entering[wave] + sum;
    }
    return leaving;
  }

  private Scatter movedBy(double distance) {
    double[] moved = change.clone();
    for (int row = 0; row < moved.length; row += waves.rowLength()) {
      moved[row + waves.source()] += distance * moved[row + waves.ramp()];
    }
    return new Scatter(waves, moved);
  }

  /** Turns the backward waves round: they are known at the far end, not at the near one. */
  private static Scatter fromTransfer(Waves waves, double[] transfer) {
    int forward = waves.forward();
    int backward = waves.count() - forward;
    int length = waves.rowLength();
    double[] growth = new double[backward * backward];
    for (int row = 0; row < backward; row++) {
      System.arraycopy(
          transfer, (forward + row) * length + forward, growth, row * backward, backward);
      growth[row * backward + row] += 1;
    }
    double[] change = transfer.clone();
    for (int i = forward * length; i < change.length; i++) {
      change[i] = -change[i];
    }
    Rows.divide(growth, backward, change, forward, length);
    Rows.addProduct(change, transfer, change, 0, forward, forward, waves.count(), length);
    return new Scatter(waves, change);
  }
}
