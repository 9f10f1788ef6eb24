package org.calorix.tests.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.tests.validation.Page.deviation;
import static org.calorix.tests.validation.Page.digits;

import org.calorix.api.Outcome;
import org.calorix.tests.Run;

/** Two worked examples, rated at the size that the books arrive at. */
final class DoublePipeTextbooks implements Section {
  private static final String KERN = "Kern, *Process Heat Transfer*, 6.1";
  private static final String INCROPERA = "Incropera et al., 11.1";

  @Override
  public void writeTo(Page page) {
    Outcome kern = benzeneHeater();
    Outcome incropera = oilCooler();
    assertThat(kern.result("duty")).isCloseTo(48_925, withinPercentage(6));
    assertThat(incropera.result("duty")).isCloseTo(8524, withinPercentage(8));

    page.heading(2, "Double pipe: textbook examples");
    page.paragraph(
        """
        Benzene against toluene in three hairpins, and oil in laminar flow against water. Both are rated
        at the books' sizes, with the books' constant properties.
        """);
    page.table("Example", "Quantity", "Book", "Calorix", "Deviation");
    row(page, KERN, "duty, kW", 48.925, kern.result("duty") / 1000);
    row(page, "", "tube Re", 89_500, kern.result("tube.reynolds"));
    row(page, "", "tube film, W/(m² K)", 1891, kern.result("tube.film-coefficient"));
    row(page, "", "annulus film, W/(m² K)", 1834, kern.result("shell.film-coefficient"));
    row(page, INCROPERA, "duty, kW", 8.524, incropera.result("duty") / 1000);
    row(page, "", "annulus Re", 55.97, incropera.result("shell.reynolds"));
    row(page, "", "annulus film, W/(m² K)", 38.85, incropera.result("shell.film-coefficient"));
    page.paragraph(
        """
        Kern reads his films from a chart of Sieder and Tate's law, which lies below Gnielinski's at this Re.
        Incropera takes the oil's flow as fully developed, where Calorix adds the inlet's effect.
        """);
  }

  private static void row(Page page, String source, String quantity, double book, double ours) {
    page.row(source, quantity, digits(book, 3), digits(ours, 3), deviation(ours, book));
  }

  private static Outcome benzeneHeater() {
    return Run.of("double-pipe")
        .feed("tube", Run.constant(881, 1779.4, 0.1575, 5e-4), 1.2373, 299.82, 1e6)
        .feed("shell", Run.constant(871, 1842.2, 0.1471, 4.1e-4), 0.797567, 344.26, 1e6)
        .set("length", 36.576)
        .set("hairpins", 3)
        .set("tube.outer-diameter", 0.042164)
        .set("tube.wall-thickness", 0.003556)
        .set("shell.inner-diameter", 0.0525018)
        .set("wall.conductivity", 50)
        .set("tube.fouling", 0.000176)
        .set("shell.fouling", 0.000176)
        .calculate();
  }

  private static Outcome oilCooler() {
    return Run.of("double-pipe")
        .feed("tube", Run.constant(993, 4178, 0.625, 7.25e-4), 0.2, 303, 1e6)
        .feed("shell", Run.constant(852, 2131, 0.138, 0.0325), 0.1, 373, 1e6)
        .set("length", 65.8)
        .set("tube.outer-diameter", 0.025)
        .set("tube.wall-thickness", 0.0001)
        .set("shell.inner-diameter", 0.045)
        .set("wall.conductivity", 50)
        .calculate();
  }
}
