package org.calorix.unitops.solver;

import java.util.Objects;
import org.calorix.api.thermo.FluidState;
import org.calorix.unitops.channel.LocalFlow;
import org.jspecify.annotations.Nullable;

/** A lane at one cell edge. Enthalpies are rises above the feed's, which keeps small ones exact. */
final class Point {
  private static final double GRAVITY = 9.80665;

  final Lane lane;

  /** What the latest sweep made of this point: the rise, its carried wave, and the pressure. */
  double nextRise;

  double carried;
  double nextPressure;

  /** Set along with the walls, since it depends on them. Pa/m. */
  double frictionGradient;

  private double rise;
  private double pressure;
  private double temperature;
  private @Nullable FluidState state;
  private @Nullable LocalFlow flow;

  Point(Lane lane, double rise, double pressure) {
    this.lane = lane;
    this.nextRise = rise;
    this.carried = rise;
    this.nextPressure = pressure;
    moveTo(rise, pressure);
  }

  void moveTo(double newRise, double newPressure) {
    if (newRise != rise || newPressure != pressure) {
      rise = newRise;
      pressure = newPressure;
      temperature = lane.stream.curve().temperature(pressure, enthalpy());
      state = null;
      flow = null;
    }
  }

  /** A new edge, part of the way to the next one, at the rise that the latest sweep gives it. */
  Point towards(Point next, double fraction, double solvedRise) {
    double lag = rise - nextRise + fraction * (next.rise - next.nextRise - rise + nextRise);
    return new Point(lane, solvedRise + lag, pressure + fraction * (next.pressure - pressure));
  }

  /** Part of the way to the next point, in enthalpy and in pressure. */
  Point towards(Point next, double fraction) {
    return new Point(
        lane,
        rise + fraction * (next.rise - rise),
        pressure + fraction * (next.pressure - pressure));
  }

  /** The stream that the carried wave would be on its own: at an entry, the one before the jump. */
  Point unmixed() {
    return lane.mixesBack() ? new Point(lane, carried, pressure) : this;
  }

  double rise() {
    return rise;
  }

  double enthalpy() {
    return lane.stream.feedEnthalpy() + rise;
  }

  double pressure() {
    return pressure;
  }

  double temperature() {
    return temperature;
  }

  FluidState state() {
    if (state == null) {
      state = lane.stream.curve().state(pressure, enthalpy());
    }
    return state;
  }

  /** How far it is above its bubble point, J/kg; NaN if it has none. */
  double pastBubble() {
    return past(lane.stream.curve().saturation(pressure).bubble());
  }

  double pastDew() {
    return past(lane.stream.curve().saturation(pressure).dew());
  }

  private double past(@Nullable FluidState boundary) {
    return boundary == null ? Double.NaN : enthalpy() - boundary.enthalpy();
  }

  /** Only for a lane that has hydraulics. */
  LocalFlow flow() {
    if (flow == null) {
      flow =
          Objects.requireNonNull(lane.hydraulics())
              .channel()
              .at(lane.stream.feed().massFlow(), state(), lane.stream.curve());
    }
    return flow;
  }

  /** What climbing costs, Pa/m. Only for a lane that has hydraulics. */
  double staticGradient() {
    int sine = Objects.requireNonNull(lane.hydraulics()).channel().slope().sine();
    return sine == 0 ? 0 : sine * GRAVITY * flow().density();
  }

  /** A value worked out here, unless the provider's gaps have made NaN of it. */
  double checked(double value, Need need) {
    if (!Double.isFinite(value)) {
      throw need.unmetAt(lane.stream, state());
    }
    return value;
  }
}
