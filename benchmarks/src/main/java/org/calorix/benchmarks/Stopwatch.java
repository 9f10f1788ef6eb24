package org.calorix.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times benchmarks and commands, in seconds.
 *
 * @param smoke whether only to see that they run
 */
record Stopwatch(boolean smoke) {
  double repeat(String description) {
    return time(RepeatBenchmark.class, "repeat", description);
  }

  double inNeqSim(String method, String service) {
    return time(NeqSimBenchmark.class, method, service);
  }

  /** The median from start to exit of each command. They take turns, to share any drift. */
  double[] commands(int rounds, List<List<String>> commands) {
    double[][] seconds = new double[commands.size()][smoke ? 1 : rounds];
    for (int round = 0; round < seconds[0].length; round++) {
      for (int i = 0; i < seconds.length; i++) {
        long start = System.nanoTime();
        run(commands.get(i), Redirect.DISCARD);
        seconds[i][round] = (System.nanoTime() - start) / 1e9;
      }
    }
    double[] medians = new double[seconds.length];
    Arrays.setAll(medians, i -> StatUtils.percentile(seconds[i], 50));
    return medians;
  }

  /** What a command prints. */
  static String output(List<String> command) {
    return run(command, Redirect.PIPE);
  }

  private double time(Class<?> benchmark, String method, String subject) {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .param("subject", subject)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(smoke ? 0 : 1)
            .warmupIterations(smoke ? 0 : benchmark == NeqSimBenchmark.class ? 20 : 8)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(smoke ? 1 : 5)
            .measurementTime(TimeValue.milliseconds(smoke ? 100 : 400))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.NORMAL)
            .output("benchmarks/target/jmh.log")
            .build();
    try {
      return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException(method + " failed on " + subject, e);
    }
  }

  private static String run(List<String> command, Redirect output) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(output)
              .redirectError(Redirect.INHERIT)
              .start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
      return printed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(String.join(" ", command) + " was interrupted", e);
    }
  }
}
