package org.calorix.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.calorix.api.parameter.Bounds;
import org.calorix.api.parameter.ChoiceSpec;
import org.calorix.api.parameter.IntegerSpec;
import org.calorix.api.parameter.ParameterSpec;
import org.calorix.api.parameter.RealSpec;
import org.calorix.api.parameter.Settings;
import org.calorix.api.report.Report;
import org.calorix.api.thermo.Fluid;
import org.calorix.api.thermo.FluidState;
import org.calorix.api.thermo.Phase;

/** A third party's unit, an electric heater; or, with other parts, whatever a test needs. */
public record Heater(
    String name,
    List<String> sides,
    List<ResultSpec> results,
    BiFunction<Settings, Map<String, MaterialStream>, Outcome> calculation)
    implements UnitType, UnitModel {
  static final ChoiceSpec CONTROL =
      ChoiceSpec.of("control", List.of("full-power", "staged"), "how it is switched")
          .withDefault("full-power");
  static final RealSpec POWER =
      RealSpec.of("element.power", Dimension.POWER, Bounds.NOT_NEGATIVE, "of one element");
  static final IntegerSpec STAGES =
      IntegerSpec.of("stages", 1, 9, "elements on").withDefault(1).onlyWhen(CONTROL.is("staged"));
  static final ChoiceSpec ARRANGEMENT =
      ChoiceSpec.of("arrangement", List.of("counter-current", "co-current"), "of two sides")
          .withDefault("counter-current");

  /** A liquid whose enthalpy is 4000 J/(kg K) times its temperature. */
  public static final Fluid LIQUID =
      new Fluid() {
        @Override
        public String name() {
          return "brine";
        }

        @Override
        public FluidState atTemperature(double pressure, double temperature) {
          Phase phase = new Phase(1000, 4000, 0.6, 1e-3, 0);
          return FluidState.ofLiquid(pressure, temperature, 4000 * temperature, phase);
        }

        @Override
        public FluidState atEnthalpy(double pressure, double enthalpy) {
          if (enthalpy > 4000 * 400) {
            throw CalorixException.propertyFailure("brine ends at 400 K");
          }
          return atTemperature(pressure, enthalpy / 4000);
        }

        @Override
        public Optional<FluidState> atVapourFraction(double pressure, double vapourFraction) {
          return Optional.empty();
        }
      };

  public static final Heater TYPE =
      new Heater(
          "electric-heater",
          List.of("process"),
          List.of(new ResultSpec("electric-power", Dimension.POWER, "drawn")),
          Heater::heat);

  /** 8 kW into 2 kg/s at 300 K, which leaves at 301 K. */
  public static UnitOperation ready() {
    UnitOperation unit = new UnitOperation(TYPE);
    unit.parameter("element.power").set(8000);
    unit.port("process-in").connect(MaterialStream.of(LIQUID, 2, 300, 2e5));
    return unit;
  }

  private static Outcome heat(Settings settings, Map<String, MaterialStream> feeds) {
    MaterialStream feed = feeds.get("process");
    double power = settings.get(POWER);
    double enthalpy = feed.state().enthalpy() + power / feed.massFlow();
    MaterialStream product =
        new MaterialStream(
            LIQUID, feed.massFlow(), LIQUID.atEnthalpy(feed.state().pressure(), enthalpy));
    return new Outcome(
        Map.of("electric-power", power), Map.of("process", product), List.of(), () -> Report.EMPTY);
  }

  @Override
  public String description() {
    return "Heats a stream.";
  }

  @Override
  public List<ParameterSpec<?>> parameters() {
    return sides.size() == 1 ? List.of(CONTROL, POWER, STAGES) : List.of(POWER, ARRANGEMENT);
  }

  @Override
  public Example example() {
    return new Example(Map.of(), Map.of());
  }

  @Override
  public UnitModel newModel() {
    return this;
  }

  @Override
  public List<Problem> validate(Settings settings) {
    return settings.isGiven(POWER)
        ? List.of()
        : List.of(new Problem(POWER.name(), "element.power is missing"));
  }

  @Override
  public Outcome calculate(Settings settings, Map<String, MaterialStream> feeds) {
    return calculation.apply(settings, feeds);
  }
}
