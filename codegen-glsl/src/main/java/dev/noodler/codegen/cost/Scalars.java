package dev.noodler.codegen.cost;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Writes operations out as an instruction for each component, those of a matrix by rows. */
final class Scalars {
  /** The instructions that find a cube's face and the place on it, besides one reciprocal. */
  private static final int CUBE_FACE = 6;

  private final Instructions code;
  private final Formulas formulas;

  Scalars(Instructions code) {
    this.code = code;
    this.formulas = new Formulas(code);
  }

  Instruction[] of(Constant constant) {
    return each(constant.type(), i -> code.number(constant.value().get(i)));
  }

  /** An operation or an access, on the components of its operands. */
  Instruction[] of(Apply value, Instruction[][] in) {
    if (value.operator().isAccess()) {
      return access(value, in);
    }
    Op op = (Op) value.operator();
    if (!op.isComponentwise()) {
      return across(value, op, in);
    }
    if (op == Op.SELECT) {
      return each(
          value.type(),
          i -> code.select(choosing(value.type()), in[0][i % in[0].length], in[1][i], in[2][i]));
    }
    Scalar from = ((Type.Numeric) value.operand(0).type()).scalar();
    Scalar to = ((Type.Numeric) value.type()).scalar();
    Instruction[] components = new Instruction[value.type().size()];
    Instruction[] parts = new Instruction[in.length];
    for (int i = 0; i < components.length; i++) {
      for (int k = 0; k < parts.length; k++) {
        parts[k] = in[k][Math.min(i, in[k].length - 1)];
      }
      components[i] = formulas.of(op, from, to, parts);
    }
    return components;
  }

  /** What it takes to choose one component of a type. */
  static Work choosing(Type type) {
    return type instanceof Type.Numeric numeric && numeric.scalar() == Scalar.BOOL
        ? Work.FREE
        : Work.SELECTION;
  }

  private Instruction[] across(Apply value, Op op, Instruction[][] in) {
    Type type = value.type();
    Instruction[] a = in[0];
    Instruction[] b = in[in.length - 1];
    return switch (op) {
      case PER_PIXEL, PER_VERTEX -> a;
      case CONSTRUCT -> {
        List<Instruction> parts = joined(in);
        yield each(type, i -> parts.get(i % parts.size()));
      }
      case DOT -> each(type, i -> dot(a, b));
      case LENGTH -> each(type, i -> length(a));
      case DISTANCE -> each(type, i -> length(each(a.length, k -> code.subtract(a[k], b[k]))));
      case NORMALIZE -> {
        Instruction scale = code.of(Op.RSQRT, Work.TRANSCENDENTAL, dot(a, a));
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
      case REFRACT -> refract(a, in[1], b[0]);
      case DETERMINANT -> together(type, Work.ARITHMETIC, a.length == 16 ? 30 : a.length, in);
      case SAMPLE, SAMPLE_BIAS, SAMPLE_LEVEL, SAMPLE_GRADIENT, FETCH -> sample(value, op, in);
      default -> together(type, Work.FREE, 0, in);
    };
  }

  private Instruction[] refract(Instruction[] incident, Instruction[] normal, Instruction eta) {
    Instruction one = code.number(1);
    Instruction cosine = dot(incident, normal);
    Instruction sine = code.subtract(one, code.multiply(cosine, cosine));
    Instruction k = code.subtract(one, code.multiply(eta, code.multiply(eta, sine)));
    Instruction bend =
        code.add(code.multiply(eta, cosine), code.of(Op.SQRT, Work.TRANSCENDENTAL, k));
    Instruction trapped = code.of(Op.LESS, Work.COMPARISON, k, code.number(0));
    return each(
        incident.length,
        i ->
            code.select(
                Work.SELECTION,
                trapped,
                code.number(0),
                code.subtract(code.multiply(eta, incident[i]), code.multiply(bend, normal[i]))));
  }

  private Instruction[] sample(Apply value, Op op, Instruction[][] in) {
    List<Instruction> operands = joined(in);
    if (value.operand(0).type() == Type.Sampler.SAMPLER_CUBE) {
      Instruction major = code.of(Op.CROSS, Work.ARITHMETIC, CUBE_FACE, in[1]);
      operands.add(code.of(Op.DIVIDE, Work.TRANSCENDENTAL, major));
    }
    int details = Arrays.stream(in).skip(2).mapToInt(operand -> operand.length).sum();
    if (details > 0) {
      Instruction[] all = operands.toArray(Instruction[]::new);
      operands.add(code.of(op, Work.SAMPLE_DETAIL, details, all));
    }
    Instruction texel = code.of(op, Work.SAMPLE, operands.toArray(Instruction[]::new));
    return each(value.type(), i -> code.of(Op.INDEX, Work.FREE, texel, code.number(i)));
  }

  /**
   * A table of uniforms or constants is loaded from. Anything else is chosen from, part by part.
   */
  private Instruction[] access(Apply value, Instruction[][] in) {
    Type whole = value.operand(0).type();
    Double index = value.is(Op.INDEX) ? in[1][0].number : Double.valueOf(0);
    if (index != null) {
      double known = index;
      return each(value.type(), i -> in[0][Parts.source(value.operator(), whole, known, i)]);
    }
    if (whole instanceof Type.Array
        && Arrays.stream(in[0]).allMatch(part -> part.uniform && part.op == null)) {
      return together(value.type(), Work.INTEGER, in[1][0].uniform ? 0 : 1, in);
    }
    Instruction[] chosen = Arrays.copyOf(in[0], size(value.type()));
    for (int part = 1; part < Parts.count(whole); part++) {
      Instruction hit = formulas.of(Op.EQUAL, Scalar.INT, Scalar.BOOL, in[1][0], code.number(part));
      for (int i = 0; i < chosen.length; i++) {
        chosen[i] = code.select(Work.SELECTION, hit, in[0][part * chosen.length + i], chosen[i]);
      }
    }
    return chosen;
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
    return a.length == 1
        ? code.of(Op.ABS, Work.FREE, a)
        : code.of(Op.SQRT, Work.TRANSCENDENTAL, dot(a, a));
  }

  /** Components that all come of one piece of work on all of its operands. */
  Instruction[] together(Type type, Work work, int count, Instruction[][] in) {
    List<Instruction> whole = List.of(code.opaque(work, count, joined(in)));
    return each(type, i -> code.opaque(Work.FREE, 0, whole));
  }

  static List<Instruction> joined(Instruction[][] in) {
    List<Instruction> all = new ArrayList<>();
    for (Instruction[] operand : in) {
      all.addAll(Arrays.asList(operand));
    }
    return all;
  }

  static Instruction[] each(Type type, IntFunction<Instruction> component) {
    return each(size(type), component);
  }

  /** A sampler, and the nothing that a discard gives, are one piece. */
  private static int size(Type type) {
    return Math.max(1, type.size());
  }

  private static Instruction[] each(int count, IntFunction<Instruction> component) {
    Instruction[] components = new Instruction[count];
    Arrays.setAll(components, component);
    return components;
  }
}
