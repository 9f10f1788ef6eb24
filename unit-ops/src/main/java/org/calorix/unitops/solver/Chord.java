package org.calorix.unitops.solver;

import org.calorix.api.thermo.FluidState;
import org.calorix.unitops.curve.Curve;
import org.calorix.unitops.curve.Saturation;
import org.jspecify.annotations.Nullable;

/**
 * A lane's temperature across one cell, frozen as offset + slope · rise + drift · t, with t from 0
 * to 1. It is exact at both edges; the drift is what the falling pressure does.
 *
 * @param bow how far the true curve lies above the chord, on average
 * @param deviation how far it lies from the chord at most
 */
record Chord(double offset, double slope, double drift, double bow, double deviation) {

  /** In J/kg. A slope is taken over no less, so that a short chord becomes a tangent. */
  private static final double LEAST_SPAN = 1;

  /** In J/kg. At a phase boundary a rounded slope does less harm than a blurred kink. */
  private static final double LEAST_SPAN_AT_A_KINK = 0.02;

  /** Gauss's two points, as fractions of an interval from either end. */
  private static final double GAUSS = (3 - Math.sqrt(3)) / 6;

  static Chord between(Point near, Point far) {
    Curve curve = near.lane.stream.curve();
    double pressure = (near.pressure() + far.pressure()) / 2;
    double middle = (near.enthalpy() + far.enthalpy()) / 2;
    double change = far.rise() - near.rise();
    Saturation saturation = curve.saturation(pressure);
    double room =
        Math.min(distance(saturation.bubble(), middle), distance(saturation.dew(), middle));
    double least = Math.min(LEAST_SPAN, LEAST_SPAN_AT_A_KINK + room / 100);
    double span = Math.sqrt(change * change + least * least);
    double low = middle - span / 2;
    double high = middle + span / 2;
    double lowTemperature = curve.temperature(pressure, low);
    double slope = Math.max(0, (curve.temperature(pressure, high) - lowTemperature) / (high - low));

    // Piece by piece between the phase boundaries, so that a kink is measured exactly.
    double bow = 0;
    double deviation = 0;
    for (double from = low; from < high; ) {
      double to = before(saturation.bubble(), from, before(saturation.dew(), from, high));
      for (int sample = 0; sample < (to < high ? 3 : 2); sample++) {
        double enthalpy = from + (to - from) * (sample == 0 ? GAUSS : sample == 1 ? 1 - GAUSS : 1);
        double above =
            curve.temperature(pressure, enthalpy) - lowTemperature - slope * (enthalpy - low);
        bow += sample < 2 ? above * (to - from) / (2 * span) : 0;
        deviation = Math.max(deviation, Math.abs(above));
      }
      from = to;
    }
    double real = Math.abs(change) / span;
    return new Chord(
        near.temperature() - slope * near.rise(),
        slope,
        far.temperature() - near.temperature() - slope * change,
        real * bow,
        real * deviation);
  }

  double temperature(double rise, double fraction) {
    return offset + slope * rise + drift * fraction;
  }

  private static double distance(@Nullable FluidState boundary, double enthalpy) {
    return boundary == null ? Double.POSITIVE_INFINITY : Math.abs(boundary.enthalpy() - enthalpy);
  }

  private static double before(@Nullable FluidState boundary, double from, double to) {
    return boundary != null && boundary.enthalpy() > from && boundary.enthalpy() < to
        ? boundary.enthalpy()
        : to;
  }
}
