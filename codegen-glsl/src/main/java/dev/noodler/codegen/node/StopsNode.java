package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A node that looks a number up among its {@link Stops}. Its code is the first value plus a clamped
 * rise for each span, which needs no branch, array or texture, and runs in any stage.
 */
record StopsNode(Stops.Kind kind, Signature signature) implements NodeDefinition.Computed {
  static final StopsNode GRADIENT_RAMP =
      new StopsNode(
          Stops.Kind.GRADIENT_RAMP,
          new Signature(
              Keywords.of(Stops.Kind.GRADIENT_RAMP),
              "Color",
              "Colours a mask or a height with a gradient. Past the end stops, the colour holds.",
              List.of(input(new PinType.Fixed(Type.FLOAT))),
              List.of(
                  OutputPin.main(new PinType.Fixed(Type.FLOAT3)),
                  new OutputPin("alpha", new PinType.Fixed(Type.FLOAT), "", null)),
              List.of("Color Ramp", "Sample Gradient", "Gradient Map")));

  static final StopsNode CURVE =
      new StopsNode(
          Stops.Kind.CURVE,
          new Signature(
              Keywords.of(Stops.Kind.CURVE),
              "Wave",
              "Reshapes each component with a curve that you draw. Past the end keys, it is level.",
              List.of(input(PinType.Open.FLOAT_N)),
              List.of(OutputPin.main(PinType.Open.FLOAT_N)),
              List.of("Float Curve", "RGB Curves", "Animation Curve")));

  @Override
  public List<String> settingKeys() {
    return kind.settings();
  }

  @Override
  public Result<Signature> signature(Node node, Graph graph) {
    return Stops.read(kind, node.settings()).map(sound -> signature);
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature pins, List<Flow> inputs) {
    return Result.of(
        kind == Stops.Kind.CURVE
            ? List.of(Flow.plain(inputs.get(0).type()))
            : List.of(Flow.plain(Type.FLOAT3), Flow.plain(Type.FLOAT)));
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
    Stops stops = Stops.read(kind, node.node().settings()).orElseThrow();
    return lookUp(context.builder(), stops, inputs.get(0), null);
  }

  /** Code that serves any stops of the same count and interpolation, given their numbers. */
  static List<Expr> lowerForAnyNumbers(
      Builder builder, Stops stops, Expr t, Function<Value, Expr> numbers) {
    return lookUp(builder, stops, t, numbers);
  }

  private static List<Expr> lookUp(
      Builder builder, Stops stops, Expr t, @Nullable Function<Value, Expr> numbers) {
    return stops.kind() == Stops.Kind.CURVE
        ? List.of(builder.widen(new Channels(builder, stops, 0, 1, numbers).at(t), t.type().size()))
        : List.of(
            new Channels(builder, stops, 0, 3, numbers).at(t),
            new Channels(builder, stops, 3, 1, numbers).at(t));
  }

  private static InputPin input(PinType type) {
    return new InputPin(
        "t",
        type,
        new Fallback.Constant(Literal.of(0.5)),
        "",
        new Range(0, 1),
        null,
        null,
        false,
        List.of(),
        InputPin.Visibility.SHOWN);
  }

  /** Some neighbouring components of the stops' values. Span {@code i} follows stop {@code i}. */
  private record Channels(
      Builder builder, Stops stops, int first, int count, @Nullable Function<Value, Expr> numbers) {
    Expr at(Expr t) {
      Expr sum = constant(channel -> value(0, channel));
      for (int span = 0; span < stops.stops().size() - 1; span++) {
        sum = builder.op(Op.ADD, sum, gained(span, t));
      }
      return sum;
    }

    private Expr gained(int span, Expr t) {
      Expr whole = constant(channel -> rise(span, channel));
      boolean sharp = width(span) < Stops.NARROWEST;
      if (stops.interpolation() == Stops.Interpolation.CONSTANT || (sharp && numbers == null)) {
        return times(whole, builder.op(Op.STEP, number(place(span + 1)), t));
      }
      // Where the code cannot change, a sharp edge is a rise from one float to the next.
      double gap = sharp ? Math.max(Math.ulp((float) place(span)), Stops.NARROWEST) : 0;
      Expr fromStart = builder.op(Op.SUBTRACT, t, number(place(span) - gap));
      Expr u = builder.op(Op.SATURATE, times(fromStart, number(1 / (sharp ? gap : width(span)))));
      if (stops.interpolation() == Stops.Interpolation.LINEAR) {
        return times(whole, u);
      }
      // Hermite's cubic, by Horner's rule.
      IntToDoubleFunction start = channel -> stops.slope(span, channel) * width(span);
      IntToDoubleFunction end = channel -> stops.slope(span + 1, channel) * width(span);
      Expr cubic = constant(i -> start.applyAsDouble(i) + end.applyAsDouble(i) - 2 * rise(span, i));
      Expr square =
          constant(i -> 3 * rise(span, i) - 2 * start.applyAsDouble(i) - end.applyAsDouble(i));
      Expr inner = builder.op(Op.ADD, times(cubic, u), square);
      return times(builder.op(Op.ADD, times(inner, u), constant(start)), u);
    }

    private double place(int stop) {
      return stops.stops().get(stop).at();
    }

    private double value(int stop, int channel) {
      return stops.stops().get(stop).value().get(first + channel);
    }

    private double width(int span) {
      return place(span + 1) - place(span);
    }

    private double rise(int span, int channel) {
      return value(span + 1, channel) - value(span, channel);
    }

    private Expr times(Expr a, Expr b) {
      return builder.op(Op.MULTIPLY, a, b);
    }

    private Expr constant(IntToDoubleFunction channel) {
      return read(Value.generate(Type.FLOAT.withWidth(count), channel));
    }

    private Expr number(double value) {
      return read(Value.floats(value));
    }

    private Expr read(Value value) {
      return numbers == null ? new Constant(value) : numbers.apply(value);
    }
  }
}
