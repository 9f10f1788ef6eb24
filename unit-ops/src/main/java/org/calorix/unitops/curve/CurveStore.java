package org.calorix.unitops.curve;

import static org.calorix.api.Numbers.format;

import java.util.ArrayList;
import java.util.List;
import org.calorix.api.MaterialStream;
import org.calorix.api.Warning;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.TemperatureRange;
import org.jspecify.annotations.Nullable;

/** What one side of one unit has sampled of its fluid, kept from one calculation to the next. */
public final class CurveStore {
  /** K; a feed further than this from its own fluid's other states is worth a warning. */
  private static final double FEED_AGREEMENT = 0.1;

  /** K; and one further than this does not belong to them. */
  private static final double FEED_CONTRADICTION = 2;

  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable Provider provider;
  private @Nullable Calculation last;

  private record Calculation(
      Object composition, FluidState feed, Isobars isobars, SampledCurve curve) {}

  /**
   * Starts a calculation, and with it the count of calls and the warnings.
   *
   * @param reach spans both feeds and, with heat loss, the surroundings: stream and wall stay
   *     inside it but for what pressure drop does
   */
  public Curve open(MaterialStream feed, TemperatureRange reach) {
    Calculation kept = provider == null || provider.gaveUp() ? null : last;
    last = null;
    warnings.clear();
    if (provider == null) {
      provider = new Provider(feed.fluid());
    }
    provider.use(feed.fluid());
    FluidState state = feed.state();
    if (!Provider.isSound(state) || !(state.pressure() > 0 && Double.isFinite(state.pressure()))) {
      throw provider.giveUp("gave no valid state for the feed at " + place(state));
    }
    Object composition = feed.fluid().composition();
    Window window =
        Window.around(
            Math.min(reach.lowest(), state.temperature()),
            Math.max(reach.highest(), state.temperature()));
    if (kept != null
        && kept.composition().equals(composition)
        && kept.feed().pressure() == state.pressure()
        && Witness.vouchesFor(kept.isobars(), kept.feed(), state)) {
      SampledCurve curve = new SampledCurve(kept.isobars(), state, window);
      if (Math.abs(curve.feedMiss()) <= FEED_AGREEMENT && curve.holdsFeed()) {
        last = new Calculation(composition, state, kept.isobars(), curve);
        return curve;
      }
    }
    last = sampleAfresh(provider, composition, state, window);
    return last.curve();
  }

  private Calculation sampleAfresh(
      Provider source, Object composition, FluidState feed, Window window) {
    Isobars isobars = new Isobars(source, feed.pressure(), feed.temperature());
    if (!isobars.at(0).isUsable()) {
      throw source.giveUp(isobars.at(0).sampler.failureNear(feed.temperature()));
    }
    SampledCurve curve = new SampledCurve(isobars, feed, window);
    double miss = Math.abs(curve.feedMiss());
    if (miss > FEED_AGREEMENT) {
      String fault =
          "has a feed at %s that lies %s K off its other states"
              .formatted(place(feed), format(miss, 2));
      if (miss > FEED_CONTRADICTION) {
        throw source.giveUp(fault);
      }
      warnings.add(source.warning(fault + "; temperatures are no better than that"));
    }
    return new Calculation(composition, feed, isobars, curve);
  }

  /** The product of the calculation last opened, flashed by its provider. */
  public FluidState flash(double pressure, double enthalpy) {
    if (last == null) {
      throw new IllegalStateException("no calculation is open");
    }
    if (pressure == last.feed().pressure() && enthalpy == last.feed().enthalpy()) {
      return last.feed();
    }
    Warning critical =
        CriticalPoint.passed(
            last.curve(), last.isobars().provider, last.feed(), pressure, enthalpy);
    if (critical != null) {
      warnings.add(critical);
    }
    return new ProductFlash(last.isobars().provider, last.curve(), pressure, enthalpy)
        .run(warnings::add);
  }

  /** States asked of the provider since {@link #open}. */
  public int calls() {
    return provider == null ? 0 : provider.calls();
  }

  /** What went wrong with the provider, and was worked around, in the states that were read. */
  public List<Warning> warnings() {
    Warning trouble = last == null ? null : last.curve().trouble();
    if (trouble == null) {
      return List.copyOf(warnings);
    }
    List<Warning> all = new ArrayList<>(warnings);
    all.add(0, trouble);
    return List.copyOf(all);
  }

  private static String place(FluidState state) {
    return Provider.place(state.pressure(), state.temperature());
  }
}
