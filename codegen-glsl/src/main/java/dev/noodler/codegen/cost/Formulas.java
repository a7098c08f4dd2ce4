package dev.noodler.codegen.cost;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.eval.Operations;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The instructions that a driver makes of an operation on one component. */
final class Formulas {
  private static final double TURNS_PER_RADIAN = 1 / (2 * Math.PI);
  private static final double LN_2 = Math.log(2);

  // The lengths of the driver's approximations, besides their roots and reciprocals.
  private static final int SIGN = 3;
  private static final int ARC_COSINE = 9;
  private static final int ARC_SINE = 16;
  private static final int ARC_TANGENT = 16;
  private static final int QUADRANTS = 12;
  private static final int DIVISION = 14;

  private static final Map<Op, Integer> SLOTS = new EnumMap<>(Op.class);

  static {
    for (Op op : Op.values()) {
      SLOTS.put(op, alone(op));
    }
  }

  private final Instructions code;

  Formulas(Instructions code) {
    this.code = code;
  }

  /** What an operation takes for one float, when nothing is known of its operands. */
  static int slots(Op op) {
    return requireNonNull(SLOTS.get(op));
  }

  private static int alone(Op op) {
    if (!op.isComponentwise() || op == Op.CONVERT || op == Op.SELECT) {
      return 1;
    }
    Instructions code = new Instructions();
    Instruction[] in = Scalars.each(Type.FLOAT3, i -> code.input(Work.FREE, false));
    Instruction result = new Formulas(code).of(op, Scalar.FLOAT, Scalar.FLOAT, in);
    Fusion fusion = new Fusion(code.all(), List.of(result));
    return code.all().stream().mapToInt(fusion::slots).sum();
  }

  /** {@code from} is the kind of the first operand, and {@code to} that of the result. */
  Instruction of(Op op, Scalar from, Scalar to, Instruction... in) {
    boolean constant = true;
    for (Instruction operand : in) {
      constant &= operand.number != null;
    }
    if (constant) {
      List<Value> values =
          Arrays.stream(in)
              .map(each -> Value.of(new Type.Vector(from, 1), requireNonNull(each.number)))
              .toList();
      return code.number(Operations.apply(op, new Type.Vector(to, 1), values).get(0));
    }
    if (op == Op.CONVERT) {
      return convert(from, to, in[0]);
    }
    if (op == Op.REINTERPRET) {
      return code.of(op, Work.FREE, in);
    }
    return from == Scalar.FLOAT
        ? floats(op, in)
        : from == Scalar.BOOL ? logic(op, in) : integers(op, to, in);
  }

  private Instruction floats(Op op, Instruction... in) {
    Instruction a = in[0];
    Instruction b = in[Math.min(1, in.length - 1)];
    return switch (op) {
      case NEGATE -> code.negate(a);
      case ABS -> isPositive(a.bare()) ? a.bare() : code.of(op, Work.FREE, a.bare());
      case ADD -> code.add(a, b);
      case SUBTRACT -> code.subtract(a, b);
      case MULTIPLY -> code.multiply(a, b);
      case DIVIDE -> code.divide(a, b);
      case LERP -> code.add(a, code.multiply(code.subtract(b, a), in[2]));
      case LESS, GREATER, NOT_EQUAL ->
          a.index == b.index ? code.number(0) : code.of(op, Work.COMPARISON, a, b);
      case LESS_EQUAL, GREATER_EQUAL, EQUAL ->
          a.index == b.index ? code.number(1) : code.of(op, Work.COMPARISON, a, b);
      case IS_NAN, IS_INFINITE -> code.of(op, Work.COMPARISON, a);
      case STEP -> convert(Scalar.BOOL, Scalar.FLOAT, floats(Op.LESS_EQUAL, a, b));
      case SATURATE -> a.op == op || a.isMask() ? a : code.of(op, Work.ARITHMETIC, a);
      case MIN, MAX -> a.index == b.index ? a : code.of(op, Work.ARITHMETIC, a, b);
      case CLAMP -> clamp(a, b, in[2]);
      case SMOOTHSTEP -> {
        Instruction t =
            floats(Op.SATURATE, code.divide(code.subtract(in[2], a), code.subtract(b, a)));
        yield code.multiply(t, code.multiply(t, code.add(scaled(t, -2), code.number(3))));
      }
      case SIGN -> code.of(op, Work.ARITHMETIC, SIGN, a);
      case DDX, DDY -> code.of(op, Work.DERIVATIVE, a);
      case FRAC -> a.isMask() ? code.number(0) : code.of(op, Work.ARITHMETIC, a);
      case FLOOR, CEIL, TRUNC, ROUND -> a.isMask() ? a : code.of(op, Work.ARITHMETIC, a);
      default -> transcendental(op, a, b);
    };
  }

  private Instruction transcendental(Op op, Instruction a, Instruction b) {
    return switch (op) {
      case SQRT, RSQRT, EXP2, LOG2 -> code.of(op, Work.TRANSCENDENTAL, a);
      case SIN, COS -> code.of(op, Work.SINE, scaled(a, TURNS_PER_RADIAN));
      case TAN -> code.divide(floats(Op.SIN, a), floats(Op.COS, a));
      case EXP -> floats(Op.EXP2, scaled(a, 1 / LN_2));
      case LOG -> scaled(floats(Op.LOG2, a), LN_2);
      case POW -> power(a, b);
      case SINH -> scaled(code.subtract(floats(Op.EXP, a), floats(Op.EXP, code.negate(a))), 0.5);
      case COSH -> scaled(code.add(floats(Op.EXP, a), floats(Op.EXP, code.negate(a))), 0.5);
      case TANH -> {
        Instruction held = clamp(a, code.number(-10), code.number(10));
        yield code.divide(floats(Op.SINH, held), floats(Op.COSH, held));
      }
      case ACOS -> code.of(op, Work.ARITHMETIC, ARC_COSINE, floats(Op.SQRT, a));
      case ASIN -> code.of(op, Work.ARITHMETIC, ARC_SINE, floats(Op.SQRT, a), code.reciprocal(a));
      case ATAN -> code.of(op, Work.ARITHMETIC, ARC_TANGENT, code.reciprocal(a));
      case ATAN2 -> code.of(op, Work.ARITHMETIC, QUADRANTS, floats(Op.ATAN, code.divide(a, b)));
      default -> code.of(op, Work.ARITHMETIC, a);
    };
  }

  private Instruction power(Instruction base, Instruction exponent) {
    if (exponent.is(2) || exponent.is(4)) {
      Instruction square = code.multiply(base, base);
      return exponent.is(2) ? square : code.multiply(square, square);
    }
    if (exponent.is(0.5)) {
      return floats(Op.SQRT, base);
    }
    return exponent.is(1) ? base : floats(Op.EXP2, code.multiply(floats(Op.LOG2, base), exponent));
  }

  private Instruction clamp(Instruction a, Instruction low, Instruction high) {
    if (low.is(0) && high.is(1)) {
      return floats(Op.SATURATE, a);
    }
    return code.of(
        Op.CLAMP, Work.ARITHMETIC, low.number != null && high.number != null ? 1 : 2, a, low, high);
  }

  private Instruction convert(Scalar from, Scalar to, Instruction a) {
    if (from == Scalar.BOOL) {
      return code.select(Work.SELECTION, a, code.number(1), code.number(0));
    }
    if (to == Scalar.BOOL) {
      return of(Op.NOT_EQUAL, from, to, a, code.number(0));
    }
    return from.isInteger() && to.isInteger() ? a : code.of(Op.CONVERT, Work.CONVERSION, a);
  }

  private Instruction logic(Op op, Instruction[] in) {
    for (int i = 0; (op == Op.AND || op == Op.OR) && i < 2; i++) {
      if (in[i].number != null) {
        return in[i].is(op == Op.AND ? 1 : 0) ? in[1 - i] : in[i];
      }
    }
    return code.of(op, Work.FREE, in);
  }

  /** A scalar unit of its own does the integers that are the same for all pixels. */
  private Instruction integers(Op op, Scalar to, Instruction[] in) {
    Instruction a = in[0];
    Instruction b = in[in.length - 1];
    boolean adds = op == Op.ADD || op == Op.BIT_OR || op == Op.BIT_XOR;
    if (a.number != null && (adds || op == Op.MULTIPLY)) {
      return integers(op, to, new Instruction[] {b, a});
    }
    if ((adds && b.is(0)) || (op == Op.MULTIPLY && b.is(1))) {
      return a;
    }
    if ((op == Op.MULTIPLY || op == Op.BIT_AND) && b.is(0)) {
      return b;
    }
    if (Arrays.stream(in).allMatch(operand -> operand.uniform)) {
      return code.of(op, Work.FREE, in);
    }
    boolean byPowerOfTwo = b.number != null && Long.bitCount(b.number.longValue()) == 1;
    return switch (op) {
      case MULTIPLY -> code.of(op, byPowerOfTwo ? Work.SHIFT : Work.INTEGER_PRODUCT, in);
      case DIVIDE ->
          code.of(
              op,
              Work.INTEGER,
              b.number != null ? 3 : DIVISION,
              code.of(op, Work.INTEGER_PRODUCT, b.number != null ? 1 : 3, in));
      case SHIFT_LEFT, SHIFT_RIGHT -> code.of(op, Work.SHIFT, in);
      default -> code.of(op, to == Scalar.BOOL ? Work.COMPARISON : Work.INTEGER, in);
    };
  }

  private static boolean isPositive(Instruction a) {
    return a.op == Op.SATURATE || a.op == Op.FRAC || a.op == Op.EXP2 || a.isMask();
  }

  private Instruction scaled(Instruction a, double factor) {
    return code.multiply(a, code.number(factor));
  }
}
