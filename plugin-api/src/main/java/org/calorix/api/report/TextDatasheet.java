package org.calorix.api.report;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.calorix.api.Dimension;
import org.calorix.api.Outcome;
import org.calorix.api.UnitOperation;
import org.calorix.api.parameter.Settings;

/** Lays out one calculation so that it fits a screen and can be checked by hand. */
final class TextDatasheet {
  private static final int WIDTH = 80;
  private static final int BAR_WIDTH = 25;
  private static final List<String> ANSWERS =
      List.of("required-length", "required-plates", "over-surface", "apparent-fouling");
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          entry("ntu", "NTU"),
          entry("conductance", "UA"),
          entry("overall-coefficient", "U"),
          entry("clean-overall-coefficient", "U, clean"),
          entry("log-mean-temperature-difference", "Log-mean difference"),
          entry("minimum-wall-temperature", "Coldest wall"),
          entry("maximum-wall-temperature", "Hottest wall"));

  /** Detail that the screen has no room for; JSON, CSV and the HTML page hold it. */
  private static final Pattern DETAIL =
      Pattern.compile(
          "property-calls|kirpichev|antufiev|exergy-destruction-by-.*"
              + "|.*\\.(.*-pressure-drop|pumping-power|hydraulic-diameter)");

  private final UnitOperation unit;
  private final Outcome outcome;
  private final UnitSystem units;
  private final ResultPool results;

  TextDatasheet(UnitOperation unit, Outcome outcome, UnitSystem units) {
    this.unit = unit;
    this.outcome = outcome;
    this.units = units;
    this.results = new ResultPool(unit.type(), outcome);
  }

  /** Groups of lines, some empty. Each takes its results, and the figures get what is left. */
  List<List<String>> blocks() {
    return List.of(
        heading(),
        new StreamTable(unit, outcome, results, units).lines(),
        rateEquation(),
        resistances(),
        figures(),
        notes());
  }

  private List<String> heading() {
    List<String> title = new ArrayList<>(List.of(ResultPool.label(unit.type().name())));
    Settings settings = unit.calculatedSettings().orElseThrow();
    unit.type().parameters().stream()
        .filter(spec -> spec.name().equals("arrangement"))
        .forEach(spec -> settings.find(spec).ifPresent(value -> title.add(value.toString())));
    List<String> lines = new ArrayList<>(List.of(String.join(", ", title)));
    for (String name : ANSWERS) {
      if (results.take(name).isPresent()) {
        lines.add(ResultPool.label(name) + ": " + quantity(name));
      }
    }
    return lines;
  }

  private List<String> rateEquation() {
    Map<String, String> factors = new LinkedHashMap<>();
    if (has("overall-coefficient") && has("area")) {
      factors.put("overall-coefficient", "U");
      factors.put("area", "area");
    } else {
      factors.put("conductance", "UA");
    }
    factors.put("mean-temperature-difference", "mean difference");
    if (!has("duty") || !factors.keySet().stream().allMatch(this::has)) {
      return List.of();
    }
    List<String> words = new ArrayList<>(List.of("Duty"));
    List<String> numbers = new ArrayList<>(List.of(quantity("duty")));
    String operator = "=";
    for (Map.Entry<String, String> factor : factors.entrySet()) {
      words.add(operator + " " + factor.getValue());
      numbers.add(operator + " " + quantity(factor.getKey()));
      operator = "x";
    }
    results.take("conductance");
    TextTable table = new TextTable(column -> false);
    table.add(words);
    table.add(numbers);
    return table.lines();
  }

  private List<String> resistances() {
    List<String> sides = unit.type().sides();
    if (sides.size() != 2) {
      return List.of();
    }
    Map<String, Double> parts = new LinkedHashMap<>();
    for (String part :
        List.of(
            sides.get(0) + ".film",
            sides.get(0) + ".fouling",
            "wall",
            sides.get(1) + ".fouling",
            sides.get(1) + ".film")) {
      results.take(part + "-resistance").ifPresent(r -> parts.put(part.replace('.', ' '), r));
    }
    if (!parts.isEmpty()) {
      results.peek("apparent-fouling").ifPresent(r -> parts.put("apparent fouling", r));
    }
    double total = parts.values().stream().mapToDouble(Double::doubleValue).sum();
    if (!(total > 0)) {
      return List.of();
    }
    DisplayUnit shown = units.unit(Dimension.THERMAL_RESISTANCE);
    TextTable table = new TextTable(column -> column == 1 || column == 2);
    table.add("Resistance", shown.symbol(), "share");
    parts.forEach(
        (part, resistance) -> {
          double share = resistance / total;
          int bar = (int) Math.round(BAR_WIDTH * Math.max(0, Math.min(1, share)));
          String percent = String.format(Locale.ROOT, "%.1f %%", 100 * share);
          table.add("  " + part, shown.number(resistance), percent, "#".repeat(bar));
        });
    double coefficient = results.peek("overall-coefficient").orElse(0);
    table.add(
        Math.abs(total * coefficient - 1) < 1e-3 ? "  sum = 1/U" : "  sum", shown.number(total));
    return table.lines();
  }

  /** All that has no place elsewhere, in two columns where they fit. */
  private List<String> figures() {
    TextTable single = new TextTable(column -> false);
    for (String name : results.remaining()) {
      boolean noLoss = name.equals("heat-loss") && results.peek(name).orElse(0) == 0;
      if (!noLoss && !DETAIL.matcher(name).matches()) {
        single.add(LABELS.getOrDefault(name, ResultPool.label(name)), quantity(name));
      }
    }
    List<String> lines = single.lines();
    int rows = (lines.size() + 1) / 2;
    TextTable paired = new TextTable(column -> false);
    for (int i = 0; i < rows; i++) {
      paired.add(lines.get(i), i + rows < lines.size() ? lines.get(i + rows) : "");
    }
    List<String> pairs = paired.lines();
    return pairs.stream().allMatch(line -> line.length() <= WIDTH) ? pairs : lines;
  }

  private List<String> notes() {
    List<String> lines = new ArrayList<>();
    outcome.report().assumptions().forEach(text -> wrap("Assumed: " + text, lines));
    outcome.warnings().forEach(w -> wrap("Warning (" + w.code() + "): " + w.message(), lines));
    return lines;
  }

  private static void wrap(String text, List<String> lines) {
    String rest = text;
    int end;
    while (rest.length() > WIDTH && (end = rest.lastIndexOf(' ', WIDTH)) > 2) {
      lines.add(rest.substring(0, end));
      rest = "  " + rest.substring(end + 1);
    }
    lines.add(rest);
  }

  private boolean has(String name) {
    return results.peek(name).isPresent();
  }

  private String quantity(String name) {
    OptionalDouble value = results.take(name);
    return units.format(results.dimension(name), value.orElseThrow());
  }
}
