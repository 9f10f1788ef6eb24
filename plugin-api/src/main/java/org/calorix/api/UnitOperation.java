package org.calorix.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calorix.api.parameter.ParameterSpec;
import org.calorix.api.parameter.Settings;
import org.jspecify.annotations.Nullable;

/**
 * One piece of equipment in a flowsheet: connect its feeds, set its parameters, calculate.
 *
 * <p>A unit serves one thread at a time; separate units may run on separate threads. Whatever fails
 * leaves feeds, products and parameters as they were.
 */
public final class UnitOperation {
  private final UnitType type;
  private final UnitModel model;
  private final Map<String, Port> ports = new LinkedHashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private Settings settings = Settings.DEFAULTS;
  private @Nullable Review review;
  private @Nullable Outcome outcome;
  private @Nullable Settings calculatedSettings;

  /** What there is to say about the settings alone; it holds until they change. */
  private record Review(List<Problem> problems, List<Warning> unused) {}

  public UnitOperation(UnitType type) {
    this.type = type;
    this.model = type.newModel();
    for (String side : type.sides()) {
      for (Port port : List.of(new Port(side, true), new Port(side, false))) {
        ports.put(port.name(), port);
      }
    }
    for (ParameterSpec<?> spec : type.parameters()) {
      parameters.put(spec.name(), new Parameter(this, spec));
    }
  }

  public UnitType type() {
    return type;
  }

  /** Inlet and outlet of each side in turn. */
  public List<Port> ports() {
    return List.copyOf(ports.values());
  }

  public Port port(String name) {
    return named("port", name, ports);
  }

  /** In the order of their declaration. */
  public List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  public Parameter parameter(String name) {
    return named("parameter", name, parameters);
  }

  /** The parameters' values as they are now. */
  public Settings settings() {
    return settings;
  }

  /** Every reason why {@link #calculate} would refuse to start; empty when there is none. */
  public List<Problem> validate() {
    List<Problem> problems = new ArrayList<>(review().problems());
    for (Port port : ports.values()) {
      if (port.isInlet() && port.stream().isEmpty()) {
        problems.add(new Problem(port.name(), "the port " + port.name() + " has no feed"));
      }
    }
    return problems;
  }

  /**
   * Calculates the unit and puts its products on the outlets.
   *
   * @throws CalorixException when there is no result
   * @throws java.util.concurrent.CancellationException when the thread is interrupted
   */
  public Outcome calculate() {
    List<Problem> problems = validate();
    if (!problems.isEmpty()) {
      throw CalorixException.invalidInput(problems);
    }
    Map<String, MaterialStream> feeds = new HashMap<>();
    for (Port port : ports.values()) {
      if (port.isInlet()) {
        feeds.put(port.side(), port.stream().orElseThrow());
      }
    }
    Outcome calculated = withUnusedParameters(model.calculate(settings, feeds));
    List<Port> outlets = ports.values().stream().filter(port -> !port.isInlet()).toList();
    List<MaterialStream> products =
        outlets.stream().map(port -> calculated.product(port.side())).toList();
    for (int i = 0; i < outlets.size(); i++) {
      outlets.get(i).deliver(products.get(i));
    }
    outcome = calculated;
    calculatedSettings = settings;
    return calculated;
  }

  /** The last calculation that succeeded. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** The settings behind {@link #outcome}; parameters may have been changed since. */
  public Optional<Settings> calculatedSettings() {
    return Optional.ofNullable(calculatedSettings);
  }

  /** The given parameters, in a versioned form that every later release reads. */
  public byte[] save() {
    return SavedState.write(type, settings);
  }

  /** Replaces all parameters by saved ones, and forgets the last outcome and its products. */
  public void restore(byte[] saved) {
    change(SavedState.read(type, saved));
    outcome = null;
    calculatedSettings = null;
    ports.values().stream().filter(port -> !port.isInlet()).forEach(Port::disconnect);
  }

  void change(Settings changed) {
    if (!changed.equals(settings)) {
      settings = changed;
      review = null;
    }
  }

  private Review review() {
    if (review == null) {
      List<Warning> unused =
          type.parameters().stream()
              .filter(spec -> settings.isChanged(spec) && !spec.condition().holds(settings))
              .map(UnitOperation::unusedWarning)
              .toList();
      review = new Review(List.copyOf(model.validate(settings)), unused);
    }
    return review;
  }

  private static Warning unusedWarning(ParameterSpec<?> spec) {
    return new Warning(
        "unused-parameter",
        spec.name() + " was ignored: it applies only when " + spec.condition().description());
  }

  private Outcome withUnusedParameters(Outcome calculated) {
    if (review().unused().isEmpty()) {
      return calculated;
    }
    List<Warning> all = new ArrayList<>(review().unused());
    all.addAll(calculated.warnings());
    return calculated.withWarnings(all);
  }

  private static <T> T named(String kind, String name, Map<String, T> known) {
    T found = known.get(Names.canonical(name));
    if (found == null) {
      throw CalorixException.invalidInput(name, Names.unknown(kind, name, known.keySet()));
    }
    return found;
  }
}
