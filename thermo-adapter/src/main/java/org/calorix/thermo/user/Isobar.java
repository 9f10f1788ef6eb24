package org.calorix.thermo.user;

import java.util.List;

/**
 * A heat curve between two given ones. It joins points equally far through a zone, so that bubble
 * and dew points move with pressure and stay sharp.
 */
final class Isobar {
  /** Nearer than this to a curve that lacks a zone, rounding could leave that zone no width. */
  private static final double LEAST_SHARE = 1e-9;

  private final Level lower;
  private final Level upper;
  private final double share;
  private final double compression;
  private final double[] lowerEdges;
  private final double[] upperEdges;
  private final double[] edges;

  private Isobar(Level lower, Level upper, double share, double compression) {
    this.lower = lower;
    this.upper = upper;
    this.share = share;
    this.compression = compression;
    List<Zone.Kind> shared = lower.sharedWith(upper);
    lowerEdges = lower.edges(shared);
    upperEdges = upper.edges(shared);
    edges = new double[lowerEdges.length];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = CurvePoint.mix(lowerEdges[i], upperEdges[i], share);
    }
  }

  static Isobar between(Level lower, Level upper, double pressure) {
    double share = (pressure - lower.pressure()) / (upper.pressure() - lower.pressure());
    if (share < LEAST_SHARE || share > 1 - LEAST_SHARE) {
      return near(share < 0.5 ? lower : upper, pressure);
    }
    return new Isobar(lower, upper, share, 1);
  }

  /** The given curve, with the vapour's density in proportion to pressure. */
  static Isobar near(Level level, double pressure) {
    double compression = Double.isNaN(level.pressure()) ? 1 : pressure / level.pressure();
    return new Isobar(level, level, 0, compression);
  }

  double start() {
    return edges[0];
  }

  double end() {
    return edges[edges.length - 1];
  }

  CurvePoint at(double enthalpy) {
    int zone = 0;
    while (zone < edges.length - 2 && enthalpy >= edges[zone + 1]) {
      zone++;
    }
    double width = edges[zone + 1] - edges[zone];
    double along = (enthalpy - edges[zone]) / width;
    return point(lower, lowerEdges, zone, along, width)
        .towards(point(upper, upperEdges, zone, along, width), share);
  }

  private CurvePoint point(Level level, double[] own, int zone, double along, double width) {
    double ownWidth = own[zone + 1] - own[zone];
    double enthalpy = along >= 1 ? own[zone + 1] : own[zone] + along * ownWidth;
    return level.at(enthalpy).scaled(width / ownWidth, compression);
  }
}
