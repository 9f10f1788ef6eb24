package org.calorix.thermo.user;

import org.calorix.api.thermo.Phase;

/**
 * A point of a heat curve. A phase that is not there has unknown properties.
 *
 * @param slope of temperature against enthalpy
 */
record CurvePoint(
    double temperature,
    double slope,
    double vapourFraction,
    Phase liquid,
    Phase vapour,
    double surfaceTension) {

  static final Phase ABSENT =
      new Phase(Phase.UNKNOWN, Phase.UNKNOWN, Phase.UNKNOWN, Phase.UNKNOWN, Phase.UNKNOWN);

  /** The point that lies this share of the way to another. */
  CurvePoint towards(CurvePoint other, double share) {
    return new CurvePoint(
        mix(temperature, other.temperature, share),
        mix(slope, other.slope, share),
        mix(vapourFraction, other.vapourFraction, share),
        mix(liquid, other.liquid, share),
        mix(vapour, other.vapour, share),
        mix(surfaceTension, other.surfaceTension, share));
  }

  /** The same point on a curve that is stretched along enthalpy, and whose vapour is denser. */
  CurvePoint scaled(double stretch, double compression) {
    Phase denser = compressed(vapour, compression);
    return new CurvePoint(
        temperature, slope / stretch, vapourFraction, liquid, denser, surfaceTension);
  }

  static Phase compressed(Phase vapour, double compression) {
    return new Phase(
        vapour.density() * compression,
        vapour.heatCapacity(),
        vapour.conductivity(),
        vapour.viscosity(),
        vapour.expansion());
  }

  static double mix(double from, double to, double share) {
    if (Double.isNaN(from) || Double.isNaN(to)) {
      return Double.isNaN(from) ? to : from;
    }
    return from + share * (to - from);
  }

  private static Phase mix(Phase from, Phase to, double share) {
    return new Phase(
        mix(from.density(), to.density(), share),
        mix(from.heatCapacity(), to.heatCapacity(), share),
        mix(from.conductivity(), to.conductivity(), share),
        mix(from.viscosity(), to.viscosity(), share),
        Phase.UNKNOWN);
  }
}
