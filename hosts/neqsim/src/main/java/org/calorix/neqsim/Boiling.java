package org.calorix.neqsim;

import java.util.Optional;
import neqsim.thermo.ThermodynamicConstantsInterface;
import neqsim.thermo.component.ComponentInterface;
import neqsim.thermo.system.SystemInterface;
import org.calorix.api.thermo.FluidState;

/**
 * A pure fluid at its boiling point. NeqSim's own bubble-point flash is of no use when the fluid
 * lists further components at zero, or lies near its critical point.
 */
final class Boiling {
  private static final int MOST_STEPS = 60;

  /** K. */
  private static final double CONVERGED = 1e-10;

  /** K; a model that iterates for its density, as GERG-2008 does, scatters by less. */
  private static final double SCATTER = 1e-6;

  /** Wilson's constant. */
  private static final double WILSON = 5.373;

  /** Two phases whose densities differ by less are the same root of the equation of state. */
  private static final double DISTINCT = 1e-4;

  /** NeqSim keeps no phase of less than about this share. */
  private static final double LEAST_SHARE = 1e-12;

  private final SystemInterface system;
  private final double pressure;
  private final double bubbleEnthalpy;
  private final double dewEnthalpy;

  private Boiling(SystemInterface system, double pressure) {
    this.system = system;
    this.pressure = pressure;
    this.dewEnthalpy = system.getPhase(0).getEnthalpy("J/kg");
    this.bubbleEnthalpy = system.getPhase(1).getEnthalpy("J/kg");
  }

  /** Newton's method on the two phases' fugacities, within a bracket; empty if supercritical. */
  static Optional<Boiling> of(SystemInterface fluid, double pressure) {
    ComponentInterface component = fluid.getPhase(0).getComponent(mainComponent(fluid));
    double reduced = pressure / (component.getPC() * States.PASCALS_PER_BAR);
    double low = 0;
    double high = 1.2 * component.getTC();
    double temperature =
        component.getTC()
            / (1 - Math.log(reduced) / (WILSON * (1 + component.getAcentricFactor())));
    SystemInterface system = fluid.clone();
    system.setPressure(pressure / States.PASCALS_PER_BAR);
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && reduced < 1 && high - low > CONVERGED; step++) {
      Roots.split(system, temperature, 0.5);
      double change;
      if (system.getPhase(1).getDensity() / system.getPhase(0).getDensity() - 1 < DISTINCT) {
        change = States.isVapour(system.getPhase(0)) ? -temperature : temperature;
      } else {
        double latent =
            system.getPhase(0).getEnthalpy("J/mol") - system.getPhase(1).getEnthalpy("J/mol");
        change =
            Roots.excess(system)
                * ThermodynamicConstantsInterface.R
                * temperature
                * temperature
                / latent;
        boolean stalled = Math.abs(change) < SCATTER && Math.abs(change) > Math.abs(before) / 2;
        before = change;
        if (Math.abs(change) < CONVERGED || stalled) {
          system.initPhysicalProperties();
          return Optional.of(new Boiling(system, pressure));
        }
      }
      if (change > 0) {
        low = temperature;
      } else {
        high = temperature;
      }
      double next = temperature + change;
      temperature = next > low && next < high ? next : (low + high) / 2;
    }
    return Optional.empty();
  }

  double temperature() {
    return system.getTemperature();
  }

  /** Outside 0 to 1 where there is only one phase. */
  double fraction(double enthalpy) {
    return (enthalpy - bubbleEnthalpy) / (dewEnthalpy - bubbleEnthalpy);
  }

  FluidState state(double fraction) {
    return new FluidState(
        pressure,
        temperature(),
        (1 - fraction) * bubbleEnthalpy + fraction * dewEnthalpy,
        fraction,
        States.properties(system.getPhase(1)),
        States.properties(system.getPhase(0)),
        States.surfaceTension(system, 0, 1));
  }

  SystemInterface system(double fraction) {
    SystemInterface copy = system.clone();
    Roots.split(copy, temperature(), Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, fraction)));
    return copy;
  }

  private static int mainComponent(SystemInterface fluid) {
    int main = 0;
    while (fluid.getPhase(0).getComponent(main).getz() < 0.5) {
      main++;
    }
    return main;
  }
}
