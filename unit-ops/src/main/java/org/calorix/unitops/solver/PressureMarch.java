package org.calorix.unitops.solver;

import java.util.List;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.calorix.unitops.layout.Fitting;
import org.calorix.unitops.layout.Hydraulics;
import org.calorix.unitops.passage.DropPart;

/** Follows one side's pressure from feed to product, with the properties at its points. */
final class PressureMarch {

  /** Hears of each piece of pressure drop. Weighed by their lanes' shares, they add up. */
  interface Ledger {
    Ledger NONE = (part, lane, edge, drop) -> {};

    void add(DropPart part, Lane lane, int edge, double drop);
  }

  private final Ledger ledger;

  private PressureMarch(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Tells each point its next pressure, and returns the product's. Either may be negative. */
  static double along(Network network, int side, Ledger ledger) {
    PressureMarch march = new PressureMarch(ledger);
    List<List<Lane>> passes = network.passes(side);
    Stream stream = network.circuit.stream(side);
    double pressure = stream.feedPressure();
    for (List<Lane> pass : passes) {
      double drop = 0;
      for (Lane lane : pass) {
        Hydraulics hydraulics = lane.hydraulics();
        drop +=
            lane.share
                * (hydraulics != null && lane.hasFriction()
                    ? march.through(lane, hydraulics, pressure)
                    : march.evenly(lane, stream.fixedDrop().orElse(0) / passes.size(), pressure));
      }
      pressure -= drop;
    }
    return pressure;
  }

  private double evenly(Lane lane, double whole, double entryPressure) {
    double drop = 0;
    lane.entry().nextPressure = entryPressure;
    for (int passed = 0; passed < lane.cells(); passed++) {
      int cell = lane.cellAfter(passed);
      double half = whole * lane.section.cells.get(cell).width() / 2;
      drop += book(DropPart.FRICTION, lane, cell, 1, half);
      drop += book(DropPart.FRICTION, lane, cell + 1, 1, half);
      lane.downstream(passed + 1).nextPressure = entryPressure - drop;
    }
    return whole;
  }

  private double through(Lane lane, Hydraulics hydraulics, double entryPressure) {
    int entry = lane.pass.forward() ? 0 : lane.cells();
    Point entering = lane.entry().unmixed();
    double drop = fittings(hydraulics, Fitting.Place.ENTRY, entering, entry, 1);
    double momentum = entering.flow().momentumFlux();
    // The parts of the length, before and after an edge, that go at its state.
    double before = 0;
    for (int passed = 0; passed <= lane.cells(); passed++) {
      double width = 0;
      double after = 0;
      if (passed < lane.cells()) {
        int cell = lane.cellAfter(passed);
        double farWeight = lane.farWeight(cell);
        width = lane.section.cells.get(cell).width();
        after = width * (lane.pass.forward() ? 1 - farWeight : farWeight);
      }
      int edge = lane.edgeAfter(passed);
      Point point = lane.points.get(edge);
      double gradient = alongside(lane, hydraulics, edge, before + after);
      double lastMomentum = momentum;
      momentum = point.flow().momentumFlux();
      drop +=
          before * gradient + book(DropPart.ACCELERATION, lane, entry, 1, momentum - lastMomentum);
      point.nextPressure = entryPressure - drop;
      drop += after * gradient;
      before = width - after;
    }
    return drop + fittings(hydraulics, Fitting.Place.EXIT, lane.exit(), lane.cells() - entry, 1);
  }

  /** What the whole length would cost at the state of one edge, of which a part is booked. */
  private double alongside(Lane lane, Hydraulics hydraulics, int edge, double part) {
    Point point = lane.points.get(edge);
    return book(DropPart.FRICTION, lane, edge, part, hydraulics.length() * point.frictionGradient)
        + book(DropPart.STATIC, lane, edge, part, hydraulics.length() * point.staticGradient())
        + fittings(hydraulics, Fitting.Place.ALONG, point, edge, part);
  }

  private double fittings(
      Hydraulics hydraulics, Fitting.Place place, Point point, int edge, double part) {
    double drop = 0;
    for (Fitting fitting : hydraulics.fittings()) {
      if (fitting.place() == place) {
        FluidState state = point.state();
        double massFlow = point.lane.stream.feed().massFlow();
        double loss = fitting.loss().at(massFlow, state.density(), viscosity(state));
        drop += book(fitting.part(), point.lane, edge, part, loss);
      }
    }
    return drop;
  }

  private double book(DropPart cause, Lane lane, int edge, double part, double drop) {
    ledger.add(cause, lane, edge, part * lane.points.get(edge).checked(drop, Need.PRESSURE_DROP));
    return drop;
  }

  /** Of two phases that move as one, fluidities add by mass. */
  private static double viscosity(FluidState state) {
    Phase liquid = state.liquid();
    Phase vapour = state.vapour();
    if (!state.isTwoPhase() || liquid == null || vapour == null) {
      return state.mainPhase().viscosity();
    }
    double fraction = state.vapourFraction();
    return 1 / (fraction / vapour.viscosity() + (1 - fraction) / liquid.viscosity());
  }
}
