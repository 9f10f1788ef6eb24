package org.calorix.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.api.thermo.ThermoProvider;
import org.calorix.contract.ProviderContract;
import org.calorix.thermo.builtin.BuiltInFluids;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInFluidsTest extends ProviderContract {

  @Override
  protected ThermoProvider provider() {
    return new BuiltInFluids();
  }

  private static Fluid named(String name) {
    return new BuiltInFluids().fluid(name).orElseThrow();
  }

  private static double centistokes(Fluid oil, double celsius) {
    Phase phase = oil.atTemperature(1e5, 273.15 + celsius).liquid();
    return 1e6 * phase.viscosity() / phase.density();
  }

  @Test
  void airAndGlycolsAgreeWithCoolProp() {
    for (String[] row : References.rows("built-in.csv")) {
      double[] expected = References.numbers(row, 1);
      References.assertPhase(named(row[0]).atTemperature(expected[0], expected[1]), expected);
    }
  }

  @Test
  void airHasCoolPropsEnthalpyButForItsDatum() {
    double[] offsets =
        References.rows("built-in.csv").stream()
            .filter(row -> row[0].equals("air"))
            .map(row -> References.numbers(row, 1))
            .mapToDouble(row -> named("air").atTemperature(row[0], row[1]).enthalpy() - row[2])
            .toArray();
    for (double offset : offsets) {
      assertThat(offset).isCloseTo(offsets[0], within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"air", "iso-vg-46", "propylene-glycol-40"})
  void expansionIsTheSlopeOfDensity(String name) {
    Fluid fluid = named(name);
    FluidState state = fluid.atTemperature(5e6, 330);
    double fall =
        fluid.atTemperature(5e6, 329.99).density() - fluid.atTemperature(5e6, 330.01).density();
    assertThat(state.mainPhase().expansion())
        .isCloseTo(fall / 0.02 / state.density(), withinPercentage(1e-4));
  }

  /** Freezing points from CoolProp. */
  @ParameterizedTest
  @CsvSource({"Ethylene Glycol 30 %, 258.574222", "propylene_glycol_50, 240.956531"})
  void aSolutionEndsWhereItFreezes(String name, double freezingPoint) {
    assertThat(named(name).temperatureRange(1e5).lowest()).isCloseTo(freezingPoint, within(1e-5));
  }

  /** The glycols by Raoult's law on the package iapws; the oil from ChemSep's hexadecane. */
  @ParameterizedTest
  @CsvSource({
    "ethylene-glycol-50, 20000, 338.8233",
    "propylene-glycol-30, 20000, 335.3126",
    "iso-vg-46, 1205.254, 420"
  })
  void aLiquidEndsWhereItMayBoil(String name, double pressure, double boilingPoint) {
    Fluid liquid = named(name);
    assertThat(liquid.temperatureRange(pressure).highest()).isCloseTo(boilingPoint, within(1e-3));
    double enthalpy = liquid.atTemperature(3e5, boilingPoint + 1).enthalpy();
    assertThatThrownBy(() -> liquid.atTemperature(pressure, boilingPoint + 1))
        .hasMessageContaining("may boil above");
    assertThatThrownBy(() -> liquid.atEnthalpy(pressure, enthalpy))
        .hasMessageContaining("may boil above");
    assertThatThrownBy(() -> liquid.atTemperature(1e-3, liquid.temperatureRange(1e-3).lowest()))
        .hasMessageEndingWith("may boil");
  }

  /** Dodecane's boiling point from CoolProp. */
  @Test
  void aThinOilEndsWhereDodecaneBoilsAndAFuelIsRefused() {
    assertThat(Fluids.mineralOil("oil", 2.2e-6, 1e-6, 820).temperatureRange(1e4).highest())
        .isCloseTo(411.31, within(0.2));
    assertThatThrownBy(() -> Fluids.mineralOil("kerosene", 1.2e-6, 0.7e-6, 800))
        .hasMessageContaining("viscosity-at-40 must be at least");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ethylene-glycol", "ethylene-glycol-0.3", "propylene-glycol-80"})
  void aConcentrationThatIsMissingOrOutOfRangeIsRefused(String name) {
    assertThatThrownBy(() -> named(name)).hasMessageContainingAll(name, "by mass, from 1 to 60");
  }

  @Test
  void aGradeIsItsViscosityAt40Celsius() {
    assertThat(centistokes(named("ISO VG 46"), 40)).isCloseTo(46, within(1e-9));
    assertThat(centistokes(named("iso-vg1500"), 40)).isCloseTo(1500, within(1e-8));
    assertThatThrownBy(() -> named("iso-vg-45")).hasMessageContaining("32, 46, 68");
  }

  /** The worked numbers of the Python package ROSS, which rounds Cragoe's constants. */
  @Test
  void anOilAgreesWithRoss() {
    Phase oil = Fluids.mineralOil("oil", 46e-6, 6.8e-6, 870).atTemperature(1e5, 313.15).liquid();
    assertThat(oil.density()).isCloseTo(854.223, within(1e-3));
    Phase denser =
        Fluids.mineralOil("oil", 46e-6, 6.8e-6, 0.8718 * 999).atTemperature(1e5, 313.15).liquid();
    assertThat(denser.heatCapacity()).isCloseTo(1948.8, withinPercentage(0.1));
    assertThat(denser.conductivity()).isCloseTo(0.1315, withinPercentage(0.1));
    assertThat(centistokes(Fluids.mineralOil("oil", 39 / 0.855e6, 5.4 / 0.855e6, 855), 60))
        .isCloseTo(16.91 / 0.855, within(0.01));
  }

  @Test
  void aThinOilMeetsBothItsViscosities() {
    Fluid oil = Fluids.mineralOil("spindle oil", 2.2e-6, 1.0e-6, Phase.UNKNOWN);
    assertThat(centistokes(oil, 40)).isCloseTo(2.2, within(5e-4));
    assertThat(centistokes(oil, 100)).isCloseTo(1.0, within(5e-4));
  }

  @Test
  void anOilWithSwappedOrUnconvertedViscositiesIsRefused() {
    assertThatThrownBy(() -> Fluids.mineralOil("oil", 6.8e-6, 46e-6, 870))
        .hasMessageContaining("viscosity-at-100 must be");
    assertThatThrownBy(() -> Fluids.mineralOil("oil", 46, 6.8, 0.87))
        .hasMessageContainingAll("viscosity-at-40 must be", "density must be");
  }

  @Nested
  final class Air extends NamedFluidContract {
    Air() {
      super(
          provider(),
          "air",
          new Span(1, 200, 2000),
          new Span(1e7, 200, 400),
          new Span(5e7, 200, 2000));
    }
  }

  @Nested
  final class Oil extends NamedFluidContract {
    Oil() {
      super(provider(), "iso-vg-10", new Span(3e5, 273.15, 473.15), new Span(2e3, 273.15, 420));
    }
  }

  @Nested
  final class EthyleneGlycol extends NamedFluidContract {
    EthyleneGlycol() {
      super(provider(), "ethylene-glycol-60", new Span(3e5, 225, 373.15), new Span(2e4, 225, 335));
    }
  }

  @Nested
  final class PropyleneGlycol extends NamedFluidContract {
    PropyleneGlycol() {
      super(provider(), "propylene-glycol-12.5", new Span(3e5, 270, 373.15));
    }
  }
}
