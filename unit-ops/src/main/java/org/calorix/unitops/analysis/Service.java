package org.calorix.unitops.analysis;

import java.util.ArrayList;
import java.util.List;
import org.calorix.api.MaterialStream;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.unitops.curve.CurveStore;
import org.calorix.unitops.layout.Layout;
import org.calorix.unitops.layout.Surface;
import org.calorix.unitops.solver.Barrier;
import org.calorix.unitops.solver.Circuit;
import org.calorix.unitops.solver.Solution;
import org.calorix.unitops.solver.Solver;
import org.calorix.unitops.solver.Stream;

/** A design with its feeds, for the length of one calculation. */
final class Service {
  final Design design;
  final List<CurveStore> stores;
  final List<Stream> streams = new ArrayList<>();

  Service(Design design, List<CurveStore> stores, MaterialStream first, MaterialStream second) {
    this.design = design;
    this.stores = stores;
    double coldest = Math.min(first.state().temperature(), second.state().temperature());
    double hottest = Math.max(first.state().temperature(), second.state().temperature());
    if (design.ambientConductance > 0) {
      coldest = Math.min(coldest, design.ambientTemperature);
      hottest = Math.max(hottest, design.ambientTemperature);
    }
    for (int side = 0; side < 2; side++) {
      MaterialStream feed = side == 0 ? first : second;
      SideDesign given = design.sides.get(side);
      streams.add(
          new Stream(
              design.geometry.sides().get(side),
              feed,
              stores.get(side).open(feed, new TemperatureRange(coldest, hottest)),
              given.structure,
              given.fixedFilm,
              given.fixedDrop));
    }
  }

  boolean bothFlow() {
    return streams.get(0).flows() && streams.get(1).flows();
  }

  /** The other feed's temperature less this side's. */
  double inletDifference(int side) {
    return streams.get(1 - side).feedTemperature() - streams.get(side).feedTemperature();
  }

  /** What would bring a side's feed to the other's temperature. */
  double mostHeat(int side) {
    Stream stream = streams.get(side);
    double difference = inletDifference(side);
    if (difference == 0) {
      return 0;
    }
    double reached =
        stream
            .curve()
            .enthalpy(
                stream.feedPressure(), streams.get(1 - side).feedTemperature(), difference > 0);
    return stream.feed().massFlow() * Math.abs(reached - stream.feedEnthalpy());
  }

  Rating asBuilt() {
    return new Rating(this, design.geometry, Solver.solve(circuit(design.layout)));
  }

  /** One trial of a search, solved just as a rating would be, whatever was tried before. */
  Solution trial(Circuit circuit) {
    streams.forEach(stream -> stream.curve().rewind());
    return Solver.solve(circuit);
  }

  /** With the fouling that the design has. */
  Circuit circuit(Layout layout) {
    Surface surface = layout.surface();
    return circuit(layout, surface == null ? 0 : fouling(surface, 0) + fouling(surface, 1));
  }

  Circuit cleanCircuit() {
    return circuit(design.layout, 0);
  }

  /** A side's, on the reference area; a fixed U or UA leaves none. */
  double fouling(Surface surface, int side) {
    return design.withFilms() ? design.sides.get(side).fouling * surface.areaRatio(side) : 0;
  }

  double wallResistance(Surface surface) {
    return surface.wallThickness() / design.wallConductivity.orElseThrow();
  }

  private Circuit circuit(Layout layout, double fouling) {
    Surface surface = layout.surface();
    double area = surface == null ? 1 : surface.referenceArea();
    double resistance;
    if (design.withFilms() && surface != null) {
      resistance = wallResistance(surface) + fouling;
    } else if (design.fixedCoefficient.isPresent()) {
      resistance = 1 / design.fixedCoefficient.getAsDouble();
    } else {
      resistance = area / design.fixedConductance.orElseThrow();
    }
    return new Circuit(
        layout,
        streams,
        area,
        new Barrier(resistance, design.withFilms(), 1),
        design.ambientTemperature,
        design.ambientConductance);
  }
}
