package org.calorix.unitops.exchanger;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.unitops.exchanger.Arrangement.COUNTER_CURRENT;
import static org.calorix.unitops.exchanger.Orientation.HORIZONTAL;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.calorix.api.CalorixException;
import org.calorix.api.Problem;
import org.calorix.api.thermo.Phase;
import org.calorix.unitops.bundle.Curves;
import org.calorix.unitops.layout.Layout;
import org.calorix.unitops.layout.Pass;
import org.calorix.unitops.passage.DropPart;
import org.calorix.unitops.passage.PassageFlow;
import org.calorix.unitops.passage.Wall;
import org.junit.jupiter.api.Test;

class ShellAndTubeTest {
  private static final PlainTube TUBE = new PlainTube(0.019, 0.002);
  private static final Tubes TUBES = Tubes.of(TUBE, 0.025, TubeLayout.TRIANGULAR).withCount(160);
  private static final Shell SHELL = Shell.of(0.39);
  private static final Baffles BAFFLES = Baffles.of(0.16, 0.25);
  private static final Phase WATER = new Phase(1000, 4000, 0.6, 0.001, 0);
  private static final Wall WALL = new Wall(300, 0, WATER);

  @Test
  void headersAndNozzlesLoseTheirVelocityHeadsInEveryShell() {
    Layout layout =
        layout(TUBES.withPasses(4).withNozzleDiameter(0.1), SHELL.withSeries(2).withParallel(3));
    assertThat(loss(layout.first(), DropPart.RETURNS))
        .isCloseTo(2 * (4 * 2.5 - 1) * head(3 * 40, 0.015), withinPercentage(1e-9));
    assertThat(loss(layout.first(), DropPart.NOZZLES))
        .isCloseTo(2 * 1.5 * head(3, 0.1), withinPercentage(1e-9));
    assertThat(loss(layout.second(), DropPart.NOZZLES)).isZero();
    assertThat(layout.surface().referenceArea())
        .isCloseTo(6 * 160 * PI * 0.019 * 4, withinPercentage(1e-9));
  }

  /** At Re = 31831, fluids gives K = 0.97408 for the bend and a Darcy factor of 0.02316. */
  @Test
  void aBendReplacesAHeader() {
    double heads = 1.5 + 0.97408 + 0.02316 * (2.0 / 3 * (0.37 - 0.019)) / 0.015;
    assertThat(
            loss(
                layout(TUBES.withUTubePasses(2), SHELL.withBundleDiameter(0.37)).first(),
                DropPart.RETURNS))
        .isCloseTo(heads * head(80, 0.015), withinPercentage(0.01));
  }

  @Test
  void pipingGivesBackTheHeadThatEachUprightShellButTheLastTook() {
    Layout layout =
        ShellAndTube.baffled(4, TUBES.withPasses(2), SHELL.withSeries(3), BAFFLES)
            .layout(COUNTER_CURRENT, Orientation.VERTICAL_UP);
    assertThat(loss(layout.first(), DropPart.STATIC)).isZero();
    assertThat(loss(layout.second(), DropPart.STATIC))
        .isCloseTo(2 * 1000 * 9.80665 * 4, withinPercentage(1e-9));
  }

  @Test
  void conductanceRisesSmoothlyOverTheWholeSizeRange() {
    for (Baffles baffles : List.of(BAFFLES, BAFFLES.withEndSpacings(0.4, 0.3))) {
      ShellAndTube unit = ShellAndTube.baffled(4, TUBES, SHELL, baffles);
      double shortest = unit.sizeRange().smallest() * (1 + 1e-9);
      for (double massFlow : new double[] {0.01, 10}) {
        Curves.assertRisesSmoothly(
            length -> length * shellFlow(unit.withSize(length), massFlow).filmCoefficient(WALL),
            shortest,
            100);
      }
      PassageFlow longest = shellFlow(unit.withSize(unit.sizeRange().largest()), 10);
      assertThat(longest.frictionGradient(WALL)).isFinite().isPositive();
    }
  }

  @Test
  void impossibleSteelIsRefusedByName() {
    assertRefuses("tube.pitch", () -> Tubes.of(TUBE, 0.019, TubeLayout.SQUARE));
    assertRefuses("tube.passes", () -> TUBES.withUTubePasses(3));
    assertRefuses("tube.passes", () -> layout(TUBES, SHELL.withType(Shell.Type.F)));
    assertRefuses("tube.count", () -> TUBES.withCount(3).withPasses(4));
    assertRefuses("tube.count", () -> layout(TUBES.withCount(500), SHELL));
    assertRefuses("shell.inner-diameter", () -> layout(TUBES, Shell.of(390)));
    assertRefuses("shell.inner-diameter", () -> layout(TUBES, Shell.of(0.015)));
    assertRefuses(
        "shell.inner-diameter",
        () -> layout(Tubes.of(TUBE, 0.025, TubeLayout.SQUARE).withPasses(8), Shell.of(0.1)));
    assertRefuses("shell.bundle-diameter", () -> SHELL.withBundleDiameter(0.4));
    assertRefuses("shell.bundle-diameter", () -> layout(TUBES, SHELL.withBundleDiameter(0.01)));
    assertRefuses("tube.nozzle-diameter", () -> layout(TUBES.withNozzleDiameter(4), SHELL));
    assertRefuses("shell.nozzle-diameter", () -> layout(TUBES, SHELL.withNozzleDiameter(4)));
    assertRefuses("baffles.cut", () -> Baffles.of(0.2, 25));
    assertRefuses("length", () -> baffled(BAFFLES.withEndSpacings(2, 2.5)));
    assertRefuses("baffles.shell-clearance", () -> baffled(BAFFLES.withClearances(0.02, 0)));
    assertRefuses("baffles.tube-clearance", () -> baffled(BAFFLES.withClearances(0, 0.008)));
    assertRefuses(
        "shell.correlation",
        () ->
            baffled(BAFFLES)
                .withPassages(
                    PassageOptions.PLAIN,
                    PassageOptions.PLAIN.withCorrelation(PassageOptions.MIKHEEV)));
  }

  private static void assertRefuses(String name, ThrowingCallable construction) {
    assertThatThrownBy(construction)
        .isInstanceOfSatisfying(
            CalorixException.class,
            error ->
                assertThat(error.problems()).extracting(Problem::subject).containsExactly(name))
        .hasMessageStartingWith(name);
  }

  private static ShellAndTube baffled(Baffles baffles) {
    return ShellAndTube.baffled(4, TUBES, SHELL, baffles);
  }

  private static Layout layout(Tubes tubes, Shell shell) {
    return ShellAndTube.baffled(4, tubes, shell, BAFFLES).layout(COUNTER_CURRENT, HORIZONTAL);
  }

  private static PassageFlow shellFlow(ShellAndTube unit, double massFlow) {
    Pass pass = unit.layout(COUNTER_CURRENT, HORIZONTAL).second().get(0);
    return pass.hydraulics().channel().passage().flow(massFlow, WATER);
  }

  /** Of 30 kg/s of water. */
  private static double loss(List<Pass> passes, DropPart part) {
    return passes.stream()
        .flatMap(pass -> pass.hydraulics().fittings().stream())
        .filter(fitting -> fitting.part() == part)
        .mapToDouble(fitting -> fitting.loss().at(30, 1000, 0.001))
        .sum();
  }

  private static double head(int bores, double diameter) {
    return Math.pow(30 / (bores * PI / 4 * diameter * diameter), 2) / 2000;
  }
}
