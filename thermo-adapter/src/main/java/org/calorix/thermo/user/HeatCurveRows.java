package org.calorix.thermo.user;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.calorix.api.Dimension.HEAT_CAPACITY;
import static org.calorix.api.Dimension.PRESSURE;
import static org.calorix.api.Dimension.SPECIFIC_ENTHALPY;
import static org.calorix.api.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.calorix.api.Dimension;
import org.calorix.api.parameter.Bounds;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.thermo.model.Mistakes;
import org.jspecify.annotations.Nullable;

/** Checks the rows of a heat curve, and sorts them into one curve for each pressure. */
final class HeatCurveRows {
  /** More than a coarse curve explains, and less than a slip between J and kJ. */
  private static final double HEAT_CAPACITY_MISMATCH = 20;

  private HeatCurveRows() {}

  /** By rising pressure. */
  static List<Level> levels(List<FluidState> rows, Mistakes mistakes) {
    if (rows.size() < 2) {
      mistakes.add("curve", "a heat curve needs 2 rows or more, not " + rows.size());
    }
    boolean withPressure = rows.stream().anyMatch(row -> !Double.isNaN(row.pressure()));
    Map<FluidState, Mistakes> places = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      places.putIfAbsent(rows.get(i), mistakes.inRow(i));
      checkRow(rows.get(i), withPressure, mistakes.inRow(i));
    }
    mistakes.throwIfAny();
    List<List<FluidState>> curves = new ArrayList<>();
    for (List<FluidState> group : byPressure(rows)) {
      List<FluidState> curve = sorted(group);
      if (curve.size() < 2) {
        String pressure = PRESSURE.format(curve.get(0).pressure());
        mistakes.add("pressure", "the curve at " + pressure + " has one row; it needs 2 or more");
      }
      for (int i = 1; i < curve.size(); i++) {
        checkStep(curve.get(i - 1), curve.get(i), places.getOrDefault(curve.get(i), mistakes));
      }
      curves.add(curve);
    }
    mistakes.throwIfAny();
    List<Level> levels = curves.stream().map(Level::of).toList();
    for (int i = 1; i < levels.size(); i++) {
      checkOverlap(levels.get(i - 1), levels.get(i), mistakes);
    }
    mistakes.throwIfAny();
    return levels;
  }

  private static void checkOverlap(Level lower, Level upper, Mistakes mistakes) {
    if (lower.sharedWith(upper).isEmpty()) {
      mistakes.add(
          "vapour-fraction",
          "the curves at %s and %s must both have a stretch of liquid, of two phases or of vapour"
              .formatted(PRESSURE.format(lower.pressure()), PRESSURE.format(upper.pressure())));
    }
  }

  private static Collection<List<FluidState>> byPressure(List<FluidState> rows) {
    Collection<List<FluidState>> groups =
        rows.stream().collect(groupingBy(FluidState::pressure, TreeMap::new, toList())).values();
    boolean alongPressureDrop = 2 * groups.size() > rows.size() || followOneAnother(groups);
    return alongPressureDrop ? List.of(rows) : groups;
  }

  /** Rounding repeats the pressures along a small drop; real isobars share some enthalpies. */
  private static boolean followOneAnother(Collection<List<FluidState>> groups) {
    List<DoubleSummaryStatistics> spans =
        groups.stream()
            .map(group -> group.stream().mapToDouble(FluidState::enthalpy).summaryStatistics())
            .sorted(comparingDouble(DoubleSummaryStatistics::getMin))
            .toList();
    return spans.size() > 1
        && IntStream.range(1, spans.size())
            .allMatch(i -> spans.get(i).getMin() >= spans.get(i - 1).getMax());
  }

  /** Simulators repeat the row at a phase boundary; the one with both phases is kept. */
  private static List<FluidState> sorted(List<FluidState> rows) {
    List<FluidState> curve = new ArrayList<>();
    for (FluidState row : rows.stream().sorted(comparingDouble(FluidState::enthalpy)).toList()) {
      int last = curve.size() - 1;
      if (last < 0 || !isSameState(curve.get(last), row)) {
        curve.add(row);
      } else if (row.liquid() != null && row.vapour() != null) {
        curve.set(last, row);
      }
    }
    return curve;
  }

  private static boolean isSameState(FluidState one, FluidState other) {
    return one.enthalpy() == other.enthalpy()
        && one.temperature() == other.temperature()
        && one.vapourFraction() == other.vapourFraction();
  }

  private static void checkRow(FluidState row, boolean withPressure, Mistakes mistakes) {
    if (withPressure) {
      mistakes.positive("pressure", row.pressure(), PRESSURE);
    }
    mistakes.positive("temperature", row.temperature(), TEMPERATURE);
    mistakes.finite("enthalpy", row.enthalpy(), SPECIFIC_ENTHALPY);
    mistakes.within("vapour-fraction", row.vapourFraction(), Dimension.NONE, Bounds.between(0, 1));
    mistakes.positiveIfKnown("surface-tension", row.surfaceTension(), Dimension.SURFACE_TENSION);
    checkPhase("liquid.", row.liquid(), row.vapourFraction() < 1, mistakes);
    checkPhase("vapour.", row.vapour(), row.vapourFraction() > 0, mistakes);
  }

  private static void checkPhase(
      String prefix, @Nullable Phase phase, boolean present, Mistakes mistakes) {
    if (phase == null) {
      return;
    }
    if (present || !Double.isNaN(phase.density())) {
      mistakes.positive(prefix + "density", phase.density(), Dimension.DENSITY);
    }
    mistakes.positiveIfKnown(prefix + "heat-capacity", phase.heatCapacity(), HEAT_CAPACITY);
    mistakes.optionalProperties(prefix, phase);
  }

  private static void checkStep(FluidState from, FluidState to, Mistakes mistakes) {
    String step =
        " from %s at %s to %s at %s"
            .formatted(
                SPECIFIC_ENTHALPY.format(from.enthalpy()),
                TEMPERATURE.format(from.temperature()),
                SPECIFIC_ENTHALPY.format(to.enthalpy()),
                TEMPERATURE.format(to.temperature()));
    double heat = to.enthalpy() - from.enthalpy();
    double warming = to.temperature() - from.temperature();
    boolean onePhase = Zone.Kind.between(from, to) != Zone.Kind.TWO_PHASE;
    if (heat == 0 || warming < 0 || (onePhase && warming == 0)) {
      mistakes.add("enthalpy", "enthalpy and temperature must rise together, but go" + step);
    } else if (to.vapourFraction() < from.vapourFraction()) {
      mistakes.add(
          "vapour-fraction", "vapour-fraction must not fall on heating, as it does" + step);
    } else if (onePhase) {
      double given = to.mainPhase().heatCapacity();
      if (Math.abs(Math.log(heat / warming / given)) > Math.log(HEAT_CAPACITY_MISMATCH)) {
        mistakes.add(
            "enthalpy",
            "a heat-capacity of %s does not fit the rise%s; check their units"
                .formatted(HEAT_CAPACITY.format(given), step));
      }
    }
  }
}
