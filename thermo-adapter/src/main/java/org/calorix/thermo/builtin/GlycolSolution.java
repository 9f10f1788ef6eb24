package org.calorix.thermo.builtin;

import static org.calorix.thermo.model.Polynomials.integral;
import static org.calorix.thermo.model.Polynomials.slope;
import static org.calorix.thermo.model.Polynomials.value;

import java.util.Arrays;
import org.calorix.api.thermo.Phase;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.thermo.model.SinglePhaseFluid;
import org.calorix.thermo.water.Water;

/** A glycol in water, from its freezing point to 100 °C or its boiling point. */
final class GlycolSolution extends SinglePhaseFluid {
  private final double waterMoleFraction;
  private final double baseTemperature;
  private final double[] density;
  private final double[] heatCapacity;
  private final double[] conductivity;
  private final double[] logViscosity;

  GlycolSolution(String name, Glycol glycol, double massFraction) {
    super(name, range(glycol, massFraction), false);
    double waterMoles = (1 - massFraction) / Water.INSTANCE.molarMass().orElseThrow();
    waterMoleFraction = waterMoles / (waterMoles + massFraction / glycol.molarMass);
    double excess = massFraction - glycol.baseFraction;
    baseTemperature = glycol.baseTemperature;
    density = inTemperature(glycol.density, excess);
    heatCapacity = inTemperature(glycol.heatCapacity, excess);
    conductivity = inTemperature(glycol.conductivity, excess);
    logViscosity = inTemperature(glycol.logViscosity, excess);
  }

  private static TemperatureRange range(Glycol glycol, double massFraction) {
    return new TemperatureRange(
        value(glycol.freezingPoint, massFraction - glycol.baseFraction), 373.15);
  }

  private static double[] inTemperature(double[][] coefficients, double excess) {
    return Arrays.stream(coefficients).mapToDouble(row -> value(row, excess)).toArray();
  }

  /** By Raoult's law, with a glycol that does not evaporate. */
  @Override
  protected double boilingPoint(double pressure) {
    return Water.boilingPoint(pressure / waterMoleFraction);
  }

  @Override
  protected double enthalpy(double pressure, double temperature) {
    return integral(heatCapacity, temperature - baseTemperature);
  }

  @Override
  protected Phase phase(double pressure, double temperature) {
    double t = temperature - baseTemperature;
    return new Phase(
        value(density, t),
        value(heatCapacity, t),
        value(conductivity, t),
        Math.exp(value(logViscosity, t)),
        -slope(density, t) / value(density, t));
  }
}
