package org.calorix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calorix.cli.Desk.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calorix.cli.Desk.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracerCommandTest {
  @TempDir private Path folder;

  /** Six cells have a variance of 1/6, which a closed vessel has at Pe = 6 + √24, near enough. */
  @Test
  void findsTheSixCellsOfTheExample() {
    String json =
        run("tracer", Desk.EXAMPLES.resolve("tracer-curve.csv"), "--format", "json").out();
    assertThat(result(json, "cells")).isCloseTo(6, withinPercentage(0.1));
    assertThat(result(json, "peclet")).isCloseTo(6 + Math.sqrt(24), withinPercentage(0.1));
    assertThat(result(json, "mean-residence-time")).isCloseTo(30, withinPercentage(0.1));
  }

  @Test
  void takesColumnsInAnyOrderAndTimeInItsUnit() throws IOException {
    String fourCells =
        IntStream.range(0, 300)
            .mapToDouble(i -> i / 10.0)
            .mapToObj(t -> ("7;" + t * t * t * Math.exp(-t) + ";" + t).replace('.', ','))
            .collect(Collectors.joining("\n", "Inlet;Outlet probe;Elapsed (min)\n", ""));
    Path file = new Desk(folder).file("curve.csv", fourCells);
    assertThat(run("tracer", file).err()).contains("--signal picks one");
    assertThat(run("tracer", file, "--signal", "Outlet probe", "--baseline", "0").words())
        .contains("Mixed cells 4 ", "Mean residence time 240 s");
  }

  @Test
  void theOptionsMayRepeatTheSignalsUnitButNotChangeIt() {
    Path file = Desk.EXAMPLES.resolve("tracer-curve.csv");
    assertThat(
            run("tracer", file, "--signal", "conductivity [uS/cm]", "--baseline", "250 uS/cm")
                .words())
        .contains("Mean residence time 30 s");
    Printed refused = run("tracer", file, "--baseline", "0.25 mS/cm");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--baseline is 0.25 mS/cm", "own unit, uS/cm");
  }

  @Test
  void aColumnOfRemarksIsNoSignal() throws IOException {
    Path file =
        new Desk(folder).file("curve.csv", "t,probe,remark\n0,0,injected\n1,1\n2,2\n3,1\n4,0\n5,0");
    assertThat(run("tracer", file).words()).contains("Mean residence time 2 s");
  }

  @ParameterizedTest
  @CsvSource({
    "0;0|1;2|1;1, curve.csv:4: the time must rise",
    "0;0|1;n/a, curve.csv:3: signal must be a number",
    "0;0|1;2 mV, curve.csv:3: the signal must be a number in one unit",
    "0;0|1;2|2;0, at least 5 samples"
  })
  void namesWhatIsWrong(String rows, String message) throws IOException {
    Printed printed =
        run(
            "tracer",
            new Desk(folder).file("curve.csv", "time;signal\n" + rows.replace('|', '\n')));
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains(message);
  }

  private static double result(String json, String name) {
    return Double.parseDouble(json.replaceFirst("(?s).*\"" + name + "\": ?([^,}]+).*", "$1"));
  }
}
