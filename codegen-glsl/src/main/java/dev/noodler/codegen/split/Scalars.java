package dev.noodler.codegen.split;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The fragment stage with nothing moved, written out as an instruction for each component. */
final class Scalars {
  private static final double TURNS_PER_RADIAN = 1 / (2 * Math.PI);
  private static final double LN_2 = Math.log(2);

  private final Instructions code = new Instructions();
  private final CallCosts calls;
  private final Instruction[][] results;
  private final List<Instruction> steering = new ArrayList<>();

  Scalars(Program program, Usage usage) {
    calls = new CallCosts(program.slicer());
    results = new Instruction[program.steps().size()][];
    for (Step step : program.steps()) {
      if (usage.mask(step.value()) != 0) {
        code.begin(Boundary.mayMove(step) ? step.value().index() : Instructions.FIXED);
        results[step.value().index()] = expand(step.value(), step.rate().isFlat());
      }
    }
  }

  Instructions code() {
    return code;
  }

  Facts facts() {
    return new Facts(code.all(), steering);
  }

  /** The components of a value, those of a matrix by rows. Anything else is one piece. */
  Instruction[] of(Expr value) {
    return value instanceof Apply apply
        ? results[apply.index()]
        : each(value.type(), i -> code.number(((Constant) value).value().get(i)));
  }

  private Instruction[] expand(Apply value, boolean flat) {
    Type type = value.type();
    if (value.operator() instanceof Operator.Read || value.is(Op.PER_VERTEX)) {
      boolean uniform =
          flat && !value.is(Op.PER_VERTEX) && !(value.operator() instanceof Operator.ReadParticle);
      return each(type, i -> code.input(uniform));
    }
    Instruction[][] in = new Instruction[value.operands().size()][];
    for (int i = 0; i < in.length; i++) {
      in[i] = of(value.operand(i));
    }
    if (value.operator() instanceof Operator.Pick pick) {
      return each(type, i -> in[0][pick.swizzle().get(i)]);
    }
    if (value.operator() instanceof Operator.CallResult result) {
      if (!flat && calls.steers(result.routine())) {
        steering.addAll(joined(in));
      }
      return together(type, calls.of(result), in);
    }
    if (!(value.operator() instanceof Op op)) {
      return together(type, 0, in);
    }
    boolean makesIntegers = op == Op.CONVERT && !Parts.isFloatVector(type);
    if (makesIntegers || (!flat && (op == Op.SELECT || op == Op.DISCARD_IF))) {
      steering.addAll(Arrays.asList(in[0]));
    }
    if (!op.isComponentwise()) {
      return across(value, op, in);
    }
    boolean floats = Parts.isFloatVector(value.operand(0).type());
    // A scalar unit of its own does the logic and the integers that are the same for all pixels.
    int slots = floats || !flat ? slots(op) : 0;
    Instruction[] components = new Instruction[type.size()];
    Instruction[] parts = new Instruction[in.length];
    for (int i = 0; i < components.length; i++) {
      for (int k = 0; k < parts.length; k++) {
        parts[k] = in[k][Math.min(i, in[k].length - 1)];
      }
      components[i] =
          floats || op == Op.SELECT ? component(op, slots, parts) : code.of(op, slots, parts);
    }
    return components;
  }

  /** What an operation takes for one component, at the least. */
  static int slots(Op op) {
    return switch (op) {
      case NEGATE, ABS, NOT, AND, OR, REINTERPRET -> 0;
      case SIGN, STEP, SIN, COS, EXP, LOG -> 2;
      case POW, TAN, SMOOTHSTEP, SINH, COSH, TANH -> 3;
      case ASIN, ACOS, ATAN, ATAN2 -> 8;
      default -> 1;
    };
  }

  private Instruction component(Op op, int slots, Instruction[] in) {
    Instruction a = in[0];
    return switch (op) {
      case NEGATE -> code.negate(a);
      case ADD -> code.add(a, in[1]);
      case SUBTRACT -> code.subtract(a, in[1]);
      case MULTIPLY -> code.multiply(a, in[1]);
      case DIVIDE -> code.divide(a, in[1]);
      case LERP -> code.add(a, code.multiply(code.subtract(in[1], a), in[2]));
      case SIN, COS -> code.of(op, 1, code.multiply(a, code.number(TURNS_PER_RADIAN)));
      case EXP -> code.of(Op.EXP2, 1, code.multiply(a, code.number(1 / LN_2)));
      case LOG -> code.multiply(code.of(Op.LOG2, 1, a), code.number(LN_2));
      case POW -> in[1].number != null ? code.of(op, 1, in) : code.of(op, slots, in);
      case STEP -> a.index == in[1].index ? code.number(1) : code.of(op, slots, in);
      case CLAMP -> in[1].is(0) && in[2].is(1) ? code.of(Op.SATURATE, 1, a) : code.of(op, 1, in);
      case SELECT ->
          a.is(1) || in[1].index == in[2].index ? in[1] : a.is(0) ? in[2] : code.of(op, slots, in);
      default -> code.of(op, slots, in);
    };
  }

  private Instruction[] across(Apply value, Op op, Instruction[][] in) {
    Type type = value.type();
    Instruction[] a = in[0];
    Instruction[] b = in[in.length - 1];
    return switch (op) {
      case PER_PIXEL -> a;
      case CONSTRUCT -> {
        List<Instruction> parts = joined(in);
        yield type instanceof Type.Numeric
            ? each(type, i -> parts.get(i % parts.size()))
            : together(type, 0, in);
      }
      case DOT -> each(type, i -> dot(a, b));
      case LENGTH -> each(type, i -> length(a));
      case DISTANCE -> each(type, i -> length(each(a.length, k -> code.subtract(a[k], b[k]))));
      case NORMALIZE -> {
        Instruction scale = code.of(Op.RSQRT, 1, dot(a, a));
        yield each(type, i -> code.multiply(a[i], scale));
      }
      case CROSS ->
          each(
              type,
              i ->
                  code.subtract(
                      code.multiply(a[(i + 1) % 3], b[(i + 2) % 3]),
                      code.multiply(a[(i + 2) % 3], b[(i + 1) % 3])));
      case REFLECT -> {
        Instruction scale = code.multiply(dot(a, b), code.number(-2));
        yield each(type, i -> code.add(a[i], code.multiply(b[i], scale)));
      }
      case MATRIX_PRODUCT -> product(type, a, b, Parts.count(value.operand(1).type()));
      case TRANSPOSE -> {
        int rows = Parts.count(type);
        yield each(type, i -> a[i % (a.length / rows) * rows + i / (a.length / rows)]);
      }
      case REFRACT, DETERMINANT -> together(type, a.length, in);
      default -> together(type, op.readsTexture() && op != Op.TEXTURE_SIZE ? 2 : 0, in);
    };
  }

  /** A vector is a row on the left and a column on the right. */
  private Instruction[] product(Type type, Instruction[] left, Instruction[] right, int inner) {
    int columns = right.length / inner;
    return each(
        type,
        i ->
            dot(
                each(inner, k -> left[i / columns * inner + k]),
                each(inner, k -> right[k * columns + i % columns])));
  }

  private Instruction dot(Instruction[] a, Instruction[] b) {
    Instruction sum = code.multiply(a[0], b[0]);
    for (int i = 1; i < a.length; i++) {
      sum = code.add(sum, code.multiply(a[i], b[i]));
    }
    return sum;
  }

  private Instruction length(Instruction[] a) {
    return a.length == 1 ? code.of(Op.ABS, 0, a) : code.of(Op.SQRT, 1, dot(a, a));
  }

  /** Components that all come of one piece of work on all of its operands. */
  private Instruction[] together(Type type, int slots, Instruction[][] in) {
    List<Instruction> work = List.of(code.opaque(slots, joined(in)));
    return each(type, i -> code.opaque(0, work));
  }

  private static List<Instruction> joined(Instruction[][] in) {
    List<Instruction> all = new ArrayList<>();
    for (Instruction[] operand : in) {
      all.addAll(Arrays.asList(operand));
    }
    return all;
  }

  private static Instruction[] each(Type type, IntFunction<Instruction> component) {
    return each(type instanceof Type.Numeric ? type.size() : 1, component);
  }

  private static Instruction[] each(int count, IntFunction<Instruction> component) {
    Instruction[] components = new Instruction[count];
    Arrays.setAll(components, component);
    return components;
  }
}
