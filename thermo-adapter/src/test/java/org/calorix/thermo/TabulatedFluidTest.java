package org.calorix.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.contract.FluidContract;
import org.junit.jupiter.api.Test;

class TabulatedFluidTest extends FluidContract {

  private static TableRow row(double t) {
    double viscosity = 1e-6 * Math.exp(3000 / t);
    return new TableRow(
        t, new Phase(1060 - 0.6 * t, 800 + 3.6 * t, 0.16 - 1e-4 * t, viscosity, Phase.UNKNOWN));
  }

  @Override
  protected Fluid fluid() {
    return Fluids.tabulated("oil", List.of(row(400), row(290), row(330), row(345)));
  }

  @Override
  protected List<Span> spans() {
    return List.of(new Span(3e5, 290, 400));
  }

  @Test
  void straightLinesAndAndradeViscosityComeBackExactly() {
    FluidState state = fluid().atTemperature(1e5, 371);
    Phase phase = state.liquid();
    assertThat(phase.viscosity()).isCloseTo(row(371).properties().viscosity(), within(1e-15));
    assertThat(phase.conductivity()).isCloseTo(0.1229, within(1e-14));
    assertThat(phase.expansion()).isCloseTo(0.6 / (1060 - 0.6 * 371), within(1e-15));
    assertThat(state.enthalpy() - fluid().atTemperature(1e5, 300).enthalpy())
        .isCloseTo(800 * 71 + 1.8 * (371 * 371 - 300 * 300), within(1e-7));
  }

  @Test
  void aTableOfWaterEvery20KelvinFollowsWater() {
    Fluid water = Fluids.water();
    Fluid table =
        Fluids.tabulated(
            "table",
            DoubleStream.iterate(280, t -> t <= 400, t -> t + 20)
                .mapToObj(t -> new TableRow(t, water.atTemperature(5e5, t).liquid()))
                .toList());
    for (double t = 281; t < 400; t += 3) {
      assertThat(table.atTemperature(5e5, t).liquid().prandtl())
          .isCloseTo(water.atTemperature(5e5, t).liquid().prandtl(), withinPercentage(0.3));
    }
  }

  @Test
  void emptyCellsAreBridgedButNotExtrapolated() {
    Phase gaps = new Phase(860, 2000, Phase.UNKNOWN, Phase.UNKNOWN, Phase.UNKNOWN);
    Fluid table =
        Fluids.tabulated(
            "oil", List.of(row(300), new TableRow(320, gaps), row(340), new TableRow(360, gaps)));
    assertThat(table.atTemperature(1e5, 320).liquid().conductivity())
        .isCloseTo(0.128, within(1e-14));
    assertThat(table.atTemperature(1e5, 350).liquid().conductivity()).isNaN();
  }

  @Test
  void refusesATableThatPassesABoilingPointButNotACriticalOne() {
    assertThatThrownBy(() -> Fluids.tabulated("steam", water(1e5, 340, 400)))
        .hasMessageContainingAll("density falls from", "at 360 K to", "at 380 K", "heat curve");
    assertThat(Fluids.tabulated("steam", water(25e6, 600, 720)).temperatureRange(25e6).highest())
        .isEqualTo(720);
  }

  private static List<TableRow> water(double pressure, double from, double to) {
    return DoubleStream.iterate(from, t -> t <= to, t -> t + 20)
        .mapToObj(t -> new TableRow(t, Fluids.water().atTemperature(pressure, t).mainPhase()))
        .toList();
  }

  @Test
  void refusesShortTablesAndRepeatedRows() {
    assertThatThrownBy(() -> Fluids.tabulated("oil", List.of(row(300))))
        .hasMessage("fluid oil: a table needs 2 rows or more, not 1");
    assertThatThrownBy(() -> Fluids.tabulated("oil", List.of(row(300), row(310), row(300))))
        .hasMessage("fluid oil, row 3: an earlier row is at 300 K too");
  }
}
