package org.calorix.thermo.user;

import java.util.ArrayList;
import java.util.List;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;

/** A heat curve as it was given at one pressure, cut at its bubble and dew points. */
record Level(double pressure, List<Zone> zones) {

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

  List<Zone.Kind> kinds() {
    return zones.stream().map(Zone::kind).toList();
  }

  /** The enthalpies of both ends, and of the phase boundaries between them if asked for. */
  double[] edges(boolean withBoundaries) {
    int count = withBoundaries ? zones.size() : 1;
    double[] edges = new double[count + 1];
    for (int i = 0; i < count; i++) {
      edges[i] = zones.get(i).start();
    }
    edges[count] = zones.get(zones.size() - 1).end();
    return edges;
  }

  /** At a phase boundary, the point with both phases. */
  CurvePoint at(double enthalpy) {
    for (Zone zone : zones) {
      if (enthalpy < zone.end() || (enthalpy == zone.end() && zone.kind() != Zone.Kind.LIQUID)) {
        return zone.at(enthalpy);
      }
    }
    return zones.get(zones.size() - 1).at(enthalpy);
  }
}
