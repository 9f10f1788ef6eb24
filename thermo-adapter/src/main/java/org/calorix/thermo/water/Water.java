package org.calorix.thermo.water;

import static org.calorix.thermo.water.Branch.LIQUID;
import static org.calorix.thermo.water.Branch.VAPOUR;

import java.util.Optional;
import java.util.OptionalDouble;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.thermo.model.Failures;
import org.calorix.thermo.model.Roots;
import org.calorix.thermo.model.Saturated;

/** Water and steam by IAPWS-IF97. Every flash is solved on the forward equations. */
public final class Water implements Fluid {
  public static final Water INSTANCE = new Water();

  static final double CRITICAL_TEMPERATURE = 647.096;
  static final double CRITICAL_PRESSURE = 22.064e6;
  static final double CRITICAL_DENSITY = 322;
  static final double FREEZING_POINT = 273.15;

  /** The vapour pressure at the freezing point, rounded up. Below it there is no liquid. */
  private static final double LEAST_BOILING_PRESSURE = 611.212678;

  /** Within this of the critical pressure, in Pa, IF97 no longer tells its two phases apart. */
  private static final double CRITICAL_MARGIN = 100;

  private static final TemperatureRange UP_TO_50_MPA =
      new TemperatureRange(FREEZING_POINT, 2273.15);
  private static final TemperatureRange ABOVE_50_MPA =
      new TemperatureRange(FREEZING_POINT, 1073.15);

  private Water() {}

  /** In K; 0 where there is no liquid, and the critical temperature above the critical pressure. */
  public static double boilingPoint(double pressure) {
    return hasLiquid(pressure) ? divide(pressure) : 0;
  }

  @Override
  public String name() {
    return "water";
  }

  @Override
  public FluidState atTemperature(double pressure, double temperature) {
    requirePressure(pressure);
    double inRange = Failures.requireInRange(this, pressure, temperature);
    Branch branch = hasLiquid(pressure) && inRange <= divide(pressure) ? LIQUID : VAPOUR;
    Point point = branch.at(pressure, inRange);
    return branch.state(pressure, point, point.enthalpy());
  }

  @Override
  public FluidState atEnthalpy(double pressure, double enthalpy) {
    requirePressure(pressure);
    if (!Double.isFinite(enthalpy)) {
      throw Failures.enthalpyOutOfRange(this, pressure, enthalpy);
    }
    double divide = hasLiquid(pressure) ? divide(pressure) : FREEZING_POINT;
    if (hasLiquid(pressure) && enthalpy < LIQUID.enthalpy(pressure, divide)) {
      double guess = FREEZING_POINT + (enthalpy - pressure / 1200) / 4186;
      return solve(LIQUID, pressure, enthalpy, FREEZING_POINT, divide, guess);
    }
    double dewEnthalpy = VAPOUR.enthalpy(pressure, divide);
    if (boils(pressure) && enthalpy <= dewEnthalpy) {
      return saturated(pressure).atEnthalpy(enthalpy);
    }
    double guess = divide + (enthalpy - dewEnthalpy) / 2200;
    return solve(VAPOUR, pressure, enthalpy, divide, temperatureRange(pressure).highest(), guess);
  }

  @Override
  public Optional<FluidState> atVapourFraction(double pressure, double vapourFraction) {
    requirePressure(pressure);
    Failures.requireFraction(this, pressure, vapourFraction);
    return boils(pressure)
        ? Optional.of(saturated(pressure).atVapourFraction(vapourFraction))
        : Optional.empty();
  }

  @Override
  public TemperatureRange temperatureRange(double pressure) {
    return pressure <= 50e6 ? UP_TO_50_MPA : ABOVE_50_MPA;
  }

  @Override
  public OptionalDouble molarMass() {
    return OptionalDouble.of(0.018015268);
  }

  @Override
  public OptionalDouble criticalPressure() {
    return OptionalDouble.of(CRITICAL_PRESSURE);
  }

  private FluidState solve(
      Branch branch, double pressure, double enthalpy, double low, double high, double guess) {
    double temperature =
        Roots.newton(
            t -> branch.enthalpy(pressure, t),
            t -> branch.at(pressure, t).heatCapacity(),
            enthalpy,
            low,
            high,
            guess);
    TemperatureRange range = temperatureRange(pressure);
    // A root at an end of the range may stand for an enthalpy beyond it.
    if (temperature < range.lowest() + 1e-6 || temperature > range.highest() - 1e-6) {
      Failures.requireEnthalpy(
          this,
          pressure,
          enthalpy,
          branch.enthalpy(pressure, low),
          branch.enthalpy(pressure, high));
    }
    return branch.state(pressure, branch.at(pressure, temperature), enthalpy);
  }

  private static Saturated saturated(double pressure) {
    double temperature = divide(pressure);
    Point liquid = LIQUID.at(pressure, temperature);
    Point vapour = VAPOUR.at(pressure, temperature);
    return new Saturated(
        pressure,
        temperature,
        liquid.enthalpy(),
        vapour.enthalpy(),
        Branch.phase(liquid),
        Branch.phase(vapour),
        SaturationLine.surfaceTension(temperature));
  }

  /** The temperature up to which water goes by the name of liquid. */
  private static double divide(double pressure) {
    return pressure < CRITICAL_PRESSURE
        ? SaturationLine.temperature(pressure)
        : CRITICAL_TEMPERATURE;
  }

  private static boolean hasLiquid(double pressure) {
    return pressure >= LEAST_BOILING_PRESSURE;
  }

  private static boolean boils(double pressure) {
    return hasLiquid(pressure) && pressure < CRITICAL_PRESSURE - CRITICAL_MARGIN;
  }

  private void requirePressure(double pressure) {
    Failures.requirePressure(this, pressure, 0, 100e6);
  }
}
