package org.calorix.tests.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.tests.validation.Page.decimals;

import org.calorix.api.Outcome;
import org.calorix.tests.Run;

/** The evaporator of Golovanchikov, Vorotneva and Dulkina, sized at three flow structures. */
final class AceticAcidEvaporator implements Section {
  private static final String EXAMPLE = "acetic-acid-evaporator.yaml";

  /** From the paper's mean diameter to the tube's outside. */
  private static final double TO_OUTSIDE = 104.0 / 108;

  @Override
  public void writeTo(Page page) {
    page.heading(2, "Evaporator with back-mixing");
    page.paragraph(
        """
        Flue gas, cooled from 260 to 180 °C, boils acetic acid in a double pipe (Golovanchikov, Vorotneva
        and Dulkina; `examples/acetic-acid-evaporator.yaml`). The paper calculates and does not measure.
        With its overall coefficients, the length has a closed form.
        """);
    page.table("The gas's flow", "Paper, m", "Closed form, m", "Calorix, m");
    row(page, "plug", 11.63, 11.6217, withPapersCoefficient(6.16));
    row(
        page,
        "Pe = 7.2",
        12.85,
        12.7802,
        withPapersCoefficient(6.16)
            .set("tube.dispersion.model", "peclet")
            .set("tube.dispersion.peclet", 7.2));
    row(
        page,
        "fully mixed",
        17.43,
        17.4261,
        withPapersCoefficient(6.4).set("tube.dispersion.model", "mixed"));

    Outcome own =
        Run.example(EXAMPLE)
            .reset("fixed.overall-coefficient")
            .set("wall.conductivity", 46.2)
            .set("tube.fouling", 0.0004)
            .calculate();
    page.paragraph(
        """
        The paper's 12.85 m comes from iterating in steps of 1 %%. With Calorix's own films, plug flow needs
        %s m. The gas's film decides that: it is %s W/(m² K) by Gnielinski in transitional flow, against
        the paper's 6.36. The boiling film is %s W/(m² K), against its 199.
        """
            .formatted(
                decimals(own.result("required-length"), 1),
                decimals(own.result("tube.film-coefficient"), 2),
                decimals(own.result("shell.film-coefficient"), 0)));
  }

  private static Run withPapersCoefficient(double onMeanDiameter) {
    return Run.example(EXAMPLE).set("fixed.overall-coefficient", onMeanDiameter * TO_OUTSIDE);
  }

  private static void row(Page page, String flow, double paper, double exact, Run run) {
    double length = run.calculate().result("required-length");
    assertThat(length).isCloseTo(exact, withinPercentage(0.01));
    page.row(flow, decimals(paper, 2), decimals(exact, 2), decimals(length, 2));
  }
}
