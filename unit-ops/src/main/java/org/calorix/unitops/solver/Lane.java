package org.calorix.unitops.solver;

import java.util.ArrayList;
import java.util.List;
import org.calorix.unitops.layout.Hydraulics;
import org.calorix.unitops.layout.Pass;
import org.calorix.unitops.mixing.FlowStructure;
import org.jspecify.annotations.Nullable;

/** The part of a pass that has the same neighbours throughout, and its state at each cell edge. */
final class Lane {
  final int side;
  final int passNumber;
  final Pass pass;
  final Stream stream;
  final double share;
  final double massFlow;

  /** To the surroundings, W/K. */
  final double ambientConductance;

  final List<Joint> joints = new ArrayList<>();

  /** Set by the section that takes this lane in. */
  @SuppressWarnings("NullAway.Init")
  Section section;

  /** By rising x. */
  List<Point> points = List.of();

  /** Its place in its section, and those of its two waves. */
  int index;

  int carriedWave;
  int returnedWave;

  private double area;

  Lane(Circuit circuit, int side, int passNumber, double share) {
    List<Pass> passes = circuit.layout().passes(side);
    this.side = side;
    this.passNumber = passNumber;
    this.pass = passes.get(passNumber);
    this.stream = circuit.stream(side);
    this.share = share;
    this.massFlow = share * stream.feed().massFlow();
    this.ambientConductance = side == 1 ? circuit.ambientConductance() * share / passes.size() : 0;
  }

  boolean mixesBack() {
    return !(stream.structure() instanceof FlowStructure.Plug);
  }

  @Nullable Hydraulics hydraulics() {
    return pass.hydraulics();
  }

  /** Whether its pressure drop comes from its channel. */
  boolean hasFriction() {
    return pass.hydraulics() != null && stream.fixedDrop().isEmpty();
  }

  /** A cell's own Péclet number: infinite where nothing mixes back across it. */
  double peclet(int index) {
    Cell cell = section.cells.get(index);
    FlowStructure structure = stream.structure();
    if (!mixesBack() || cell.partitions(side)) {
      return Double.POSITIVE_INFINITY;
    }
    if (structure instanceof FlowStructure.Cells || cell.width() == 0) {
      return 0;
    }
    if (structure instanceof FlowStructure.Dispersed given) {
      return cell.width() * given.peclet();
    }
    Point near = points.get(index);
    double sum = near.flow().dispersionNumber() + points.get(index + 1).flow().dispersionNumber();
    return 2 * cell.width() / near.checked(sum, Need.DISPERSION);
  }

  /** Its rise in enthalpy, from all of its section's waves at one place. */
  double rise(double[] waves) {
    return waves[carriedWave] + (mixesBack() ? waves[returnedWave] : 0);
  }

  int cells() {
    return points.size() - 1;
  }

  /** The point that the flow reaches after so many cells. */
  Point downstream(int cells) {
    return points.get(edgeAfter(cells));
  }

  /** The number, by rising x, of that point's edge. */
  int edgeAfter(int cells) {
    return pass.forward() ? cells : cells() - cells;
  }

  int edgeLeaving(int cell) {
    return pass.forward() ? cell + 1 : cell;
  }

  Point entry() {
    return downstream(0);
  }

  Point exit() {
    return downstream(cells());
  }

  /** The number, by rising x, of the cell that the flow enters after so many others. */
  int cellAfter(int cells) {
    return pass.forward() ? cells : cells() - 1 - cells;
  }

  void add(Joint joint) {
    joints.add(joint);
    area += joint.area;
  }

  /** Its part of the reference area. */
  double area() {
    return area;
  }

  /** What the edge at the higher x counts for in a mean over a cell's area. */
  double farWeight(int cell) {
    if (section.staged) {
      return edgeLeaving(cell) - cell;
    }
    if (joints.size() < 2) {
      return joints.isEmpty() ? 0.5 : joints.get(0).farWeight(cell);
    }
    double sum = 0;
    for (Joint joint : joints) {
      sum += joint.area * joint.farWeight(cell);
    }
    return sum / area;
  }

  /** Of the surfaces that it touches at an edge; its own temperature if they are not known. */
  double wallTemperature(int edge) {
    double own = points.get(edge).temperature();
    if (joints.size() < 2) {
      return joints.isEmpty() ? own : own + joints.get(0).crossings.get(edge).wallExcess(side);
    }
    double excess = 0;
    for (Joint joint : joints) {
      excess += joint.area * joint.crossings.get(edge).wallExcess(side);
    }
    return own + excess / area;
  }
}
