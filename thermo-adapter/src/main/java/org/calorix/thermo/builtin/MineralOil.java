package org.calorix.thermo.builtin;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.calorix.api.Dimension.KINEMATIC_VISCOSITY;

import org.calorix.api.Dimension;
import org.calorix.api.parameter.Bounds;
import org.calorix.api.thermo.Phase;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.thermo.model.Mistakes;
import org.calorix.thermo.model.Polynomials;
import org.calorix.thermo.model.SinglePhaseFluid;

/**
 * A mineral oil from its data sheet. Viscosity follows Walther's line as in ASTM D341 (as given in
 * the Python package chemicals); density the API form for lubricating oils, and heat capacity and
 * conductivity Cragoe (1929), all three as given in the Python package ROSS.
 */
public final class MineralOil extends SinglePhaseFluid {
  private static final double CELSIUS = 273.15;
  private static final double TYPICAL_DENSITY = 880;

  /** Cragoe's range for conductivity, the narrowest of the four. */
  private static final TemperatureRange RANGE = new TemperatureRange(CELSIUS, CELSIUS + 200);

  private static final Bounds VISCOSITY = Bounds.between(0.5e-6, 0.01);

  /** A thinner liquid is a fuel or a solvent, which can boil sooner than dodecane. */
  private static final Bounds VISCOSITY_AT_40 = Bounds.between(2e-6, VISCOSITY.upper());

  /** The least that the thinnest built-in grade, 10, may have at 40 °C. */
  private static final double THINNEST_LUBRICANT = 9e-6;

  private static final Bounds DENSITY = Bounds.between(780, 950);

  /** D341's terms for thin oils, which vanish above 2 mm²/s. */
  private static final double[] INTO_LINE = {-1.47, -1.84, -0.51};

  private static final double[] OUT_OF_LINE = {-0.7487, -3.295, 0.6119, -0.3193};

  private final Alkane lightEnd;
  private final double densityAt15;
  private final double specificGravity;
  private final double[] heatCapacity;
  private final double lineAt40;
  private final double lineSlope;

  private MineralOil(String name, double viscosityAt40, double viscosityAt100, double densityAt15) {
    super(name, RANGE, false);
    lightEnd = viscosityAt40 < THINNEST_LUBRICANT ? Alkane.DODECANE : Alkane.HEXADECANE;
    this.densityAt15 = densityAt15;
    specificGravity = densityAt15 / 999;
    double root = Math.sqrt(specificGravity);
    heatCapacity = new double[] {1684.8 / root, 3.391 / root};
    lineAt40 = line(viscosityAt40);
    lineSlope = (line(viscosityAt100) - lineAt40) / log((CELSIUS + 100) / (CELSIUS + 40));
  }

  public static MineralOil of(
      String name, double viscosityAt40, double viscosityAt100, double densityAt15) {
    double density = Double.isNaN(densityAt15) ? TYPICAL_DENSITY : densityAt15;
    Mistakes mistakes = new Mistakes(name);
    mistakes.within("viscosity-at-40", viscosityAt40, KINEMATIC_VISCOSITY, VISCOSITY_AT_40);
    Bounds thinner =
        VISCOSITY_AT_40.contains(viscosityAt40) ? VISCOSITY.andBelow(viscosityAt40) : VISCOSITY;
    mistakes.within("viscosity-at-100", viscosityAt100, KINEMATIC_VISCOSITY, thinner);
    mistakes.within("density", density, Dimension.DENSITY, DENSITY);
    mistakes.throwIfAny();
    return new MineralOil(name, viscosityAt40, viscosityAt100, density);
  }

  /** A data sheet gives none, so that of an alkane well thinner than the oil stands in. */
  @Override
  protected double boilingPoint(double pressure) {
    return lightEnd.boilingPoint(pressure);
  }

  @Override
  protected double enthalpy(double pressure, double temperature) {
    return Polynomials.integral(heatCapacity, temperature - CELSIUS);
  }

  @Override
  protected Phase phase(double pressure, double temperature) {
    double celsius = temperature - CELSIUS;
    double expansionAt15 = 0.6278 / densityAt15;
    double swelling = expansionAt15 * (celsius - 15);
    double density = densityAt15 * exp(-swelling * (1 + 0.8 * swelling));
    return new Phase(
        density,
        Polynomials.value(heatCapacity, celsius),
        0.11726 * (1 - 0.00054 * celsius) / specificGravity,
        density * kinematicViscosity(temperature),
        expansionAt15 * (1 + 1.6 * swelling));
  }

  private double kinematicViscosity(double temperature) {
    double z = exp(exp(lineAt40 + lineSlope * log(temperature / (CELSIUS + 40)))) - 0.7;
    return 1e-6 * (z - exp(Polynomials.value(OUT_OF_LINE, z)));
  }

  /** Walther's ordinate, which is straight in ln T. */
  private static double line(double kinematicViscosity) {
    double centistokes = 1e6 * kinematicViscosity;
    return log(log(centistokes + 0.7 + exp(Polynomials.value(INTO_LINE, centistokes))));
  }
}
