package org.calorix.unitops.solver;

import java.util.function.Function;
import org.calorix.api.thermo.FluidState;
import org.calorix.unitops.curve.Saturation;
import org.jspecify.annotations.Nullable;

/** The temperatures that a film spans, and the boundaries that may lie between them. */
record Film(double stream, double wall, Saturation saturation) {
  /** In K. A film this close to a boundary is on neither side of it. */
  private static final double BOUNDARY_WIDTH = 0.1;

  static Film at(Joint joint, int side, int edge) {
    Point point = joint.lane(side).points.get(edge);
    return new Film(
        point.temperature(),
        point.temperature() + joint.crossings.get(edge).wallExcess(side),
        point.lane.stream.curve().saturation(point.pressure()));
  }

  /** The part of the film that passes a boundary on the way to the next edge. */
  double partPassed(Film next, Function<Saturation, @Nullable FluidState> boundary) {
    FluidState here = boundary.apply(saturation);
    FluidState there = boundary.apply(next.saturation);
    return here == null || there == null ? 0 : Math.abs(next.partAbove(there) - partAbove(here));
  }

  private double partAbove(FluidState boundary) {
    double inner = stream - boundary.temperature();
    double outer = wall - boundary.temperature();
    return (1 + (inner + outer) / (Math.abs(inner) + Math.abs(outer) + BOUNDARY_WIDTH)) / 2;
  }
}
