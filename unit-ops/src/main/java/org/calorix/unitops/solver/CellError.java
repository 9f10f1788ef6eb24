package org.calorix.unitops.solver;

import org.calorix.unitops.curve.Saturation;

/** Estimates by what part of the duty, or of a pressure drop, freezing one cell makes it wrong. */
final class CellError {
  /** Pressure drop may be less exact than duty, unless it moves the temperatures. */
  static final double DROP_WEIGHT = 0.1;

  private static final double MOST_DROP_WEIGHT = 5;

  /** In K. Differences this small carry no heat worth resolving. */
  private static final double LEAST_DIFFERENCE = 1e-3;

  private final Network network;
  private final boolean reachesSaturation;

  /** By side, over all its cells: the heat that it gains or loses, and what its gradients cost. */
  private final double[] heats = new double[2];

  private final double[] drops = new double[2];

  /** By side: how far pressure moves its temperature, over the difference that drives the heat. */
  private final double[] drifts = new double[2];

  CellError(Network network) {
    this.network = network;
    this.reachesSaturation = network.reachesSaturation();
    double noise = Double.POSITIVE_INFINITY;
    double weightedDifference = 0;
    for (Section section : network.sections) {
      for (Lane lane : section.lanes) {
        noise = Math.min(noise, 1e-9 * lane.massFlow * network.envelope(lane.side).scale());
        for (int cell = 0; cell < lane.cells(); cell++) {
          heats[lane.side] += heat(lane, cell);
          drops[lane.side] += drop(lane, cell);
          drifts[lane.side] += lane.share * Math.abs(drift(lane, cell));
          if (lane.side == 0 && !lane.joints.isEmpty()) {
            Joint joint = lane.joints.get(0);
            double sum = Math.abs(joint.difference(cell)) + Math.abs(joint.difference(cell + 1));
            weightedDifference += heat(lane, cell) * sum / 2;
          }
        }
      }
    }
    for (int side = 0; side < 2; side++) {
      heats[side] += noise;
      drifts[side] /= weightedDifference / heats[0] + LEAST_DIFFERENCE;
    }
  }

  double of(Section section, int cell) {
    double[] heatShares = new double[2];
    double lossError = 0;
    double dropError = 0;
    for (Lane lane : section.lanes) {
      double share = heat(lane, cell) / heats[lane.side];
      heatShares[lane.side] += share;
      if (lane.ambientConductance > 0) {
        double ambient = network.circuit.ambientTemperature();
        double near = lane.points.get(cell).temperature() - ambient;
        double far = lane.points.get(cell + 1).temperature() - ambient;
        lossError += share * error(0, chord(lane, cell).deviation(), sag(lane, cell), near, far);
      }
      if (drops[lane.side] > 0) {
        double variation = gradientChange(lane, cell) + phaseChange(lane, cell);
        double weight = Math.min(MOST_DROP_WEIGHT, DROP_WEIGHT + drifts[lane.side]);
        dropError += weight * drop(lane, cell) / drops[lane.side] * variation * variation / 12;
      }
    }
    return Math.max(heatShares[0], heatShares[1]) * wallError(section, cell)
        + lossError
        + dropError;
  }

  /** The relative error of the heat through a cell's walls. */
  private double wallError(Section section, int cell) {
    double weighted = 0;
    double weights = 0;
    for (Joint joint : section.joints) {
      double change =
          relativeChange(
              joint.crossings.get(cell).coefficient(), joint.crossings.get(cell + 1).coefficient());
      // A small change in U is close to linear, as a cell's mean takes it to be.
      double variation = change * change / 2;
      if (network.circuit.barrier().withFilms()) {
        variation += phaseChange(joint.first, cell) + phaseChange(joint.second, cell);
        if (reachesSaturation) {
          variation += wallPhaseChange(joint, 0, cell) + wallPhaseChange(joint, 1, cell);
        }
      }
      double deviation =
          chord(joint.first, cell).deviation() + chord(joint.second, cell).deviation();
      double sag = sag(joint.first, cell) + sag(joint.second, cell);
      double weight = joint.conductance(cell);
      weighted +=
          weight
              * error(
                  variation, deviation, sag, joint.difference(cell), joint.difference(cell + 1));
      weights += weight;
    }
    return weights > 0 ? weighted / weights : 0;
  }

  /** The terms that a cell's weights and its bow leave over; nothing makes up for a sag. */
  private static double error(
      double variation, double deviation, double sag, double near, double far) {
    double difference = (Math.abs(near) + Math.abs(far) + LEAST_DIFFERENCE) / 2;
    double spread = Math.abs(far - near) / (2 * difference);
    double bend = deviation / (deviation + difference);
    return variation * (variation + spread * spread) / 12
        + bend * (bend + spread / 2)
        + sag / (sag + difference);
  }

  /** How far the pressure's effect on temperature is from linear in a cell, K. */
  private double sag(Lane lane, int cell) {
    Point near = lane.points.get(cell);
    Point far = lane.points.get(cell + 1);
    if (near.pressure() == far.pressure()) {
      return 0;
    }
    Chord chord = chord(lane, cell);
    double middle = near.towards(far, 0.5).temperature();
    double kink = Math.abs(middle - (near.temperature() + far.temperature()) / 2);
    return Math.max(0, kink - 2 * chord.deviation())
        + Math.abs(drift(lane, cell)) * gradientChange(lane, cell) / 12;
  }

  /** What pressure alone does to the temperature across a cell. */
  private double drift(Lane lane, int cell) {
    return chord(lane, cell).drift();
  }

  private Chord chord(Lane lane, int cell) {
    return network.frozen(lane.section).get(cell).chord(lane);
  }

  /** Between a liquid and a vapour lies a hump in U and in friction that no edge sees. */
  private static double phaseChange(Lane lane, int cell) {
    double near = lane.points.get(cell).state().vapourFraction();
    return 2 * Math.abs(lane.points.get(cell + 1).state().vapourFraction() - near);
  }

  /** A film has a kink where its wall starts to boil or to be wetted, ahead of the stream. */
  private static double wallPhaseChange(Joint joint, int side, int cell) {
    Film near = Film.at(joint, side, cell);
    Film far = Film.at(joint, side, cell + 1);
    return near.partPassed(far, Saturation::bubble) + near.partPassed(far, Saturation::dew);
  }

  private static double heat(Lane lane, int cell) {
    return lane.massFlow
        * Math.abs(lane.points.get(cell + 1).carried - lane.points.get(cell).carried);
  }

  /** In Pa for each metre of the lane, which is the same length in all of a side's. */
  private static double drop(Lane lane, int cell) {
    double mean = (gradient(lane, cell) + gradient(lane, cell + 1)) / 2;
    return lane.share * lane.section.cells.get(cell).width() * mean;
  }

  private static double gradientChange(Lane lane, int cell) {
    return relativeChange(gradient(lane, cell), gradient(lane, cell + 1));
  }

  private static double gradient(Lane lane, int edge) {
    Point point = lane.points.get(edge);
    return lane.hasFriction() ? point.frictionGradient + Math.abs(point.staticGradient()) : 0;
  }

  static double relativeChange(double near, double far) {
    return near == far ? 0 : 2 * Math.abs(far - near) / (Math.abs(far) + Math.abs(near));
  }
}
