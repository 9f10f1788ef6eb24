package org.calorix.unitops.solver;

import java.util.List;
import java.util.stream.Stream;

/**
 * One way for a {@link Cascade} to take Newton's steps. None settles every case, and they fail on
 * different ones.
 *
 * @param pace the part of their way that the pressures go
 * @param steps how many it may take
 */
record Gait(Restraint restraint, double pace, int steps) {

  /**
   * All but the last leave out the slopes by which a change feeds itself: they seek stable states.
   */
  enum Restraint {
    /** Each point stays within its own radius. */
    RADII,

    /** Besides, each point is weighed down by how far its own balance is off. */
    WEIGHTS,

    /** All points stop when one meets a phase boundary. Slow, but sure where U is constant. */
    KINKS,

    /** Radii and the true slopes, which from nearby find an unstable state too. */
    TRUE_SLOPES
  }

  /** Each starts from the first guess. */
  static final List<Gait> FRESH =
      List.of(
          new Gait(Restraint.RADII, 1, 50),
          new Gait(Restraint.WEIGHTS, 1, 100),
          new Gait(Restraint.KINKS, 1, 100));

  /** Boiling and static head can chase each other for ever, unless the pressures lag behind. */
  static final List<Gait> FROM_THE_BEST =
      List.of(new Gait(Restraint.RADII, 0.1, 100), new Gait(Restraint.TRUE_SLOPES, 1, 25));

  /** The last resort: to close the heat balances at the pressures as they are. */
  static final List<Gait> AT_HELD_PRESSURES =
      List.of(
          new Gait(Restraint.RADII, 0, 50),
          new Gait(Restraint.KINKS, 0, 100),
          new Gait(Restraint.WEIGHTS, 0, 50));

  static final long ALL_STEPS =
      Stream.of(FRESH, FROM_THE_BEST, AT_HELD_PRESSURES)
          .flatMap(List::stream)
          .mapToInt(Gait::steps)
          .sum();

  double atMost(double guard, double slope) {
    return restraint == Restraint.TRUE_SLOPES ? slope : Math.min(guard, slope);
  }
}
