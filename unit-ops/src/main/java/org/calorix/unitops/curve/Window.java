package org.calorix.unitops.curve;

import org.jspecify.annotations.Nullable;

/** The temperatures, in K, within which a calculation looks for phase boundaries and range ends. */
record Window(double lowest, double highest) {
  /** K; room for what pressure drop does to temperatures. */
  private static final double MARGIN = 2;

  static Window around(double lowest, double highest) {
    return new Window(lowest - MARGIN, highest + MARGIN);
  }

  /** For look-ups, where a record's own equals is slow until it has been compiled. */
  boolean isSameAs(@Nullable Window other) {
    return other != null && lowest == other.lowest && highest == other.highest;
  }

  boolean contains(double temperature) {
    return temperature >= lowest && temperature <= highest;
  }

  Window including(double temperature) {
    return new Window(
        Math.min(lowest, temperature - MARGIN), Math.max(highest, temperature + MARGIN));
  }
}
