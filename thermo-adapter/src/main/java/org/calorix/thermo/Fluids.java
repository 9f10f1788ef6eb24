package org.calorix.thermo;

import java.util.List;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.thermo.builtin.MineralOil;
import org.calorix.thermo.user.BoilingFluid;
import org.calorix.thermo.user.ConstantFluid;
import org.calorix.thermo.user.HeatCurveFluid;
import org.calorix.thermo.user.TabulatedFluid;
import org.calorix.thermo.water.Water;

/**
 * Makes fluids. All are immutable and safe on any thread.
 *
 * <p>Numbers that cannot be right are one {@code invalid-input} error that lists them all, each
 * under its name in a case file, such as {@code liquid.density}. A state outside what the numbers
 * cover is a {@code property-failure}. What is not known is given as {@link Phase#UNKNOWN}.
 */
public final class Fluids {
  private Fluids() {}

  /** Water and steam by IAPWS-IF97. */
  public static Fluid water() {
    return Water.INSTANCE;
  }

  /**
   * A fluid whose enthalpy is cp·T at any pressure. It counts as a gas below 250 kg/m³.
   *
   * @param properties density and heat capacity must be known
   */
  public static Fluid constant(String name, Phase properties) {
    return new ConstantFluid(name, properties);
  }

  /**
   * One phase whose properties depend on temperature alone, from the first row to the last.
   *
   * @param rows two or more, in any order
   */
  public static Fluid tabulated(String name, List<TableRow> rows) {
    return TabulatedFluid.of(name, rows);
  }

  /** A mixture's heat curve without the two constants that boiling and condensing films need. */
  public static Fluid heatCurve(String name, List<FluidState> rows) {
    return heatCurve(name, rows, Phase.UNKNOWN, Phase.UNKNOWN);
  }

  /**
   * A mixture given by its heat curve, as simulators export it.
   *
   * @param rows in any order, two or more at each pressure, with the bubble and dew points among
   *     them. Rows whose pressure changes along the enthalpy are one curve with a pressure drop;
   *     rows whose pressure is unknown are one curve that holds at any pressure.
   * @param molarMass kg/mol
   * @param criticalPressure Pa
   */
  public static Fluid heatCurve(
      String name, List<FluidState> rows, double molarMass, double criticalPressure) {
    return HeatCurveFluid.of(name, rows, molarMass, criticalPressure);
  }

  /**
   * A mineral oil from its data sheet, from 0 to 200 °C; under vacuum, only to where it may boil.
   *
   * @param viscosityAt40 kinematic, at 40 °C, m²/s; at least 2e-6
   * @param viscosityAt100 kinematic, at 100 °C, m²/s
   * @param density at 15 °C, kg/m³; 880 is taken when it is unknown
   */
  public static Fluid mineralOil(
      String name, double viscosityAt40, double viscosityAt100, double density) {
    return MineralOil.of(name, viscosityAt40, viscosityAt100, density);
  }

  /** A fluid that boils at one temperature, whatever the pressure. */
  public static Fluid boiling(String name, Boiling data) {
    return new BoilingFluid(name, data);
  }
}
