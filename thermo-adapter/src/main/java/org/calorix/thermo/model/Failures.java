package org.calorix.thermo.model;

import static org.calorix.api.Dimension.PRESSURE;
import static org.calorix.api.Dimension.SPECIFIC_ENTHALPY;
import static org.calorix.api.Dimension.TEMPERATURE;

import org.calorix.api.CalorixException;
import org.calorix.api.Numbers;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.TemperatureRange;

/** Property failures that name the fluid, the state and the range. */
public final class Failures {
  /** Lets 0 °C through at a limit of 273.15 K, however it was converted. */
  static final double ROUNDING_KELVIN = 1e-9;

  private Failures() {}

  /** The temperature, once it is known to lie in the fluid's range. */
  public static double requireInRange(Fluid fluid, double pressure, double temperature) {
    TemperatureRange range = fluid.temperatureRange(pressure);
    double inside = Math.max(range.lowest(), Math.min(range.highest(), temperature));
    if (!(Math.abs(inside - temperature) <= ROUNDING_KELVIN && inside > 0)) {
      throw noState(fluid, pressure, TEMPERATURE.format(temperature), holds(range));
    }
    return inside;
  }

  /** Refuses an enthalpy beyond, by more than rounding, those at the ends of the range. */
  public static void requireEnthalpy(
      Fluid fluid, double pressure, double enthalpy, double lowest, double highest) {
    double rounding = 1e-12 * Math.abs(enthalpy) + 1e-6;
    if (!(Double.isFinite(enthalpy)
        && enthalpy >= lowest - rounding
        && enthalpy <= highest + rounding)) {
      throw enthalpyOutOfRange(fluid, pressure, enthalpy);
    }
  }

  public static CalorixException enthalpyOutOfRange(Fluid fluid, double pressure, double enthalpy) {
    return noState(
        fluid,
        pressure,
        SPECIFIC_ENTHALPY.format(enthalpy),
        holds(fluid.temperatureRange(pressure)));
  }

  /** Refuses a pressure that is not above zero and within these bounds. */
  public static void requirePressure(Fluid fluid, double pressure, double lowest, double highest) {
    if (!(pressure > 0 && Double.isFinite(pressure) && pressure >= lowest && pressure <= highest)) {
      throw CalorixException.propertyFailure(
          "%s has no state at %s: it holds %s%s"
              .formatted(
                  fluid.name(),
                  PRESSURE.format(pressure),
                  lowest > 0 ? "from " + PRESSURE.format(lowest) : "above 0 Pa",
                  Double.isFinite(highest) ? " up to " + PRESSURE.format(highest) : ""));
    }
  }

  public static void requireFraction(Fluid fluid, double pressure, double vapourFraction) {
    if (!(vapourFraction >= 0 && vapourFraction <= 1)) {
      throw noState(
          fluid,
          pressure,
          "vapour fraction " + Numbers.format(vapourFraction),
          "a fraction is from 0 to 1");
    }
  }

  public static CalorixException noState(Fluid fluid, double pressure, String at, String reason) {
    return CalorixException.propertyFailure(
        "%s has no state at %s and %s: %s"
            .formatted(fluid.name(), PRESSURE.format(pressure), at, reason));
  }

  private static String holds(TemperatureRange range) {
    String lowest = TEMPERATURE.format(range.lowest());
    return Double.isFinite(range.highest())
        ? "it holds from " + lowest + " to " + TEMPERATURE.format(range.highest())
        : "it holds above " + lowest;
  }
}
