package org.calorix.unitops.passage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.calorix.api.Numbers;
import org.calorix.api.Warning;

/** Collects what a calculation has to say, each thing once however many places say it. */
public final class Findings {
  private final String prefix;
  private final Notes notes;

  private record Subject(String prefix, String name, String detail) {}

  private record Excursion(Range range, double value) {}

  private record Notes(
      Map<Subject, Warning> warnings,
      Map<Subject, Excursion> excursions,
      List<Remark> methods,
      List<Remark> assumptions) {}

  /** Most calculations have no report, so these are worded and sifted only when one is drawn up. */
  private record Remark(String prefix, Supplier<String> sentence) {}

  public Findings() {
    this(
        "",
        new Notes(
            new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>()));
  }

  private Findings(String prefix, Notes notes) {
    this.prefix = prefix;
    this.notes = notes;
  }

  /** The same findings, where all that is added starts with this side's name. */
  public Findings on(String side) {
    return new Findings(side + " side: ", notes);
  }

  /** Warns, with the worst value seen, when a correlation is used outside its range. */
  public void check(String correlation, String quantity, Range range, double value) {
    if (range.excess(value) > 0) {
      notes.excursions.merge(
          new Subject(prefix, correlation, quantity),
          new Excursion(range, value),
          (known, seen) -> range.excess(seen.value) > range.excess(known.value) ? seen : known);
    }
  }

  /** Warns, unless this side already has a warning with this code. */
  public void warn(String code, Supplier<String> message) {
    notes.warnings.computeIfAbsent(
        new Subject(prefix, code, ""), subject -> new Warning(code, prefix + message.get()));
  }

  /** Names a correlation or model that was used, for the report. */
  public void method(String sentence) {
    method(() -> sentence);
  }

  /** The same, for a sentence that takes work. It may be asked for later, or never. */
  public void method(Supplier<String> sentence) {
    notes.methods.add(new Remark(prefix, sentence));
  }

  /** Says what was assumed or left out for want of input, for the report. */
  public void assume(String sentence) {
    assume(() -> sentence);
  }

  /** The same, for a sentence that takes work. It may be asked for later, or never. */
  public void assume(Supplier<String> sentence) {
    notes.assumptions.add(new Remark(prefix, sentence));
  }

  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(notes.warnings.values());
    notes.excursions.forEach(
        (subject, excursion) ->
            all.add(
                new Warning(
                    "correlation-range",
                    subject.prefix
                        + (subject.name + " holds for " + subject.detail + " ")
                        + (excursion.range.describe() + ", and was used at ")
                        + Numbers.format(excursion.value, 4))));
    return all;
  }

  public List<String> methods() {
    return sentences(notes.methods);
  }

  public List<String> assumptions() {
    return sentences(notes.assumptions);
  }

  private static List<String> sentences(List<Remark> remarks) {
    return remarks.stream()
        .map(remark -> remark.prefix + remark.sentence.get())
        .distinct()
        .toList();
  }
}
