package org.calorix.unitops.solver;

import java.util.List;

/** The wall between two lanes, and how heat crosses it at each cell edge. */
final class Joint {
  /** Past this NTU nothing changes but the rounding error, so U levels off there. */
  private static final double MOST_NTU = 1e7;

  private static final double TYPICAL_HEAT_CAPACITY = 2000;

  final Lane first;
  final Lane second;

  /** Its part of the reference area. */
  final double area;

  /** By rising x. */
  List<Crossing> crossings = List.of();

  private final double inverseMostConductance;
  private double[] farWeights = {};
  private double[] coefficients = {};

  Joint(Lane first, Lane second, double area) {
    this.first = first;
    this.second = second;
    this.area = area;
    double capacity = Math.min(first.massFlow, second.massFlow) * TYPICAL_HEAT_CAPACITY;
    this.inverseMostConductance = 1 / (MOST_NTU * capacity);
  }

  Lane lane(int side) {
    return side == 0 ? first : second;
  }

  /** The second lane's temperature less the first's. */
  double difference(int edge) {
    return second.points.get(edge).temperature() - first.points.get(edge).temperature();
  }

  /** Solves the crossings at the points as they stand, and tells how far the worst may be off. */
  double evaluate(Circuit circuit, double tolerance) {
    double worst = 0;
    for (int edge = 0; edge < crossings.size(); edge++) {
      Point near = first.points.get(edge);
      double error = crossings.get(edge).solve(near, second.points.get(edge), circuit, tolerance);
      worst = Math.max(worst, error);
    }
    averageOverCells();
    return worst;
  }

  private void averageOverCells() {
    int cells = crossings.size() - 1;
    if (farWeights.length != cells) {
      farWeights = new double[cells];
      coefficients = new double[cells];
    }
    for (int cell = 0; cell < cells; cell++) {
      // The millikelvin keeps rounding noise from swinging the weight where the streams have met.
      double nearDifference = Math.abs(difference(cell)) + 1e-3;
      double farDifference = Math.abs(difference(cell + 1)) + 1e-3;
      double weight = (2 * nearDifference + farDifference) / (3 * (nearDifference + farDifference));
      double near = crossings.get(cell).coefficient();
      double far = crossings.get(cell + 1).coefficient();
      farWeights[cell] = weight;
      coefficients[cell] = near == far ? near : mean(near, far, weight);
    }
  }

  /** Over the area, of a U that is linear in the heat passed, as Colburn took it to be. */
  private static double mean(double near, double far, double farWeight) {
    double harmonic = near * far / (farWeight * near + (1 - farWeight) * far);
    double change = CellError.relativeChange(near, far);
    return harmonic * (1 + change * change / 6);
  }

  /**
   * What the edge at the higher x counts for in a mean over a cell's area. Properties change with
   * the heat passed, and the end with the smaller difference needs more area for that heat.
   */
  double farWeight(int cell) {
    return farWeights[cell];
  }

  /** The mean U over a cell. */
  double coefficient(int cell) {
    return coefficients[cell];
  }

  /** UA, were the whole joint like this cell. */
  double conductance(int cell) {
    return conductanceAt(coefficient(cell));
  }

  double conductanceAt(double coefficient) {
    double conductance = area * coefficient;
    double ofMost = conductance * inverseMostConductance;
    return conductance / Math.sqrt(1 + ofMost * ofMost);
  }
}
