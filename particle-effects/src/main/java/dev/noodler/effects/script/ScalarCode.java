package dev.noodler.effects.script;

import dev.noodler.codegen.eval.CgMath;
import dev.noodler.codegen.ir.Op;
import dev.noodler.effects.script.Term.Kind;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.Opcodes;

/** The operations that work component by component. Each uses every operand once at most. */
final class ScalarCode {
  private final Code code;

  ScalarCode(Code code) {
    this.code = code;
  }

  Term apply(Op op, Kind result, List<Term> operands) {
    Term a = operands.get(0);
    Term b = operands.get(Math.min(1, operands.size() - 1));
    return switch (op) {
      case NEGATE -> code.arithmetic(Opcodes.INEG, a);
      case NOT -> code.arithmetic(Opcodes.IXOR, a, code.constant(Kind.BOOL, 1));
      case BIT_NOT -> code.arithmetic(Opcodes.IXOR, a, code.constant(Kind.INT, -1));
      case ADD -> code.arithmetic(Opcodes.IADD, a, b);
      case SUBTRACT -> code.arithmetic(Opcodes.ISUB, a, b);
      case MULTIPLY -> code.arithmetic(Opcodes.IMUL, a, b);
      case DIVIDE ->
          result.isReal()
              ? code.arithmetic(Opcodes.IDIV, a, b)
              : code.call(
                  result, Kernel.class, result == Kind.UINT ? "divideUnsigned" : "divide", a, b);
      case BIT_AND, AND -> code.arithmetic(Opcodes.IAND, a, b);
      case BIT_OR, OR -> code.arithmetic(Opcodes.IOR, a, b);
      case BIT_XOR -> code.arithmetic(Opcodes.IXOR, a, b);
      case SHIFT_LEFT -> code.arithmetic(Opcodes.ISHL, a, b);
      case SHIFT_RIGHT -> code.arithmetic(result == Kind.UINT ? Opcodes.IUSHR : Opcodes.ISHR, a, b);
      case LESS -> compare(a, b, Opcodes.FCMPG, Opcodes.IFGE);
      case LESS_EQUAL -> compare(a, b, Opcodes.FCMPG, Opcodes.IFGT);
      case GREATER -> compare(a, b, Opcodes.FCMPL, Opcodes.IFLE);
      case GREATER_EQUAL -> compare(a, b, Opcodes.FCMPL, Opcodes.IFLT);
      case EQUAL -> compare(a, b, Opcodes.FCMPL, Opcodes.IFNE);
      case NOT_EQUAL -> compare(a, b, Opcodes.FCMPL, Opcodes.IFEQ);
      case SELECT -> code.select(a, b, operands.get(2));
      case CONVERT -> convert(a, result);
      case REINTERPRET -> reinterpret(a, result);
      case IS_NAN -> test(a, "isNaN");
      case IS_INFINITE -> test(a, "isInfinite");
      default -> function(op, result, operands);
    };
  }

  /** Integers truncate and wrap, as {@code Scalar.fit} has it. */
  Term convert(Term term, Kind to) {
    Kind from = term.kind();
    if (from == to) {
      return term;
    }
    if (to == Kind.BOOL) {
      Term narrow = from == Kind.DOUBLE ? convert(term, Kind.FLOAT) : term;
      return compare(narrow, code.constant(narrow.kind(), 0), Opcodes.FCMPL, Opcodes.IFEQ);
    }
    if (!from.isReal() && !to.isReal()) {
      return new Term(to, term.cheap(), term.code());
    }
    if (from.isReal() && to.isReal()) {
      return code.instruction(to, to == Kind.DOUBLE ? Opcodes.F2D : Opcodes.D2F, term);
    }
    return Term.of(
        to,
        () -> {
          pushAsLong(term);
          code.out.visitInsn(
              to == Kind.FLOAT ? Opcodes.L2F : to == Kind.DOUBLE ? Opcodes.L2D : Opcodes.L2I);
        });
  }

  void pushAsLong(Term term) {
    term.push();
    switch (term.kind()) {
      case UINT -> code.invoke(Integer.class, "toUnsignedLong", "(I)J");
      case FLOAT -> code.out.visitInsn(Opcodes.F2L);
      case DOUBLE -> code.out.visitInsn(Opcodes.D2L);
      default -> code.out.visitInsn(Opcodes.I2L);
    }
  }

  Term reinterpret(Term term, Kind to) {
    if (term.kind().isReal() == to.isReal()) {
      return new Term(to, term.cheap(), term.code());
    }
    return code.call(to, Float.class, to.isReal() ? "intBitsToFloat" : "floatToRawIntBits", term);
  }

  private Term test(Term term, String method) {
    return Term.of(
        Kind.BOOL,
        () -> {
          convert(term, Kind.FLOAT).push();
          code.invoke(Float.class, method, "(F)Z");
        });
  }

  /**
   * {@code floats} is the instruction that makes a NaN fail, and {@code fails} jumps if it does.
   */
  private Term compare(Term a, Term b, int floats, int fails) {
    Term yes = code.constant(Kind.BOOL, 1);
    Term no = code.constant(Kind.BOOL, 0);
    Term order =
        a.kind().isReal()
            ? code.instruction(Kind.INT, floats, a, b)
            : code.call(
                Kind.INT,
                Integer.class,
                a.kind() == Kind.UINT ? "compareUnsigned" : "compare",
                a,
                b);
    return code.branch(order::push, fails, yes, no);
  }

  /** In doubles, as the evaluator works, but with the JIT's own sine, exponential and the like. */
  private Term function(Op op, Kind result, List<Term> operands) {
    Class<?> owner =
        switch (op) {
          case TRUNC, FRAC, SATURATE, MIN, MAX, CLAMP, LERP, STEP, SMOOTHSTEP, RSQRT ->
              CgMath.class;
          case POW, EXP2, LOG2 -> Kernel.class;
          default -> Math.class;
        };
    String name =
        switch (op) {
          case SIGN -> "signum";
          case ROUND -> "rint";
          default -> op.name().toLowerCase(Locale.ROOT);
        };
    Term[] wide = operands.stream().map(it -> convert(it, Kind.DOUBLE)).toArray(Term[]::new);
    return convert(code.call(Kind.DOUBLE, owner, name, wide), result);
  }
}
