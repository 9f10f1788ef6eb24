package org.calorix.unitops.solver;

import java.util.List;
import java.util.concurrent.CancellationException;

/** A network on one mesh as a vector, each point's rise and pressure in turn, and its sweep. */
final class Unknowns {
  private final Network network;
  private final Pressures pressures;
  private final List<Envelope> envelopes;
  private final List<Point> points;
  private double wallError;

  /** Make the unknowns comparable; as of the latest sweep. */
  final double[] weights;

  Unknowns(Network network, Pressures pressures, List<Envelope> envelopes) {
    this.network = network;
    this.pressures = pressures;
    this.envelopes = envelopes;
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
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calculation was interrupted");
    }
    wallError = 0;
    for (Section section : network.sections) {
      wallError = Math.max(wallError, section.evaluate(network.circuit, wallTolerance));
      if (network.withFeedback) {
        section.evaluateFeedback(network.circuit);
      }
    }
    network.sweep(inertia);
    pressures.march();
    for (Envelope envelope : envelopes) {
      envelope.widenIfNeeded(points);
    }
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

  /** As far as the envelopes allow, and with no pressure far beyond what a sweep has asked for. */
  void moveTo(double[] values) {
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      double asked = pressures.askedOf(point);
      double least = 0.8 * Math.min(asked, point.pressure());
      double most = 1.25 * Math.max(asked, point.pressure());
      point.moveTo(
          envelope(point).hold(values[2 * i]), Math.max(least, Math.min(most, values[2 * i + 1])));
    }
  }

  private Envelope envelope(Point point) {
    return envelopes.get(point.lane.side);
  }
}
