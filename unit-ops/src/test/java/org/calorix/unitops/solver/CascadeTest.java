package org.calorix.unitops.solver;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import org.calorix.api.MaterialStream;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.unitops.curve.CurveStore;
import org.calorix.unitops.curve.Fakes;
import org.calorix.unitops.layout.Contact;
import org.calorix.unitops.layout.Layout;
import org.calorix.unitops.layout.Pass;
import org.calorix.unitops.mixing.FlowStructure;
import org.junit.jupiter.api.Test;

/** The fallback on its own, against closed forms. The first stream is the lesser and the colder. */
class CascadeTest {
  private static final double NTU = 2;
  private static final double HEAT_CAPACITY = 4000;
  private static final Pass FORWARD = Pass.whole(true, 0, null);
  private static final Pass BACKWARD = Pass.whole(false, 0, null);
  private static final Layout COUNTER_CURRENT = singlePass(BACKWARD);

  @Test
  void counterCurrent() {
    double decay = exp(-NTU / 2);
    check(COUNTER_CURRENT, FlowStructure.PLUG, 0.5, (1 - decay) / (1 - decay / 2));
  }

  @Test
  void coCurrent() {
    check(singlePass(FORWARD), FlowStructure.PLUG, 0.5, (1 - exp(-1.5 * NTU)) / 1.5);
  }

  @Test
  void twoPassesInOneShell() {
    Layout layout =
        new Layout(
            List.of(FORWARD, BACKWARD),
            List.of(FORWARD),
            List.of(new Contact(0, 0, 0, 0, 0.5), new Contact(1, 0, 0, 0, 0.5)),
            null);
    double root = Math.sqrt(1.25);
    check(layout, FlowStructure.PLUG, 0.5, 2 / (1.5 + root / Math.tanh(NTU * root / 2)));
  }

  @Test
  void mixedCellsAgainstOneTemperature() {
    check(COUNTER_CURRENT, new FlowStructure.Cells(3), 1e-9, 1 - Math.pow(1 + NTU / 3, -3));
  }

  /** Wehner and Wilhelm's solution. */
  @Test
  void dispersionAgainstOneTemperature() {
    double peclet = 5;
    double a = Math.sqrt(1 + 4 * NTU / peclet);
    double half = peclet / 2;
    double left =
        4
            * a
            * exp(half)
            / ((1 + a) * (1 + a) * exp(a * half) - (1 - a) * (1 - a) * exp(-a * half));
    check(COUNTER_CURRENT, new FlowStructure.Dispersed(peclet), 1e-9, 1 - left);
  }

  private static void check(Layout layout, FlowStructure first, double ratio, double expected) {
    List<Stream> streams =
        List.of(stream(1, 300, first), stream(1 / ratio, 400, FlowStructure.PLUG));
    Barrier barrier = new Barrier(1 / (NTU * HEAT_CAPACITY), false, 1);

    Attempt attempt = new Cascade(new Circuit(layout, streams, 1, barrier, 293, 0)).solve();

    assertThat(attempt.isSound()).isTrue();
    assertThat(attempt.network().outletRise(0) / (100 * HEAT_CAPACITY))
        .isCloseTo(expected, withinPercentage(0.03));
  }

  private static Layout singlePass(Pass second) {
    return new Layout(List.of(FORWARD), List.of(second), List.of(new Contact(0, 0, 0, 0, 1)), null);
  }

  private static Stream stream(double flow, double temperature, FlowStructure structure) {
    MaterialStream feed = MaterialStream.of(Fakes.constant(1e-3), flow, temperature, 1e5);
    return new Stream(
        "any",
        feed,
        new CurveStore().open(feed, new TemperatureRange(300, 400)),
        structure,
        OptionalDouble.empty(),
        OptionalDouble.of(0));
  }
}
