package org.calorix.unitops.solver;

import org.calorix.api.CalorixException;
import org.calorix.api.Dimension;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.unitops.curve.Curve;
import org.calorix.unitops.curve.Limits;
import org.calorix.unitops.passage.Findings;

/** Curves go on past the ends of their fluids so that iterates may; a solution may not. */
final class FluidLimits {
  /** As a part of a side's range of enthalpy. */
  private static final double ROUNDING = 1e-8;

  /** In K. A fluid that ends this near where it said it would has not failed. */
  private static final double AS_DECLARED = 1;

  private FluidLimits() {}

  static void require(Network network) {
    for (Point point : network.points()) {
      double margin = ROUNDING * network.envelope(point.lane.side).scale();
      require(point.lane.stream, point.pressure(), point.enthalpy(), margin);
    }
    for (int side = 0; side < 2; side++) {
      Stream stream = network.circuit.stream(side);
      double enthalpy = stream.feedEnthalpy() + network.outletRise(side);
      double margin = ROUNDING * network.envelope(side).scale();
      require(stream, network.pressures.outlet(side), enthalpy, margin);
    }
  }

  /** A wall that is too cold is the channel's to tell of, since ice may grow on it. */
  static void reviewWall(Point point, double wallTemperature, Findings findings) {
    Curve curve = point.lane.stream.curve();
    double highest = curve.declaredRange(point.pressure()).highest();
    if (wallTemperature > highest) {
      findings.warn(
          "property-range",
          () ->
              "the wall is hotter than %s, where the properties of %s end; the last ones were used"
                  .formatted(Dimension.TEMPERATURE.format(highest), curve.fluidName()));
    }
  }

  private static void require(Stream stream, double pressure, double enthalpy, double margin) {
    Curve curve = stream.curve();
    Limits limits = curve.limits(pressure);
    boolean tooCold = enthalpy < limits.lowestEnthalpy() - margin;
    if (!tooCold && !(enthalpy > limits.highestEnthalpy() + margin)) {
      return;
    }
    double limit =
        curve.temperature(pressure, tooCold ? limits.lowestEnthalpy() : limits.highestEnthalpy());
    String passing =
        "the %s side would %s %s"
            .formatted(
                stream.side(),
                tooCold ? "cool below" : "heat above",
                Dimension.TEMPERATURE.format(limit));
    TemperatureRange declared = curve.declaredRange(pressure);
    if (Math.abs(limit - (tooCold ? declared.lowest() : declared.highest())) > AS_DECLARED) {
      throw CalorixException.propertyFailure(
          "%s at %s, past which %s gave no state"
              .formatted(passing, Dimension.PRESSURE.format(pressure), curve.fluidName()));
    }
    boolean liquid = curve.state(pressure, enthalpy).vapourFraction() == 0;
    String end =
        tooCold
            ? "freezes or its properties end"
            : liquid ? "boils or its properties end" : "has no more properties";
    throw CalorixException.infeasible(
        "%s, the limit where %s %s".formatted(passing, curve.fluidName(), end));
  }
}
