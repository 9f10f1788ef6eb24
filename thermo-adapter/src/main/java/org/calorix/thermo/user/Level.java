package org.calorix.thermo.user;

import static org.calorix.thermo.user.Zone.Kind.LIQUID;
import static org.calorix.thermo.user.Zone.Kind.TWO_PHASE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;

/** A heat curve as it was given at one pressure, cut at its bubble and dew points. */
record Level(double pressure, List<Zone> zones) {
  /** A curve that ends this near to a bubble or dew point, in vapour fraction, has reached it. */
  private static final double NEAR_BOUNDARY = 0.05;

  /** Takes two or more rows, by rising enthalpy. */
  static Level of(List<FluidState> given) {
    double middlePressure = given.get(given.size() / 2).pressure();
    List<FluidState> rows = given.stream().map(row -> movedTo(middlePressure, row)).toList();
    List<Zone> zones = new ArrayList<>();
    int start = 0;
    for (int end = 1; end < rows.size(); end++) {
      Zone.Kind kind = Zone.Kind.between(rows.get(end - 1), rows.get(end));
      if (end == rows.size() - 1 || kind != Zone.Kind.between(rows.get(end), rows.get(end + 1))) {
        zones.add(new Zone(rows.subList(start, end + 1)));
        start = end;
      }
    }
    return new Level(middlePressure, List.copyOf(zones));
  }

  /** A row along a pressure drop has its own pressure's density, which must not count twice. */
  private static FluidState movedTo(double pressure, FluidState row) {
    Phase vapour = row.vapour();
    if (vapour == null || Double.isNaN(pressure)) {
      return row;
    }
    return new FluidState(
        pressure,
        row.temperature(),
        row.enthalpy(),
        row.vapourFraction(),
        row.liquid(),
        CurvePoint.compressed(vapour, pressure / row.pressure()),
        row.surfaceTension());
  }

  /**
   * The zones over which this curve and another can be joined, in order: those that both have, and
   * one that begins where the curve that lacks it ends.
   */
  List<Zone.Kind> sharedWith(Level other) {
    boolean bothBoil = has(TWO_PHASE) && other.has(TWO_PHASE);
    return Arrays.stream(Zone.Kind.values())
        .filter(
            kind ->
                has(kind)
                    ? other.has(kind) || (bothBoil && other.borders(kind))
                    : other.has(kind) && bothBoil && borders(kind))
        .toList();
  }

  /** The enthalpies at which these zones start, meet and end. One that is lacking has no width. */
  double[] edges(List<Zone.Kind> kinds) {
    double[] edges = new double[kinds.size() + 1];
    for (int i = 0; i < kinds.size(); i++) {
      Optional<Zone> zone = zone(kinds.get(i));
      double lacking = kinds.get(i) == LIQUID ? start() : end();
      edges[i] = zone.map(Zone::start).orElse(lacking);
      edges[i + 1] = zone.map(Zone::end).orElse(lacking);
    }
    return edges;
  }

  /** At a phase boundary, the point with both phases. */
  CurvePoint at(double enthalpy) {
    for (Zone zone : zones) {
      if (enthalpy < zone.end() || (enthalpy == zone.end() && zone.kind() != LIQUID)) {
        return zone.at(enthalpy);
      }
    }
    return zones.get(zones.size() - 1).at(enthalpy);
  }

  private boolean borders(Zone.Kind kind) {
    return kind == LIQUID
        ? at(start()).vapourFraction() <= NEAR_BOUNDARY
        : at(end()).vapourFraction() >= 1 - NEAR_BOUNDARY;
  }

  private boolean has(Zone.Kind kind) {
    return zone(kind).isPresent();
  }

  private Optional<Zone> zone(Zone.Kind kind) {
    return zones.stream().filter(zone -> zone.kind() == kind).findFirst();
  }

  private double start() {
    return zones.get(0).start();
  }

  private double end() {
    return zones.get(zones.size() - 1).end();
  }
}
