package org.calorix.unitops.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits the cells whose frozen values cost too much accuracy.
 *
 * <p>A cell splits into a real number of pieces, the last of which grows from nothing as the error
 * does. So the mesh, and with it every result, changes with the inputs and never by a step.
 */
final class Refinement {
  /** The part of the duty by which one cell may be wrong. */
  private static final double TOLERANCE = 3e-5;

  /** Where all of a cell's heat passes in a thin layer, splitting lowers its error only late. */
  private static final double MOST_LENIENCY = 9;

  private static final double MOST_PIECES = 4;
  private static final double THINNEST_PIECE = 1e-3;

  private Refinement() {}

  /** Tells whether any cell was split. */
  static boolean apply(Network network) {
    CellError error = new CellError(network);
    boolean split = false;
    for (Section section : network.sections) {
      List<List<Cell>> pieces = new ArrayList<>();
      boolean any = false;
      for (int index = 0; index < section.cells.size(); index++) {
        Cell cell = section.cells.get(index);
        pieces.add(cell.width() > 0 ? pieces(cell, error.of(section, index)) : List.of(cell));
        any |= pieces.get(index).size() > 1;
      }
      if (any) {
        double[][] waves = network.solveInPieces(section, pieces);
        section.split(
            pieces,
            (near, far, fraction, edge) ->
                near.towards(far, fraction, near.lane.rise(waves[edge])));
        split = true;
      }
    }
    return split;
  }

  /** The largest error of any cell, as a part of the duty, on the mesh as it is. */
  static double worstError(Network network) {
    CellError error = new CellError(network);
    double worst = 0;
    for (Section section : network.sections) {
      for (int index = 0; index < section.cells.size(); index++) {
        if (section.cells.get(index).width() > 0) {
          worst = Math.max(worst, error.of(section, index));
        }
      }
    }
    return worst;
  }

  private static List<Cell> pieces(Cell cell, double error) {
    // A cell's error falls with the cube of its width.
    double needed = Math.cbrt(error / (TOLERANCE * cell.leniency()));
    // One that is near its limit gets a higher limit, or it would shed a sliver at every level.
    double nearness = needed < 1 ? (needed - 0.8) / 0.2 : 2 - needed;
    double leniency = Math.min(MOST_LENIENCY, cell.leniency() * (1 + 2 * smoothStep(nearness)));
    double wanted = Math.min(MOST_PIECES, 1 + 1.3 * Math.max(0, needed - 1));
    int whole = (int) wanted;
    double rest = smoothStep(wanted - whole);
    rest = rest < THINNEST_PIECE ? 0 : rest;
    double width = cell.width() / (whole + rest);
    List<Cell> pieces = new ArrayList<>();
    for (int i = 0; i < whole; i++) {
      pieces.add(new Cell(width, 0, leniency));
    }
    if (rest > 0) {
      pieces.add(new Cell(rest * width, 0, leniency));
    }
    return pieces;
  }

  private static double smoothStep(double fraction) {
    double x = Math.max(0, Math.min(1, fraction));
    return x * x * (3 - 2 * x);
  }
}
