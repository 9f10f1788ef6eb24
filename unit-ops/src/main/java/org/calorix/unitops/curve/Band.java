package org.calorix.unitops.curve;

import org.calorix.api.thermo.FluidState;
import org.jspecify.annotations.Nullable;

/** The pressures between two neighbouring isobars, the first being nearer to the feed's. */
final class Band {
  /** K; how far a phase boundary may move from one isobar to the next and still be followed. */
  private static final double DRIFT = 12;

  final Isobar first;
  final Isobar second;
  final double lowest;
  final double highest;

  private final double inverseWidth;
  private @Nullable Window scanned;
  private Edges firstEdges = Edges.NONE;
  private Edges secondEdges = Edges.NONE;

  /** Enthalpies on the two isobars whose weighted mean is the one asked for. */
  record Shares(double first, double second) {}

  /** One isobar that stands for a range of pressures. */
  Band(Isobar only, double lowest, double highest) {
    this.first = only;
    this.second = only;
    this.lowest = lowest;
    this.highest = highest;
    this.inverseWidth = 0;
  }

  /** Its ends are left out: there one isobar is enough. */
  Band(Isobar first, Isobar second) {
    this.first = first;
    this.second = second;
    this.lowest = Math.nextUp(Math.min(first.pressure(), second.pressure()));
    this.highest = Math.nextDown(Math.max(first.pressure(), second.pressure()));
    this.inverseWidth = 1 / distance(second.pressure());
  }

  boolean isSingle() {
    return inverseWidth == 0;
  }

  /** Whether its one isobar stands for pressures at which the fluid has no states. */
  boolean isHeld() {
    return isSingle() && lowest < highest;
  }

  /** Of the second isobar. */
  double weight(double pressure) {
    return distance(pressure) * inverseWidth;
  }

  /** Half the logarithm of the pressure ratio, but for terms of third order. */
  private double distance(double pressure) {
    return (pressure - first.pressure()) / (pressure + first.pressure());
  }

  Edges firstEdges(Window window) {
    scan(window);
    return firstEdges;
  }

  Edges secondEdges(Window window) {
    scan(window);
    return secondEdges;
  }

  /**
   * For an enthalpy that lies in different regions on the two isobars. One isobar stops at its
   * phase boundary and the other makes up for it, so that only like states are blended and the
   * boundary stays sharp at every pressure between.
   */
  Shares share(double enthalpy, double weight, Window window) {
    scan(window);
    double[] firstSpan = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] secondSpan = firstSpan.clone();
    confine(enthalpy, weight, firstEdges.lower(), secondEdges.lower(), firstSpan, secondSpan);
    confine(enthalpy, weight, firstEdges.upper(), secondEdges.upper(), firstSpan, secondSpan);
    double onFirst = within(enthalpy, firstSpan);
    double wanted = onFirst + (enthalpy - onFirst) / weight;
    double onSecond = within(wanted, secondSpan);
    if (onSecond != wanted && weight < 1) {
      onFirst = within(onSecond + (enthalpy - onSecond) / (1 - weight), firstSpan);
    }
    return new Shares(onFirst, onSecond);
  }

  /** A phase boundary at a pressure in the band; where one isobar lacks it, the other's. */
  @Nullable FluidState edge(@Nullable Node onFirst, @Nullable Node onSecond, double weight) {
    if (onFirst != null && onSecond != null) {
      FluidState state = first.withExpansion(onFirst.state());
      if (isSingle()) {
        return state;
      }
      if (onFirst.state().vapourFraction() == onSecond.state().vapourFraction()) {
        return Blend.of(state, second.withExpansion(onSecond.state()), weight);
      }
    }
    if (onFirst != null) {
      return lone(first, onFirst, second, weight);
    }
    return onSecond == null ? null : lone(second, onSecond, first, 1 - weight);
  }

  private static FluidState lone(Isobar own, Node edge, Isobar other, double otherWeight) {
    FluidState state = own.withExpansion(edge.state());
    double enthalpy = edge.enthalpy();
    FluidState beside =
        other.withExpansion(other.atEnthalpy(enthalpy).state(other.pressure(), enthalpy));
    return new FluidState(
        state.pressure(),
        Blend.of(state.temperature(), beside.temperature(), otherWeight),
        enthalpy,
        state.vapourFraction(),
        Blend.of(
            Blend.orMain(state.liquid(), state),
            Blend.orMain(beside.liquid(), beside),
            otherWeight),
        Blend.of(
            Blend.orMain(state.vapour(), state),
            Blend.orMain(beside.vapour(), beside),
            otherWeight),
        state.surfaceTension());
  }

  private static void confine(
      double enthalpy,
      double weight,
      @Nullable Node onFirst,
      @Nullable Node onSecond,
      double[] firstSpan,
      double[] secondSpan) {
    if (onFirst == null || onSecond == null) {
      return;
    }
    double edge = Blend.of(onFirst.enthalpy(), onSecond.enthalpy(), weight);
    if (enthalpy >= edge) {
      firstSpan[0] = Math.max(firstSpan[0], onFirst.enthalpy());
      secondSpan[0] = Math.max(secondSpan[0], onSecond.enthalpy());
    }
    if (enthalpy <= edge) {
      firstSpan[1] = Math.min(firstSpan[1], onFirst.enthalpy());
      secondSpan[1] = Math.min(secondSpan[1], onSecond.enthalpy());
    }
  }

  private static double within(double enthalpy, double[] span) {
    return Math.max(span[0], Math.min(span[1], enthalpy));
  }

  private void scan(Window window) {
    if (window.isSameAs(scanned)) {
      return;
    }
    Edges onFirst = first.edges(window);
    Edges onSecond = second.edges(window);
    firstEdges = completed(onFirst, first, onSecond);
    secondEdges = completed(onSecond, second, onFirst);
    scanned = window;
  }

  /** A boundary just inside the window on one isobar may be just outside it on the other. */
  private static Edges completed(Edges own, Isobar isobar, Edges other) {
    Node lower = own.lower();
    Node upper = own.upper();
    if (lower == null && other.lower() != null) {
      lower = isobar.edges(near(other.lower())).lower();
    }
    if (upper == null && other.upper() != null) {
      upper = isobar.edges(near(other.upper())).upper();
    }
    return new Edges(lower, upper);
  }

  private static Window near(Node edge) {
    return new Window(edge.temperature() - DRIFT, edge.temperature() + DRIFT);
  }
}
