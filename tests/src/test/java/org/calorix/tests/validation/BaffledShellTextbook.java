package org.calorix.tests.validation;

import org.calorix.api.Outcome;
import org.calorix.tests.Run;

/** Example 6.1 of Serth's Process Heat Transfer. */
final class BaffledShellTextbook implements Section {
  private static final double SPACING = 0.09779;

  @Override
  public void writeTo(Page page) {
    Outcome outcome = calculate(4.2672, 0.128905);
    Outcome evenlySpaced = calculate(43 * SPACING, SPACING);
    page.heading(2, "A baffled shell, from a textbook");
    page.paragraph(
        """
        Example 6.1 of Serth's *Process Heat Transfer* works the Bell–Delaware method for kerosene in a 489 mm shell with
        124 tubes and 42 baffles. It checks the calculation, not the method: no baffled shell has been compared with measurements.
        """);
    page.table("Shell side", "Textbook", "Calorix", "Deviation");
    row(page, "Reynolds number", 30634, outcome.result("shell.reynolds"));
    row(page, "Film coefficient, W/(m² K)", 889, outcome.result("shell.film-coefficient"));
    row(page, "Pressure drop without nozzles, Pa", 7632, outcome.result("shell.pressure-drop"));
    row(
        page,
        "The same with even baffle spaces, Pa",
        7632,
        evenlySpaced.result("shell.pressure-drop"));
    page.paragraph(
        """
        The book takes the two end spaces to be like the rest, though its tubes leave them a third longer; that explains the lower drop.
        Its film coefficient follows from j = 0.006, where the fitted table that Calorix uses gives 0.0063. It counts a window's rows
        as Calorix does. Its steps are as quoted in the checks of the open-source simulator Choupo, and were not read in the book.
        """);
  }

  private static void row(Page page, String quantity, double textbook, double calculated) {
    page.row(
        quantity,
        Page.digits(textbook, 3),
        Page.digits(calculated, 3),
        Page.deviation(calculated, textbook));
  }

  private static Outcome calculate(double length, double endSpacing) {
    return Run.of("shell-and-tube")
        .feed("tube", Run.constant(1000, 4000, 0.6, 0.001), 18.9, 310, 1e6)
        .feed("shell", Run.constant(784.9, 2470.2, 0.13681, 0.000401), 5.6699, 370, 1e6)
        .set("length", length)
        .set("wall.conductivity", 50)
        .set("tube.count", 124)
        .set("tube.passes", 4)
        .set("tube.outer-diameter", 0.0254)
        .set("tube.wall-thickness", 0.0021)
        .set("tube.pitch", 0.03175)
        .set("tube.layout", 90)
        .set("shell.inner-diameter", 0.48895)
        .set("shell.bundle-diameter", 0.454914)
        .set("baffles.spacing", SPACING)
        .set("baffles.inlet-spacing", endSpacing)
        .set("baffles.outlet-spacing", endSpacing)
        .set("baffles.cut", 0.2)
        .set("baffles.tube-clearance", 0.0008)
        .set("baffles.shell-clearance", 0.0050558)
        .set("baffles.sealing-strip-pairs", 1)
        .calculate();
  }
}
