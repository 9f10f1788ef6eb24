package org.calorix.unitops.curve;

import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;

/**
 * How one phase differs between two isobars, at both ends of a cell. In a liquid or a thin gas that
 * is little and changes slowly with temperature, so one isobar's inner states serve for both.
 */
record PressureEffect(Shift low, Shift high) {
  /** K, by which the effect on enthalpy may bend over the cell; a cubic then takes most of that. */
  private static final double GREATEST_BEND = 3e-3;

  /** Of a property, from end to end; a straight line is off by a quarter of this at worst. */
  private static final double GREATEST_CHANGE = 3e-3;

  /** One temperature on the isobar whose states are known, and on the other. */
  record Shift(FluidState from, FluidState to) {
    double enthalpy() {
      return to.enthalpy() - from.enthalpy();
    }

    double heatCapacity() {
      return to.mainPhase().heatCapacity() - from.mainPhase().heatCapacity();
    }

    double expansion() {
      return to.mainPhase().expansion() - from.mainPhase().expansion();
    }

    double ratio(Property property) {
      return property.of(to.mainPhase()) / property.of(from.mainPhase());
    }
  }

  private interface Property {
    double of(Phase phase);
  }

  boolean isSteady() {
    double bend = width() / 4 * Math.max(Math.abs(excess(low)), Math.abs(excess(high)));
    return bend <= GREATEST_BEND * low.to.mainPhase().heatCapacity()
        && isSteady(Phase::density)
        && isSteady(Phase::heatCapacity)
        && isSteady(Phase::conductivity)
        && isSteady(Phase::viscosity);
  }

  /** Takes a state inside the cell to the other isobar. */
  FluidState applyTo(FluidState known) {
    double share = (known.temperature() - low.to.temperature()) / width();
    double bend = width() * share * (1 - share) * Blend.of(excess(low), -excess(high), share);
    double enthalpy = known.enthalpy() + Blend.of(low.enthalpy(), high.enthalpy(), share) + bend;
    Phase from = known.mainPhase();
    Phase to =
        new Phase(
            moved(Phase::density, from, share),
            moved(Phase::heatCapacity, from, share),
            moved(Phase::conductivity, from, share),
            moved(Phase::viscosity, from, share),
            from.expansion() + Blend.of(low.expansion(), high.expansion(), share));
    return Region.of(known) == Region.LIQUID
        ? FluidState.ofLiquid(low.to.pressure(), known.temperature(), enthalpy, to)
        : FluidState.ofVapour(low.to.pressure(), known.temperature(), enthalpy, to);
  }

  private boolean isSteady(Property property) {
    boolean lacking =
        Double.isNaN(property.of(low.to.mainPhase()))
            && Double.isNaN(property.of(high.to.mainPhase()));
    return lacking || Math.abs(high.ratio(property) / low.ratio(property) - 1) <= GREATEST_CHANGE;
  }

  private double moved(Property property, Phase from, double share) {
    return property.of(from) * Blend.of(low.ratio(property), high.ratio(property), share);
  }

  /** The slope of the effect on enthalpy at one end, less its mean slope. */
  private double excess(Shift end) {
    return end.heatCapacity() - (high.enthalpy() - low.enthalpy()) / width();
  }

  private double width() {
    return high.to.temperature() - low.to.temperature();
  }
}
