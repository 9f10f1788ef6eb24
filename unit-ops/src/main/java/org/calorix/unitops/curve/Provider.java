package org.calorix.unitops.curve;

import static org.calorix.api.Numbers.format;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.calorix.api.CalorixException;
import org.calorix.api.Warning;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.TemperatureRange;
import org.jspecify.annotations.Nullable;

/** The one door to a fluid: counts the states asked, and gives null for any that is unfit. */
final class Provider {
  private static final String WORKED_AROUND = "property-workaround";

  /** Relative; hosts that iterate on temperature return nearly the one that was asked. */
  private static final double SAME_TEMPERATURE = 1e-6;

  private Fluid fluid;
  private int calls;
  private String failure = "gave no state";
  private @Nullable RuntimeException cause;
  private boolean gaveUp;

  Provider(Fluid fluid) {
    this.fluid = fluid;
  }

  /** Starts a calculation. A host's older objects may be dead, so only this one is called. */
  void use(Fluid newest) {
    fluid = newest;
    calls = 0;
    cause = null;
    gaveUp = false;
  }

  Fluid fluid() {
    return fluid;
  }

  int calls() {
    return calls;
  }

  /** Whether a calculation has failed on this fluid, so that its samples are not to be trusted. */
  boolean gaveUp() {
    return gaveUp;
  }

  @Nullable FluidState atTemperature(double pressure, double temperature) {
    Supplier<String> where = () -> place(pressure, temperature);
    FluidState state = ask(() -> fluid.atTemperature(pressure, temperature), where);
    if (state != null && Math.abs(state.temperature() / temperature - 1) > SAME_TEMPERATURE) {
      return refuse(where, "it answered for " + format(state.temperature()) + " K", null);
    }
    return state;
  }

  @Nullable FluidState atEnthalpy(double pressure, double enthalpy) {
    return ask(
        () -> fluid.atEnthalpy(pressure, enthalpy),
        () -> format(pressure) + " Pa and " + format(enthalpy) + " J/kg");
  }

  /** Having no such state is common, and leaves the last failure as it was. */
  @Nullable FluidState atVapourFraction(double pressure, double fraction) {
    String earlier = failure;
    RuntimeException earlierCause = cause;
    FluidState state = ask(() -> fluid.atVapourFraction(pressure, fraction).orElse(null), () -> "");
    failure = earlier;
    cause = earlierCause;
    return state == null || state.liquid() == null || state.vapour() == null ? null : state;
  }

  TemperatureRange range(double pressure) {
    try {
      TemperatureRange range = fluid.temperatureRange(pressure);
      return range.lowest() < range.highest() ? range : TemperatureRange.UNBOUNDED;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return TemperatureRange.UNBOUNDED; // Failing flashes will show where it ends.
    }
  }

  /** Pa; NaN where the fluid cannot tell. */
  double criticalPressure() {
    try {
      return fluid.criticalPressure().orElse(Double.NaN);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return Double.NaN; // A correlation that needs it will say so.
    }
  }

  /** The last state that could not be had, and why. */
  String lastFailure() {
    return failure;
  }

  /** A warning, from a sentence whose subject is the fluid. */
  Warning warning(String predicate) {
    return new Warning(WORKED_AROUND, fluid.name() + " " + predicate);
  }

  /** An error, from a sentence whose subject is the fluid. */
  CalorixException giveUp(String predicate) {
    gaveUp = true;
    return CalorixException.propertyFailure(fluid.name() + " " + predicate, cause);
  }

  static String place(double pressure, double temperature) {
    return format(pressure) + " Pa and " + format(temperature) + " K";
  }

  private @Nullable FluidState ask(Flash flash, Supplier<String> where) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calculation was interrupted");
    }
    calls++;
    try {
      FluidState state = flash.run();
      return state != null && isSound(state)
          ? state
          : refuse(
              where, "its temperature, enthalpy or vapour fraction is not a valid number", null);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return refuse(where, Objects.requireNonNullElse(e.getMessage(), e.toString()), e);
    }
  }

  private @Nullable FluidState refuse(
      Supplier<String> where, String reason, @Nullable RuntimeException thrown) {
    failure = "gave no state at " + where.get() + " (" + reason + ")";
    cause = thrown;
    return null;
  }

  static boolean isSound(FluidState state) {
    return Double.isFinite(state.enthalpy())
        && Double.isFinite(state.temperature())
        && state.temperature() > 0
        && state.vapourFraction() >= 0
        && state.vapourFraction() <= 1;
  }

  private interface Flash {
    @Nullable FluidState run();
  }
}
