package org.calorix.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.cli.Desk.numbers;
import static org.calorix.cli.Desk.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.calorix.cli.Desk.Printed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
  private Desk desk;
  private Path base;

  @BeforeEach
  void writeTheCase(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
    base = desk.file("case.yaml", Desk.BALANCED);
  }

  @Test
  void aGridRunsInOrderWithItsLastNameFastest() throws IOException {
    Printed printed =
        run(
            "sweep",
            base,
            "--vary",
            "arrangement=counter-current,co-current",
            "--vary",
            "fixed.conductance=2:8 kW/K:4");
    List<CSVRecord> rows = printed.rows();
    assertThat(printed.status()).isZero();
    assertThat(rows.get(0).getParser().getHeaderNames())
        .startsWith("arrangement", "fixed.conductance")
        .endsWith("warnings", "error")
        .doesNotHaveDuplicates();
    assertThat(numbers(rows, "fixed.conductance"))
        .containsExactly(2e3, 4e3, 6e3, 8e3, 2e3, 4e3, 6e3, 8e3);
    for (int i = 0; i < 8; i++) {
      double ntu = (i % 4 + 1) / 2.0;
      double effectiveness = i < 4 ? ntu / (1 + ntu) : -Math.expm1(-2 * ntu) / 2;
      assertThat(numbers(rows, "duty").get(i))
          .isCloseTo(240e3 * effectiveness, withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "feeds.tube.temperature=80:100degC:3, feeds.tube.temperature, 353.15 363.15 373.15",
    "feeds.tube.flow=0.1:0.5:3, feeds.tube.flow, 0.1 0.3 0.5",
    "feeds.tube.flow=3600 kg/h:3 kg/s:3, feeds.tube.flow, 1 2 3",
    "feeds.tube.flow=3.6 m3/h:7.2:2, feeds.tube.flow [m3/h], 3.6 7.2"
  })
  void theEndsOfARangeCarryUnits(String vary, String heading, String values) throws IOException {
    assertThat(run("sweep", base, "--vary", vary).rows())
        .map(row -> row.get(heading))
        .containsExactly(values.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "lenght=1:2:3, did you mean length?",
    "length=1:2, FROM:TO:COUNT",
    "length=1:2:1, from 2 to",
    "length=1:2:1e12, from 2 to",
    "length=1:2 kg:3, kg"
  })
  void aBadRangeStopsBeforeAnyRow(String vary, String message) {
    Printed printed = run("sweep", base, "--vary", vary);
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.out()).isEmpty();
    assertThat(printed.err()).contains(message);
  }

  @Test
  void aTablePassesOtherColumnsThroughAndKeepsAFailureInItsRow() throws IOException {
    Printed printed =
        sweep(
            """
            when,feeds.tube.temperature [degC],duty,shell.fouling
            2026-01-05,86.85,=1+1,
            2026-01-06,Bad Value,"a, b",
            2026-01-07,,,
            2026-01-08,56.85,,
            """);
    List<CSVRecord> rows = printed.rows();
    assertThat(rows).map(row -> row.get("input.duty")).containsExactly("'=1+1", "a, b", "", "");
    assertThat(rows.get(1).get("error"))
        .startsWith("invalid-input")
        .contains("runs.csv:3", "Bad Value");
    assertThat(rows.get(1).get("duty")).isEmpty();
    assertThat(rows.get(2).get("error")).endsWith("feeds.tube.temperature is blank");
    assertThat(Double.valueOf(rows.get(3).get("duty"))).isCloseTo(60e3, withinPercentage(1e-4));
    assertThat(printed.err()).contains("passed through: when, duty", "2 of 4 rows");
    assertThat(printed.status()).isEqualTo(2);
  }

  @Test
  void readsATableAsAEuropeanSpreadsheetSavesIt() throws IOException {
    Path table = desk.folder().resolve("runs.csv");
    Files.writeString(
        table, "Log of E-101\r\n\r\nDay;Feeds.Tube.Temperature [°C]\r\nMär;86,85\r\n;\r\n", UTF_16);
    List<CSVRecord> rows = run("sweep", base, "--table", table).rows();
    assertThat(rows).singleElement().satisfies(row -> assertThat(row).startsWith("Mär", "86.85"));
    assertThat(numbers(rows, "duty").get(0)).isCloseTo(120e3, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "feeds.tube.flwo|1, did you mean flow?",
    "feeds.tube.flow [bar]|1, not a unit of mass flow",
    "flowrate|1, no column names an input",
    "feeds.tube.flow, has no rows"
  })
  void refusesATableThatWouldSpoilEveryRow(String lines, String message) throws IOException {
    Printed printed = sweep(lines.replace('|', '\n'));
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains("runs.csv", message);
  }

  @ParameterizedTest
  @CsvSource({
    "tube.foulng, tube.fouling",
    "Tube Fouling, tube.fouling",
    "lenght [m], length",
    "fixed.conductence, fixed.conductance",
    "feed.shell.flow, feeds.shell.flow"
  })
  void aMisspeltInputStopsBeforeAnyRow(String heading, String meant) throws IOException {
    Printed printed = sweep("feeds.tube.flow," + heading + "\n1,2");
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.out()).isEmpty();
    assertThat(printed.err()).contains("runs.csv:1", "did you mean " + meant + "?");
  }

  @ParameterizedTest
  @CsvSource({
    "shell.flow, did you mean feeds.shell.flow?",
    "Shell inlet temperature, did you mean feeds.shell.temperature?",
    "fouling, did you mean tube.fouling?",
    "tube.passes, changed nothing"
  })
  void aColumnThatMayHaveBeenMeantAsAnInputIsWarnedOfInEveryRow(String heading, String ending)
      throws IOException {
    assertThat(sweep("feeds.tube.flow," + heading + "\n1,2\n1,4").rows())
        .hasSize(2)
        .allSatisfy(
            row -> assertThat(row.get("warnings")).startsWith("unused-column").endsWith(ending));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "timestamp",
        "note",
        "TI-101.PV",
        "duty",
        "tube.outlet-temperature",
        "Tube outlet temperature",
        "input.lenght",
        "input.tube.fouling"
      })
  void otherColumnsAreLeftAlone(String heading) throws IOException {
    Printed printed = sweep("feeds.tube.flow," + heading + "\n1,2");
    assertThat(printed.status()).isZero();
    assertThat(printed.rows().get(0).get("warnings")).isEmpty();
  }

  @Test
  void neverWritesOverItsTableAndKeepsTheOldOutputWhenReadingFails() throws IOException {
    Path table = desk.file("runs.csv", "feeds.tube.flow\n1\n\"2\n");
    Path output = desk.file("out.csv", "old");
    assertThat(run("sweep", base, "--table", table, "--output", table).err())
        .contains("is an input");
    assertThat(run("sweep", base, "--table", table, "--output", output).status()).isEqualTo(2);
    assertThat(output).hasContent("old");
  }

  @Test
  void writesRowsAndTheChosenPlotToFiles() throws IOException {
    Path plot = desk.folder().resolve("plot.html");
    Path output = desk.folder().resolve("out.csv");
    run(
        "sweep",
        base,
        "--vary",
        "fixed.conductance=1:4001:100",
        "--output",
        output,
        "--plot",
        plot,
        "--plot-result",
        "duty");
    assertThat(numbers(Desk.rows(Files.readString(output)), "duty")).hasSize(100).isSorted();
    assertThat(plot)
        .content()
        .containsOnlyOnce("<svg")
        .contains("Duty, kW", "Fixed conductance, W/K");
  }

  @Test
  void theFoulingHistoryIsPlottedAgainstItsDates() {
    Path plot = desk.folder().resolve("plot.html");
    Printed printed =
        run(
            "sweep",
            Desk.EXAMPLES.resolve("fouling-history.yaml"),
            "--table",
            Desk.EXAMPLES.resolve("fouling-history.csv"),
            "--plot",
            plot);
    assertThat(printed.status()).isZero();
    assertThat(plot).content().contains("Apparent fouling").containsPattern(">2026-\\d\\d-\\d\\d<");
  }

  /** Two tube passes in an F shell are pure counter-current flow. */
  @Test
  void aShellTypeIsNotTakenForARowOfUnits() throws IOException {
    String shell = Desk.BALANCED.replace("double-pipe", "shell-and-tube") + "  tube.passes: 2\n";
    base = desk.file("shell.yaml", shell);
    List<CSVRecord> rows = sweep("shell.type\nF\nE\nF\n").rows();
    assertThat(rows).map(row -> row.get(0)).containsExactly("F", "E", "F");
    assertThat(numbers(rows, "duty").get(0)).isCloseTo(120e3, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"length, parameters.length", "feeds.tube.vapour-fraction, feeds.tube.vapor-fraction"})
  void oneInputUnderTwoSpellingsIsRefused(String name, String other) throws IOException {
    assertThat(run("sweep", base, "--vary", name + "=1:1:1", "--vary", other + "=1:1:1").err())
        .contains("is varied twice");
    assertThat(sweep(name + "," + other + "\n1,1\n").err()).contains(name + " is repeated");
  }

  /** At 1000 kg/m³, 2 cSt is 0.002 Pa s; Re = 4 flow / (π bore viscosity). */
  @Test
  void aViscosityMayBeKinematicAsInACase() throws IOException {
    String steel =
        """
        length: 1 m
          tube: {outer-diameter: 24 mm, wall-thickness: 2 mm}
          shell.inner-diameter: 60 mm
          wall.conductivity: 16
        """;
    base = desk.file("pipe.yaml", Desk.BALANCED.replace("fixed.conductance: 4000", steel));
    for (Printed printed :
        List.of(
            run("sweep", base, "--vary", "fluids.brine.viscosity=2:4 cSt:2"),
            sweep("fluids.brine.viscosity [cSt]\n2\n"))) {
      assertThat(numbers(printed.rows(), "tube.reynolds").get(0))
          .isCloseTo(4 / (Math.PI * 0.02 * 0.002), withinPercentage(1e-4));
    }
  }

  private Printed sweep(String table) throws IOException {
    return run("sweep", base, "--table", desk.file("runs.csv", table));
  }
}
