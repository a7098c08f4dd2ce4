package dev.noodler.ui.diagram;

import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.ramp.Ramp;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which values a node shows, and how. */
public final class Readouts {
  private static final int RAMP_SAMPLES = 65;

  private Readouts() {}

  /** What stands under a node's title. */
  static Readout ofNode(Node node, @Nullable Parameter parameter) {
    return Optional.ofNullable(parameter)
        .map(Readouts::of)
        .or(() -> Ramp.of(node).map(Readouts::of))
        .orElse(Readout.NONE);
  }

  static Readout ofInput(InputPin pin, @Nullable Input input) {
    if (input instanceof Wire) {
      return Readout.NONE;
    }
    if (input instanceof Literal literal) {
      return of(pin, literal, true);
    }
    return pin.fallback() instanceof Fallback.Constant constant
        ? of(pin, constant.literal(), false)
        : source(pin).<Readout>map(Readout.Words::new).orElse(Readout.NONE);
  }

  /** In a word or two, what a pin reads while it is unset, unless that is a constant or nothing. */
  public static Optional<String> source(InputPin pin) {
    Fallback fallback = pin.fallback();
    if (fallback instanceof Fallback.Constant || fallback instanceof Fallback.Required) {
      return Optional.empty();
    }
    if (fallback instanceof Fallback.SameAs same) {
      return Optional.of("= " + same.pin());
    }
    if (pin.type() instanceof PinType.Fixed fixed && fixed.type() instanceof Type.Sampler) {
      return Optional.of("optional");
    }
    return Optional.of(fallback instanceof Fallback.FromNode from ? from.type() : "automatic");
  }

  /** The name of the choice that a value stands for, if it is one of a pin's. */
  public static Optional<String> choice(InputPin pin, Value value) {
    double index = value.get(0);
    return index >= 0 && index < pin.choices().size()
        ? Optional.of(pin.choices().get((int) index))
        : Optional.empty();
  }

  private static Readout of(InputPin pin, Literal literal, boolean set) {
    Optional<Value> index = literal.as(Type.INT).filter(value -> choice(pin, value).isPresent());
    if (index.isPresent()) {
      return new Readout.Choice(pin.choices(), (int) index.get().get(0), set);
    }
    Optional<Type> declared =
        pin.type() instanceof PinType.Fixed fixed ? Optional.of(fixed.type()) : Optional.empty();
    return declared
        .flatMap(literal::as)
        .or(() -> literal.ownType().flatMap(literal::as))
        .map(value -> of(value, pin.color(), set, pin.range()))
        .orElseGet(() -> new Readout.Words(literal.toString()));
  }

  private static Readout of(Value value, boolean color, boolean set, @Nullable Range range) {
    if (color && (value.type().equals(Type.FLOAT3) || value.type().equals(Type.FLOAT4))) {
      return new Readout.Swatch(value);
    }
    return value.type() instanceof Type.Vector
        ? new Readout.Numbers(value, set, range)
        : new Readout.Words(value.type().toString());
  }

  private static Readout of(Parameter parameter) {
    if (parameter instanceof Parameter.Numeric numeric) {
      return of(numeric.value(), numeric.color(), true, numeric.range());
    }
    String path = ((Parameter.Texture) parameter).path();
    return new Readout.Words(
        path.isEmpty() ? "no image" : path.substring(path.lastIndexOf('/') + 1));
  }

  private static Readout of(Ramp ramp) {
    List<Value> samples = ramp.samples(ramp.places(), RAMP_SAMPLES);
    Range heights = ramp.heights();
    return ramp.isGradient()
        ? new Readout.Gradient(samples)
        : new Readout.Plot(
            samples.stream()
                .map(each -> (each.get(0) - heights.min()) / (heights.max() - heights.min()))
                .toList());
  }
}
