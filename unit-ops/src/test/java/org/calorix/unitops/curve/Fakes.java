package org.calorix.unitops.curve;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.calorix.api.MaterialStream;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.api.thermo.TemperatureRange;

/** Fluids in closed form. */
public final class Fakes {
  static final double NONE = Double.NaN;

  private Fakes() {}

  /** Gives states by temperature, and finds those by enthalpy from them. */
  abstract static class Formula implements Fluid {
    @Override
    public String name() {
      return "fake";
    }

    @Override
    public FluidState atEnthalpy(double p, double h) {
      return atTemperature(p, root(t -> atTemperature(p, t).enthalpy() - h, 150, 1500));
    }

    @Override
    public Optional<FluidState> atVapourFraction(double p, double x) {
      return Optional.empty();
    }
  }

  static Fluid of(BiFunction<Double, Double, FluidState> states) {
    return new Formula() {
      @Override
      public FluidState atTemperature(double p, double t) {
        return states.apply(p, t);
      }
    };
  }

  public static Fluid constant(double viscosity) {
    return of(
        (p, t) -> FluidState.ofLiquid(p, t, 4000 * t, new Phase(1000, 4000, 0.6, viscosity, NONE)));
  }

  /** A heat capacity that peaks twentyfold at 310 K, where the fluid also changes its name. */
  static Fluid supercritical() {
    return of(
        (p, t) -> {
          double u = (t - 310 - 40 * Math.log(p / 8e6)) / 2;
          double h = 1500 * t + 60_000 * Math.atan(u);
          double density = 480 - 220 * Math.atan(u);
          Phase phase = new Phase(density, 1500 + 30_000 / (1 + u * u), 0.08, density * 1e-7, NONE);
          return t < 304.13
              ? FluidState.ofLiquid(p, t, h, phase)
              : FluidState.ofVapour(p, t, h, phase);
        });
  }

  /**
   * Two components of equal molar mass after Raoult's law, with water-like properties. Without the
   * light one the fluid is pure; with an infinite volatility it does not condense.
   */
  static final class Raoult extends Formula {
    private final double light;
    private final double volatility;

    Raoult(double light, double volatility) {
      this.light = light;
      this.volatility = volatility;
    }

    static double boilingPoint(double p) {
      return 1 / (1 / 373.0 - Math.log(p / 1e5) / 4900);
    }

    private static double heavyRatio(double p, double t) {
      return 1e5 * Math.exp(4900 * (1 / 373.0 - 1 / t)) / p;
    }

    /** Rachford and Rice's function, which rises with temperature and falls with the fraction. */
    private double balance(double p, double t, double x) {
      double heavy = heavyRatio(p, t) - 1;
      double other = heavyRatio(p, t) * volatility - 1;
      double ofLight = Double.isInfinite(other) ? 1 / x : other / (1 + x * other);
      return (light == 0 ? 0 : light * ofLight) + (1 - light) * heavy / (1 + x * heavy);
    }

    @Override
    public FluidState atTemperature(double p, double t) {
      if (balance(p, t, 0) <= 0) {
        return FluidState.ofLiquid(p, t, liquidEnthalpy(p, t), liquid(p, t));
      }
      if (balance(p, t, 1) >= 0) {
        return FluidState.ofVapour(p, t, vapourEnthalpy(t), vapour(p, t));
      }
      return both(p, t, root(x -> -balance(p, t, x), 0, 1));
    }

    @Override
    public FluidState atEnthalpy(double p, double h) {
      double t = boilingPoint(p);
      double x = (h - liquidEnthalpy(p, t)) / (vapourEnthalpy(t) - liquidEnthalpy(p, t));
      return light == 0 && x >= 0 && x <= 1 ? both(p, t, x) : super.atEnthalpy(p, h);
    }

    @Override
    public Optional<FluidState> atVapourFraction(double p, double x) {
      return Double.isInfinite(volatility) && x <= light
          ? Optional.empty()
          : Optional.of(both(p, root(t -> balance(p, t, x), 150, 900), x));
    }

    private static FluidState both(double p, double t, double x) {
      double h = (1 - x) * liquidEnthalpy(p, t) + x * vapourEnthalpy(t);
      return new FluidState(p, t, h, x, liquid(p, t), vapour(p, t), 0.12 - 1.6e-4 * t);
    }

    private static double liquidEnthalpy(double p, double t) {
      return 4100 * t + 0.004 * Math.pow(t - 310, 3) + p / 1000;
    }

    private static double vapourEnthalpy(double t) {
      return 3.1e6 + 1700 * t + 0.3 * t * t;
    }

    private static Phase liquid(double p, double t) {
      return new Phase(
          1000 * Math.exp(5e-10 * p - 5e-4 * (t - 280)),
          4100 + 0.012 * (t - 310) * (t - 310),
          0.3 + 1e-3 * t,
          2.4e-5 * Math.exp(570 / (t - 140)),
          NONE);
    }

    private static Phase vapour(double p, double t) {
      return new Phase(p / (461 * t), 1700 + 0.6 * t, 7e-5 * t, 3.3e-8 * t, 1 / t);
    }
  }

  /** Another fluid, of which a test changes what it needs. */
  static class Wrapped implements Fluid {
    private final Fluid inner;

    Wrapped(Fluid inner) {
      this.inner = inner;
    }

    @Override
    public String name() {
      return inner.name();
    }

    @Override
    public FluidState atTemperature(double p, double t) {
      return inner.atTemperature(p, t);
    }

    @Override
    public FluidState atEnthalpy(double p, double h) {
      return inner.atEnthalpy(p, h);
    }

    @Override
    public Optional<FluidState> atVapourFraction(double p, double x) {
      return inner.atVapourFraction(p, x);
    }

    @Override
    public Object composition() {
      return "the same";
    }
  }

  static Fluid withoutSaturation(Fluid fluid) {
    return new Wrapped(fluid) {
      @Override
      public Optional<FluidState> atVapourFraction(double p, double x) {
        throw new UnsupportedOperationException();
      }
    };
  }

  static Curve open(CurveStore store, Fluid fluid, double p, double feed, double other) {
    return store.open(
        MaterialStream.of(fluid, 1, feed, p),
        new TemperatureRange(Math.min(feed, other), Math.max(feed, other)));
  }

  /** Reads what a solver would between two temperatures, as the pressure falls to a fraction. */
  static void traverse(Curve curve, double p, double feed, double other, double left) {
    double from = curve.enthalpy(p, feed, feed > other);
    double to = curve.enthalpy(p, other, feed < other);
    for (int i = 0; i <= 200; i++) {
      double pressure = p * (1 - (1 - left) * i / 200);
      FluidState state = curve.state(pressure, from + (to - from) * i / 200);
      double wall = (state.temperature() + other) / 2;
      curve.saturation(pressure);
      curve.limits(pressure);
      if (state.vapourFraction() < 0.5) {
        curve.liquidAt(pressure, wall);
      } else {
        curve.vapourAt(pressure, wall);
      }
    }
  }

  static double root(DoubleUnaryOperator rising, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < 60; i++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return (low + high) / 2;
  }
}
