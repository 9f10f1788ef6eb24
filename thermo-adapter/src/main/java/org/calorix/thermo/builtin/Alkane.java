package org.calorix.thermo.builtin;

import org.calorix.thermo.model.Roots;

/**
 * Alkanes that stand for the lightest part of an oil. The vapour pressure in Pa is exp(a + b / T +
 * c ln T + d T²), with ChemSep's coefficients as given in OMChemSim.
 */
enum Alkane {
  /** 1.4 mm²/s at 40 °C. */
  DODECANE(127.8877, -11582.12, -15.22541, 6.680034e-6),
  /** 3 mm²/s at 40 °C. */
  HEXADECANE(138.0173, -14151.1, -16.24379, 5.027608e-6);

  private static final double COLDEST = 250;
  private static final double HOTTEST = 480;

  private final double a;
  private final double b;
  private final double c;
  private final double d;
  private final double highestPressure;

  Alkane(double a, double b, double c, double d) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.highestPressure = vapourPressure(HOTTEST);
  }

  /** Infinite where it lies above any oil's range. */
  double boilingPoint(double pressure) {
    return pressure >= highestPressure
        ? Double.POSITIVE_INFINITY
        : Roots.firstWhere(t -> vapourPressure(t) >= pressure, COLDEST, HOTTEST);
  }

  private double vapourPressure(double t) {
    return Math.exp(a + b / t + c * Math.log(t) + d * t * t);
  }
}
