package dev.noodler.codegen.program;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.analysis.Rate;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.simplify.AlgebraRules;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites what several nodes compute together into a form with less work for the pixel, or more
 * that can move. Only rounding changes. A product inside one node keeps its grouping.
 */
final class Regrouping {
  /** How many products deep the factors of one are looked for, which keeps the pass linear. */
  private static final int DEEPEST = 4;

  /** A constant beyond this, either way, may be there to keep a product from overflowing. */
  private static final double TAME = 1e6;

  private final Program program;

  /** How many live steps and results read each step. */
  private final int[] users;

  private Regrouping(Program program) {
    this.program = program;
    this.users = new int[program.steps().size()];
    use(program.roots());
    for (int i = users.length - 1; i >= 0; i--) {
      if (users[i] > 0) {
        use(program.steps().get(i).value().operands());
      }
    }
  }

  /** Makes a step's new form, given what each old value has become. */
  private interface Rewrite {
    Expr build(ProgramBuilder builder, UnaryOperator<Expr> current);
  }

  /** Whether a step has the shape of one that is rewritten. With none, the pass can be left out. */
  static boolean mayApplyTo(Apply step) {
    if (!step.is(Op.MULTIPLY)) {
      return step.is(Op.DISTANCE) || step.is(Op.DOT);
    }
    Expr a = step.operand(0);
    Expr b = step.operand(1);
    return a.is(Op.MULTIPLY) || b.is(Op.MULTIPLY) || a.is(Op.SUBTRACT) || b.is(Op.SUBTRACT);
  }

  static Program of(Program program) {
    Regrouping regrouping = new Regrouping(program);
    Map<Integer, Rewrite> rewrites = new HashMap<>();
    for (int i = 0; i < regrouping.users.length; i++) {
      Step step = program.steps().get(i);
      Rewrite rewrite =
          regrouping.users[i] > 0 && step.rate() == Rate.PER_PIXEL
              ? regrouping.rewrite(step.value())
              : null;
      if (rewrite != null) {
        rewrites.put(i, rewrite);
      }
    }
    return rewrites.isEmpty() ? program : rebuild(program, rewrites);
  }

  private static Program rebuild(Program program, Map<Integer, Rewrite> rewrites) {
    ProgramBuilder builder = new ProgramBuilder(true);
    List<Expr> made = new ArrayList<>();
    UnaryOperator<Expr> current = old -> old instanceof Apply apply ? made.get(apply.index()) : old;
    for (Step step : program.steps()) {
      Rewrite rewrite = rewrites.get(made.size());
      builder.node(step.node());
      Expr value =
          rewrite == null ? builder.copy(step.value(), current) : rewrite.build(builder, current);
      made.add(step.name().isEmpty() ? value : builder.named(value, step.name()));
    }
    List<Program.Trace> traces =
        program.nodes().stream()
            .map(
                trace ->
                    new Program.Trace(
                        trace.node(),
                        trace.outputs().stream().map(current).toList(),
                        trace.movesVertices(),
                        trace.forced()))
            .toList();
    return builder.program(
        current.apply(program.clipPosition()),
        current.apply(program.color()),
        program.discards().stream().map(current).toList(),
        program.outputNode(),
        traces);
  }

  private void use(List<Expr> values) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Apply apply) {
        users[apply.index()]++;
      }
    }
  }

  private @Nullable Rewrite rewrite(Apply step) {
    if (step.is(Op.DISTANCE) && rate(step.operand(0)).max(rate(step.operand(1))) == Rate.AFFINE) {
      // The difference is affine, and so can move.
      return (builder, current) ->
          builder.apply(
              Op.LENGTH,
              Type.FLOAT,
              builder.op(
                  Op.SUBTRACT, current.apply(step.operand(0)), current.apply(step.operand(1))));
    }
    if (step.is(Op.DOT)
        && isOnly(step.operand(0), Op.NORMALIZE)
        && isOnly(step.operand(1), Op.NORMALIZE)) {
      return (builder, current) ->
          cosine(
              builder,
              current.apply(((Apply) step.operand(0)).operand(0)),
              current.apply(((Apply) step.operand(1)).operand(0)));
    }
    if (!step.is(Op.MULTIPLY) || !Parts.isFloatVector(step.type())) {
      return null;
    }
    Rewrite product = product(step);
    return product != null ? product : invertedMask(step);
  }

  /** One root serves for both lengths. */
  private static Expr cosine(ProgramBuilder builder, Expr a, Expr b) {
    Expr squares =
        builder.op(
            Op.MULTIPLY,
            builder.apply(Op.DOT, Type.FLOAT, a, a),
            builder.apply(Op.DOT, Type.FLOAT, b, b));
    return builder.op(
        Op.MULTIPLY, builder.apply(Op.DOT, Type.FLOAT, a, b), builder.op(Op.RSQRT, squares));
  }

  /** {@code (1 - x) * y} is {@code y - x * y}, which is one instruction. */
  private @Nullable Rewrite invertedMask(Apply step) {
    for (int side = 0; side < 2; side++) {
      Expr other = step.operand(1 - side);
      if (step.operand(side) instanceof Apply mask
          && isOnly(mask, Op.SUBTRACT)
          && isWiredTo(mask, step)
          && rate(mask) == Rate.PER_PIXEL
          && mask.operand(0) instanceof Constant one
          && one.value().isAll(1)
          && rate(other) == Rate.PER_PIXEL) {
        return (builder, current) ->
            builder.op(
                Op.SUBTRACT,
                current.apply(other),
                builder.op(Op.MULTIPLY, current.apply(mask.operand(1)), current.apply(other)));
      }
    }
    return null;
  }

  /**
   * Gathers a product's per-draw factors, so that they can move, and its scalars, which are cheap.
   */
  private @Nullable Rewrite product(Apply step) {
    if (!isPartOf(step.operand(0), step) && !isPartOf(step.operand(1), step)) {
      return null;
    }
    List<Expr> factors = new ArrayList<>();
    boolean timesVaryingScalar =
        step.operands().stream()
            .anyMatch(
                operand ->
                    operand instanceof Apply splat && splat.isSplat() && !rate(splat).isFlat());
    gather(step, factors, timesVaryingScalar, DEEPEST);
    if (factors.stream().anyMatch(factor -> rate(factor) == Rate.AFFINE || !isTame(factor))) {
      return null;
    }
    Map<Boolean, List<Expr>> byFlat =
        factors.stream().collect(Collectors.partitioningBy(factor -> rate(factor).isFlat()));
    List<Expr> flat = requireNonNull(byFlat.get(true));
    List<Expr> varying = requireNonNull(byFlat.get(false));
    boolean varyingScalar =
        step.type().size() > 1 && varying.stream().anyMatch(Regrouping::isScalar);
    if (varyingScalar
        ? factors.stream().filter(Regrouping::isScalar).count() < 2
        : flat.size() < 2) {
      return null;
    }
    Map<Boolean, List<Expr>> byScalar =
        Stream.concat(flat.stream(), varying.stream())
            .collect(Collectors.partitioningBy(Regrouping::isScalar));
    List<Expr> first = varyingScalar ? requireNonNull(byScalar.get(false)) : varying;
    List<Expr> second = varyingScalar ? requireNonNull(byScalar.get(true)) : flat;
    return (builder, current) ->
        builder.widen(
            builder.op(
                Op.MULTIPLY, multiply(builder, first, current), multiply(builder, second, current)),
            step.type().size());
  }

  /** A per-draw product is left whole, unless a scalar of it can join a per-pixel one. */
  private void gather(Apply product, List<Expr> factors, boolean opensFlat, int levels) {
    for (Expr operand : product.operands()) {
      Expr scalar = operand.type().size() > 1 ? AlgebraRules.splatOf(operand) : null;
      if (isPartOf(operand, product) && levels > 0 && (opensFlat || !rate(operand).isFlat())) {
        gather((Apply) operand, factors, opensFlat, levels - 1);
      } else {
        factors.add(scalar != null ? scalar : operand);
      }
    }
  }

  private static Expr multiply(
      ProgramBuilder builder, List<Expr> factors, UnaryOperator<Expr> current) {
    return factors.stream()
        .map(current)
        .reduce((a, b) -> builder.op(Op.MULTIPLY, a, b))
        .orElse(Constant.of(Type.FLOAT, 1));
  }

  /**
   * A product with an affine factor is left whole: what scales that factor already moves with it.
   */
  private boolean isPartOf(Expr operand, Apply product) {
    return operand instanceof Apply inner
        && isOnly(inner, Op.MULTIPLY)
        && isWiredTo(inner, product)
        && inner.operands().stream().noneMatch(factor -> rate(factor) == Rate.AFFINE);
  }

  /**
   * Whether a value is this operation, and has one user, so that it goes when that is rewritten.
   */
  private boolean isOnly(Expr value, Op op) {
    return value.is(op) && users[((Apply) value).index()] == 1;
  }

  private boolean isWiredTo(Apply operand, Apply user) {
    return !program.step(operand).node().equals(program.step(user).node());
  }

  private Rate rate(Expr value) {
    return value instanceof Apply apply ? program.step(apply).rate() : Rate.CONSTANT;
  }

  private static boolean isScalar(Expr value) {
    return value.type().size() == 1;
  }

  private static boolean isTame(Expr factor) {
    return !(factor instanceof Constant constant)
        || Arrays.stream(constant.value().toArray())
            .map(Math::abs)
            .allMatch(x -> x == 0 || (x < TAME && x > 1 / TAME));
  }
}
