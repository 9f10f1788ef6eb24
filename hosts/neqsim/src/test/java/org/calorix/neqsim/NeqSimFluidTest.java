package org.calorix.neqsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import neqsim.thermo.system.SystemInterface;
import neqsim.thermodynamicoperations.ThermodynamicOperations;
import org.calorix.api.CalorixException;
import org.calorix.api.thermo.Fluid;
import org.calorix.contract.FluidContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class NeqSimFluidTest {

  abstract static class Contract extends FluidContract {
    private final SystemInterface system;
    private final List<Span> spans;

    Contract(SystemInterface system, Span... spans) {
      this.system = system;
      this.spans = List.of(spans);
    }

    @Override
    protected Fluid fluid() {
      return new NeqSimFluid("the fluid", system, null);
    }

    @Override
    protected List<Span> spans() {
      return spans;
    }

    @Override
    protected boolean isThreadSafe() {
      return false;
    }
  }

  @Nested
  class RichGas extends Contract {
    RichGas() {
      super(Feeds.richGas(), new Span(60e5, 230, 350));
    }
  }

  @Nested
  class WetGas extends Contract {
    WetGas() {
      super(Feeds.wetGas(), new Span(50e5, 285, 400));
    }
  }

  @Nested
  class Water extends Contract {
    Water() {
      super(Feeds.water(), new Span(0.1e5, 280, 400), new Span(5e5, 290, 500));
    }
  }

  @Nested
  class CarbonDioxideAmongComponentsAtZero extends Contract {
    CarbonDioxideAmongComponentsAtZero() {
      super(
          Feeds.pengRobinson("methane CO2", 0, 1),
          new Span(40e5, 250, 320),
          new Span(73e5, 280, 330),
          new Span(85e5, 280, 380));
    }
  }

  @Test
  void boilingPointIsNeqSimsOwn() throws Exception {
    SystemInterface water = Feeds.water();
    water.setPressure(5);
    Fluid fluid = new NeqSimFluid("water", water, null);
    new ThermodynamicOperations(water).bubblePointTemperatureFlash();
    assertThat(fluid.atVapourFraction(5e5, 0).get().temperature())
        .isCloseTo(water.getTemperature(), within(1e-5));
  }

  @Test
  void aDenseMixtureIsNeverAGasAtItsSpinodal() {
    Fluid fluid = new NeqSimFluid("gas", Feeds.richGas(), null);
    for (double pressure = 7451225; pressure < 7451227; pressure += 0.1) {
      assertThat(fluid.atTemperature(pressure, 208).enthalpy()).isCloseTo(-485437, within(1.0));
    }
  }

  /** At 160 K dry ice holds back all but 0.03 bar of carbon dioxide, and here there are 2 bar. */
  @Test
  void aSolidIsNotTakenForALiquid() {
    SystemInterface gas = Feeds.pengRobinson("methane CO2", 80, 20);
    gas.setSolidPhaseCheck("CO2");
    Fluid fluid = new NeqSimFluid("gas", gas, null);
    assertThat(fluid.atTemperature(10e5, 280).vapourFraction()).isOne();
    assertThatExceptionOfType(CalorixException.class)
        .isThrownBy(() -> fluid.atTemperature(10e5, 160))
        .withMessageContainingAll("160 K", "SOLID");
  }

  @Test
  void aLightLiquidIsLiquid() {
    Fluid fluid = new NeqSimFluid("CO2", Feeds.pengRobinson("CO2", 1), null);
    double boiling = fluid.atVapourFraction(65e5, 0).get().temperature();
    assertThat(fluid.atTemperature(65e5, boiling - 0.1).vapourFraction()).isZero();
    assertThat(fluid.atTemperature(65e5, boiling + 0.1).vapourFraction()).isOne();
  }
}
