package org.calorix.unitops.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The balances of a {@link Cascade}, linearised at its points for one step of Newton's method.
 *
 * <p>Each point has two unknowns, the changes in its rise and in its pressure, and so has the inlet
 * of each pass. Heat balances are in J/kg.
 */
final class StageEquations {
  /** A difference quotient's step, as a part of the range of enthalpy or of the pressure. */
  private static final double PROBE = 1e-7;

  /** The back-flow over the through-flow that stands for full mixing. */
  private static final double FULL_MIXING = 1e8;

  /**
   * Heat that grows with a stream's own enthalpy counts up to this part of what the flow carries
   * off. Beyond 1 it would turn the step round, towards a state that no stream stays in.
   */
  private static final double MOST_RUNAWAY = 0.7;

  /** Too little to slow anything, and enough to keep the equations from being singular. */
  private static final double LEAST_WEIGHT = 1e-10;

  private final Network network;
  private final Gait gait;
  private final Map<Section, Integer> starts = new HashMap<>();
  private final int firstInlet;
  private final BorderedBand system;
  private double heatLoss;

  /** The network has been evaluated and its pressures marched. */
  StageEquations(Network network, Gait gait) {
    this.network = network;
    this.gait = gait;
    int unknowns = 0;
    int mostLanes = 0;
    for (Section section : network.sections) {
      starts.put(section, unknowns);
      unknowns += 2 * section.lanes.size() * (section.cells.size() + 1);
      mostLanes = Math.max(mostLanes, section.lanes.size());
    }
    this.firstInlet = unknowns;
    int inlets = network.passes(0).size() + network.passes(1).size();
    this.system = new BorderedBand(unknowns, 4 * mostLanes, 2 * inlets);
    for (int side = 0; side < 2; side++) {
      addInlets(side);
    }
    for (Section section : network.sections) {
      for (Lane lane : section.lanes) {
        addFlow(lane);
        addPressures(lane);
        addLoss(lane);
      }
      section.joints.forEach(this::addHeat);
    }
  }

  /** The changes, in the order of {@link Unknowns}. Spoils the equations. */
  double[] solve(Radii radii) {
    int[] rows = new int[firstInlet];
    boolean weighed = gait.restraint() == Gait.Restraint.WEIGHTS;
    int next = 0;
    for (Section section : network.sections) {
      for (Lane lane : section.lanes) {
        for (int edge = 0; edge <= lane.cells(); edge++, next += 2) {
          int row = at(lane, edge);
          rows[next] = row;
          rows[next + 1] = row + 1;
          system.add(
              row, row, weighed ? Math.abs(system.known(row)) / radii.reach(next) : LEAST_WEIGHT);
        }
      }
    }
    double[] solved = system.solve();
    double[] changes = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      changes[i] = solved[rows[i]] * (i % 2 == 0 ? 1 : gait.pace());
    }
    return changes;
  }

  /** The heat that comes from nowhere, against what the lesser side can take up. */
  double imbalance() {
    double gained = heatLoss;
    double capacity = Double.POSITIVE_INFINITY;
    for (int side = 0; side < 2; side++) {
      Stream stream = network.circuit.stream(side);
      if (stream.flows()) {
        gained += stream.feed().massFlow() * network.outletRise(side);
        capacity = Math.min(capacity, stream.feed().massFlow() * network.envelope(side).scale());
      }
    }
    return Math.abs(gained) / (capacity + Math.abs(heatLoss));
  }

  private void addInlets(int side) {
    List<List<Lane>> passes = network.passes(side);
    for (int pass = 0; pass < passes.size(); pass++) {
      int row = inlet(side, pass);
      system.add(row, row, 1);
      system.add(row + 1, row + 1, 1);
      for (Lane before : pass == 0 ? List.<Lane>of() : passes.get(pass - 1)) {
        int exit = at(before, before.edgeAfter(before.cells()));
        system.add(row, exit, -before.share);
        system.add(row + 1, exit + 1, -before.share);
        system.addKnown(row + 1, -before.share * gap(before.exit()));
      }
    }
  }

  /** What flow and back-flow carry from each point to the next. */
  private void addFlow(Lane lane) {
    int entry = at(lane, lane.edgeAfter(0));
    system.add(entry, inlet(lane.side, lane.passNumber), -1);
    double carried = network.riseInto(lane.side, lane.passNumber);
    for (int passed = 0; passed <= lane.cells(); passed++) {
      int row = at(lane, lane.edgeAfter(passed));
      Point point = lane.downstream(passed);
      double arriving = carried;
      point.carried = carried;
      carried = point.rise();
      system.add(row, row, 1);
      if (passed < lane.cells()) {
        int next = at(lane, lane.edgeAfter(passed + 1));
        double back = Math.min(FULL_MIXING, 1 / Math.expm1(lane.peclet(lane.cellAfter(passed))));
        carried += back * (point.rise() - lane.downstream(passed + 1).rise());
        system.add(row, row, back);
        system.add(row, next, -back);
        system.add(next, row, -1 - back);
        system.add(next, next, back);
      }
      system.addKnown(row, arriving - carried);
    }
  }

  /** Each pressure closes its gap to the march, and follows the changes in the drops upstream. */
  private void addPressures(Lane lane) {
    int before = inlet(lane.side, lane.passNumber) + 1;
    double gapBefore = 0;
    for (int passed = 0; passed <= lane.cells(); passed++) {
      int edge = lane.edgeAfter(passed);
      int row = at(lane, edge) + 1;
      Point point = lane.points.get(edge);
      system.add(row, row, 1);
      system.add(row, before, -1);
      system.addKnown(row, gap(point) - gapBefore);
      if (passed > 0 && lane.hasFriction()) {
        double wall = lane.wallTemperature(edge);
        double length = width(lane, passed) * Objects.requireNonNull(lane.hydraulics()).length();
        double gradient = point.frictionGradient + point.staticGradient();
        ToDoubleFunction<Point> atProbe = p -> p.flow().frictionGradient(wall) + p.staticGradient();
        system.add(row, row - 1, length * gait.atMost(0, byRise(point, gradient, atProbe)));
        system.add(row, row, -length * gait.atMost(0, -byPressure(point, gradient, atProbe)));
      }
      before = row;
      gapBefore = gap(point);
    }
  }

  private void addLoss(Lane lane) {
    for (int passed = 1; passed <= lane.cells() && lane.ambientConductance > 0; passed++) {
      int row = at(lane, lane.edgeAfter(passed));
      Point point = lane.downstream(passed);
      double units = width(lane, passed) * lane.ambientConductance / lane.massFlow;
      double lost = units * (point.temperature() - network.circuit.ambientTemperature());
      heatLoss += lane.massFlow * lost;
      system.addKnown(row, -lost);
      system.add(row, row, units * byRise(point, point.temperature(), Point::temperature));
      system.add(row, row + 1, units * byPressure(point, point.temperature(), Point::temperature));
    }
  }

  /** In each cell the two lanes meet in the states in which they leave it. */
  private void addHeat(Joint joint) {
    List<Cell> cells = joint.first.section.cells;
    for (int cell = 0; cell < cells.size(); cell++) {
      double width = cells.get(cell).width();
      if (width == 0) {
        continue;
      }
      int firstEdge = joint.first.edgeLeaving(cell);
      int secondEdge = joint.second.edgeLeaving(cell);
      Point first = joint.first.points.get(firstEdge);
      Point second = joint.second.points.get(secondEdge);
      Crossing near = joint.crossings.get(firstEdge);
      Crossing crossing = near.towards(joint.crossings.get(secondEdge), 0.5);
      ToDoubleFunction<Point> ofFirst = p -> width * heat(joint, crossing, p, second);
      ToDoubleFunction<Point> ofSecond = p -> width * heat(joint, crossing, first, p);
      double heat = ofFirst.applyAsDouble(first);
      double[] slopes = {
        gait.atMost(runaway(joint.first), byRise(first, heat, ofFirst)),
        byPressure(first, heat, ofFirst),
        -gait.atMost(runaway(joint.second), -byRise(second, heat, ofSecond)),
        byPressure(second, heat, ofSecond)
      };
      int[] rows = {at(joint.first, firstEdge), at(joint.second, secondEdge)};
      for (int side = 0; side < 2; side++) {
        double gain = (side == 0 ? 1 : -1) / joint.lane(side).massFlow;
        system.addKnown(rows[side], gain * heat);
        for (int i = 0; i < slopes.length; i++) {
          system.add(rows[side], rows[i / 2] + i % 2, -gain * slopes[i]);
        }
      }
    }
  }

  /** Into the first lane, were the whole joint between these two points. */
  private double heat(Joint joint, Crossing crossing, Point first, Point second) {
    crossing.solve(first, second, network.circuit, Crossing.EXACT);
    return joint.conductanceAt(crossing.coefficient())
        * (second.temperature() - first.temperature());
  }

  private double byRise(Point point, double value, ToDoubleFunction<Point> function) {
    double step = PROBE * network.envelope(point.lane.side).scale();
    // A quotient across a kink would be the slope of neither side.
    if (isJustBelow(point.pastBubble(), step) || isJustBelow(point.pastDew(), step)) {
      step = -step;
    }
    Point probe = new Point(point.lane, point.rise() + step, point.pressure());
    return (function.applyAsDouble(probe) - value) / step;
  }

  private static boolean isJustBelow(double past, double step) {
    return past < 0 && past > -2 * step;
  }

  private double byPressure(Point point, double value, ToDoubleFunction<Point> function) {
    if (!point.lane.hasFriction() || gait.pace() == 0) {
      return 0;
    }
    double step = -PROBE * point.pressure();
    Point probe = new Point(point.lane, point.rise(), point.pressure() + step);
    return gait.pace() * (function.applyAsDouble(probe) - value) / step;
  }

  private double gap(Point point) {
    return network.pressures.askedOf(point) - point.pressure();
  }

  private static double runaway(Lane lane) {
    return MOST_RUNAWAY * lane.massFlow / lane.joints.size();
  }

  /** Of the last of so many cells that the flow has passed. */
  private static double width(Lane lane, int passed) {
    return lane.section.cells.get(lane.cellAfter(passed - 1)).width();
  }

  private int at(Lane lane, int edge) {
    int start = Objects.requireNonNull(starts.get(lane.section));
    return start + 2 * (edge * lane.section.lanes.size() + lane.index);
  }

  private int inlet(int side, int pass) {
    return firstInlet + 2 * (side * network.passes(0).size() + pass);
  }
}
