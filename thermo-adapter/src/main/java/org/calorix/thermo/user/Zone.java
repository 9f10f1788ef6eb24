package org.calorix.thermo.user;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.thermo.model.MonotoneCubic;

/** A stretch of a heat curve that no phase boundary cuts, and over which it is smooth. */
final class Zone {
  enum Kind {
    LIQUID,
    TWO_PHASE,
    VAPOUR;

    static Kind between(FluidState colder, FluidState hotter) {
      if (hotter.vapourFraction() == 0) {
        return LIQUID;
      }
      return colder.vapourFraction() == 1 ? VAPOUR : TWO_PHASE;
    }
  }

  private final List<FluidState> rows;
  private final MonotoneCubic temperature;
  private final MonotoneCubic vapourFraction;
  private final DoubleFunction<Phase> liquid;
  private final DoubleFunction<Phase> vapour;
  private final DoubleUnaryOperator surfaceTension;

  /** Takes two or more rows, by rising enthalpy. */
  Zone(List<FluidState> rows) {
    this.rows = List.copyOf(rows);
    temperature = Column.full(rows, FluidState::enthalpy, FluidState::temperature);
    vapourFraction = Column.full(rows, FluidState::enthalpy, FluidState::vapourFraction);
    liquid =
        phase(
            row -> requireNonNullElse(row.liquid(), CurvePoint.ABSENT),
            row -> row.vapourFraction() == 1);
    vapour =
        phase(
            row -> requireNonNullElse(row.vapour(), CurvePoint.ABSENT),
            row -> row.vapourFraction() == 0);
    surfaceTension = column(FluidState::surfaceTension, row -> !row.isTwoPhase());
  }

  Kind kind() {
    return Kind.between(rows.get(0), rows.get(1));
  }

  double start() {
    return rows.get(0).enthalpy();
  }

  double end() {
    return rows.get(rows.size() - 1).enthalpy();
  }

  CurvePoint at(double enthalpy) {
    double inside = Math.max(start(), Math.min(end(), enthalpy));
    return new CurvePoint(
        temperature.value(inside),
        temperature.slope(inside),
        Math.max(0, Math.min(1, vapourFraction.value(inside))),
        liquid.apply(inside),
        vapour.apply(inside),
        surfaceTension.applyAsDouble(inside));
  }

  private DoubleFunction<Phase> phase(
      Function<FluidState, Phase> of, Predicate<FluidState> absent) {
    DoubleUnaryOperator density = column(row -> of.apply(row).density(), absent);
    DoubleUnaryOperator heatCapacity = column(row -> of.apply(row).heatCapacity(), absent);
    DoubleUnaryOperator conductivity = column(row -> of.apply(row).conductivity(), absent);
    DoubleUnaryOperator logViscosity = column(row -> Math.log(of.apply(row).viscosity()), absent);
    return enthalpy ->
        new Phase(
            density.applyAsDouble(enthalpy),
            heatCapacity.applyAsDouble(enthalpy),
            conductivity.applyAsDouble(enthalpy),
            Math.exp(logViscosity.applyAsDouble(enthalpy)),
            Phase.UNKNOWN);
  }

  /** Simulators leave out the phase that is just appearing at a bubble or dew point. */
  private DoubleUnaryOperator column(
      ToDoubleFunction<FluidState> value, Predicate<FluidState> absent) {
    return Column.reachingEnds(rows, FluidState::enthalpy, value, absent);
  }
}
