package dev.noodler.effects.script;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.effects.script.Term.Kind;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/** Geometry and linear algebra, worked in doubles and rounded once, as the evaluator does. */
final class VectorCode {
  private final Code code;
  private final ScalarCode scalars;

  VectorCode(Code code, ScalarCode scalars) {
    this.code = code;
    this.scalars = scalars;
  }

  List<Term> apply(Apply apply, List<List<Term>> operands) {
    Op op = (Op) apply.operator();
    List<Term> first = operands.get(0);
    if (op == Op.ANY || op == Op.ALL) {
      int join = op == Op.ANY ? Opcodes.IOR : Opcodes.IAND;
      return List.of(first.stream().reduce((a, b) -> code.arithmetic(join, a, b)).orElseThrow());
    }
    if (op == Op.TRANSPOSE) {
      Type.Matrix type = (Type.Matrix) apply.type();
      return each(
          type.size(), i -> first.get(i % type.columns() * type.rows() + i / type.columns()));
    }
    Kind kind = Kind.of(((Type.Numeric) apply.type()).scalar());
    return exact(apply, operands).stream().map(term -> scalars.convert(term, kind)).toList();
  }

  private List<Term> exact(Apply apply, List<List<Term>> operands) {
    Op op = (Op) apply.operator();
    if (op == Op.DISTANCE) {
      List<Term> from = operands.get(0);
      List<Term> gap = each(from.size(), i -> minus(from.get(i), operands.get(1).get(i)));
      return List.of(length(wide(code.shared(gap))));
    }
    List<List<Term>> wide =
        operands.stream().map(terms -> wide(op == Op.DOT ? terms : code.shared(terms))).toList();
    List<Term> a = wide.get(0);
    List<Term> b = wide.get(Math.min(1, wide.size() - 1));
    return switch (op) {
      case DOT -> List.of(dot(a, b));
      case LENGTH -> List.of(length(a));
      case CROSS ->
          each(
              3,
              i ->
                  minus(
                      times(a.get((i + 1) % 3), b.get((i + 2) % 3)),
                      times(a.get((i + 2) % 3), b.get((i + 1) % 3))));
      case NORMALIZE -> {
        Term length = code.shared(length(a));
        yield each(a.size(), i -> code.arithmetic(Opcodes.IDIV, a.get(i), length));
      }
      case REFLECT -> {
        Term twice = code.shared(times(number(2), dot(a, b)));
        yield each(a.size(), i -> minus(a.get(i), times(twice, b.get(i))));
      }
      case REFRACT -> refract(a, b, wide.get(2).get(0));
      case MATRIX_PRODUCT ->
          product(apply.type().size(), a, b, Parts.count(apply.operand(1).type()));
      case DETERMINANT -> List.of(determinant(a, Parts.count(apply.operand(0).type())));
      default -> throw new IllegalArgumentException(op + " has no place in a script");
    };
  }

  private List<Term> refract(List<Term> incident, List<Term> normal, Term eta) {
    Term cosine = code.shared(dot(incident, normal));
    Term sineSquared = minus(number(1), times(cosine, cosine));
    Term k = code.shared(minus(number(1), times(times(eta, eta), sineSquared)));
    Term bend = code.shared(plus(times(eta, cosine), root(k)));
    Term sign = code.instruction(Kind.INT, Opcodes.DCMPG, k, number(0));
    return each(
        incident.size(),
        i ->
            code.branch(
                sign::push,
                Opcodes.IFGE,
                number(0),
                minus(times(eta, incident.get(i)), times(bend, normal.get(i)))));
  }

  /** A vector is a row on the left and a column on the right. */
  private List<Term> product(int size, List<Term> left, List<Term> right, int inner) {
    int columns = right.size() / inner;
    return each(
        size,
        i ->
            dot(
                each(inner, k -> left.get(i / columns * inner + k)),
                each(inner, k -> right.get(k * columns + i % columns))));
  }

  private Term determinant(List<Term> cells, int side) {
    if (side == 1) {
      return cells.get(0);
    }
    Term sum = number(0);
    for (int column = 0; column < side; column++) {
      int struck = column;
      List<Term> minor =
          IntStream.range(side, cells.size())
              .filter(i -> i % side != struck)
              .mapToObj(cells::get)
              .toList();
      Term part = times(cells.get(column), determinant(minor, side - 1));
      sum = column % 2 == 0 ? plus(sum, part) : minus(sum, part);
    }
    return sum;
  }

  private Term dot(List<Term> a, List<Term> b) {
    return each(a.size(), i -> times(a.get(i), b.get(i))).stream().reduce(this::plus).orElseThrow();
  }

  private Term length(List<Term> vector) {
    return root(dot(vector, vector));
  }

  private Term root(Term x) {
    return code.call(Kind.DOUBLE, Math.class, "sqrt", x);
  }

  private Term plus(Term a, Term b) {
    return code.arithmetic(Opcodes.IADD, a, b);
  }

  private Term minus(Term a, Term b) {
    return code.arithmetic(Opcodes.ISUB, a, b);
  }

  private Term times(Term a, Term b) {
    return code.arithmetic(Opcodes.IMUL, a, b);
  }

  private Term number(double value) {
    return code.constant(Kind.DOUBLE, value);
  }

  private List<Term> wide(List<Term> terms) {
    return terms.stream().map(term -> scalars.convert(term, Kind.DOUBLE)).toList();
  }

  static List<Term> each(int count, IntFunction<Term> term) {
    return IntStream.range(0, count).mapToObj(term).toList();
  }
}
