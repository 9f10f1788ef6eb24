package org.calorix.unitops.solver;

import java.util.StringJoiner;
import org.calorix.api.Numbers;
import org.calorix.unitops.passage.Findings;

/**
 * A network as one method has left it.
 *
 * @param residual how far its points have still to go, against their range
 * @param meshError the part by which its mesh may make the duty wrong; zero if it is fine enough
 * @param pressureGap the part by which its pressures are off, if they had to be held
 */
record Attempt(Network network, double residual, double meshError, double pressureGap) {
  /** A residual above this may show in the six digits that results are read to. */
  static final double LOOSE = 1e-6;

  /** A residual above this is no result at all. */
  private static final double WORST = 1e-3;

  private static final double COARSE = 3e-3;

  Attempt withMeshError(double error) {
    return new Attempt(network, residual, error, pressureGap);
  }

  boolean hasResult() {
    return residual <= WORST;
  }

  boolean isSettled() {
    return Math.max(residual, pressureGap) <= LOOSE;
  }

  /** Whether it is settled, on a mesh that is fine enough. */
  boolean isSound() {
    return isSettled() && meshError <= COARSE;
  }

  /** Ranks attempts, the least first: any sound one comes before any other. */
  double doubt() {
    double error = Math.max(meshError, Math.max(10 * residual, pressureGap));
    return !hasResult() ? Double.POSITIVE_INFINITY : isSound() ? error : COARSE + error;
  }

  void review(Findings findings) {
    if (network.sections.stream().anyMatch(section -> section.staged)) {
      findings.warn(
          "solved-in-stages",
          () ->
              "the usual method did not settle, so a cascade of mixed stages was solved; it can miss"
                  + " a layer that is thinner than a stage, and its results can step with the inputs");
    }
    if (!isSound()) {
      findings.warn("loose-convergence", this::shortfalls);
    }
  }

  private String shortfalls() {
    StringJoiner all = new StringJoiner("; ");
    if (meshError > COARSE) {
      all.add(
          "no finer mesh would settle, and the duty may be off by %s or more"
              .formatted(percent(meshError)));
    }
    if (residual > LOOSE) {
      all.add("local temperatures settled only to %s of their range".formatted(percent(residual)));
    }
    if (pressureGap > LOOSE) {
      all.add(
          "local pressures settled only to %s, so the flow may be unstable"
              .formatted(percent(pressureGap)));
    }
    return all.toString();
  }

  private static String percent(double part) {
    return Numbers.format(100 * part, 2) + " %";
  }
}
