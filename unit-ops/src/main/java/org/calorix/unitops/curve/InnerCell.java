package org.calorix.unitops.curve;

import static org.calorix.api.Numbers.format;

import java.util.List;
import java.util.stream.Stream;
import org.calorix.api.Warning;
import org.jspecify.annotations.Nullable;

/** A cell with a state at both ends. */
final class InnerCell extends Cell {
  /** K; a narrower cell is a straight line. */
  static final double FINEST = 1.0 / 64;

  /** K; a phase boundary is searched for only in a cell this narrow, so only when it is near. */
  private static final double WIDEST_WITH_EDGE = 16;

  /** K; a wider stretch without states is not bridged. */
  private static final double WIDEST_GAP = 8;

  /** K; a narrower cell whose error does not fall on halving is seeing noise. */
  private static final double WIDEST_WITH_NOISE = 2;

  /** Of the worst error in the last three halvings; even at a kink the error falls faster. */
  private static final double STALLED = 0.6;

  /** K; the most that a provider's states may scatter about a rising curve. */
  private static final double WORST_SCATTER = 1;

  /** Scatter over the error that a fit estimates from it, roughly. */
  private static final double SCATTER_PER_ERROR = 8;

  /** Where to try next when the middle fails, in widths from it. */
  private static final double[] SIDESTEPS = {1.0 / 8, -1.0 / 8, 1.0 / 3, -1.0 / 3};

  private final Sampler sampler;
  private final Node low;
  private final Node high;
  private final Ancestry ancestry;

  /**
   * What a cell takes from those it was split from.
   *
   * @param outer the parent's other end, if no phase boundary lies between
   * @param onLattice false from a phase boundary on, as that differs from one isobar to the next
   * @param errors of the last three fits, the latest first
   */
  private record Ancestry(
      @Nullable Node outer, boolean onLattice, List<Double> errors, @Nullable Warning trouble) {}

  InnerCell(Sampler sampler, Node low, Node high) {
    this(sampler, low, high, new Ancestry(null, true, List.of(), null));
  }

  private InnerCell(Sampler sampler, Node low, Node high, Ancestry ancestry) {
    this.sampler = sampler;
    this.low = low;
    this.high = high;
    this.ancestry = ancestry;
  }

  @Override
  Node low() {
    return low;
  }

  @Override
  Node high() {
    return high;
  }

  @Override
  Outcome resolve() {
    if (high.enthalpy() < low.enthalpy() && width() > WORST_SCATTER) {
      throw sampler.provider.giveUp(fallingEnthalpy(high));
    }
    boolean mixed = low.above() != high.below();
    if (mixed) {
      Node edge = EdgeSearch.published(sampler, low, high);
      if (edge == null && width() <= WIDEST_WITH_EDGE) {
        edge = EdgeSearch.between(sampler, low, high);
      }
      if (edge != null) {
        return split(edge, null);
      }
    }
    if (width() < FINEST && !(mixed && EdgeSearch.jumps(low, high))) {
      return chord(trouble(null));
    }
    Node middle = middle();
    if (middle == null) {
      return bridge();
    }
    if (!rises(middle)) {
      if (width() <= WORST_SCATTER) {
        return chord(noise(width() / 2));
      }
      String fault = fallingEnthalpy(middle);
      middle = aside(sampler.provider.warning(fault + "; states nearby were used"));
      if (middle == null) {
        throw sampler.provider.giveUp(fault);
      }
    }
    boolean twoPhase = low.above() == Region.TWO_PHASE;
    if (middle.isEdge()
        || (middle.above() == Region.TWO_PHASE) != twoPhase
        || (high.below() == Region.TWO_PHASE) != twoPhase
        || (mixed && (width() > WIDEST_WITH_EDGE || EdgeSearch.jumps(low, high)))) {
      return split(middle, null);
    }
    return fitOrSplit(middle);
  }

  private Outcome fitOrSplit(Node middle) {
    CellFit fit = new CellFit(low, middle, high, ancestry.outer());
    Warning trouble = trouble(middle);
    if (!fit.isGood(ancestry.errors().isEmpty() ? 0 : ancestry.errors().get(0))) {
      if (fit.followsTemperature() || !isStalled(fit.temperatureError())) {
        return split(middle, fit);
      }
      trouble = noise(SCATTER_PER_ERROR * fit.temperatureError());
    } else if (fit.hasGaps()) {
      trouble =
          sampler.provider.warning(
              "lacks a property at some states near %s; its neighbours' values were used"
                  .formatted(place(middle)));
    }
    return new Split(
        Cell.of(low, middle, fit.lowerPiece(trouble)),
        middle,
        Cell.of(middle, high, fit.upperPiece(trouble)));
  }

  private boolean isStalled(double error) {
    List<Double> errors = ancestry.errors();
    return width() <= WIDEST_WITH_NOISE
        && errors.size() == 3
        && errors.stream().allMatch(earlier -> error > STALLED * earlier);
  }

  private Split split(Node at, @Nullable CellFit fit) {
    List<Double> errors =
        fit == null
            ? List.of()
            : Stream.concat(Stream.of(fit.temperatureError()), ancestry.errors().stream())
                .limit(3)
                .toList();
    boolean onLattice = ancestry.onLattice() && !at.isEdge();
    Warning trouble = trouble(at);

    return new Split(
        new InnerCell(
            sampler, low, at, new Ancestry(fit != null ? high : null, onLattice, errors, trouble)),
        at,
        new InnerCell(
            sampler, at, high, new Ancestry(fit != null ? low : null, onLattice, errors, trouble)));
  }

  private @Nullable Node middle() {
    double centre = (low.temperature() + high.temperature()) / 2;
    if (ancestry.onLattice()) {
      double grain = Math.scalb(1.0, Math.getExponent(width()) - 1);
      centre = Math.rint(centre / grain) * grain;
      Node inferred = inside(sampler.inferred(low, centre, high));
      if (inferred != null) {
        return inferred;
      }
    }
    // Some providers cannot flash at a temperature where there are two phases.
    if (low.above() == Region.TWO_PHASE
        && high.below() == Region.TWO_PHASE
        && sampler.flash(centre) == null) {
      double fraction = (low.state().vapourFraction() + high.state().vapourFraction()) / 2;
      var state = sampler.atVapourFraction(fraction);
      Node halfway = state == null ? null : inside(Node.of(state));
      if (halfway != null) {
        return halfway;
      }
    }
    Node middle = inside(sampler.node(centre, ancestry.onLattice()));
    return middle != null ? middle : aside(sampler.bypassed(centre));
  }

  private @Nullable Node aside(Warning why) {
    double centre = (low.temperature() + high.temperature()) / 2;
    for (double sidestep : SIDESTEPS) {
      Node node = inside(sampler.node(centre + sidestep * width(), false));
      if (node != null && rises(node)) {
        return node.with(why);
      }
    }
    return null;
  }

  private boolean rises(Node middle) {
    return middle.enthalpy() > low.enthalpy() && middle.enthalpy() < high.enthalpy();
  }

  private @Nullable Node inside(@Nullable Node node) {
    return node != null
            && node.temperature() > low.temperature()
            && node.temperature() < high.temperature()
        ? node
        : null;
  }

  private Piece bridge() {
    double centre = (low.temperature() + high.temperature()) / 2;
    if (width() > WIDEST_GAP || low.above() != high.below()) {
      throw sampler.provider.giveUp(
          "%s, nor others from %s to %s K"
              .formatted(
                  sampler.failureNear(centre),
                  format(low.temperature()),
                  format(high.temperature())));
    }
    return chord(sampler.bypassed(centre));
  }

  private Piece chord(@Nullable Warning trouble) {
    Properties properties = Properties.of(low.above(), List.of(low.state(), high.state()));
    return new Piece(low, Piece.Slopes.CHORD, high, Piece.Slopes.CHORD, properties, trouble);
  }

  private Warning noise(double scatter) {
    String predicate =
        "gives enthalpies that scatter by about %s K near %s"
            .formatted(format(scatter, 1), place(low));
    if (scatter > WORST_SCATTER) {
      throw sampler.provider.giveUp(predicate);
    }
    return sampler.provider.warning(predicate + "; temperatures are no better than that");
  }

  private String fallingEnthalpy(Node node) {
    return "gives an enthalpy that does not rise with temperature at " + place(node);
  }

  private @Nullable Warning trouble(@Nullable Node middle) {
    if (ancestry.trouble() != null) {
      return ancestry.trouble();
    }
    if (middle != null && middle.trouble() != null) {
      return middle.trouble();
    }
    return low.trouble() != null ? low.trouble() : high.trouble();
  }

  private String place(Node node) {
    return Provider.place(sampler.pressure, node.temperature());
  }

  private double width() {
    return high.temperature() - low.temperature();
  }
}
