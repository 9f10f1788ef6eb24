package org.calorix.thermo.user;

import static java.util.Comparator.comparingDouble;
import static org.calorix.api.Dimension.DENSITY;
import static org.calorix.api.Dimension.TEMPERATURE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.calorix.api.thermo.Phase;
import org.calorix.api.thermo.TemperatureRange;
import org.calorix.thermo.TableRow;
import org.calorix.thermo.model.Mistakes;
import org.calorix.thermo.model.MonotoneCubic;
import org.calorix.thermo.model.SinglePhaseFluid;

/** One phase, from a table against temperature. Enthalpy is the exact integral of its cp. */
public final class TabulatedFluid extends SinglePhaseFluid {
  /** A gas thinner than the row before by more than this has boiled on the way. */
  private static final double BOILED_OFF = 5;

  private final MonotoneCubic density;
  private final MonotoneCubic heatCapacity;
  private final DoubleUnaryOperator conductivity;
  private final DoubleUnaryOperator logViscosity;
  private final DoubleUnaryOperator expansion;
  private final double firstEnthalpy;

  private TabulatedFluid(String name, List<TableRow> rows) {
    super(
        name,
        new TemperatureRange(rows.get(0).temperature(), rows.get(rows.size() - 1).temperature()),
        rows.stream().allMatch(row -> row.properties().density() < DENSEST_GAS));
    density = Column.full(rows, TableRow::temperature, row -> row.properties().density());
    heatCapacity = Column.full(rows, TableRow::temperature, row -> row.properties().heatCapacity());
    conductivity =
        Column.bridged(rows, TableRow::temperature, row -> row.properties().conductivity());
    expansion = Column.bridged(rows, TableRow::temperature, row -> row.properties().expansion());
    // A liquid's ln μ is nearly straight in 1/T, so that few rows are enough.
    logViscosity =
        Column.bridged(
            rows, row -> -1 / row.temperature(), row -> Math.log(row.properties().viscosity()));
    firstEnthalpy = rows.get(0).properties().heatCapacity() * rows.get(0).temperature();
  }

  public static TabulatedFluid of(String name, List<TableRow> rows) {
    Mistakes mistakes = new Mistakes(name);
    if (rows.size() < 2) {
      mistakes.add("table", "a table needs 2 rows or more, not " + rows.size());
    }
    Set<Double> temperatures = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      double temperature = rows.get(i).temperature();
      mistakes.inRow(i).positive("temperature", temperature, TEMPERATURE);
      mistakes.inRow(i).phase("", rows.get(i).properties());
      if (temperature > 0 && !temperatures.add(temperature)) {
        String repeated = TEMPERATURE.format(temperature);
        mistakes.inRow(i).add("temperature", "an earlier row is at " + repeated + " too");
      }
    }
    mistakes.throwIfAny();
    List<TableRow> sorted = rows.stream().sorted(comparingDouble(TableRow::temperature)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      checkOnePhase(sorted.get(i - 1), sorted.get(i), mistakes);
    }
    mistakes.throwIfAny();
    return new TabulatedFluid(name, sorted);
  }

  /** The integral of cp would leave the latent heat out. */
  private static void checkOnePhase(TableRow colder, TableRow hotter, Mistakes mistakes) {
    double from = colder.properties().density();
    double to = hotter.properties().density();
    if (from >= DENSEST_GAS && to < DENSEST_GAS && from > BOILED_OFF * to) {
      mistakes.add(
          "density",
          ("density falls from %s at %s to %s at %s, as in boiling, but a table holds one phase;"
                  + " give a heat curve, or closer rows if the fluid is supercritical")
              .formatted(
                  DENSITY.format(from),
                  TEMPERATURE.format(colder.temperature()),
                  DENSITY.format(to),
                  TEMPERATURE.format(hotter.temperature())));
    }
  }

  @Override
  protected double enthalpy(double pressure, double temperature) {
    return firstEnthalpy + heatCapacity.integral(temperature);
  }

  @Override
  protected Phase phase(double pressure, double temperature) {
    double localDensity = density.value(temperature);
    double givenExpansion = expansion.applyAsDouble(temperature);
    return new Phase(
        localDensity,
        heatCapacity.value(temperature),
        conductivity.applyAsDouble(temperature),
        Math.exp(logViscosity.applyAsDouble(-1 / temperature)),
        Double.isNaN(givenExpansion) ? -density.slope(temperature) / localDensity : givenExpansion);
  }
}
