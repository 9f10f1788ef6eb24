package org.calorix.unitops.curve;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.calorix.api.thermo.FluidState;

/**
 * One property over a cell.
 *
 * @param error in the property's own unit; infinite where some states lack it and others do not
 */
record PropertyFit(Polynomial polynomial, double error) {
  /** Of a parabola's bulge; powers and exponentials that bulge by 1 % are off by less than this. */
  private static final double UNCHECKED_SHARE = 0.25;

  /**
   * Of a value; a fourth state that asks for more may lie past a peak, and only tells the error.
   */
  private static final double SMALL_CORRECTION = 0.01;

  /**
   * @param states one; or the cell's two ends; or its low end, middle and high end, and perhaps a
   *     fourth outside it
   */
  static PropertyFit of(List<FluidState> states, Axis axis, ToDoubleFunction<FluidState> property) {
    double[] x = new double[states.size()];
    double[] y = new double[states.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = axis.of(states.get(i));
      y[i] = property.applyAsDouble(states.get(i));
    }
    int inside = Math.min(3, x.length);
    int known = 0;
    double[] knownX = new double[inside];
    double[] knownY = new double[inside];
    for (int i = 0; i < inside; i++) {
      if (Double.isFinite(y[i])) {
        knownX[known] = x[i];
        knownY[known++] = y[i];
      }
    }
    if (known == 3) {
      Stencil stencil = new Stencil(x, y);
      double least = Math.min(Math.abs(y[0]), Math.min(Math.abs(y[1]), Math.abs(y[2])));
      return new PropertyFit(
          stencil.error() < SMALL_CORRECTION * least ? stencil.whole() : stencil.parabola(),
          stencil.error() * (stencil.isChecked() ? 1 : UNCHECKED_SHARE));
    }
    return new PropertyFit(
        simplest(Arrays.copyOf(knownX, known), knownY),
        known == 0 || known == inside ? 0 : Double.POSITIVE_INFINITY);
  }

  /** For a property that is missing unless it is above zero. */
  static PropertyFit positive(
      List<FluidState> states, Axis axis, ToDoubleFunction<FluidState> property) {
    ToDoubleFunction<FluidState> known =
        state -> {
          double value = property.applyAsDouble(state);
          return value > 0 ? value : Double.NaN;
        };
    PropertyFit fit = of(states, axis, known);
    if (states.size() < 3 || fit.polynomial.staysPositive()) {
      return fit;
    }
    // Across a jump a parabola overshoots; the chord cannot.
    return new PropertyFit(
        of(List.of(states.get(0), states.get(2)), axis, known).polynomial, fit.error);
  }

  private static Polynomial simplest(double[] x, double[] y) {
    if (x.length == 2 && x[1] > x[0]) {
      return new Polynomial(x[0], x[1], x[1], y[0], (y[1] - y[0]) / (x[1] - x[0]), 0, 0);
    }
    return Polynomial.constant(x.length == 0 ? Double.NaN : y[0]);
  }

  /** The error over the property's value; 0 for a property that the fluid lacks. */
  double relativeError() {
    return error == 0 ? 0 : error / Math.abs(polynomial.value());
  }
}
