package org.calorix.unitops.analysis;

import java.util.Objects;
import org.calorix.api.CalorixException;
import org.calorix.api.Dimension;
import org.calorix.api.Numbers;
import org.calorix.unitops.analysis.Search.Trial;
import org.calorix.unitops.exchanger.Geometry;
import org.calorix.unitops.exchanger.SizeRange;
import org.calorix.unitops.layout.Layout;
import org.calorix.unitops.solver.Solution;

/** Finds the smallest length or count of plates that meets a target. */
final class Sizing {
  /** In m. Not the design's own length, which must have no say in the answer. */
  private static final double FIRST_LENGTH = 2;

  private Sizing() {}

  static Rating find(Service service, Target target) {
    Design design = service.design;
    if (design.fixedConductance.isPresent()) {
      throw CalorixException.invalidInput(
          "fixed.conductance", "fixed.conductance cannot go with sizing: no size would change it");
    }
    Goal goal = new Goal(service, target);
    Shortfall.requireAhead(service, goal);
    SizeRange range = design.geometry.sizeRange();
    int period = 2 * Math.max(design.layout.first().size(), design.layout.second().size());
    Search search =
        new Search(
            goal, range, period, size -> service.trial(service.circuit(layoutAt(design, size))));
    Trial found =
        search
            .smallestFrom(FIRST_LENGTH)
            .orElseThrow(() -> Shortfall.of(service, goal, search, size -> name(range, size)));

    Geometry geometry = design.geometry.withSize(found.size());
    // Solved once more, so that the curves stand as this size left them and not as the last trial.
    Solution solution = service.trial(service.circuit(layoutAt(design, found.size())));
    Rating rating = new Rating(service, geometry, solution);
    rating.results.put(
        range.counted() ? Result.REQUIRED_PLATES : Result.REQUIRED_LENGTH, found.size());
    if (found.size() == range.smallest() && !range.counted()) {
      rating.findings.warn(
          "smallest-size",
          () ->
              "%s is the least that this geometry allows, and it goes past the target, to %s"
                  .formatted(name(range, found.size()), goal.attainedBy(found.solved())));
    } else if (!range.counted()) {
      goal.warnIfSteppedOver(rating);
    }
    return rating;
  }

  /** Also sets the design's own size against the one that is found. */
  static Rating check(Service service, Target target) {
    Rating sized = find(service, target);
    double area = Objects.requireNonNull(service.design.layout.surface()).referenceArea();
    double overSurface = area / sized.solution.circuit().area() - 1;
    sized.results.put(Result.OVER_SURFACE, overSurface);
    if (overSurface < -1e-6) {
      sized.findings.warn(
          "under-surface",
          () ->
              "the given size has %s %% less area than the target needs"
                  .formatted(Numbers.format(-100 * overSurface, 3)));
    }
    return sized;
  }

  private static Layout layoutAt(Design design, double size) {
    return design.geometry.withSize(size).layout(design.arrangement, design.orientation);
  }

  private static String name(SizeRange range, double size) {
    return range.counted()
        ? "a count of " + Numbers.format(size) + " plates"
        : "a length of " + Numbers.format(size, 4) + " " + Dimension.LENGTH.symbol();
  }
}
