package org.calorix.unitops.insert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.unitops.flow.Probe.TUBE;
import static org.calorix.unitops.insert.Packing.HeatLaw.FARAKHOV_2020;
import static org.calorix.unitops.insert.Packing.HeatLaw.LAPTEV_2026;

import java.util.List;
import org.calorix.api.Warning;
import org.calorix.api.thermo.Phase;
import org.calorix.unitops.flow.OpenPassage;
import org.calorix.unitops.flow.Probe;
import org.calorix.unitops.passage.Duct;
import org.calorix.unitops.passage.Findings;
import org.calorix.unitops.passage.Insert;
import org.calorix.unitops.passage.Passage;
import org.calorix.unitops.passage.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InsertTest {
  private static final Passage EMPTY = new OpenPassage(TUBE, 0);
  private static final Insert TAPE = new TwistedTape(3, 0.001);
  private static final Insert COIL = new WireCoil(0.002, 0.03);
  private static final Insert RIBS = new RingRibs(0.0004, 0.004);

  static List<Insert> inserts() {
    return List.of(
        new Inzhekhim2012(LAPTEV_2026),
        new Packing(900, 0.4, null, FARAKHOV_2020),
        new Packing(300, 0.9, new FrictionLaw(0.01, 0), LAPTEV_2026),
        new MeasuredFriction(new FrictionLaw(3, 0.3)),
        new MeasuredFriction(new FrictionLaw(0.05, 0.25)),
        COIL,
        RIBS,
        new RingRibs(0.0029, 0.0116),
        TAPE,
        new TwistedTape(40, 0.0002));
  }

  @ParameterizedTest
  @MethodSource("inserts")
  void isFiniteAndSmoothAtAnyFlow(Insert insert) {
    Probe.assertWellBehaved(insert.wrap(EMPTY));
  }

  @ParameterizedTest
  @MethodSource("inserts")
  void neverFallsBelowTheEmptyPassage(Insert insert) {
    for (double reynolds = 1e-3; reynolds < 1e7; reynolds *= 2) {
      Probe empty = Probe.of(EMPTY, reynolds, 50);
      Probe filled = Probe.of(insert.wrap(EMPTY), reynolds, 50);
      assertThat(filled.film()).isGreaterThanOrEqualTo(empty.film());
      assertThat(filled.gradient()).isGreaterThanOrEqualTo(empty.gradient());
    }
  }

  @ParameterizedTest
  @MethodSource("inserts")
  void isRefusedAmongTubesAndChevrons(Insert insert) {
    assertThat(insert.objection(TUBE)).isEmpty();
    assertThat(insert.objection(new Duct.AxialBundle(1, 0.03, 1, 0.02, 1.3, 2000, 1))).isPresent();
    assertThat(insert.objection(new Duct.ChevronChannel(1, 0.03, 1, 45, 1.2))).isPresent();
    assertThat(insert.objection(new Duct.CrossflowBundle(1, 0.03, 1, 1.3, 9, 9, 81, 1)))
        .isPresent();
  }

  /** The paper's two worked points. */
  @ParameterizedTest
  @CsvSource({"68.4, 142.1, 11.9", "273.1, 43.8, 24.3"})
  void packingMeetsLaptevsPoints(double reynolds, double friction, double group) {
    Packing packing = new Packing(288, 0.92, Inzhekhim2012.FRICTION, LAPTEV_2026);
    Probe probe = Probe.of(packing.wrap(EMPTY), reynolds * Probe.BORE * 288 / 4, 650);
    assertThat(probe.flow().reynolds()).isCloseTo(reynolds, withinPercentage(1e-9));
    assertThat(probe.friction()).isCloseTo(friction, withinPercentage(0.5));
    assertThat(probe.nusselt() / Math.pow(650, 0.33)).isCloseTo(group, withinPercentage(0.5));
  }

  @Test
  void packingByThePowerLawAndItsMixing() {
    // Re = 256 and ξ = 32 on an equivalent diameter of 4 mm.
    Packing packing = new Packing(900, 0.9, new FrictionLaw(32, 0), FARAKHOV_2020);
    Probe probe = Probe.of(packing.wrap(EMPTY), 256 * 4.5, 1);
    assertThat(probe.nusselt()).isCloseTo(0.175 * 64 * 2, withinPercentage(1e-9));
    assertThat(1 / probe.flow().dispersionNumber())
        .isCloseTo(0.52 * 1000 * Math.pow(8, -0.25), withinPercentage(1e-9));
  }

  /** Ergun in fluids, for spheres of the same specific area at 0.2 m/s. */
  @Test
  void packingWithoutALawFollowsErgun() {
    Probe probe = Probe.of(new Packing(900, 0.9, null, LAPTEV_2026).wrap(EMPTY), 4000, 6);
    assertThat(probe.gradient()).isCloseTo(15329.218, withinPercentage(1e-4));
  }

  /** García's friction and Inaba's heat transfer in pychemqt. */
  @ParameterizedTest
  @CsvSource({"300, 0.468889, 21.6610", "6000, 0.244764, 193.531"})
  void wireCoil(double reynolds, double friction, double nusselt) {
    Probe probe = Probe.of(COIL.wrap(EMPTY), reynolds, 50);
    assertThat(probe.friction()).isCloseTo(friction, withinPercentage(0.01));
    assertThat(probe.nusselt()).isCloseTo(nusselt, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "0.0018, 0.03, 1000, Re",
    "0.003, 0.04, 4000, wire over bore",
    "0.0018, 0.07, 4000, pitch over bore"
  })
  void aCoilWarnsWhereItsFrictionWasNotMeasured(
      double wire, double pitch, double reynolds, String quantity) {
    Probe within = Probe.of(new WireCoil(0.0018, 0.03).wrap(EMPTY), 4000, 50);
    assertThat(within.findings().warnings()).isEmpty();
    Probe beyond = Probe.of(new WireCoil(wire, pitch).wrap(EMPTY), reynolds, 50);
    assertThat(beyond.findings().warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("García's law for wire coils holds for " + quantity);
  }

  /** The published formulas, evaluated apart. */
  @ParameterizedTest
  @CsvSource({"500, 0.635966, 30.5508", "1e5, 0.0652621, 1622.08"})
  void twistedTape(double reynolds, double friction, double nusselt) {
    Probe probe = Probe.of(TAPE.wrap(EMPTY), reynolds, 50);
    assertThat(probe.friction()).isCloseTo(friction, withinPercentage(1));
    assertThat(probe.nusselt()).isCloseTo(nusselt, withinPercentage(0.01));
  }

  /** Laptev's law knows nothing of ribs, yet must come near Webb's own law for their heat. */
  @Test
  void ringRibsAgreeWithWebb() {
    Probe probe = Probe.of(RIBS.wrap(EMPTY), 4e4, 6);
    assertThat(probe.friction()).isCloseTo(0.141609, withinPercentage(0.01));
    assertThat(probe.nusselt()).isCloseTo(632.7, withinPercentage(15));
    assertThat(probe.findings().warnings()).isEmpty();
  }

  @Test
  void laminarFrictionEarnsNoGain() {
    Probe probe = Probe.of(new MeasuredFriction(new FrictionLaw(80, 1)).wrap(EMPTY), 1000, 200);
    assertThat(probe.film()).isEqualTo(Probe.of(EMPTY, 1000, 200).film());
    assertThat(probe.findings().warnings()).extracting(Warning::code).contains("insert-no-gain");
  }

  @Test
  void aFanningFactorGivenByMistakeIsNoticed() {
    Probe probe = Probe.of(new MeasuredFriction(new FrictionLaw(0.2, 0.25)).wrap(EMPTY), 2e4, 6);
    assertThat(probe.findings().warnings()).extracting(Warning::code).contains("insert-friction");
  }

  @Test
  void aLawWithoutAWallCorrectionWarnsOfAColdWallInOil() {
    Wall cold = new Wall(280, -40, new Phase(1000, 4000, 0.08, 5e-3, 0));
    for (Packing.HeatLaw law : Packing.HeatLaw.values()) {
      Findings findings = new Findings();
      Probe.of(new Inzhekhim2012(law).wrap(EMPTY), 400, 50).flow().review(cold, findings);
      assertThat(findings.warnings()).hasSize(law == LAPTEV_2026 ? 1 : 0);
    }
  }

  @Test
  void refusesWhatCannotFit() {
    assertThat(TAPE.objection(new Duct.Annulus(1, 0.02, 1, 0.5)))
        .contains("fits only inside round tubes");
    assertThat(new WireCoil(0.006, 0.03).objection(TUBE))
        .contains("needs insert.wire-diameter below 25 % of the bore, 0.005 m, not 0.006 m");
    assertThat(new Packing(100, 0.9, null, LAPTEV_2026).objection(TUBE).orElseThrow())
        .contains("too coarse", "0.036 m");
    assertThatThrownBy(() -> new WireCoil(0.002, 0.001))
        .hasMessage("insert.pitch must be above 0.002 m, not 0.001 m");
  }
}
