package org.calorix.unitops.curve;

import org.calorix.api.thermo.FluidState;

/** What the properties in a cell are fitted against. */
enum Axis {
  TEMPERATURE,

  /** Near a critical point, what is nearly a step in temperature is gentle in enthalpy. */
  ENTHALPY;

  double of(FluidState state) {
    return this == TEMPERATURE ? state.temperature() : state.enthalpy();
  }
}
