package org.calorix.unitops.curve;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.calorix.api.Warning;
import org.calorix.api.thermo.FluidState;
import org.jspecify.annotations.Nullable;

/** The two pieces through a cell's ends and middle, and how far they may be from the fluid. */
final class CellFit {
  /** K, with one phase. */
  private static final double TEMPERATURE_TOLERANCE = 3e-3;

  /** K, with two, where no heat capacity gives the slope and each digit costs more states. */
  private static final double GLIDE_TOLERANCE = 5e-3;

  private static final double FRACTION_TOLERANCE = 1e-3;
  private static final double PROPERTY_TOLERANCE = 3e-3;

  /** K; no cell narrower than this is split for its properties alone. */
  private static final double FINEST_FOR_PROPERTIES = 1;

  /** Halving a cell divides the error of a Hermite cubic by this. */
  private static final double HALVING_GAIN = 16;

  /**
   * Three points in line may hide an inflection: of the cell's width, this much is put in doubt.
   */
  private static final double UNCHECKED_DOUBT = 2e-3;

  /** A heat capacity that varies less than this over a cell hides no peak. */
  private static final double STEADY_HEAT_CAPACITY = 0.2;

  /** Four values may fall on a parabola by chance: one halving that gains more is not believed. */
  private static final double BELIEVABLE_GAIN = 24;

  private final Node low;
  private final Node middle;
  private final Node high;
  private final List<FluidState> states;
  private final boolean twoPhase;
  private final boolean byValuesAlone;
  private final double[] temperatureSlopes;
  private final double[] fractionSlopes;
  private final double temperatureError;
  private final double fractionError;
  private @Nullable Properties properties;

  /**
   * @param outer a node outside the cell with no phase boundary between, if there is one
   */
  CellFit(Node low, Node middle, Node high, @Nullable Node outer) {
    this.low = low;
    this.middle = middle;
    this.high = high;
    this.twoPhase = low.above() == Region.TWO_PHASE;
    this.states =
        outer == null
            ? List.of(low.state(), middle.state(), high.state())
            : List.of(low.state(), middle.state(), high.state(), outer.state());
    double[] enthalpies = column(FluidState::enthalpy);

    Stencil fractions = new Stencil(enthalpies, column(FluidState::vapourFraction));
    fractionSlopes = fractions.slopes();
    fractionError = twoPhase ? fractions.error() : 0;

    // Heat capacity is the slope unless the provider's enthalpies say otherwise, as a table's may.
    Stencil values = new Stencil(enthalpies, column(FluidState::temperature));
    double byValues = values.error() + (values.isChecked() ? 0 : UNCHECKED_DOUBT * width());
    double[] slopes = column(state -> 1 / state.mainPhase().heatCapacity());
    double bySlopes = twoPhase ? Double.NaN : hermiteError(slopes);
    byValuesAlone =
        Double.isNaN(bySlopes)
            || (bySlopes > TEMPERATURE_TOLERANCE && byValues < bySlopes && isSteady(slopes));
    temperatureSlopes = byValuesAlone ? values.slopes() : slopes;
    // Where enthalpy nearly jumps the estimates run wild, but a monotone piece stays in its box.
    temperatureError = Math.min(width() / 2, byValuesAlone ? byValues : bySlopes);
  }

  /** K. */
  double temperatureError() {
    return temperatureError;
  }

  boolean followsTemperature() {
    return temperatureError <= tolerance();
  }

  /**
   * @param parentError in K, of the fit over the cell that this one is half of; 0 if there was none
   */
  boolean isGood(double parentError) {
    return followsTemperature()
        && !(byValuesAlone && parentError > BELIEVABLE_GAIN * tolerance())
        && fractionError <= FRACTION_TOLERANCE
        && (width() <= FINEST_FOR_PROPERTIES || properties().error() <= PROPERTY_TOLERANCE);
  }

  /** Whether a property is missing from some of the states only. */
  boolean hasGaps() {
    return Double.isInfinite(properties().error());
  }

  Piece lowerPiece(@Nullable Warning trouble) {
    return new Piece(low, slopes(0), middle, slopes(1), properties(), trouble);
  }

  Piece upperPiece(@Nullable Warning trouble) {
    return new Piece(middle, slopes(1), high, slopes(2), properties(), trouble);
  }

  private double tolerance() {
    return twoPhase ? GLIDE_TOLERANCE : TEMPERATURE_TOLERANCE;
  }

  private Piece.Slopes slopes(int node) {
    return new Piece.Slopes(temperatureSlopes[node], fractionSlopes[node]);
  }

  private Properties properties() {
    if (properties == null) {
      properties = Properties.of(low.above(), states);
      if (!twoPhase && properties.error() > PROPERTY_TOLERANCE) {
        Properties other = Properties.of(low.above(), states, Axis.ENTHALPY);
        properties = other.error() < properties.error() ? other : properties;
      }
    }
    return properties;
  }

  /** From how the cubic through the ends misses the middle's value and slope. */
  private double hermiteError(double[] slopes) {
    for (int i = 0; i < 3; i++) {
      if (!(slopes[i] > 0 && Double.isFinite(slopes[i]))) {
        return Double.NaN;
      }
    }
    Cubic coarse =
        Cubic.between(
            low.enthalpy(),
            low.temperature(),
            slopes[0],
            high.enthalpy(),
            high.temperature(),
            slopes[2]);
    double inValue = Math.abs(coarse.at(middle.enthalpy()) - middle.temperature());
    double inSlope = Math.abs(coarse.slopeAt(middle.enthalpy()) - slopes[1]);
    return (inValue + inSlope * (high.enthalpy() - low.enthalpy())) / HALVING_GAIN;
  }

  private static boolean isSteady(double[] slopes) {
    return Math.abs(slopes[0] / slopes[1] - 1) + Math.abs(slopes[2] / slopes[1] - 1)
        < STEADY_HEAT_CAPACITY;
  }

  private double width() {
    return high.temperature() - low.temperature();
  }

  private double[] column(ToDoubleFunction<FluidState> quantity) {
    double[] column = new double[states.size()];
    for (int i = 0; i < column.length; i++) {
      column[i] = quantity.applyAsDouble(states.get(i));
    }
    return column;
  }
}
