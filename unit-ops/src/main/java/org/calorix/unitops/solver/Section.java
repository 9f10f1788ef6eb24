package org.calorix.unitops.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.calorix.unitops.mixing.FlowStructure;

/** Lanes that are joined through walls, such as those of one shell, on a mesh of their own. */
final class Section {
  private static final int FIRST_CELLS_IN_PLUG_FLOW = 3;

  /** A dispersed lane bends between edges even when its properties are constant. */
  private static final int FIRST_CELLS_WITH_MIXING = 4;

  final List<Lane> lanes;
  final List<Joint> joints;
  final Waves waves;
  List<Cell> cells;

  /** Whether its cells are the mixed stages of a {@link Cascade}. */
  boolean staged;

  /** Starts with every lane at its feed's state. */
  Section(List<Lane> lanes) {
    this.lanes = lanes;
    this.joints = new ArrayList<>();
    this.waves = numberWaves(lanes);
    this.cells = firstMesh(lanes);
    for (Lane lane : lanes) {
      if (lane.side == 0) {
        joints.addAll(lane.joints);
      }
      lane.section = this;
      lane.points = new ArrayList<>();
      for (int edge = 0; edge <= cells.size(); edge++) {
        lane.points.add(new Point(lane, 0, lane.stream.feedPressure()));
      }
    }
    for (Joint joint : joints) {
      joint.crossings = new ArrayList<>();
      for (int edge = 0; edge <= cells.size(); edge++) {
        joint.crossings.add(new Crossing(0.4));
      }
    }
  }

  /**
   * Finds U, the walls' temperatures and the friction at the points as they stand, and tells how
   * far the worst film may be off.
   */
  double evaluate(Circuit circuit, double tolerance) {
    double worst = 0;
    for (Joint joint : joints) {
      worst = Math.max(worst, joint.evaluate(circuit, tolerance));
    }
    for (Lane lane : lanes) {
      for (int edge = 0; lane.hasFriction() && edge <= cells.size(); edge++) {
        Point point = lane.points.get(edge);
        double gradient = point.flow().frictionGradient(lane.wallTemperature(edge));
        point.frictionGradient = point.checked(gradient, Need.PRESSURE_DROP);
      }
    }
    return worst;
  }

  void turnIntoStages() {
    staged = true;
  }

  /** Each half starts in the state of the whole. */
  void halveStages(IntPredicate which) {
    List<List<Cell>> pieces = new ArrayList<>();
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      Cell half = Cell.ofWidth(cell.width() / 2);
      pieces.add(cell.width() > 0 && which.test(index) ? List.of(half, half) : List.of(cell));
    }
    split(
        pieces,
        (near, far, fraction, edge) ->
            new Point(
                near.lane,
                (near.lane.pass.forward() ? far : near).rise(),
                (near.pressure() + far.pressure()) / 2));
  }

  /** Replaces each cell by its pieces, with a guess for each new point. */
  void split(List<List<Cell>> pieces, Interpolation<Point> guess) {
    for (Lane lane : lanes) {
      lane.points = interpolated(lane.points, pieces, guess);
    }
    for (Joint joint : joints) {
      joint.crossings =
          interpolated(
              joint.crossings, pieces, (near, far, fraction, edge) -> near.towards(far, fraction));
    }
    cells = new ArrayList<>();
    pieces.forEach(cells::addAll);
  }

  interface Interpolation<T> {
    T between(T near, T far, double fraction, int edge);
  }

  private <T> List<T> interpolated(
      List<T> edges, List<List<Cell>> pieces, Interpolation<T> interpolation) {
    List<T> finer = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      finer.add(edges.get(cell));
      double fraction = 0;
      for (int piece = 0; piece < pieces.get(cell).size() - 1; piece++) {
        fraction += pieces.get(cell).get(piece).width() / cells.get(cell).width();
        finer.add(
            interpolation.between(edges.get(cell), edges.get(cell + 1), fraction, finer.size()));
      }
    }
    finer.add(edges.get(cells.size()));
    return finer;
  }

  private static Waves numberWaves(List<Lane> lanes) {
    int forward = 0;
    for (Lane lane : lanes) {
      forward += lane.pass.forward() || lane.mixesBack() ? 1 : 0;
    }
    int nextForward = 0;
    int nextBackward = forward;
    for (int i = 0; i < lanes.size(); i++) {
      Lane lane = lanes.get(i);
      lane.index = i;
      lane.carriedWave = lane.pass.forward() ? nextForward++ : nextBackward++;
      if (lane.mixesBack()) {
        lane.returnedWave = lane.pass.forward() ? nextBackward++ : nextForward++;
      }
    }
    return new Waves(forward, nextBackward);
  }

  private static List<Cell> firstMesh(List<Lane> lanes) {
    TreeMap<Double, Integer> partitionsByEdge = new TreeMap<>();
    int evenCells = FIRST_CELLS_IN_PLUG_FLOW;
    for (Lane lane : lanes) {
      if (lane.stream.structure() instanceof FlowStructure.Cells model) {
        for (int i = 1; i < model.count(); i++) {
          partitionsByEdge.merge(i / (double) model.count(), 1 << lane.side, (a, b) -> a | b);
        }
      } else if (lane.mixesBack()) {
        evenCells = FIRST_CELLS_WITH_MIXING;
      }
    }
    for (int i = 1; i <= evenCells; i++) {
      partitionsByEdge.putIfAbsent(i / (double) evenCells, 0);
    }
    List<Cell> mesh = new ArrayList<>();
    double start = 0;
    for (Map.Entry<Double, Integer> edge : partitionsByEdge.entrySet()) {
      mesh.add(Cell.ofWidth(edge.getKey() - start));
      if (edge.getValue() != 0) {
        mesh.add(Cell.partition(edge.getValue()));
      }
      start = edge.getKey();
    }
    return mesh;
  }
}
