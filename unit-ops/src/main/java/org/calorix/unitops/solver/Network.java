package org.calorix.unitops.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calorix.unitops.curve.Saturation;
import org.calorix.unitops.layout.Contact;
import org.calorix.unitops.layout.Pass;

/** A circuit's lanes: gathered into sections by their walls, and into passes by their flow. */
final class Network {
  final Circuit circuit;
  final List<Section> sections = new ArrayList<>();

  /** By side and pass. A side without flow has none. */
  private final List<List<List<Lane>>> lanes = List.of(new ArrayList<>(), new ArrayList<>());

  /** By section and cell, as of the latest sweep. */
  private final List<List<Linearisation>> frozen = new ArrayList<>();

  /** By side: the rise into each pass, and last the rise out of the side. */
  private final double[][] rises = new double[2][];

  final Pressures pressures = new Pressures(this);
  private final List<Envelope> envelopes;

  Network(Circuit circuit) {
    this.circuit = circuit;
    Set<Lane> unplaced = new LinkedHashSet<>();
    for (int side = 0; side < 2; side++) {
      List<Pass> passes = circuit.stream(side).flows() ? circuit.layout().passes(side) : List.of();
      for (int pass = 0; pass < passes.size(); pass++) {
        List<Lane> ofPass = new ArrayList<>();
        for (double share : passes.get(pass).laneShares()) {
          ofPass.add(new Lane(circuit, side, pass, share));
        }
        lanes.get(side).add(ofPass);
        unplaced.addAll(ofPass);
      }
      rises[side] = new double[passes.size() + 1];
    }
    if (circuit.stream(0).flows() && circuit.stream(1).flows()) {
      circuit.layout().contacts().forEach(this::join);
    }
    while (!unplaced.isEmpty()) {
      sections.add(new Section(takeJoined(unplaced)));
    }
    envelopes = List.of(new Envelope(this, 0), new Envelope(this, 1));
  }

  Envelope envelope(int side) {
    return envelopes.get(side);
  }

  List<List<Lane>> passes(int side) {
    return lanes.get(side);
  }

  List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (Section section : sections) {
      for (Lane lane : section.lanes) {
        points.addAll(lane.points);
      }
    }
    return points;
  }

  /** Whether a bubble or dew point lies within the reach of either stream. */
  boolean reachesSaturation() {
    for (Point point : points()) {
      Saturation saturation = point.lane.stream.curve().saturation(point.pressure());
      if (saturation.bubble() != null || saturation.dew() != null) {
        return true;
      }
    }
    return false;
  }

  /** The rise in enthalpy from a side's feed to its product. */
  double outletRise(int side) {
    return riseInto(side, passes(side).size());
  }

  double riseInto(int side, int pass) {
    return rises[side][pass];
  }

  double conductance() {
    double sum = 0;
    for (Section section : sections) {
      for (Joint joint : section.joints) {
        for (int cell = 0; cell < section.cells.size(); cell++) {
          sum += joint.area * section.cells.get(cell).width() * joint.coefficient(cell);
        }
      }
    }
    return sum;
  }

  List<Linearisation> frozen(Section section) {
    return frozen.get(sections.indexOf(section));
  }

  /** The waves that enter a section. Nothing is mixed back in through an outlet. */
  double[] entering(Section section) {
    double[] entering = new double[section.waves.count()];
    for (Lane lane : section.lanes) {
      entering[lane.carriedWave] = riseInto(lane.side, lane.passNumber);
    }
    return entering;
  }

  /**
   * Freezes every cell at its points, solves the whole exactly, and tells each point its next.
   *
   * @param inertia how strongly the points hold on to their present enthalpies, from 0 to 1
   */
  void sweep(double inertia) {
    frozen.clear();
    List<Chain> chains = new ArrayList<>();
    for (Section section : sections) {
      List<Linearisation> cells = new ArrayList<>();
      List<Scatter> stretches = new ArrayList<>();
      for (int cell = 0; cell < section.cells.size(); cell++) {
        cells.add(new Linearisation(section, cell, circuit.ambientTemperature(), inertia));
        stretches.add(cells.get(cell).solve(0, 1));
      }
      frozen.add(cells);
      chains.add(new Chain(section.waves, stretches));
    }
    connectPasses(chains);
    for (int i = 0; i < sections.size(); i++) {
      double[][] edges = chains.get(i).atEdges(entering(sections.get(i)));
      for (Lane lane : sections.get(i).lanes) {
        for (int edge = 0; edge < edges.length; edge++) {
          Point point = lane.points.get(edge);
          point.carried = edges[edge][lane.carriedWave];
          point.nextRise = lane.rise(edges[edge]);
        }
      }
    }
  }

  /** Every wave at every edge of the pieces of a section's cells, as of the latest sweep. */
  double[][] solveInPieces(Section section, List<List<Cell>> pieces) {
    List<Scatter> stretches = new ArrayList<>();
    for (int cell = 0; cell < pieces.size(); cell++) {
      Linearisation equations = frozen(section).get(cell);
      double from = 0;
      for (Cell piece : pieces.get(cell).subList(0, pieces.get(cell).size() - 1)) {
        double to = from + piece.width() / section.cells.get(cell).width();
        stretches.add(equations.solve(from, to));
        from = to;
      }
      stretches.add(equations.solve(from, 1));
    }
    return new Chain(section.waves, stretches).atEdges(entering(section));
  }

  /** Lets into each pass the mixture of what leaves the one before, as the points stand. */
  void mixOutlets() {
    for (int side = 0; side < 2; side++) {
      for (int pass = 0; pass < passes(side).size(); pass++) {
        rises[side][pass + 1] = 0;
        for (Lane lane : passes(side).get(pass)) {
          lane.entry().carried = rises[side][pass];
          rises[side][pass + 1] += lane.share * lane.exit().rise();
        }
      }
    }
  }

  /** Solves for what enters each pass: the mixture of what leaves the one before. */
  private void connectPasses(List<Chain> chains) {
    int count = rises[0].length + rises[1].length;
    double[] equations = new double[count * count];
    double[] known = new double[count];
    for (int i = 0; i < count; i++) {
      equations[i * count + i] = 1;
    }
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      Scatter whole = chains.get(i).whole();
      for (Lane lane : section.lanes) {
        int row = unknownInto(lane) + 1;
        known[row] += lane.share * whole.change(lane.carriedWave, section.waves.source());
        equations[row * count + unknownInto(lane)] -= lane.share;
        for (Lane other : section.lanes) {
          equations[row * count + unknownInto(other)] -=
              lane.share * whole.change(lane.carriedWave, other.carriedWave);
        }
      }
    }
    Rows.divide(equations, count, known, 0, 1);
    System.arraycopy(known, 0, rises[0], 0, rises[0].length);
    System.arraycopy(known, rises[0].length, rises[1], 0, rises[1].length);
  }

  private int unknownInto(Lane lane) {
    return lane.side * rises[0].length + lane.passNumber;
  }

  private void join(Contact contact) {
    Lane first = passes(0).get(contact.firstPass()).get(contact.firstLane());
    Lane second = passes(1).get(contact.secondPass()).get(contact.secondLane());
    Joint joint = new Joint(first, second, contact.areaShare() * circuit.area());
    first.add(joint);
    second.add(joint);
  }

  /** Takes out the first lane, with all that walls lead to from it. */
  private static List<Lane> takeJoined(Set<Lane> unplaced) {
    List<Lane> joined = new ArrayList<>(List.of(unplaced.iterator().next()));
    unplaced.remove(joined.get(0));
    for (int i = 0; i < joined.size(); i++) {
      for (Joint joint : joined.get(i).joints) {
        Lane neighbour = joint.lane(1 - joined.get(i).side);
        if (unplaced.remove(neighbour)) {
          joined.add(neighbour);
        }
      }
    }
    return joined;
  }
}
