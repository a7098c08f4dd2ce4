package dev.noodler.codegen.analysis;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The least and the most that values can be, given those of what they read. It takes each value to
 * be a number, so what may be a NaN has the range of its sound results.
 *
 * <p>Unlike {@link FlowCheck} it passes through a loop once: a variable that is assigned more than
 * once can be anything. Ask for a program's steps in their order, so that the walk stays shallow.
 */
public final class Ranges {
  /** Operations followed inside calls, after which a call can give anything. */
  private static final long MOST_FOLLOWED = 200_000;

  /** The ends of a range, which may be infinite. */
  public record Bounds(double low, double high) {
    public static final Bounds ANY = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean holds(double number) {
      return low <= number && number <= high;
    }
  }

  /** Knows what comes from outside. */
  @FunctionalInterface
  public interface Sources {
    /** One component of a value; for a sampler, all that its texels hold. */
    Bounds of(Operator.Read source, int component);
  }

  private final Sources sources;
  private final Ranges root;
  private final IdentityHashMap<Expr, List<Span>> known = new IdentityHashMap<>();
  private final List<List<Span>> returned = new ArrayList<>();
  private long followed;

  public Ranges(Sources sources) {
    this.sources = sources;
    this.root = this;
  }

  private Ranges(Ranges caller) {
    this.sources = caller.sources;
    this.root = caller.root;
  }

  /** The range of each scalar of a value. */
  public List<Bounds> of(Expr value) {
    return spans(value).stream().map(span -> new Bounds(span.low(), span.high())).toList();
  }

  /** The ranges inside a routine for one call of it, unless too much has been followed already. */
  public Optional<Ranges> inside(Routine routine, List<Expr> arguments) {
    if (root.followed + routine.traits().size() > MOST_FOLLOWED) {
      return Optional.empty();
    }
    root.followed += routine.traits().size();
    Map<Variable, List<Span>> given = routine.bind(i -> spans(arguments.get(i)));
    Map<Variable, Integer> writes = new HashMap<>();
    given.keySet().forEach(parameter -> writes.put(parameter, 1));
    count(routine.body(), writes);
    Ranges callee = new Ranges(this);
    given.forEach((parameter, spans) -> callee.assign(parameter, spans, writes));
    callee.run(routine.body(), writes);
    return Optional.of(callee);
  }

  private static void count(List<Stmt> statements, Map<Variable, Integer> writes) {
    for (Stmt statement : statements) {
      if (statement instanceof Stmt.Declare declare && declare.value() != null) {
        writes.merge(declare.variable(), 1, Integer::sum);
      }
      statement.targets().forEach(target -> writes.merge(target, 1, Integer::sum));
      count(statement.children(), writes);
    }
  }

  private void run(List<Stmt> statements, Map<Variable, Integer> writes) {
    for (Stmt statement : statements) {
      if (statement instanceof Stmt.Declare declare && declare.value() != null) {
        assign(declare.variable(), spans(declare.value()), writes);
      } else if (statement instanceof Stmt.Assign to && to.target() instanceof Variable whole) {
        assign(whole, spans(to.value()), writes);
      } else if (statement instanceof Stmt.Invoke invoke) {
        Iterator<List<Span>> results = outputs(invoke.routine(), invoke.arguments()).iterator();
        invoke.targets().forEach(target -> assign(target, results.next(), writes));
      } else if (statement instanceof Stmt.Return exit && exit.value() != null) {
        returned.add(spans(exit.value()));
      }
      run(statement.children(), writes);
    }
  }

  private void assign(Variable variable, List<Span> spans, Map<Variable, Integer> writes) {
    if (writes.getOrDefault(variable, 0) == 1) {
      known.put(variable, spans);
    }
  }

  private List<List<Span>> outputs(Routine routine, List<Expr> arguments) {
    return inside(routine, arguments)
        .filter(callee -> routine.returnType() == null || !callee.returned.isEmpty())
        .map(
            callee ->
                routine.outputs(
                    callee.returned.stream().reduce(Span::union).orElse(null), callee::spans))
        .orElseGet(() -> routine.outputTypes().stream().map(Span::unknown).toList());
  }

  private List<Span> spans(Expr value) {
    if (value instanceof Constant constant) {
      return Span.of(constant.value());
    }
    List<Span> spans = known.get(value);
    if (spans == null && value instanceof Apply apply) {
      spans = compute(apply);
      known.put(value, spans);
    }
    return spans != null ? spans : Span.unknown(value.type());
  }

  private List<Span> compute(Apply apply) {
    Operator operator = apply.operator();
    IntStream scalars = IntStream.range(0, apply.type().size());
    if (operator instanceof Operator.Read read) {
      return scalars
          .mapToObj(i -> sources.of(read, i))
          .map(bounds -> Span.of(bounds.low(), bounds.high()))
          .toList();
    }
    if (operator instanceof Operator.Call call) {
      return outputs(call.routine(), apply.operands()).get(0);
    }
    if (operator instanceof Operator.CallResult result && result.output() != Routine.DISCARD) {
      return outputs(result.routine(), result.call().operands()).get(result.output());
    }
    if (operator.isAccess()) {
      return scalars.mapToObj(i -> part(apply, i)).toList();
    }
    return operator instanceof Op op
        ? FloatSpans.apply(op, apply, apply.operands().stream().map(this::spans).toList())
        : Span.unknown(apply.type());
  }

  private Span part(Apply access, int scalar) {
    Expr whole = access.operand(0);
    Span index = access.is(Op.INDEX) ? spans(access.operand(1)).get(0) : Span.exactly(0);
    return index.isExact()
        ? spans(whole).get(Parts.source(access.operator(), whole.type(), index.low(), scalar))
        : spans(whole).stream().reduce(Span::union).orElseThrow();
  }
}
