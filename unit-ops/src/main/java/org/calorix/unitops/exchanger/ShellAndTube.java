package org.calorix.unitops.exchanger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calorix.api.MaterialStream;
import org.calorix.unitops.bundle.Bundle;
import org.calorix.unitops.bundle.ShellTrain;
import org.calorix.unitops.flow.Require;
import org.calorix.unitops.layout.Layout;
import org.calorix.unitops.layout.Surface;
import org.calorix.unitops.passage.Duct;
import org.calorix.unitops.passage.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Bundles of plain tubes in TEMA E or F shells. Start from {@link #baffled} or {@link #unbaffled}.
 *
 * @param length of one tube between the tubesheets, or up to its bend, m
 * @param baffles absent when the shell side flows along the tubes
 */
public record ShellAndTube(
    double length,
    Tubes tubes,
    Shell shell,
    @Nullable Baffles baffles,
    PassageOptions tubeSide,
    PassageOptions shellSide)
    implements Geometry {
  private static final List<String> SIDES = List.of("tube", "shell");

  /** Far beyond any built, so that sizing tells a poor design from an unreachable target. */
  private static final double LONGEST = 1e4;

  public ShellAndTube {
    Require.length("length", length);
    Bundle bundle = ShellDefaults.bundle(tubes, shell);
    ShellTrain.requireEvenHalves(tubes.passes(), shell.type().passes());
    Duct bore = ShellHydraulics.bore(tubes, bundle, length, shell);
    Duct outside = ShellHydraulics.shellPassage(baffles, bundle, length, shell, shellSide).duct();
    Conflicts conflicts = new Conflicts();
    double widest = shell.innerDiameter();
    conflicts.requireBelow(
        "tube.nozzle-diameter", tubes.nozzleDiameter(), "shell.inner-diameter", widest);
    conflicts.requireBelow(
        "shell.nozzle-diameter", shell.nozzleDiameter(), "shell.inner-diameter", widest);
    conflicts.addAll(Passages.problems("tube", bore, tubeSide));
    conflicts.addAll(Passages.problems("shell", outside, shellSide));
    conflicts.refuse();
  }

  public static ShellAndTube baffled(double length, Tubes tubes, Shell shell, Baffles baffles) {
    return new ShellAndTube(
        length, tubes, shell, baffles, PassageOptions.PLAIN, PassageOptions.PLAIN);
  }

  public static ShellAndTube unbaffled(double length, Tubes tubes, Shell shell) {
    return new ShellAndTube(length, tubes, shell, null, PassageOptions.PLAIN, PassageOptions.PLAIN);
  }

  public ShellAndTube withPassages(PassageOptions inTubes, PassageOptions inShell) {
    return new ShellAndTube(length, tubes, shell, baffles, inTubes, inShell);
  }

  @Override
  public ShellAndTube withSize(double size) {
    return new ShellAndTube(size, tubes, shell, baffles, tubeSide, shellSide);
  }

  @Override
  public List<String> sides() {
    return SIDES;
  }

  @Override
  public double size() {
    return length;
  }

  @Override
  public SizeRange sizeRange() {
    double tube = tubes.tube().outerDiameter();
    double shortest = baffles == null ? tube : ShellDefaults.shortestLength(baffles, tube);
    return new SizeRange(Math.min(shortest, length), Math.max(LONGEST, length), false);
  }

  @Override
  public Map<String, Double> results() {
    Bundle bundle = ShellDefaults.bundle(tubes, shell);
    Map<String, Double> results = new LinkedHashMap<>();
    results.put("tubes-per-shell", (double) bundle.tubes());
    if (baffles != null) {
      results.put(
          "baffles-per-shell", ShellDefaults.baffling(baffles, bundle, length).count(length));
    }
    return results;
  }

  @Override
  @SuppressWarnings("exports")
  public Layout layout(Arrangement arrangement, Orientation orientation) {
    Bundle bundle = ShellDefaults.bundle(tubes, shell);
    ShellHydraulics hydraulics = new ShellHydraulics(this, bundle, orientation);
    PlainTube tube = tubes.tube();
    double tubing = length * bundle.tubes() * shell.series() * shell.parallel();
    double area = tubing * tube.outerArea();
    return train(tubes, shell)
        .layout(
            arrangement == Arrangement.COUNTER_CURRENT,
            hydraulics::tubePass,
            hydraulics::shellPass,
            new Surface(area, tubing * tube.innerArea(), area, tube.equivalentThickness()));
  }

  @Override
  public void review(List<MaterialStream> feeds, List<MaterialStream> products, Findings findings) {
    ShellReview review = new ShellReview(this, findings);
    review.steel();
    review.tubeFlow(feeds.get(0), products.get(0));
    review.shellFlow(feeds.get(1), products.get(1));
  }

  private static ShellTrain train(Tubes tubes, Shell shell) {
    return new ShellTrain(shell.series(), tubes.passes(), shell.type().passes());
  }
}
