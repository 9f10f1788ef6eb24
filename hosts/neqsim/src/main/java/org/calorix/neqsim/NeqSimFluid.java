package org.calorix.neqsim;

import static org.calorix.api.Numbers.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import neqsim.thermo.component.ComponentInterface;
import neqsim.thermo.system.SystemInterface;
import neqsim.thermodynamicoperations.ThermodynamicOperations;
import org.calorix.api.CalorixException;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.neqsim.EnthalpyFlash.Landmark;
import org.jspecify.annotations.Nullable;

/** A stream's NeqSim fluid, for one calculation on one thread. It flashes only its own copies. */
final class NeqSimFluid implements Fluid {
  /** J/kg; a state further than this from the enthalpy asked is not the one. */
  private static final double SAME_ENTHALPY = 0.05;

  /** K; a pure stream this near to its boiling point has the phases that it came with. */
  private static final double AT_BOILING_POINT = 0.01;

  /** K. */
  private static final double WARM_START = 1;

  private final String name;
  private final SystemInterface mole;
  private final Composition composition;
  private final Map<Double, Optional<Boiling>> boiling = new HashMap<>();
  private final List<Landmark> landmarks = new ArrayList<>();
  private EnthalpyFlash.@Nullable Found product;

  /**
   * @param previous the same side's fluid in the last calculation, whose product is a good start
   */
  NeqSimFluid(String name, SystemInterface system, @Nullable NeqSimFluid previous) {
    this.name = name;
    this.mole = oneMole(system);
    this.composition = Composition.of(mole);
    if (previous != null
        && previous.product != null
        && previous.composition.components().equals(composition.components())) {
      landmarks.add(previous.product.landmark());
    }
  }

  /** NeqSim's flashes have absolute tolerances, and would differ from one flow to the next. */
  private static SystemInterface oneMole(SystemInterface system) {
    SystemInterface copy = system.clone();
    if (copy.getTotalNumberOfMoles() > 0) {
      copy.setTotalNumberOfMoles(1);
    } else {
      copy.setMolarFlowRates(system.getMolarComposition());
    }
    copy.init(0);
    return copy;
  }

  /** The state of a stream of this fluid, whether or not it has been run since it last changed. */
  FluidState stateOf(SystemInterface stream) {
    double pressure = stream.getPressure() * States.PASCALS_PER_BAR;
    double temperature = stream.getTemperature();
    double shares = 0;
    for (int phase = 0; phase < stream.getNumberOfPhases(); phase++) {
      shares += stream.getBeta(phase);
    }
    boolean flashed = Math.abs(shares - 1) < 1e-9 && stream.getTotalNumberOfMoles() > 0;
    if (flashed
        && boiling(pressure)
            .filter(point -> Math.abs(point.temperature() - temperature) < AT_BOILING_POINT)
            .isPresent()) {
      SystemInterface copy = stream.clone();
      copy.init(2);
      return atEnthalpy(pressure, States.enthalpy(copy));
    }
    return atTemperature(pressure, temperature);
  }

  /** So many mol/s at a product's state, with all properties, for a stream to keep. */
  SystemInterface system(FluidState state, double moles) {
    return guarded(
        state.pressure(),
        true,
        () -> format(state.enthalpy()) + " J/kg",
        () -> {
          SystemInterface system = system(state);
          system.setTotalNumberOfMoles(moles);
          system.initProperties();
          if (!(Math.abs(States.enthalpy(system) - state.enthalpy()) <= SAME_ENTHALPY)) {
            throw jump(state.temperature());
          }
          return system;
        });
  }

  private SystemInterface system(FluidState state) {
    double pressure = state.pressure();
    Boiling point = boilingAt(pressure, state.enthalpy());
    if (point != null) {
      return point.system(point.fraction(state.enthalpy()));
    }
    boolean known =
        product != null
            && product.system().getPressure() == pressure / States.PASCALS_PER_BAR
            && product.system().getTemperature() == state.temperature();
    return product != null && known ? product.system() : flash(pressure, state.temperature());
  }

  boolean isPure() {
    return composition.isPure();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public FluidState atTemperature(double pressure, double temperature) {
    return guarded(
        pressure,
        temperature > 0 && Double.isFinite(temperature),
        () -> format(temperature) + " K",
        () -> {
          SystemInterface system = flash(pressure, temperature);
          FluidState state = States.of(system, pressure);
          landmarks.add(new Landmark(temperature, state.enthalpy(), system.getCp("J/kgK")));
          return state;
        });
  }

  @Override
  public FluidState atEnthalpy(double pressure, double enthalpy) {
    return guarded(
        pressure,
        Double.isFinite(enthalpy),
        () -> format(enthalpy) + " J/kg",
        () -> {
          Boiling point = boilingAt(pressure, enthalpy);
          return point != null
              ? point.state(Math.max(0, Math.min(1, point.fraction(enthalpy))))
              : States.of(search(pressure, enthalpy), pressure);
        });
  }

  /**
   * Empty for a mixture: NeqSim's dew- and bubble-point flashes can end on a trivial solution, or
   * on the second liquid's, and units find both points from flashes at temperatures.
   */
  @Override
  public Optional<FluidState> atVapourFraction(double pressure, double vapourFraction) {
    return guarded(
        pressure,
        vapourFraction >= 0 && vapourFraction <= 1,
        () -> "vapour fraction " + format(vapourFraction),
        () -> boiling(pressure).map(point -> point.state(vapourFraction)));
  }

  @Override
  public OptionalDouble molarMass() {
    return OptionalDouble.of(mole.getMolarMass());
  }

  @Override
  public OptionalDouble criticalPressure() {
    double bar = 0;
    for (int i = 0; i < mole.getNumberOfComponents(); i++) {
      ComponentInterface component = mole.getPhase(0).getComponent(i);
      bar += component.getz() * component.getPC();
    }
    return OptionalDouble.of(bar * States.PASCALS_PER_BAR);
  }

  @Override
  public Object composition() {
    return composition;
  }

  private SystemInterface search(double pressure, double enthalpy) {
    if (landmarks.isEmpty()) {
      atTemperature(pressure, mole.getTemperature());
    }
    Landmark nearest =
        landmarks.stream()
            .min(Comparator.comparingDouble(known -> Math.abs(known.enthalpy() - enthalpy)))
            .orElseThrow();
    EnthalpyFlash.Found found =
        EnthalpyFlash.run((last, t) -> flashOn(last, pressure, t), enthalpy, nearest);
    if (Math.abs(found.landmark().enthalpy() - enthalpy) > SAME_ENTHALPY) {
      SystemInterface system = EnthalpyFlash.acrossJump(found.system(), enthalpy);
      if (!(Math.abs(States.enthalpy(system) - enthalpy) <= SAME_ENTHALPY)) {
        throw jump(found.landmark().temperature());
      }
      found = new EnthalpyFlash.Found(system, nearest);
    }
    product = found;
    return found.system();
  }

  private static IllegalStateException jump(double temperature) {
    return new IllegalStateException(
        "the enthalpy of its model jumps past that at %s K, where it cannot hold two phases"
            .formatted(format(temperature)));
  }

  private SystemInterface flash(double pressure, double temperature) {
    return flash(mole, pressure, temperature);
  }

  /** From three phases nearby NeqSim converges ten times faster than from nothing. */
  private SystemInterface flashOn(
      @Nullable SystemInterface last, double pressure, double temperature) {
    boolean helps =
        last != null
            && last.getNumberOfPhases() > 2
            && Math.abs(last.getTemperature() - temperature) < WARM_START;
    return flash(last != null && helps ? last : mole, pressure, temperature);
  }

  private SystemInterface flash(SystemInterface start, double pressure, double temperature) {
    SystemInterface system = start.clone();
    system.setPressure(pressure / States.PASCALS_PER_BAR);
    system.setTemperature(temperature);
    new ThermodynamicOperations(system).TPflash();
    system.init(2);
    boolean amongZeros = isPure() && system.getNumberOfComponents() > 1;
    if (amongZeros || (system.getNumberOfPhases() == 1 && !Roots.exists(system.getPhase(0)))) {
      Roots.settle(system);
    }
    if (!Double.isFinite(States.enthalpy(system))) {
      throw new IllegalStateException("its enthalpy is not a number");
    }
    return system;
  }

  private Optional<Boiling> boiling(double pressure) {
    return isPure()
        ? boiling.computeIfAbsent(pressure, p -> Boiling.of(mole, p))
        : Optional.empty();
  }

  /** Takes in what rounding leaves just outside, where a flash could land on either phase. */
  private @Nullable Boiling boilingAt(double pressure, double enthalpy) {
    return boiling(pressure)
        .filter(point -> Math.abs(point.fraction(enthalpy) - 0.5) <= 0.5 + 1e-9)
        .orElse(null);
  }

  private <T> T guarded(double pressure, boolean valid, Supplier<String> at, Supplier<T> flash) {
    try {
      if (!(valid && pressure > 0 && Double.isFinite(pressure))) {
        throw new IllegalArgumentException("there is no such state");
      }
      return flash.get();
    } catch (RuntimeException e) {
      throw CalorixException.propertyFailure(
          "NeqSim cannot flash %s at %s Pa and %s: %s"
              .formatted(name, format(pressure), at.get(), e.getMessage()),
          e);
    }
  }
}
