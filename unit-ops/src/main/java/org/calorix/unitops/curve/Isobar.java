package org.calorix.unitops.curve;

import java.util.Arrays;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/** A fluid at one pressure: a row of cells on a fixed lattice, sampled where they are entered. */
final class Isobar {
  /** K. Every other node comes of halving these. */
  private static final double[] LATTICE = {
    0.5, 1, 2, 4, 8, 16, 32, 64, 128, 192, 256, 320, 384, 448, 512, 768, 1024, 1536, 2048, 3072,
    4096, 8192, 16384
  };

  /** Where to try when a lattice temperature fails, in widths of the cell below it. */
  private static final double[] SIDESTEPS = {1.0 / 16, 5.0 / 16};

  /** K; over this the slope of the density gives a missing expansion coefficient. */
  private static final double EXPANSION_STEP = 0.25;

  final Sampler sampler;

  private final @Nullable Cell[] row = new Cell[LATTICE.length - 1];
  private final @Nullable Node[] nodes = new Node[LATTICE.length];
  private final boolean[] asked = new boolean[LATTICE.length];
  private final int home;
  private final boolean usable;

  private @Nullable Piece recent;
  private @Nullable Window scanned;
  private Edges edges = Edges.NONE;

  /**
   * @param seed a temperature at which the fluid probably has a state
   */
  Isobar(Sampler sampler, double seed) {
    this.sampler = sampler;
    double start = Math.max(sampler.range.lowest(), Math.min(sampler.range.highest(), seed));
    int found = Arrays.binarySearch(LATTICE, start);
    int index = Math.max(0, Math.min(row.length - 1, found >= 0 ? found : -found - 2));
    Node low = node(index);
    Node high = node(index + 1);
    if (low == null && high == null) {
      row[index] = island(LATTICE[index], start, LATTICE[index + 1]);
      usable = row[index] != null;
    } else {
      usable = true;
    }
    home = index;
  }

  /** False where the provider has no states at this pressure. */
  boolean isUsable() {
    return usable;
  }

  double pressure() {
    return sampler.pressure;
  }

  Piece atEnthalpy(double enthalpy) {
    Piece piece = recent;
    if (piece != null && enthalpy >= piece.lowEnthalpy && enthalpy < piece.highEnthalpy) {
      return piece;
    }
    int index = home;
    for (Node low = nodes[index]; low != null && enthalpy < low.enthalpy(); ) {
      low = node(--index);
    }
    for (Node high = nodes[index + 1]; high != null && enthalpy >= high.enthalpy(); ) {
      high = node(++index + 1);
    }
    piece = cell(index).atEnthalpy(enthalpy);
    recent = piece;
    return piece;
  }

  Piece atTemperature(double temperature, boolean upper) {
    return cell(indexOf(temperature, upper)).atTemperature(temperature, upper);
  }

  Edges edges(Window window) {
    if (!window.isSameAs(scanned)) {
      Edges[] found = {Edges.NONE};
      for (int index = indexOf(window.lowest(), false); ; index++) {
        cell(index).edges(window, edge -> found[0] = found[0].and(edge));
        Node high = nodes[index + 1];
        if (high == null || high.temperature() > window.highest() || found[0].endInVapour()) {
          break;
        }
        node(index + 2);
      }
      edges = found[0];
      scanned = window;
    }
    return edges;
  }

  /** The enthalpies at which the fluid ends, as far as it does so within a window. */
  Limits limits(Window window) {
    Piece below = cell(indexOf(window.lowest(), false)).end(window.lowest(), false);
    Piece above = cell(indexOf(window.highest(), true)).end(window.highest(), true);
    return new Limits(
        below == null ? Double.NEGATIVE_INFINITY : below.highEnthalpy,
        above == null ? Double.POSITIVE_INFINITY : above.lowEnthalpy);
  }

  /** Fills in the expansion coefficients that the provider lacks. */
  FluidState withExpansion(FluidState state) {
    Phase liquid = state.liquid();
    Phase vapour = state.vapour();
    if ((liquid == null || !Double.isNaN(liquid.expansion()))
        && (vapour == null || !Double.isNaN(vapour.expansion()))) {
      return state;
    }
    double temperature = state.temperature();
    return new FluidState(
        state.pressure(),
        temperature,
        state.enthalpy(),
        state.vapourFraction(),
        liquid == null ? null : withExpansion(liquid, temperature, false),
        vapour == null ? null : withExpansion(vapour, temperature, true),
        state.surfaceTension());
  }

  /** The step leads away from the other phase, so the result is continuous at a boundary. */
  Phase withExpansion(Phase phase, double temperature, boolean vapour) {
    if (!Double.isNaN(phase.expansion())) {
      return phase;
    }
    double step = vapour ? EXPANSION_STEP : -EXPANSION_STEP;
    double density = atTemperature(temperature + step, vapour).density(temperature + step, vapour);
    return new Phase(
        phase.density(),
        phase.heatCapacity(),
        phase.conductivity(),
        phase.viscosity(),
        2 * (phase.density() - density) / (step * (phase.density() + density)));
  }

  /** The cell that holds a temperature, or in which the fluid ends short of it. */
  private int indexOf(double temperature, boolean upper) {
    int index = home;
    for (Node low = nodes[index]; low != null && isBelow(temperature, low, upper); ) {
      low = node(--index);
    }
    for (Node high = nodes[index + 1]; high != null && !isBelow(temperature, high, upper); ) {
      high = node(++index + 1);
    }
    return index;
  }

  private static boolean isBelow(double temperature, Node node, boolean upper) {
    return upper ? temperature < node.temperature() : temperature <= node.temperature();
  }

  private Cell cell(int index) {
    Cell cell = row[index];
    if (cell == null) {
      Node low = nodes[index];
      Node high = nodes[index + 1];
      if (low != null && high != null) {
        cell = new InnerCell(sampler, low, high);
      } else if (low != null) {
        cell = new OuterCell(sampler, low, LATTICE[index + 1]);
      } else if (high != null) {
        cell = new OuterCell(sampler, high, LATTICE[index]);
      } else {
        throw sampler.provider.giveUp(sampler.failureNear(LATTICE[index]));
      }
      row[index] = cell;
    }
    return cell;
  }

  private @Nullable Node node(int index) {
    if (!asked[index]) {
      nodes[index] = index == 0 || index == row.length ? null : sample(index);
      asked[index] = true;
    }
    return nodes[index];
  }

  private @Nullable Node sample(int index) {
    double temperature = LATTICE[index];
    Node node = sampler.node(temperature, true);
    if (node != null || !sampler.range.contains(temperature)) {
      return node;
    }
    for (double sidestep : SIDESTEPS) {
      double step = sidestep * (temperature - LATTICE[index - 1]);
      Node below = sampler.node(temperature - step, false);
      Node above = sampler.node(temperature + step, false);
      if (below != null && above != null) {
        return above.with(sampler.bypassed(temperature));
      }
      if (below != null || above != null) {
        return below != null ? below : above;
      }
    }
    return null;
  }

  /** A fluid whose whole range lies between two lattice temperatures; null if it has none. */
  private @Nullable Cell island(double from, double seed, double to) {
    double low = Math.max(from, sampler.range.lowest());
    double high = Math.min(to, sampler.range.highest());
    Node centre = sampler.node((low + high) / 2, true);
    if (centre == null && sampler.node(seed, false) == null) {
      return null;
    }
    double below = from;
    double above = to;
    while (centre == null && high - low > InnerCell.FINEST) {
      double refused = (low + high) / 2;
      if (refused < seed) {
        low = refused;
        below = refused;
      } else {
        high = refused;
        above = refused;
      }
      centre = sampler.node((low + high) / 2, true);
    }
    return centre == null
        ? null
        : Cell.of(
            null,
            null,
            new Cell.Split(
                new OuterCell(sampler, centre, below),
                centre,
                new OuterCell(sampler, centre, above)));
  }
}
