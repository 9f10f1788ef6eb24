package org.calorix.unitops.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.calorix.api.report.PassProfile;

/** Draws each pass finely, by solving the frozen cells in parts. */
final class Profiles {
  /** No part is wider than this share of the length. */
  private static final double RESOLUTION = 1.0 / 40;

  private final Network network;

  /** The state before each lane's inlet jump. */
  private final Map<Lane, Point> entering = new HashMap<>();

  /** Has every state read from its curve, where the point then keeps it. */
  Profiles(Network network) {
    this.network = network;
    for (Section section : network.sections) {
      for (Lane lane : section.lanes) {
        lane.points.forEach(Point::state);
        Point before = lane.entry().unmixed();
        before.state();
        entering.put(lane, before);
      }
    }
  }

  /** A place in a section: its cell, how far into it, and each lane's rise and temperature. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Place(
      double position, int cell, double fraction, double[] rises, double[] temperatures) {}

  List<PassProfile> draw() {
    Map<Section, List<Place>> places = new HashMap<>();
    int shells = 1;
    for (Section section : network.sections) {
      places.put(section, section.staged ? edges(section) : withinCells(section));
      for (Lane lane : section.lanes) {
        shells = Math.max(shells, lane.pass.shell() + 1);
      }
    }
    List<PassProfile> profiles = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      for (List<Lane> pass : network.passes(side)) {
        profiles.add(draw(pass, places, shells));
      }
    }
    return profiles;
  }

  private PassProfile draw(List<Lane> pass, Map<Section, List<Place>> places, int shells) {
    Lane lead = pass.get(0);
    List<PassProfile.Point> points = new ArrayList<>();
    for (Place place : places.getOrDefault(lead.section, List.of())) {
      List<PassProfile.Point> ofLanes = new ArrayList<>();
      for (Lane lane : pass) {
        Place own =
            lane.section == lead.section
                ? place
                : nearest(places.getOrDefault(lane.section, List.of()), place.position);
        ofLanes.add(point(lane, own));
      }
      points.add(
          lead.pass.forward() ? points.size() : 0,
          new PassProfile.Point(
              (lead.pass.shell() + place.position) / shells,
              mean(pass, ofLanes, PassProfile.Point::temperature),
              mean(pass, ofLanes, PassProfile.Point::wallTemperature),
              mean(pass, ofLanes, PassProfile.Point::pressure),
              mean(pass, ofLanes, PassProfile.Point::vapourFraction),
              mean(pass, ofLanes, PassProfile.Point::filmCoefficient),
              mean(pass, ofLanes, PassProfile.Point::heatFlux)));
    }
    if (lead.mixesBack()) {
      Point before = entering.getOrDefault(lead, lead.entry());
      PassProfile.Point first = points.get(0);
      points.add(
          0,
          new PassProfile.Point(
              first.position(),
              before.temperature(),
              first.wallTemperature(),
              first.pressure(),
              before.state().vapourFraction(),
              first.filmCoefficient(),
              first.heatFlux()));
    }
    return new PassProfile(lead.stream.side(), lead.passNumber + 1, points);
  }

  private static double mean(
      List<Lane> pass, List<PassProfile.Point> ofLanes, ToDoubleFunction<PassProfile.Point> value) {
    double sum = 0;
    for (int i = 0; i < pass.size(); i++) {
      sum += pass.get(i).share * value.applyAsDouble(ofLanes.get(i));
    }
    return sum;
  }

  private static List<Place> edges(Section section) {
    List<Place> places = outline(section, 1);
    for (int edge = 0; edge < places.size(); edge++) {
      for (Lane lane : section.lanes) {
        places.get(edge).rises[lane.index] = lane.points.get(edge).rise();
        places.get(edge).temperatures[lane.index] = lane.points.get(edge).temperature();
      }
    }
    return places;
  }

  private List<Place> withinCells(Section section) {
    List<Place> places = outline(section, RESOLUTION);
    List<Linearisation> frozen = network.frozen(section);
    List<Scatter> stretches = new ArrayList<>();
    for (int i = 1; i < places.size(); i++) {
      Place before = places.get(i - 1);
      Place place = places.get(i);
      double from = before.cell == place.cell ? before.fraction : 0;
      stretches.add(frozen.get(place.cell).solve(from, place.fraction));
    }
    double[][] waves = new Chain(section.waves, stretches).atEdges(network.entering(section));
    for (int i = 0; i < waves.length; i++) {
      Place place = places.get(i);
      for (Lane lane : section.lanes) {
        double rise = lane.rise(waves[i]);
        place.rises[lane.index] = rise;
        place.temperatures[lane.index] =
            frozen.get(place.cell).chord(lane).temperature(rise, place.fraction);
      }
    }
    return places;
  }

  /** Places at every edge and no further apart than a width, their values yet to be filled in. */
  private static List<Place> outline(Section section, double widest) {
    int lanes = section.lanes.size();
    List<Place> places = new ArrayList<>();
    double start = 0;
    for (int cell = 0; cell < section.cells.size(); cell++) {
      double width = section.cells.get(cell).width();
      int parts = Math.max(1, (int) Math.ceil(width / widest));
      for (int part = cell == 0 ? 0 : 1; part <= parts; part++) {
        double fraction = part / (double) parts;
        double position = Math.min(1, start + fraction * width);
        places.add(new Place(position, cell, fraction, new double[lanes], new double[lanes]));
      }
      start += width;
    }
    return places;
  }

  private static Place nearest(List<Place> places, double position) {
    TreeMap<Double, Place> byDistance = new TreeMap<>();
    places.forEach(place -> byDistance.put(Math.abs(place.position - position), place));
    return byDistance.firstEntry().getValue();
  }

  private PassProfile.Point point(Lane lane, Place place) {
    Point near = lane.points.get(place.cell);
    Point far = lane.points.get(place.cell + 1);
    // Properties follow the heat passed, and only where there is none the position.
    double change = far.rise() - near.rise();
    double progress =
        Math.abs(change) > 1e-3
            ? Math.max(0, Math.min(1, (place.rises[lane.index] - near.rise()) / change))
            : place.fraction;
    double temperature = place.temperatures[lane.index];
    double flux = 0;
    double film = 0;
    double excess = 0;
    for (Joint joint : lane.joints) {
      Crossing from = joint.crossings.get(place.cell);
      Crossing to = joint.crossings.get(place.cell + 1);
      double weight = joint.area / lane.area();
      double difference = place.temperatures[joint.lane(1 - lane.side).index] - temperature;
      flux += weight * difference * mix(from.coefficient(), to.coefficient(), progress);
      film += weight * mix(from.film(lane.side), to.film(lane.side), progress);
      excess +=
          weight * difference * mix(from.filmShare(lane.side), to.filmShare(lane.side), progress);
    }
    boolean known = network.circuit.barrier().withFilms() && !lane.joints.isEmpty();
    return new PassProfile.Point(
        place.position,
        temperature,
        known ? temperature + excess : Double.NaN,
        mix(near.pressure(), far.pressure(), place.fraction),
        mix(near.state().vapourFraction(), far.state().vapourFraction(), progress),
        known ? film : Double.NaN,
        network.circuit.layout().surface() == null ? Double.NaN : flux);
  }

  private static double mix(double near, double far, double fraction) {
    return near + fraction * (far - near);
  }
}
