package dev.noodler.review.advice;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A program's values at one point of a mesh. It works out only those that are asked for. */
final class Point implements Environment {
  private static final double CAMERA_DISTANCE = 5;

  /** Any moment but 0, at which much that moves lines up. */
  private static final double SECONDS = 1.3;

  private final Map<String, Parameter> parameters;
  private final Map<Attribute, Value> attributes;
  private final IdentityHashMap<Expr, Value> values = new IdentityHashMap<>();
  private final Evaluator evaluator = new Evaluator(this);
  private long operations;

  private Point(Map<String, Parameter> parameters, Map<Attribute, Value> attributes) {
    this.parameters = parameters;
    this.attributes = attributes;
  }

  /** For a program that reads nothing but the UV. */
  static Point at(double u, double v) {
    return new Point(Map.of(), Map.of(Attribute.UV, Value.floats(u, v)));
  }

  /**
   * On a sphere of radius 1 at the origin, like the preview's, with u round it and v from pole to
   * pole.
   */
  static Point onSphere(double u, double v, Map<String, Parameter> parameters) {
    double around = 2 * Math.PI * u;
    double ring = Math.sin(Math.PI * v);
    Value normal =
        Value.floats(-ring * Math.sin(around), -Math.cos(Math.PI * v), -ring * Math.cos(around));
    return new Point(
        parameters,
        Map.of(
            Attribute.UV,
            Value.floats(u, v),
            Attribute.NORMAL,
            normal,
            Attribute.POSITION,
            normal,
            Attribute.TANGENT,
            Value.floats(-Math.cos(around), 0, Math.sin(around), 1)));
  }

  /** The work done so far. */
  long operations() {
    return operations;
  }

  Value value(Expr expr) {
    Deque<Apply> waiting = new ArrayDeque<>();
    if (expr instanceof Apply apply && !values.containsKey(apply)) {
      waiting.push(apply);
    }
    while (!waiting.isEmpty()) {
      Apply next = waiting.getFirst();
      Apply reader = next.operator() instanceof Operator.CallResult result ? result.call() : next;
      Uses.applies(reader.operands().stream())
          .filter(operand -> !values.containsKey(operand))
          .findFirst()
          .ifPresentOrElse(
              waiting::push, () -> values.put(waiting.pop(), evaluator.apply(next, this::known)));
    }
    return known(expr);
  }

  private Value known(Expr expr) {
    return expr instanceof Constant constant
        ? constant.value()
        : Objects.requireNonNull(values.get(expr));
  }

  @Override
  public Value read(Operator.Read source, Type type) {
    if (source instanceof Operator.ReadAttribute read) {
      return attributes.getOrDefault(read.attribute(), Value.of(type, 1));
    }
    if (source instanceof Operator.ReadParameter read
        && parameters.get(read.name()) instanceof Parameter.Numeric numeric) {
      return numeric.value();
    }
    if (type instanceof Type.Matrix matrix) {
      return Value.generate(type, i -> i / matrix.columns() == i % matrix.columns() ? 1 : 0);
    }
    if (!(source instanceof Operator.ReadEngine read)) {
      return Value.of(type, 1);
    }
    return switch (read.uniform()) {
      case TIME -> Value.floats(SECONDS);
      case CAMERA_POSITION -> Value.floats(0, 0, CAMERA_DISTANCE);
      case SUN_DIRECTION, WIND_DIRECTION -> Value.floats(0.48, 0.64, 0.6);
      default -> Value.of(type, 1);
    };
  }

  /** Plain white: nothing that reads an image is judged by its values. */
  @Override
  public Texels texture(Operator.Read source) {
    return new Texels() {
      @Override
      public Value sample(Value coordinates) {
        return Value.of(Type.FLOAT4, 1);
      }

      @Override
      public int size(int axis) {
        return 1;
      }
    };
  }

  @Override
  public Value rounded(Op op, List<Value> operands, Value exact) {
    operations++;
    return exact;
  }
}
