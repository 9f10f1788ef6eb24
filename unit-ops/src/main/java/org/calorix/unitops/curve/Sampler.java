package org.calorix.unitops.curve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.calorix.api.Warning;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.unitops.curve.PressureEffect.Shift;
import org.jspecify.annotations.Nullable;

/** The states of a fluid at one pressure, each asked of the provider at most once. */
final class Sampler {
  /** A liquid whose density differs less than this at two pressures is linear between them. */
  private static final double INCOMPRESSIBLE = 0.005;

  /** K; a liquid that needs closer nodes is near its critical point, and no longer linear. */
  private static final double COARSE = 4;

  /** K; a failure further off explains nothing. */
  private static final double NEARBY = 8;

  /** K; some providers refuse a temperature this near to saturation. */
  private static final double NEAR_SATURATION = 0.01;

  final Provider provider;
  final double pressure;
  final TemperatureRange range;

  private final @Nullable Between between;
  private final Map<Double, FluidState> flashed = new LinkedHashMap<>();
  private final Map<Double, String> refused = new LinkedHashMap<>();
  private final Map<Double, Optional<FluidState>> saturated = new HashMap<>();

  /** The samplers at two pressures on either side, which many isobars share. */
  record Between(Sampler near, Sampler far) {}

  Sampler(Provider provider, double pressure, @Nullable Between between) {
    this.provider = provider;
    this.pressure = pressure;
    this.range = provider.range(pressure);
    this.between = between;
  }

  /** The provider's own state; null where it has none. */
  @Nullable FluidState flash(double temperature) {
    FluidState state = flashed.get(temperature);
    if (state == null && range.contains(temperature) && !refused.containsKey(temperature)) {
      state = provider.atTemperature(pressure, temperature);
      if (state == null) {
        refused.put(temperature, provider.lastFailure());
      } else {
        flashed.put(temperature, state);
      }
    }
    return state;
  }

  /**
   * A node at this temperature or, if the provider refuses it for lying in the two-phase region, at
   * about this temperature.
   *
   * @param shared whether other isobars have a node here too, so that a liquid's is best taken from
   *     them: that way its pressure drop costs one more isobar, however large it is
   */
  @Nullable Node node(double temperature, boolean shared) {
    if (!range.contains(temperature)) {
      return null;
    }
    boolean coarse = temperature % COARSE == 0 || temperature == range.lowest();
    FluidState state = shared && coarse ? interpolatedLiquid(temperature) : null;
    if (state == null) {
      state = flash(temperature);
    }
    return state != null ? Node.of(state) : saturatedNear(temperature);
  }

  /**
   * A node inside a cell of one phase, from the state that many isobars share at its temperature;
   * null unless the cell's ends show what the difference in pressure does to it.
   */
  @Nullable Node inferred(Node low, double temperature, Node high) {
    Region region = low.above();
    if (between == null || region == Region.TWO_PHASE || high.below() != region) {
      return null;
    }
    FluidState atLow = between.near().flashIn(region, low.temperature());
    FluidState atHigh = atLow == null ? null : between.near().flashIn(region, high.temperature());
    if (atLow == null || atHigh == null) {
      return null;
    }
    PressureEffect effect =
        new PressureEffect(new Shift(atLow, low.state()), new Shift(atHigh, high.state()));
    FluidState known = effect.isSteady() ? between.near().flashIn(region, temperature) : null;
    return known == null ? null : Node.of(effect.applyTo(known));
  }

  private @Nullable FluidState flashIn(Region region, double temperature) {
    FluidState state = flash(temperature);
    return state != null && Region.of(state) == region ? state : null;
  }

  @Nullable FluidState atVapourFraction(double fraction) {
    return saturated
        .computeIfAbsent(fraction, x -> Optional.ofNullable(provider.atVapourFraction(pressure, x)))
        .orElse(null);
  }

  /** Every state that the provider gave, by the temperature asked. */
  Map<Double, FluidState> flashed() {
    return flashed;
  }

  /** A bubble or dew point that the provider has given. */
  @Nullable FluidState knownEdge() {
    return saturated
        .getOrDefault(1.0, Optional.empty())
        .or(() -> saturated.getOrDefault(0.0, Optional.empty()))
        .orElse(null);
  }

  @Nullable Double firstRefused() {
    return refused.isEmpty() ? null : refused.keySet().iterator().next();
  }

  /** The nearest failure, as the predicate of a sentence about the fluid. */
  String failureNear(double temperature) {
    return refused.entrySet().stream()
        .filter(failure -> Math.abs(failure.getKey() - temperature) <= NEARBY)
        .min(Comparator.comparingDouble(failure -> Math.abs(failure.getKey() - temperature)))
        .map(Map.Entry::getValue)
        .orElse("gave no consistent state at " + Provider.place(pressure, temperature));
  }

  Warning bypassed(double temperature) {
    return provider.warning(failureNear(temperature) + "; states nearby were used");
  }

  private @Nullable FluidState interpolatedLiquid(double temperature) {
    FluidState near = between == null ? null : between.near().flash(temperature);
    if (between == null || near == null || near.vapourFraction() > 0) {
      return null;
    }
    FluidState far = between.far().flash(temperature);
    if (far == null
        || far.vapourFraction() > 0
        || !(Math.abs(far.density() / near.density() - 1) < INCOMPRESSIBLE)) {
      return null;
    }
    double from = between.near().pressure;
    double weight = (pressure - from) / (between.far().pressure - from);
    return FluidState.ofLiquid(
        pressure,
        temperature,
        Blend.of(near.enthalpy(), far.enthalpy(), weight),
        Blend.of(near.mainPhase(), far.mainPhase(), weight));
  }

  private @Nullable Node saturatedNear(double temperature) {
    FluidState bubble = atVapourFraction(0);
    if (bubble == null || temperature < bubble.temperature() - NEAR_SATURATION) {
      return null;
    }
    FluidState dew = atVapourFraction(1);
    if (dew == null || temperature > dew.temperature() + NEAR_SATURATION) {
      return null;
    }
    if (temperature <= bubble.temperature()) {
      return Node.lowerEdge(bubble);
    }
    if (temperature >= dew.temperature()) {
      return Node.upperEdge(dew);
    }
    double glide = dew.temperature() - bubble.temperature();
    FluidState inside = atVapourFraction((temperature - bubble.temperature()) / glide);
    return inside == null ? null : Node.of(inside);
  }
}
