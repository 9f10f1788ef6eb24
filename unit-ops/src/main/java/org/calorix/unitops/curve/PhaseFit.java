package org.calorix.unitops.curve;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;

/** The properties of one phase over a cell, at places along its {@link Axis}. */
final class PhaseFit {
  /**
   * Films go with heat capacity to a power of about a third, so it may be that much further off.
   */
  private static final double HEAT_CAPACITY_WEIGHT = 1.0 / 3;

  /** Not density, as a gas's volume is a straight line. */
  private final Polynomial volume;

  private final Polynomial heatCapacity;
  private final Polynomial conductivity;
  private final Polynomial logViscosity;
  private final Polynomial expansion;
  private final double error;

  /**
   * @param states as for {@link PropertyFit#of}
   */
  PhaseFit(List<FluidState> states, Axis axis, Function<FluidState, Phase> phase) {
    PropertyFit v = positive(states, axis, phase, each -> 1 / each.density());
    PropertyFit cp = positive(states, axis, phase, Phase::heatCapacity);
    PropertyFit k = positive(states, axis, phase, Phase::conductivity);
    PropertyFit mu =
        PropertyFit.of(states, axis, state -> Math.log(phase.apply(state).viscosity()));
    volume = v.polynomial();
    heatCapacity = cp.polynomial();
    conductivity = k.polynomial();
    logViscosity = mu.polynomial();
    expansion = PropertyFit.of(states, axis, state -> phase.apply(state).expansion()).polynomial();
    error =
        Math.max(
            Math.max(v.relativeError(), HEAT_CAPACITY_WEIGHT * cp.relativeError()),
            Math.max(k.relativeError(), mu.error()));
  }

  private static PropertyFit positive(
      List<FluidState> states,
      Axis axis,
      Function<FluidState, Phase> phase,
      ToDoubleFunction<Phase> property) {
    return PropertyFit.positive(states, axis, state -> property.applyAsDouble(phase.apply(state)));
  }

  /** The largest relative error; infinite where only some of the states have a property. */
  double error() {
    return error;
  }

  double density(double place) {
    return 1 / volume.at(place);
  }

  Phase at(double place) {
    return new Phase(
        density(place),
        heatCapacity.at(place),
        conductivity.at(place),
        Math.exp(logViscosity.at(place)),
        expansion.at(place));
  }
}
