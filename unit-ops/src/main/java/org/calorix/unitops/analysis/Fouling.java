package org.calorix.unitops.analysis;

import org.calorix.api.CalorixException;
import org.calorix.api.Numbers;
import org.calorix.unitops.analysis.Search.Trial;
import org.calorix.unitops.exchanger.SizeRange;
import org.calorix.unitops.solver.Barrier;
import org.calorix.unitops.solver.Circuit;
import org.calorix.unitops.solver.Solution;
import org.calorix.unitops.solver.Solver;

/**
 * Finds the fouling that explains a measurement, by searching on cleanliness: U over the clean U.
 * Below 1 that is a resistance in the wall. Above 1 it scales U, since a negative resistance could
 * make U infinite wherever the films are best.
 */
final class Fouling {
  private static final SizeRange CLEANLINESS = new SizeRange(1e-9, 1e3, false);

  private Fouling() {}

  static Rating find(Service service, Target measured) {
    if (!service.bothFlow()) {
      return service.asBuilt();
    }
    Goal goal = new Goal(service, measured);
    Shortfall.requireAhead(service, goal);
    Circuit clean = service.cleanCircuit();
    double cleanResistance = cleanResistance(clean);
    Search search =
        new Search(
            goal,
            CLEANLINESS,
            0,
            cleanliness -> Solver.solve(clean.with(barrier(clean, cleanResistance, cleanliness))));
    Trial found =
        search
            .smallestFrom(1)
            .orElseThrow(
                () ->
                    Shortfall.of(
                        service,
                        goal,
                        search,
                        cleanliness -> Numbers.format(cleanliness, 3) + " times the clean U"));
    if (found.size() == CLEANLINESS.smallest()) {
      throw CalorixException.infeasible(
          "%s cannot be explained by fouling: with no heat through the wall the value is %s"
              .formatted(goal.describe(), goal.attainedBy(found.solved())));
    }
    Rating rating = rating(service, clean, found.solved());
    goal.warnIfSteppedOver(rating);
    return rating;
  }

  private static double cleanResistance(Circuit clean) {
    if (Double.isInfinite(clean.barrier().resistance())) {
      throw CalorixException.infeasible("no fouling explains any heat when the fixed U or UA is 0");
    }
    return clean.barrier().withFilms()
        ? clean.area() / Solver.conductanceAtFeeds(clean)
        : clean.barrier().resistance();
  }

  private static Barrier barrier(Circuit clean, double cleanResistance, double cleanliness) {
    double fouling = cleanResistance * Math.max(0, 1 / cleanliness - 1);
    return new Barrier(
        clean.barrier().resistance() + fouling,
        clean.barrier().withFilms(),
        Math.max(1, cleanliness));
  }

  private static Rating rating(Service service, Circuit clean, Solution solution) {
    Barrier barrier = solution.circuit().barrier();
    double fouling =
        barrier.resistance()
            - clean.barrier().resistance()
            + (1 - barrier.gain()) * clean.area() / solution.conductance();
    Rating rating = new Rating(service, service.design.geometry, solution);
    rating.replaceFouling(fouling);
    if (clean.layout().surface() != null) {
      rating.results.put(Result.APPARENT_FOULING, fouling);
    }
    if (barrier.gain() > 1 + 1e-6) {
      rating.findings.warn(
          "negative-fouling",
          () ->
              "the measurement needs a U that is %s %% above the clean one; check the instruments and the flows"
                  .formatted(Numbers.format(100 * (barrier.gain() - 1), 3)));
    }
    return rating;
  }
}
