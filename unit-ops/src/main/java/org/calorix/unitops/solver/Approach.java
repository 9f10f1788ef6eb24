package org.calorix.unitops.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The temperature differences, in the direction of the duty, between two passes that share walls.
 * At each place it is the mean over those walls, as the end channels of a pack lag behind the rest.
 */
public final class Approach {
  private final List<Joint> joints;
  private final double towardsFirst;
  private final Extent differences = new Extent();
  private double area;

  private Approach(List<Joint> joints, double towardsFirst) {
    this.joints = joints;
    this.towardsFirst = towardsFirst;
    joints.forEach(joint -> area += joint.area);
    List<Cell> cells = joints.get(0).first.section.cells;
    double near = atEdge(0);
    differences.add(near);
    for (int cell = 0; cell < cells.size(); cell++) {
      double far = atEdge(cell + 1);
      differences.add(far);
      if (cells.get(cell).width() > 0) {
        lookInside(cell, near, far);
      }
      near = far;
    }
  }

  /** One for each pair of passes. */
  static List<Approach> of(Network network, boolean firstIsHeated) {
    List<Approach> approaches = new ArrayList<>();
    for (Section section : network.sections) {
      Map<List<Integer>, List<Joint>> byPasses = new HashMap<>();
      for (Joint joint : section.joints) {
        List<Integer> passes = List.of(joint.first.passNumber, joint.second.passNumber);
        byPasses.computeIfAbsent(passes, key -> new ArrayList<>()).add(joint);
      }
      byPasses.values().forEach(all -> approaches.add(new Approach(all, firstIsHeated ? 1 : -1)));
    }
    return approaches;
  }

  /** Negative where heat flows against the duty. */
  public Extent differences() {
    return differences;
  }

  /** Its part of the reference area. */
  public double area() {
    return area;
  }

  private double atEdge(int edge) {
    double sum = 0;
    for (Joint joint : joints) {
      sum += joint.area * joint.difference(edge);
    }
    return towardsFirst * sum / area;
  }

  /** A pinch may lie between edges: at a phase boundary, or where a curve bends. */
  private void lookInside(int cell, double near, double far) {
    double curvature = 4 * (near + far - 2 * inside(cell, 0.5));
    if (Math.abs(far - near) < curvature / 2) {
      differences.add(inside(cell, 0.5 - (far - near) / curvature));
    }
    for (Joint joint : joints) {
      for (int side = 0; side < 2; side++) {
        Point from = joint.lane(side).points.get(cell);
        Point to = joint.lane(side).points.get(cell + 1);
        lookAtBoundary(cell, from.pastBubble(), to.pastBubble());
        lookAtBoundary(cell, from.pastDew(), to.pastDew());
      }
    }
  }

  private void lookAtBoundary(int cell, double before, double after) {
    if (before * after < 0) {
      differences.add(inside(cell, before / (before - after)));
    }
  }

  /** The difference once a fraction of the cell's heat has passed. */
  private double inside(int cell, double fraction) {
    double sum = 0;
    for (Joint joint : joints) {
      double first = temperature(joint.first, cell, fraction);
      sum += joint.area * (temperature(joint.second, cell, fraction) - first);
    }
    return towardsFirst * sum / area;
  }

  private static double temperature(Lane lane, int cell, double fraction) {
    return lane.points.get(cell).towards(lane.points.get(cell + 1), fraction).temperature();
  }
}
