package org.calorix.neqsim;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import neqsim.thermo.ThermodynamicConstantsInterface;
import neqsim.thermo.component.ComponentInterface;
import neqsim.thermo.phase.PhaseInterface;
import neqsim.thermo.phase.PhaseType;
import neqsim.thermo.system.SystemInterface;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/** Reads a flashed NeqSim system as a Calorix state. */
final class States {
  static final double PASCALS_PER_BAR = 1e5;

  /** Between Peng and Robinson's 0.307 and Soave's 0.333. */
  private static final double CRITICAL_COMPRESSIBILITY = 0.32;

  private static final Set<PhaseType> FLUID_PHASES =
      Set.of(
          PhaseType.GAS,
          PhaseType.LIQUID,
          PhaseType.OIL,
          PhaseType.AQUEOUS,
          PhaseType.LIQUID_ASPHALTENE);

  private States() {}

  /** One of NeqSim's phases; its mass is in any unit. */
  private record Part(int index, double mass, Phase phase) {
    double volume() {
      return mass / phase.density();
    }
  }

  static double enthalpy(SystemInterface system) {
    return system.getEnthalpy("J/kg");
  }

  static FluidState of(SystemInterface system, double pressure) {
    system.initPhysicalProperties();
    List<Part> liquids = new ArrayList<>();
    Part vapour = null;
    for (int index = 0; index < system.getNumberOfPhases(); index++) {
      PhaseInterface phase = system.getPhase(index);
      if (!FLUID_PHASES.contains(phase.getType())) {
        throw new IllegalStateException(
            "it finds the phase " + phase.getType() + ", which is neither liquid nor vapour");
      }
      Part part = new Part(index, system.getBeta(index) * phase.getMolarMass(), properties(phase));
      if (vapour == null && isVapour(phase)) {
        vapour = part;
      } else {
        liquids.add(part);
      }
    }
    return new FluidState(
        pressure,
        system.getTemperature(),
        enthalpy(system),
        vapour == null ? 0 : vapour.mass() / (vapour.mass() + sum(liquids, Part::mass)),
        merged(liquids),
        vapour == null ? null : vapour.phase(),
        vapour == null ? Phase.UNKNOWN : surfaceTension(system, vapour, liquids));
  }

  /**
   * NeqSim calls any light liquid gas, such as carbon dioxide at 20 °C. One that is colder and
   * denser than its pseudo-critical point has to boil before it is one.
   */
  static boolean isVapour(PhaseInterface phase) {
    double criticalTemperature = 0;
    double criticalVolume = 0;
    for (int i = 0; i < phase.getNumberOfComponents(); i++) {
      ComponentInterface component = phase.getComponent(i);
      criticalTemperature += component.getx() * component.getTC();
      criticalVolume +=
          component.getx()
              * CRITICAL_COMPRESSIBILITY
              * ThermodynamicConstantsInterface.R
              * component.getTC()
              / (component.getPC() * PASCALS_PER_BAR);
    }
    double volume = phase.getMolarMass() / phase.getDensity();
    return phase.getType() == PhaseType.GAS
        && (phase.getTemperature() >= criticalTemperature || volume >= criticalVolume);
  }

  static Phase properties(PhaseInterface phase) {
    return new Phase(
        known(phase.getDensity("kg/m3")),
        known(phase.getCp("J/kgK")),
        known(phase.getThermalConductivity("W/mK")),
        known(phase.getViscosity("kg/msec")),
        Phase.UNKNOWN);
  }

  /** Heat capacity by mass; the rest by volume, and viscosity in its logarithm. */
  private static @Nullable Phase merged(List<Part> liquids) {
    if (liquids.size() < 2) {
      return liquids.isEmpty() ? null : liquids.get(0).phase();
    }
    double mass = sum(liquids, Part::mass);
    return new Phase(
        mass / sum(liquids, Part::volume),
        sum(liquids, part -> part.mass() * part.phase().heatCapacity()) / mass,
        byVolume(liquids, part -> part.phase().conductivity()),
        Math.exp(byVolume(liquids, part -> Math.log(part.phase().viscosity()))),
        Phase.UNKNOWN);
  }

  private static double surfaceTension(SystemInterface system, Part vapour, List<Part> liquids) {
    return byVolume(liquids, liquid -> surfaceTension(system, vapour.index(), liquid.index()));
  }

  static double surfaceTension(SystemInterface system, int vapour, int liquid) {
    return known(system.getInterphaseProperties().getSurfaceTension(vapour, liquid));
  }

  private static double byVolume(List<Part> parts, ToDoubleFunction<Part> property) {
    return sum(parts, part -> part.volume() * property.applyAsDouble(part))
        / sum(parts, Part::volume);
  }

  private static double sum(List<Part> parts, ToDoubleFunction<Part> quantity) {
    return parts.stream().mapToDouble(quantity).sum();
  }

  private static double known(double value) {
    return value > 0 && Double.isFinite(value) ? value : Phase.UNKNOWN;
  }
}
