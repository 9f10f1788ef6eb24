package org.calorix.unitops.curve;

import org.calorix.api.Warning;
import org.calorix.api.thermo.FluidState;
import org.jspecify.annotations.Nullable;

/** Tells where a stream passes so near to its critical point that no sampling follows it. */
final class CriticalPoint {
  /** Of the critical pressure; further from it there are no sharp peaks. */
  private static final double NEAR = 0.15;

  /** Relative; a property in more doubt than this is worth a warning. */
  private static final double DOUBTFUL = 0.02;

  private static final int STEPS = 32;

  private CriticalPoint() {}

  /** Looks along the straight way from a feed to its product. */
  static @Nullable Warning passed(
      SampledCurve curve, Provider provider, FluidState feed, double pressure, double enthalpy) {
    double critical = provider.criticalPressure();
    for (int step = 0; step <= STEPS; step++) {
      double share = (double) step / STEPS;
      double p = Blend.of(feed.pressure(), pressure, share);
      double h = Blend.of(feed.enthalpy(), enthalpy, share);
      if (Math.abs(p / critical - 1) < NEAR && curve.doubt(p, h) > DOUBTFUL) {
        return provider.warning(
            ("comes near its critical point at %s, where its properties change faster than they"
                    + " are sampled; they may be off there by a few to tens of percent, and"
                    + " temperatures by up to 0.3 K")
                .formatted(Provider.place(p, curve.temperature(p, h))));
      }
    }
    return null;
  }
}
