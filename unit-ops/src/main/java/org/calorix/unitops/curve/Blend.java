package org.calorix.unitops.curve;

import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/** Weighted means, where a weight of 0 gives the first and 1 the second. */
final class Blend {
  private Blend() {}

  static double of(double first, double second, double weight) {
    return first + weight * (second - first);
  }

  static Phase of(Phase first, Phase second, double weight) {
    return new Phase(
        of(first.density(), second.density(), weight),
        of(first.heatCapacity(), second.heatCapacity(), weight),
        of(first.conductivity(), second.conductivity(), weight),
        of(first.viscosity(), second.viscosity(), weight),
        of(first.expansion(), second.expansion(), weight));
  }

  /**
   * Where only one state has two phases, as across the critical pressure, both are kept and each
   * draws nearer to the other state's only phase.
   */
  static FluidState of(FluidState first, FluidState second, double weight) {
    boolean firstSplit = first.liquid() != null && first.vapour() != null;
    boolean secondSplit = second.liquid() != null && second.vapour() != null;
    double fraction;
    double tension;
    if (firstSplit && secondSplit) {
      fraction = of(first.vapourFraction(), second.vapourFraction(), weight);
      tension = of(first.surfaceTension(), second.surfaceTension(), weight);
    } else {
      FluidState leading = secondSplit ? second : first;
      fraction = leading.vapourFraction();
      tension = leading.surfaceTension();
    }
    boolean both = firstSplit && secondSplit;
    return new FluidState(
        of(first.pressure(), second.pressure(), weight),
        of(first.temperature(), second.temperature(), weight),
        of(first.enthalpy(), second.enthalpy(), weight),
        fraction,
        both || fraction < 1
            ? of(orMain(first.liquid(), first), orMain(second.liquid(), second), weight)
            : null,
        both || fraction > 0
            ? of(orMain(first.vapour(), first), orMain(second.vapour(), second), weight)
            : null,
        tension);
  }

  /**
   * How far such a mean may be off, relatively, if the whole difference is that of a peak.
   * Conductivity has the sharpest of the transport properties.
   */
  static double doubt(FluidState first, FluidState second, double weight) {
    double liquid = difference(orMain(first.liquid(), first), orMain(second.liquid(), second));
    double vapour = difference(orMain(first.vapour(), first), orMain(second.vapour(), second));
    return weight * (1 - weight) * Math.max(liquid, vapour);
  }

  private static double difference(Phase first, Phase second) {
    double ratio = first.conductivity() / second.conductivity();
    return ratio > 0 ? Math.abs(Math.log(ratio)) : 0;
  }

  static Phase orMain(@Nullable Phase phase, FluidState state) {
    return phase != null ? phase : state.mainPhase();
  }
}
