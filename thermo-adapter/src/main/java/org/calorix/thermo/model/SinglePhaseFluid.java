package org.calorix.thermo.model;

import static org.calorix.api.Dimension.TEMPERATURE;

import java.util.Optional;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.api.thermo.TemperatureRange;

/** A fluid that never changes phase: its flashes follow from enthalpy against temperature. */
public abstract class SinglePhaseFluid implements Fluid {
  /** Between compressed gases and all liquids but hydrogen and helium. */
  protected static final double DENSEST_GAS = 250;

  private final String name;
  private final TemperatureRange range;
  private final boolean gas;

  protected SinglePhaseFluid(String name, TemperatureRange range, boolean gas) {
    this.name = name;
    this.range = range;
    this.gas = gas;
  }

  protected abstract double enthalpy(double pressure, double temperature);

  /** Its heat capacity is the slope of {@link #enthalpy}. */
  protected abstract Phase phase(double pressure, double temperature);

  protected double highestPressure() {
    return Double.POSITIVE_INFINITY;
  }

  /** Where a liquid may start to boil. Its range ends there, if that is sooner. */
  protected double boilingPoint(double pressure) {
    return Double.POSITIVE_INFINITY;
  }

  /** The inverse of {@link #enthalpy}. This one needs a range with two finite ends. */
  protected double temperature(double pressure, double enthalpy) {
    double lowest = enthalpy(pressure, range.lowest());
    double highest = enthalpy(pressure, range.highest());
    Failures.requireEnthalpy(this, pressure, enthalpy, lowest, highest);
    double share = (enthalpy - lowest) / (highest - lowest);
    return Roots.newton(
        temperature -> enthalpy(pressure, temperature),
        temperature -> phase(pressure, temperature).heatCapacity(),
        enthalpy,
        range.lowest(),
        range.highest(),
        range.lowest() + share * (range.highest() - range.lowest()));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final TemperatureRange temperatureRange(double pressure) {
    double boiling = boilingPoint(pressure);
    return boiling < range.highest()
        ? new TemperatureRange(range.lowest(), Math.max(range.lowest(), boiling))
        : range;
  }

  @Override
  public final FluidState atTemperature(double pressure, double temperature) {
    Failures.requirePressure(this, pressure, 0, highestPressure());
    if (range.contains(temperature)) {
      requireUnboiled(pressure, temperature);
    }
    double inRange = Failures.requireInRange(this, pressure, temperature);
    return state(pressure, inRange, enthalpy(pressure, inRange));
  }

  @Override
  public final FluidState atEnthalpy(double pressure, double enthalpy) {
    Failures.requirePressure(this, pressure, 0, highestPressure());
    double temperature = temperature(pressure, enthalpy);
    requireUnboiled(pressure, temperature);
    return state(pressure, temperature, enthalpy);
  }

  @Override
  public final Optional<FluidState> atVapourFraction(double pressure, double vapourFraction) {
    return Optional.empty();
  }

  private void requireUnboiled(double pressure, double temperature) {
    double boiling = boilingPoint(pressure);
    if (temperature > boiling + Failures.ROUNDING_KELVIN) {
      String from = range.contains(boiling) ? " above " + TEMPERATURE.format(boiling) : "";
      throw Failures.noState(
          this,
          pressure,
          TEMPERATURE.format(temperature),
          "it is known only as a liquid, and at this pressure may boil" + from);
    }
  }

  private FluidState state(double pressure, double temperature, double enthalpy) {
    Phase phase = phase(pressure, temperature);
    return gas
        ? FluidState.ofVapour(pressure, temperature, enthalpy, phase)
        : FluidState.ofLiquid(pressure, temperature, enthalpy, phase);
  }
}
