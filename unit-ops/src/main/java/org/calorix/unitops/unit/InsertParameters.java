package org.calorix.unitops.unit;

import static org.calorix.api.Dimension.FRACTION;
import static org.calorix.api.Dimension.NONE;
import static org.calorix.api.Dimension.SHORT_LENGTH;
import static org.calorix.api.Dimension.SPECIFIC_AREA;
import static org.calorix.api.parameter.Bounds.POSITIVE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.calorix.api.CalorixException;
import org.calorix.api.Dimension;
import org.calorix.api.Problem;
import org.calorix.api.parameter.Bounds;
import org.calorix.api.parameter.ChoiceSpec;
import org.calorix.api.parameter.Condition;
import org.calorix.api.parameter.ParameterSpec;
import org.calorix.api.parameter.RealSpec;
import org.calorix.api.parameter.Settings;
import org.calorix.unitops.insert.FrictionLaw;
import org.calorix.unitops.insert.Inzhekhim2012;
import org.calorix.unitops.insert.MeasuredFriction;
import org.calorix.unitops.insert.Packing;
import org.calorix.unitops.insert.RingRibs;
import org.calorix.unitops.insert.TwistedTape;
import org.calorix.unitops.insert.WireCoil;
import org.calorix.unitops.passage.Insert;
import org.calorix.unitops.passage.InsertType;
import org.jspecify.annotations.Nullable;

/** Declares and reads {@code <side>.insert.*}. */
final class InsertParameters {
  private static final String PACKING = "packing";
  private static final String COIL = "wire-coil";
  private static final String RIBS = "ring-ribs";
  private static final String TAPE = "twisted-tape";
  private static final String MEASURED = "measured-friction";
  private static final String INZHEKHIM = "inzhekhim-2012";
  private static final String LAPTEV = "laptev-2026";

  private final String side;
  private final List<ParameterSpec<?>> builtIn = new ArrayList<>();
  private final Map<String, ExtensionInsert> extensions = new LinkedHashMap<>();
  private final ChoiceSpec type;
  private final ChoiceSpec preset;
  private final ChoiceSpec heatLaw;
  private final RealSpec specificArea;
  private final RealSpec voidFraction;
  private final RealSpec coefficient;
  private final RealSpec exponent;
  private final RealSpec wireDiameter;
  private final RealSpec ribHeight;
  private final RealSpec pitch;
  private final RealSpec twistRatio;
  private final RealSpec thickness;

  InsertParameters(String side, List<InsertType> added) {
    this.side = side;
    List<String> types = new ArrayList<>(List.of("none", PACKING, COIL, RIBS, TAPE, MEASURED));
    added.forEach(each -> ExtensionNames.add(types, each.name(), each));
    type = choice("type", types, Condition.ALWAYS, "what is put into this side's passages");
    for (InsertType each : added) {
      extensions.put(each.name(), new ExtensionInsert(side, each, type.is(each.name())));
    }

    Condition packed = type.is(PACKING);
    preset =
        choice(
            "preset",
            List.of("none", INZHEKHIM),
            packed,
            "a measured packing, for its friction law, and its area and voids unless given");
    heatLaw =
        choice(
            "heat-law",
            List.of(LAPTEV, "farakhov-2020"),
            packed,
            "law of heat transfer between the packed stream and the wall");
    specificArea =
        real("specific-area", SPECIFIC_AREA, POSITIVE, packed, "packing's surface over its volume");
    voidFraction =
        real("void-fraction", FRACTION, POSITIVE.andBelow(1), packed, "packing's open volume");

    Condition custom = packed.and(preset.is("none"));
    Condition measured =
        new Condition(
            type.name() + " is measured-friction, or packing without a preset",
            type.is(MEASURED).test().or(custom.test()));
    coefficient =
        real(
            "friction-coefficient",
            NONE,
            POSITIVE,
            measured,
            "A in the measured Darcy factor A / Re^n; a packing without one follows Ergun");
    exponent = real("friction-exponent", NONE, Bounds.between(0, 1), measured, "the n in A / Re^n");

    wireDiameter = size("wire-diameter", type.is(COIL), "diameter of the coil's wire");
    ribHeight = size("rib-height", type.is(RIBS), "height of the ribs above the bore");
    pitch = size("pitch", type.is(COIL, RIBS), "distance from one turn or rib to the next");
    twistRatio =
        real(
            "twist-ratio",
            NONE,
            Bounds.atLeast(1),
            type.is(TAPE),
            "length in which the tape turns by 180°, over the bore");
    thickness = size("thickness", type.is(TAPE), "thickness of the tape");
  }

  List<ParameterSpec<?>> builtIn() {
    return builtIn;
  }

  List<ParameterSpec<?>> ofExtensions() {
    return extensions.values().stream().flatMap(each -> each.parameters().stream()).toList();
  }

  /** Nothing for an empty passage, or once the reading has been told what is wrong. */
  @Nullable Insert read(Reading reading) {
    String chosen = reading.settings().get(type);
    ExtensionInsert extension = extensions.get(chosen);
    if (extension != null) {
      return reading.attempt(() -> extension.create(reading.settings()));
    }
    return switch (chosen) {
      case PACKING -> packing(reading);
      case COIL -> from(reading, wireDiameter, pitch, WireCoil::new);
      case RIBS -> from(reading, ribHeight, pitch, RingRibs::new);
      case TAPE -> from(reading, twistRatio, thickness, TwistedTape::new);
      case MEASURED ->
          from(
              reading,
              coefficient,
              exponent,
              (a, n) -> new MeasuredFriction(new FrictionLaw(a, n)));
      default -> null;
    };
  }

  private @Nullable Insert packing(Reading reading) {
    Settings settings = reading.settings();
    Packing.HeatLaw law =
        settings.get(heatLaw).equals(LAPTEV)
            ? Packing.HeatLaw.LAPTEV_2026
            : Packing.HeatLaw.FARAKHOV_2020;
    boolean named = settings.get(preset).equals(INZHEKHIM);
    if (named && !settings.isGiven(specificArea) && !settings.isGiven(voidFraction)) {
      return new Inzhekhim2012(law);
    }
    FrictionLaw friction = named ? Inzhekhim2012.FRICTION : measuredLaw(reading);
    return from(
        reading, specificArea, voidFraction, (a, voids) -> new Packing(a, voids, friction, law));
  }

  private @Nullable FrictionLaw measuredLaw(Reading reading) {
    return reading.settings().isGiven(coefficient) || reading.settings().isGiven(exponent)
        ? from(reading, coefficient, exponent, FrictionLaw::new)
        : null;
  }

  /** Builds from two required values, with this side's name put before any complaint. */
  private <T> @Nullable T from(
      Reading reading, RealSpec one, RealSpec other, BiFunction<Double, Double, T> constructor) {
    double first = reading.require(one);
    double second = reading.require(other);
    if (Double.isNaN(first + second)) {
      return null;
    }
    return reading.attempt(
        () -> {
          try {
            return constructor.apply(first, second);
          } catch (CalorixException refusal) {
            throw CalorixException.invalidInput(
                refusal.problems().stream().map(this::onThisSide).toList());
          }
        });
  }

  private Problem onThisSide(Problem problem) {
    return new Problem(side + "." + problem.subject(), side + "." + problem.message());
  }

  /** The first choice is the default. */
  private ChoiceSpec choice(String name, List<String> choices, Condition when, String meaning) {
    ChoiceSpec spec =
        ChoiceSpec.of(side + ".insert." + name, choices, meaning)
            .withDefault(choices.get(0))
            .onlyWhen(when);
    builtIn.add(spec);
    return spec;
  }

  private RealSpec real(
      String name, Dimension dimension, Bounds bounds, Condition when, String meaning) {
    RealSpec spec =
        RealSpec.of(side + ".insert." + name, dimension, bounds, meaning).onlyWhen(when);
    builtIn.add(spec);
    return spec;
  }

  private RealSpec size(String name, Condition when, String meaning) {
    return real(name, SHORT_LENGTH, POSITIVE, when, meaning);
  }
}
