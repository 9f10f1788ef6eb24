package org.calorix.unitops.solver;

import java.util.List;
import java.util.concurrent.CancellationException;

/** A network on one mesh as a vector, each point's rise and pressure in turn, and its sweep. */
final class Unknowns {
  private final Network network;
  private final Pressures pressures;
  private final List<Point> points;
  private double wallError;

  /** Make the unknowns comparable; as of the latest sweep. */
  final double[] weights;

  Unknowns(Network network) {
    this.network = network;
    this.pressures = network.pressures;
    this.points = network.points();
    this.weights = new double[2 * points.size()];
  }

  int points() {
    return points.size();
  }

  double[] values() {
    double[] values = new double[weights.length];
    for (int i = 0; i < points.size(); i++) {
      values[2 * i] = points.get(i).rise();
      values[2 * i + 1] = points.get(i).pressure();
    }
    return values;
  }

  /** Evaluates the points as they stand, and tells each what it would be next. */
  void sweep(double wallTolerance, double inertia) {
    evaluate(wallTolerance);
    network.sweep(inertia);
    pressures.march();
    widenEnvelopes();
    weigh();
  }

  /** Evaluates the points of a {@link Cascade} as they stand. */
  void evaluateStages() {
    network.mixOutlets();
    evaluate(Crossing.EXACT);
    pressures.march();
    weigh();
  }

  /** Finds U, the walls and the friction at the points as they stand. */
  private void evaluate(double wallTolerance) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calculation was interrupted");
    }
    wallError = 0;
    for (Section section : network.sections) {
      wallError = Math.max(wallError, section.evaluate(network.circuit, wallTolerance));
    }
  }

  private void weigh() {
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      weights[2 * i] = 1 / envelope(point).scale();
      weights[2 * i + 1] = 1 / Math.max(point.pressure(), point.lane.stream.feedPressure());
    }
  }

  /**
   * The move that the latest sweep asks for.
   *
   * @param held whether to stop it at the envelopes
   */
  double[] step(boolean held) {
    double[] step = new double[weights.length];
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      step[2 * i] = (held ? envelope(point).hold(point.nextRise) : point.nextRise) - point.rise();
      step[2 * i + 1] = pressures.askedOf(point) - point.pressure();
    }
    return step;
  }

  /** The largest part of its scale by which the latest sweep would move an unknown; at most 1. */
  double residual() {
    double[] step = step(false);
    double largest = wallError;
    for (int i = 0; i < step.length; i++) {
      largest = Math.max(largest, Math.abs(step[i]) * weights[i]);
    }
    return Math.min(1, largest);
  }

  /** The largest part by which the latest march would move a pressure. */
  double pressureGap() {
    double largest = 0;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      double gap = pressures.askedOf(point) - point.pressure();
      largest = Math.max(largest, Math.abs(gap) * weights[2 * i + 1]);
    }
    return largest;
  }

  /** As far as the envelopes and the pressures allow. */
  void moveTo(double[] values) {
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      point.moveTo(envelope(point).hold(values[2 * i]), pressures.hold(point, values[2 * i + 1]));
    }
  }

  /** As {@link #moveTo}, for values that no sweep has asked for. */
  void aimAt(double[] values) {
    for (int i = 0; i < points.size(); i++) {
      points.get(i).nextRise = values[2 * i];
    }
    widenEnvelopes();
    moveTo(values);
  }

  /** Back to values that it has had. */
  void placeAt(double[] values) {
    for (int i = 0; i < points.size(); i++) {
      points.get(i).moveTo(values[2 * i], values[2 * i + 1]);
    }
  }

  private void widenEnvelopes() {
    for (int side = 0; side < 2; side++) {
      network.envelope(side).widenIfNeeded(points);
    }
  }

  /** Draws in any point that lies outside its envelope. */
  void hold() {
    points.forEach(point -> point.moveTo(envelope(point).hold(point.rise()), point.pressure()));
  }

  private Envelope envelope(Point point) {
    return network.envelope(point.lane.side);
  }
}
