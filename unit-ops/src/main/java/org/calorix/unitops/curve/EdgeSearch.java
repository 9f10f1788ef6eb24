package org.calorix.unitops.curve;

import org.calorix.api.thermo.FluidState;
import org.jspecify.annotations.Nullable;

/** Finds a bubble or dew point between two nodes that lie in different regions. */
final class EdgeSearch {
  /** K; the two sides of a boundary that only bisection can find. */
  private static final double TOUCHING = 1e-6;

  /** K and mass fraction; from this near, a straight line finds where a phase vanishes. */
  private static final double NEAR = 2e-3;

  /** Of the way to the estimate: only states with two phases tell how far there is to go. */
  private static final double STAY_INSIDE = 0.98;

  /** A rise in enthalpy this many times what heat capacity explains is latent heat. */
  private static final double LATENT = 4;

  /** K; a wider bracket in which flashes fail does not place the boundary. */
  private static final double WIDEST_DOUBT = 0.25;

  private static final int MOST_ESTIMATES = 12;

  private final Sampler sampler;
  private final boolean upper;
  private FluidState outside;
  private FluidState inside;
  private @Nullable FluidState deeper;

  private EdgeSearch(Sampler sampler, FluidState outside, FluidState inside, boolean upper) {
    this.sampler = sampler;
    this.outside = outside;
    this.inside = inside;
    this.upper = upper;
  }

  /** The provider's own bubble or dew point, if it has one between the two. */
  static @Nullable Node published(Sampler sampler, Node low, Node high) {
    if (low.above() == Region.LIQUID) {
      FluidState bubble = sampler.atVapourFraction(0);
      if (bubble != null && isBetween(bubble, low, high)) {
        return Node.lowerEdge(withFraction(bubble, 0));
      }
    }
    if (low.above() == Region.TWO_PHASE && high.below() == Region.VAPOUR) {
      FluidState dew = sampler.atVapourFraction(1);
      if (dew != null && isBetween(dew, low, high)) {
        return Node.upperEdge(withFraction(dew, 1));
      }
    }
    return null;
  }

  /** Null between a liquid and a vapour that may be one supercritical fluid under two names. */
  static @Nullable Node between(Sampler sampler, Node low, Node high) {
    if (low.above() == Region.TWO_PHASE) {
      return new EdgeSearch(sampler, high.state(), low.state(), true).search();
    }
    if (high.below() == Region.TWO_PHASE) {
      return new EdgeSearch(sampler, low.state(), high.state(), false).search();
    }
    if (high.temperature() - low.temperature() < TOUCHING && jumps(low, high)) {
      FluidState liquid = low.state();
      return Node.lowerEdge(
          new FluidState(
              sampler.pressure,
              liquid.temperature(),
              liquid.enthalpy(),
              0,
              liquid.mainPhase(),
              high.state().mainPhase(),
              liquid.surfaceTension()));
    }
    return null;
  }

  /** Whether latent heat lies between a liquid and a vapour. */
  static boolean jumps(Node low, Node high) {
    double heatCapacity =
        Math.max(low.state().mainPhase().heatCapacity(), high.state().mainPhase().heatCapacity());
    double sensible = heatCapacity * (high.temperature() - low.temperature());
    return high.enthalpy() - low.enthalpy() > LATENT * sensible
        || (Double.isNaN(sensible) && high.state().density() < low.state().density() / 2);
  }

  private static boolean isBetween(FluidState state, Node low, Node high) {
    return state.temperature() >= low.temperature() - TOUCHING
        && state.temperature() <= high.temperature() + TOUCHING
        && state.enthalpy() >= low.enthalpy()
        && state.enthalpy() <= high.enthalpy();
  }

  private static FluidState withFraction(FluidState state, double fraction) {
    return new FluidState(
        state.pressure(),
        state.temperature(),
        state.enthalpy(),
        fraction,
        state.liquid(),
        state.vapour(),
        state.surfaceTension());
  }

  private Node search() {
    for (int step = 0; Math.abs(gap()) > TOUCHING; step++) {
      double share = 0.5;
      if (deeper != null && step < MOST_ESTIMATES) {
        double target = inside.vapourFraction() > deeper.vapourFraction() ? 1 : 0;
        double left = target - inside.vapourFraction();
        double strides = left / (inside.vapourFraction() - deeper.vapourFraction());
        double distance = strides * (inside.temperature() - deeper.temperature());
        double enthalpy = Blend.of(inside.enthalpy(), deeper.enthalpy(), -strides);
        if (distance / gap() > 0 && distance / gap() < 1) {
          if (Math.abs(distance) < NEAR && Math.abs(left) < NEAR && isInBracket(enthalpy)) {
            return edge(inside.temperature() + distance, enthalpy, target);
          }
          share = STAY_INSIDE * distance / gap();
        }
      }
      if (!narrow(share) && !narrow(0.4) && !narrow(0.7)) {
        double centre = inside.temperature() + gap() / 2;
        if (Math.abs(gap()) > WIDEST_DOUBT) {
          throw sampler.provider.giveUp(
              sampler.failureNear(centre) + ", where a phase boundary must be found");
        }
        return lastOutside().with(sampler.bypassed(centre));
      }
    }
    return lastOutside();
  }

  private boolean narrow(double share) {
    FluidState state = sampler.flash(inside.temperature() + share * gap());
    if (state == null || !isInBracket(state.enthalpy())) {
      return false;
    }
    if (state.isTwoPhase()) {
      deeper = inside;
      inside = state;
    } else {
      outside = state;
    }
    return true;
  }

  private boolean isInBracket(double enthalpy) {
    return (enthalpy - inside.enthalpy()) * (outside.enthalpy() - enthalpy) > 0;
  }

  private Node lastOutside() {
    double fraction = inside.vapourFraction();
    boolean vanishing = inside.isTwoPhase() && Math.min(fraction, 1 - fraction) < NEAR;
    // From a bubble point straight to vapour, the fluid boils at one temperature.
    return edge(
        fraction == 0 && Math.abs(gap()) <= TOUCHING ? inside.temperature() : outside.temperature(),
        outside.enthalpy(),
        Math.rint(vanishing ? fraction : outside.vapourFraction()));
  }

  private Node edge(double temperature, double enthalpy, double fraction) {
    FluidState state =
        new FluidState(
            sampler.pressure,
            temperature,
            enthalpy,
            fraction,
            Blend.orMain(inside.liquid(), inside),
            Blend.orMain(inside.vapour(), inside),
            inside.surfaceTension());
    return upper ? Node.upperEdge(state) : Node.lowerEdge(state);
  }

  /** From the nearest state with two phases to the nearest with one, K. */
  private double gap() {
    return outside.temperature() - inside.temperature();
  }
}
