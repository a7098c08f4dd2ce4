package dev.noodler.exchange.materialx.draft;

import dev.noodler.exchange.materialx.draft.Draft.Label;
import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes signals apart, puts them together, and makes them fit a type. */
public final class Shapes {
  private static final List<String> AXES = List.of("x", "y", "z", "w");

  private final Draft draft;

  public Shapes(Draft draft) {
    this.draft = draft;
  }

  /** Adds a node, with each input made to fit its pin. */
  Signal.Outputs node(Label label, Node bare, Map<String, Numbers> inputs) {
    return draft.add(label, bare, fitted(label, bare, inputs));
  }

  Map<String, Numbers> fitted(Label label, Node bare, Map<String, Numbers> inputs) {
    Signature signature = draft.signature(bare);
    Map<String, Numbers> fitted = new TreeMap<>(inputs);
    fitted.replaceAll(
        (name, given) -> {
          int index = signature.inputIndex(name);
          if (index < 0) {
            throw new IllegalStateException(bare.type() + " has no input " + name);
          }
          PinType wanted = signature.inputs().get(index).type();
          if (wanted instanceof PinType.Fixed fixed && fixed.type() instanceof Type.Vector vector) {
            return as(label.step(), given, vector.scalar());
          }
          return wanted == PinType.Open.FLOAT_N ? as(label.step(), given, Scalar.FLOAT) : given;
        });
    return fitted;
  }

  /** A scalar fills a vector; a vector loses its tail, or gains zeros and a last one. */
  public Numbers resized(Label label, Numbers given, Type type) {
    if (given.type().equals(type)) {
      return given;
    }
    if (type instanceof Type.Matrix && given.type().size() == 1 && given.constant().isPresent()) {
      return Numbers.of(Value.of(type, given.constant().orElseThrow().get(0)));
    }
    if (!(type instanceof Type.Vector wanted && given.type() instanceof Type.Vector has)) {
      throw new Mistake("expects " + type + ", but is given " + given.type() + ".");
    }
    Numbers same = as(label.step(), given, wanted.scalar());
    int width = wanted.width();
    return has.width() == 1 || has.width() >= width
        ? swizzled(same, Swizzle.resizing(has.width(), width))
        : channels(
            label,
            same,
            ("xyz".substring(0, has.width()) + "0").substring(0, 3) + (width == 4 ? "1" : ""));
  }

  /** Components by their letters, among which 0 and 1 stand for themselves. */
  public Numbers channels(Label label, Numbers given, String letters) {
    List<Numbers> parts = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      // The two channels of the old color2 were r and a.
      int index =
          letter == 'a' && given.type().size() == 2
              ? 1
              : Math.max("xyzw".indexOf(letter), "rgba".indexOf(letter));
      if (letter == '0' || letter == '1') {
        parts.add(Numbers.of(letter - '0'));
      } else if (index >= 0
          && given.type() instanceof Type.Vector vector
          && (index < vector.width() || vector.width() == 1)) {
        parts.add(swizzled(given, Swizzle.range(Math.min(index, vector.width() - 1), 1)));
      } else {
        throw new Mistake("a " + given.type() + " has no channels \"" + letters + "\".");
      }
    }
    return row(label, parts);
  }

  /** A vector of all the components of some signals; nine or sixteen constants are a matrix. */
  Numbers row(Label label, List<Numbers> items) {
    List<Numbers> parts = new ArrayList<>();
    for (Numbers item : items) {
      for (int i = 0; i < item.type().size(); i++) {
        parts.add(swizzled(as(label.step(), item, Scalar.FLOAT), Swizzle.range(i, 1)));
      }
    }
    if (parts.stream().allMatch(part -> part.constant().isPresent())) {
      double[] numbers =
          parts.stream().mapToDouble(part -> part.constant().orElseThrow().get(0)).toArray();
      Optional<Type> type = Literal.of(numbers).ownType();
      if (type.isPresent()) {
        return Numbers.of(Value.of(type.get(), numbers));
      }
    }
    if (parts.isEmpty() || parts.size() > 4) {
      throw new Mistake("a vector cannot have " + parts.size() + " channels.");
    }
    return oneWire(parts)
        .orElseGet(
            () -> {
              Map<String, Numbers> inputs = new HashMap<>();
              IntStream.range(0, parts.size()).forEach(i -> inputs.put(AXES.get(i), parts.get(i)));
              return Objects.requireNonNull(
                  node(label, Node.of("combine"), inputs)
                      .pins()
                      .get("xyzw".substring(0, parts.size())));
            });
  }

  /** The swizzle that gives these components, if they are all from one output. */
  private Optional<Numbers> oneWire(List<Numbers> parts) {
    Set<Input> sources = new HashSet<>();
    List<Integer> components = new ArrayList<>();
    for (Numbers part : parts) {
      if (!(part.input() instanceof Wire wire)) {
        return Optional.empty();
      }
      sources.add(source(wire).input());
      components.add(swizzleOf(wire).get(0));
    }
    return sources.size() == 1
        ? Optional.of(swizzled(source((Wire) parts.get(0).input()), new Swizzle(components)))
        : Optional.empty();
  }

  Numbers swizzled(Numbers given, Swizzle swizzle) {
    if (!(given.type() instanceof Type.Vector vector) || !swizzle.fits(vector.width())) {
      throw new Mistake("a " + given.type() + " has no channels \"" + swizzle + "\".");
    }
    Type type = vector.withWidth(swizzle.width());
    if (!(given.input() instanceof Wire wire)) {
      Value value = given.constant().orElseThrow();
      return Numbers.of(Value.generate(type, i -> value.get(swizzle.get(i))));
    }
    Numbers source = source(wire);
    Swizzle whole = swizzleOf(wire).then(swizzle);
    if (whole.keeps(source.type().size())) {
      return source.settled();
    }
    // A texture has pins for the usual parts of its colour.
    String asColor =
        whole.components().stream()
            .map(i -> "rgba".substring(i, i + 1))
            .collect(Collectors.joining());
    Numbers pin = wire.pin().equals("rgba") ? draft.outputs(wire.node()).pins().get(asColor) : null;
    return pin != null
        ? pin
        : Numbers.plain(new Wire(wire.node(), wire.pin(), whole.toString()), type);
  }

  private Numbers source(Wire wire) {
    return Objects.requireNonNull(draft.outputs(wire.node()).pins().get(wire.pin()));
  }

  private Swizzle swizzleOf(Wire wire) {
    return Swizzle.parse(wire.swizzle())
        .orElseGet(() -> Swizzle.range(0, source(wire).type().size()));
  }

  /** The same numbers as another kind of scalar. */
  private Numbers as(Label label, Numbers given, Scalar scalar) {
    if (!(given.type() instanceof Type.Vector vector) || vector.scalar() == scalar) {
      return given;
    }
    Optional<Value> value = given.constant();
    if (value.isPresent()) {
      return Numbers.of(Value.of(vector.with(scalar), value.get().toArray()));
    }
    if (scalar == Scalar.INT && given.input() instanceof Wire wire) {
      Optional<Numbers> whole =
          draft.inputsOf(wire.node(), "fromInteger").map(pins -> pins.get("x"));
      if (whole.isPresent()) {
        return whole.get();
      }
    }
    Numbers converted =
        switch (scalar) {
          case FLOAT ->
              vector.scalar() == Scalar.BOOL
                  ? draft.add(label, Node.of("select"), Map.of("condition", given)).numbers()
                  : draft.add(label, Node.of("fromInteger"), Map.of("x", given)).numbers();
          case INT, UINT -> node(label, Node.of("toInteger"), Map.of("x", given)).numbers();
          case BOOL -> draft.add(label, Node.expression("x != 0"), Map.of("x", given)).numbers();
        };
    draft.follows(converted, given);
    return converted;
  }
}
