package dev.noodler.exchange.materialx.draft;

import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a formula, or a MaterialX node, gives. */
public sealed interface Signal {
  /** It as numbers: of several outputs, the first. */
  default Numbers numbers() {
    throw new Mistake("expects numbers, but is given a text, a file or a shader.");
  }

  default String text() {
    throw new Mistake("expects a text, but is given something else.");
  }

  default Fields fields() {
    throw new Mistake("expects a file or a shader, but is given something else.");
  }

  /**
   * A constant or a wire.
   *
   * @param geometry what Noodler takes the wire for
   * @param converts whether a pin of another space may convert it, which only a rule can mean
   */
  record Numbers(Input input, Type type, @Nullable Geometry geometry, boolean converts)
      implements Signal {
    public static Numbers of(Value value) {
      return plain(Literal.of(value), value.type());
    }

    public static Numbers of(double number) {
      return plain(Literal.of(number), Type.FLOAT);
    }

    public static Numbers of(boolean truth) {
      return of(Value.of(Type.BOOL, truth ? 1 : 0));
    }

    static Numbers plain(Input input, Type type) {
      return new Numbers(input, type, null, false);
    }

    @Override
    public Numbers numbers() {
      return this;
    }

    public Optional<Value> constant() {
      return input instanceof Literal literal ? literal.as(type) : Optional.empty();
    }

    /** Whether it is a constant with this number throughout. */
    public boolean is(double number) {
      return constant().filter(value -> value.isAll(number)).isPresent();
    }

    /** It as the next MaterialX node sees it. */
    public Numbers settled() {
      return new Numbers(input, type, geometry, false);
    }
  }

  /** A string, which is always known when importing. */
  record Text(String text) implements Signal {}

  /** Signals by name: a shader, a file, or the outputs of a MaterialX node. */
  record Fields(Map<String, Signal> all) implements Signal {
    public static final Fields NONE = new Fields(Map.of());

    @Override
    public Fields fields() {
      return this;
    }

    public Optional<Signal> find(String name) {
      return Optional.ofNullable(all.get(name));
    }

    public Signal get(String name) {
      return find(name).orElseThrow(() -> new Mistake("is given something with no " + name + "."));
    }
  }

  /** The outputs of one of our nodes, in order. */
  record Outputs(Map<String, Numbers> pins) implements Signal {
    @Override
    public Numbers numbers() {
      return pins.values().iterator().next();
    }
  }
}
