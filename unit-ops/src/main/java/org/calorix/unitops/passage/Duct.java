package org.calorix.unitops.passage;

/** The shape of one pass, with all its parallel channels together, before any insert. */
public sealed interface Duct {

  /** Of all parallel channels, so that it carries the side's whole flow, m². */
  double flowArea();

  /** The length that Re and Nu are formed on, m. */
  double hydraulicDiameter();

  /** Heated, along the flow, m. */
  double length();

  /** Inside tubes. */
  record Tube(double flowArea, double hydraulicDiameter, double length) implements Duct {}

  /**
   * Between two pipes, heated through the inner one.
   *
   * @param diameterRatio inner over outer
   */
  record Annulus(double flowArea, double hydraulicDiameter, double length, double diameterRatio)
      implements Duct {
    /** Of the heated pipe, m. */
    public double innerDiameter() {
      return hydraulicDiameter * diameterRatio / (1 - diameterRatio);
    }
  }

  /**
   * Between flat plates, heated through both.
   *
   * @param aspectRatio gap over width
   */
  record FlatChannel(double flowArea, double hydraulicDiameter, double length, double aspectRatio)
      implements Duct {}

  /**
   * Between chevron plates; the hydraulic diameter is 2 · gap / enlargement.
   *
   * @param angle in degrees from the flow direction
   */
  record ChevronChannel(
      double flowArea, double hydraulicDiameter, double length, double angle, double enlargement)
      implements Duct {}

  /**
   * Along the outside of tubes, in an unbaffled shell.
   *
   * @param tubes that the pass meets in one shell
   * @param shells in parallel
   */
  record AxialBundle(
      double flowArea,
      double hydraulicDiameter,
      double length,
      double tubeDiameter,
      double pitchRatio,
      double tubes,
      int shells)
      implements Duct {}

  /**
   * Across tubes, in a baffled shell. The flow area is the central cross-flow area, the hydraulic
   * diameter is the tubes' outer one, and the length is the shell's.
   *
   * @param tubesInColumn the mean number of tubes above one another, down which condensate drains
   * @param tubesAcross the bundle's diameter over the pitch
   * @param tubes that the pass meets in one shell
   * @param shells in parallel
   */
  record CrossflowBundle(
      double flowArea,
      double hydraulicDiameter,
      double length,
      double pitchRatio,
      double tubesInColumn,
      double tubesAcross,
      double tubes,
      int shells)
      implements Duct {}
}
