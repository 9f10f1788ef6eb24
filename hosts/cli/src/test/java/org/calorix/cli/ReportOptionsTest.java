package org.calorix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.calorix.cli.Desk.BALANCED;
import static org.calorix.cli.Desk.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportOptionsTest {
  private Desk desk;
  private Path base;
  private Path page;

  @BeforeEach
  void writeTheCase(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
    base = desk.file("case.yaml", BALANCED);
    page = folder.resolve("page.html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"double-pipe", "shell-and-tube", "plate"})
  void everyKindGetsAWholeDatasheet(String unit) throws IOException {
    assertThat(report(desk.file("new.yaml", run("new", unit).out())))
        .contains("Sketch of the " + unit, "Temperatures along the length", ">wall<", "pinch ")
        .contains("Sum, 1/U", "Exergy destroyed", "Pressure drop, ", "Correlations and models")
        .doesNotContain("NaN", "Infinity", "Optional", "<script", "://");
  }

  @Test
  void showsTheResultsInTheUnitsAskedFor() throws IOException {
    assertThat(report(base)).contains("120.0 kW", "4000 W/K", "pinch 30.00 K", "56.85 °C");
    assertThat(report(base, "--units=us")).contains("409457 Btu/h", "pinch 54.00 °F", "134.33 °F");
  }

  /** Mixed against plug flow, the effectiveness is (1 − 1/e)/(2 − 1/e) = 0.3873 of the 60 K. */
  @Test
  void showsTheInletJumpBesidePlugFlow() throws IOException {
    assertThat(report(base)).doesNotContain("inlet jump", "in plug flow");
    assertThat(report(base, "--set=tube.dispersion.model=mixed"))
        .contains("inlet jump 23.24 K", "in plug flow");
  }

  @Test
  void aFoulingThatWasFoundIsAmongTheResistances() throws IOException {
    assertThat(report(Desk.EXAMPLES.resolve("fouling-history.yaml")))
        .containsSubsequence("Resistances on the reference area", "Apparent fouling", "Sum, 1/U");
  }

  @Test
  void marksWhereAStreamBoils() throws IOException {
    assertThat(report(Desk.EXAMPLES.resolve("acetic-acid-evaporator.yaml")))
        .contains(">boiling<", "Required length", "11.62 m")
        .doesNotContain(">condensing<");
  }

  @Test
  void aGivenSizeThatSizingReplacedIsMarked() throws IOException {
    assertThat(report(Desk.EXAMPLES.resolve("acetic-acid-evaporator.yaml"), "--set=length=5 m"))
        .containsOnlyOnce("before sizing")
        .contains("<dt>Length</dt><dd><small>before sizing</small> 5");
    assertThat(report(Desk.EXAMPLES.resolve("double-pipe-rig.yaml")))
        .doesNotContain("before sizing");
  }

  /** To take the hot stream to 290 K the cold one would have to leave at 370 K. */
  @Test
  void anInfeasibleTargetStillGetsItsPlot() throws IOException {
    String steel =
        """
        mode: size
          tube: {outer-diameter: 50 mm, wall-thickness: 2 mm, target.temperature: 290}
          shell.inner-diameter: 80 mm
          fixed.overall-coefficient: 1000
        """;
    Path impossible = desk.file("cross.yaml", BALANCED.replace("fixed.conductance: 4000", steel));
    assertThat(run("run", impossible, "--report", page).status()).isEqualTo(1);
    assertThat(page)
        .content()
        .contains("Not calculated.", "Temperature against duty", "cross 10.00 K");
  }

  @Test
  void usersTextStaysText() throws IOException {
    String hostile = BALANCED.replace("brine", "'<img src=x>'");
    assertThat(report(desk.file("a&b.yaml", hostile)))
        .contains("a&amp;b.yaml", "&lt;img")
        .doesNotContain("<img");
  }

  @Test
  void severalCasesShareThePage() throws IOException {
    assertThat(report(base, desk.file("second.yaml", BALANCED)).split("<article>", -1)).hasSize(3);
  }

  /** Equal capacity rates give two parallel straight lines. */
  @Test
  void writesTheProfilesInSi() throws IOException {
    Path profile = desk.folder().resolve("profile.csv");
    run("run", base, "--profile", profile, "--units", "us");
    List<CSVRecord> rows = Desk.rows(Files.readString(profile));
    assertThat(rows).map(row -> row.get("side")).containsOnly("tube", "shell");
    for (CSVRecord row : rows) {
      double start = row.get("side").equals("tube") ? 360 : 330;
      assertThat(Double.valueOf(row.get("temperature")))
          .isCloseTo(start - 30 * Double.parseDouble(row.get("position")), within(1e-4));
    }
  }

  @Test
  void leavesInputsAndOldPagesAlone() throws IOException {
    assertThat(run("run", base, "--report", base).status()).isEqualTo(2);
    assertThat(run("run", base, "--report", page, "--profile", page).status()).isEqualTo(2);
    assertThat(base).hasContent(BALANCED);
    Files.writeString(page, "old");
    assertThat(report(base, "--set=length=-1")).isEqualTo("old");
  }

  private String report(Path file, Object... option) throws IOException {
    run("run", file, "--report", page, option.length == 0 ? "--format=text" : option[0]);
    return Files.readString(page);
  }
}
