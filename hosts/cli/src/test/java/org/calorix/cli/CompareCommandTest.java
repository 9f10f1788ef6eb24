package org.calorix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.calorix.cli.Desk.BALANCED;
import static org.calorix.cli.Desk.run;

import java.io.IOException;
import java.nio.file.Path;
import org.calorix.cli.Desk.Printed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private Desk desk;
  private Path counter;

  @BeforeEach
  void writeTheFirstDesign(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
    counter = desk.file("counter.yaml", BALANCED);
  }

  /** At NTU = 1 the effectivenesses are 1/2 and (1 − e⁻²)/2. */
  @Test
  void givesTheRatioOfEffectivenesses() throws IOException {
    Path page = desk.folder().resolve("both.html");
    Printed printed =
        run(
            "compare",
            counter,
            desk.file("co.yaml", BALANCED + "  arrangement: co-current"),
            "--report",
            page);
    assertThat(printed.words())
        .contains("Duty kW 120.0 103.8 (-13.5 %)", "j, effectiveness ratio 1 0.8647")
        .doesNotContain("Warning");
    assertThat(page).content().contains("co.yaml", "0.8647", "−13.5 %", "<svg");
  }

  @Test
  void matchesSidesAsHotAndColdAcrossKindsOfUnit() throws IOException {
    String plate =
        BALANCED
            .replace("double-pipe", "plate")
            .replace("tube:", "secondary:")
            .replace("shell:", "primary:");
    Printed printed = run("compare", counter, desk.file("plate.yaml", plate), "--units", "us");
    assertThat(printed.words())
        .contains("Hot side tube secondary", "Hot outlet degF 134.33 134.33")
        .doesNotContain("feeds differ");
  }

  @Test
  void fluidsOfOneNameMayDiffer() throws IOException {
    Path thicker = desk.file("thicker.yaml", BALANCED.replace("0.001", "0.002"));
    assertThat(run("compare", counter, thicker).words()).contains("its feeds differ");
  }

  @Test
  void saysWhenFeedsDifferAndGoesOnPastABadFile() throws IOException {
    Printed printed =
        run(
            "compare",
            counter,
            desk.file("bad.yaml", "unit: kettle"),
            desk.file("hotter.yaml", BALANCED.replace("360", "420")));
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains("bad.yaml:1");
    assertThat(printed.words()).contains("hotter.yaml: its feeds differ", "120.0 240.0");
  }
}
