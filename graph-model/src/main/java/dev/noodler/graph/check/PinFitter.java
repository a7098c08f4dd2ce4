package dev.noodler.graph.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Space;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits what arrives at a node to its pins: one width for the generic ones, and one space. */
final class PinFitter {
  private final String id;
  private final List<InputPin> pins;
  private final List<Optional<Arrival>> arrivals;
  private final boolean spacesMeet;
  private final List<Diagnostic> problems;

  private Type.Vector generic = Type.FLOAT;

  /** The pin that set the generic width. */
  private String widest = "";

  /** The space of the pins that ask for none: the one that their wires share, or else the world. */
  private @Nullable Space meetingSpace;

  PinFitter(
      String id,
      List<InputPin> pins,
      List<Optional<Arrival>> arrivals,
      boolean spacesMeet,
      List<Diagnostic> problems) {
    this.spacesMeet = spacesMeet;
    this.id = id;
    this.pins = pins;
    this.arrivals = arrivals;
    this.problems = problems;
  }

  /** Every input, or nothing if any is missing or does not fit. */
  Optional<List<CheckedInput>> fit() {
    for (int i = 0; i < pins.size(); i++) {
      InputPin pin = pins.get(i);
      arrivals.get(i).ifPresent(arrival -> survey(pin, arrival));
    }
    List<CheckedInput> inputs = new ArrayList<>(pins.size());
    for (int i = 0; i < pins.size(); i++) {
      InputPin pin = pins.get(i);
      arrivals.get(i).flatMap(arrival -> fit(pin, arrival)).ifPresent(inputs::add);
    }
    return inputs.size() == pins.size() ? Optional.of(inputs) : Optional.empty();
  }

  private Optional<CheckedInput> fit(InputPin pin, Arrival arrival) {
    Optional<Type> wanted =
        pin.type() instanceof PinType.Fixed fixed
            ? Optional.of(fixed.type())
            : pin.type() == PinType.Open.FLOAT_N ? Optional.of(generic) : arrival.ownType();
    if (arrival instanceof Arrival.Wired wired) {
      Type type = wanted.orElseThrow();
      return Type.widens(wired.flow().type(), type)
          ? Optional.of(placed(pin, wired.source(), wired.flow(), type))
          : refuse(pin, type, wireMismatch(wired, type));
    }
    Literal literal = ((Arrival.Written) arrival).literal();
    Type type = wanted.orElse(Type.FLOAT);
    if (!pin.choices().isEmpty() && !isChoice(literal, pin.choices())) {
      String choices =
          IntStream.range(0, pin.choices().size())
              .mapToObj(i -> i + " (" + pin.choices().get(i) + ")")
              .collect(joining(", "));
      return refuse(pin, type, "the value is " + literal + ". Choose one of " + choices + ".");
    }
    return literal
        .as(type)
        .map(value -> placed(pin, new CheckedInput.FromValue(value), Flow.plain(type), type))
        .or(() -> refuse(pin, type, literalMismatch(literal, type)));
  }

  private static boolean isChoice(Literal literal, List<String> choices) {
    return literal
        .as(Type.INT)
        .filter(value -> value.get(0) >= 0 && value.get(0) < choices.size())
        .isPresent();
  }

  private void survey(InputPin pin, Arrival arrival) {
    if (pin.type() == PinType.Open.FLOAT_N
        && arrival.ownType().orElse(null) instanceof Type.Vector vector
        && vector.width() > generic.width()) {
      generic = generic.withWidth(vector.width());
      widest = pin.name();
    }
    Geometry geometry = arrival instanceof Arrival.Wired wired ? wired.flow().geometry() : null;
    if (pin.geometry() == null && geometry != null) {
      meetingSpace =
          meetingSpace == null || meetingSpace == geometry.space() ? geometry.space() : Space.WORLD;
    }
  }

  private CheckedInput placed(InputPin pin, CheckedInput.Source source, Flow arriving, Type type) {
    Geometry wanted = pin.geometry();
    Geometry given = arriving.geometry();
    if (wanted == null) {
      Flow flow =
          new Flow(
              type, given == null || !spacesMeet ? given : given.in(requireNonNull(meetingSpace)));
      return new CheckedInput(source, arriving, flow.equals(arriving) ? arriving : flow);
    }
    Space plainSpace = pin.plainSpace();
    Flow from =
        given == null && plainSpace != null
            ? new Flow(arriving.type(), wanted.in(plainSpace))
            : arriving;
    return new CheckedInput(source, from, new Flow(type, wanted));
  }

  private static String wireMismatch(Arrival.Wired wired, Type wanted) {
    Type found = wired.flow().type();
    String message = wired.name() + " is " + found + ".";
    if (!(found instanceof Type.Vector from && wanted instanceof Type.Vector to)) {
      return message
          + (found instanceof Type.Sampler ? " Sample it with a texture node first." : "");
    }
    if (from.scalar() != to.scalar()) {
      return message
          + " Convert it with an expression node, such as \""
          + from.with(to.scalar())
          + "(x)\".";
    }
    Swizzle fix = Swizzle.resizing(from.width(), to.width());
    if (wired.source() instanceof CheckedInput.FromWire wire) {
      Swizzle whole = wire.swizzle() == null ? fix : wire.swizzle().then(fix);
      return message
          + " Add a swizzle such as \""
          + new Wire(wired.node(), wired.pin(), whole.toString())
          + "\".";
    }
    return message + " That is the pin's default; wire it instead.";
  }

  private static String literalMismatch(Literal literal, Type wanted) {
    String way =
        wanted instanceof Type.Sampler
            ? "Wire a texture parameter to it."
            : "Write it like " + Json.of(Value.of(wanted, 1)) + ", within what 32 bits hold.";
    return "the value is " + literal + ". " + way;
  }

  private Optional<CheckedInput> refuse(InputPin pin, Type wanted, String found) {
    boolean shared =
        pin.type() == PinType.Open.FLOAT_N && !widest.isEmpty() && !widest.equals(pin.name());
    problems.add(
        Diagnostic.error(
            Place.pin(id, pin.name()),
            "expects "
                + wanted
                + (shared ? " to match " + id + "." + widest : "")
                + ", but "
                + found));
    return Optional.empty();
  }
}
