package org.calorix.unitops.curve;

import java.util.List;
import org.calorix.api.thermo.FluidState;

/** Both phases over a cell. With only one, it stands for both. */
record Properties(Axis axis, PhaseFit liquid, PhaseFit vapour, Polynomial surfaceTension) {

  /**
   * @param states as for {@link PropertyFit#of}
   */
  static Properties of(Region region, List<FluidState> states) {
    return of(region, states, Axis.TEMPERATURE);
  }

  static Properties of(Region region, List<FluidState> states, Axis axis) {
    if (region != Region.TWO_PHASE) {
      PhaseFit only = new PhaseFit(states, axis, FluidState::mainPhase);
      return new Properties(axis, only, only, Polynomial.constant(Double.NaN));
    }
    return new Properties(
        axis,
        new PhaseFit(states, axis, state -> Blend.orMain(state.liquid(), state)),
        new PhaseFit(states, axis, state -> Blend.orMain(state.vapour(), state)),
        PropertyFit.positive(states, axis, FluidState::surfaceTension).polynomial());
  }

  double error() {
    return Math.max(liquid.error(), vapour.error());
  }
}
