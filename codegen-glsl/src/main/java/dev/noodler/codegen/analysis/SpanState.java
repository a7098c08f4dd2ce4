package dev.noodler.codegen.analysis;

import dev.noodler.codegen.eval.Operations;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is known of every variable at one point of a routine, and so of any expression there. */
final class SpanState {
  /** What evaluating needs from the check that drives it. */
  interface Observer {
    /** The spans of a routine's outputs. */
    List<List<Span>> call(Routine routine, Map<Variable, List<Span>> arguments);

    /** A variable was read where a part of it may have no value. */
    void unassigned(Variable variable);

    /** About this many operations on scalars have been followed. */
    void worked(int operations);
  }

  /** Copying this many spans or variables takes as long as following one operation. */
  private static final int COPIES_AN_OPERATION = 4;

  private final Observer observer;
  private final Map<Variable, List<Span>> variables;

  SpanState(Observer observer, Map<Variable, List<Span>> variables) {
    this.observer = observer;
    this.variables = variables;
    observer.worked(variables.size() / COPIES_AN_OPERATION);
  }

  /** The state where two paths meet. Null stands for a path that is never taken. */
  static @Nullable SpanState merge(@Nullable SpanState a, @Nullable SpanState b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    Map<Variable, List<Span>> merged = new HashMap<>(a.variables);
    merged.replaceAll((variable, spans) -> Span.union(spans, b.held(variable)));
    return new SpanState(a.observer, merged);
  }

  /** A copy for the path on which a condition has this value, narrowed by what that tells. */
  SpanState given(Expr condition, boolean truth) {
    SpanState copy = new SpanState(observer, new HashMap<>(variables));
    if (condition instanceof Apply test
        && test.operands().size() == 2
        && test.operand(0) instanceof Variable variable
        && test.operand(1) instanceof Constant bound) {
      boolean below = test.is(Op.LESS) || test.is(Op.LESS_EQUAL);
      Span span = held(variable).get(0);
      if (span.assigned() && (below || test.is(Op.GREATER) || test.is(Op.GREATER_EQUAL))) {
        double limit = bound.value().get(0);
        copy.variables.put(
            variable,
            List.of(
                below == truth
                    ? Span.of(span.low(), Math.min(span.high(), limit))
                    : Span.of(Math.max(span.low(), limit), span.high())));
      }
    }
    return copy;
  }

  /** The spans of an expression that is used, and so must have a value. */
  List<Span> read(Expr expr) {
    List<Span> spans = peek(expr);
    observer.worked(1 + spans.size() / COPIES_AN_OPERATION);
    if (allAssigned(spans)) {
      return spans;
    }
    Variable.behind(expr).ifPresent(observer::unassigned);
    return Span.unknown(expr.type());
  }

  /** The spans of a variable, or null if a part of it may have no value. */
  @Nullable List<Span> peekAssigned(Variable variable) {
    List<Span> spans = held(variable);
    return allAssigned(spans) ? spans : null;
  }

  void declare(Variable variable) {
    variables.remove(variable);
  }

  void store(Expr target, List<Span> value) {
    if (!(target instanceof Apply access)) {
      variables.put((Variable) target, value);
      return;
    }
    Expr whole = access.operand(0);
    List<Span> spans = new ArrayList<>(peek(whole));
    observer.worked(spans.size() / COPIES_AN_OPERATION);
    int[] indices = indices(access);
    for (int index : indices) {
      for (int i = 0; i < value.size(); i++) {
        int at = Parts.source(access.operator(), whole.type(), index, i);
        spans.set(at, indices.length == 1 ? value.get(i) : spans.get(at).union(value.get(i)));
      }
    }
    store(whole, spans);
  }

  List<List<Span>> call(Routine routine, List<Expr> arguments) {
    return observer.call(routine, routine.bind(i -> read(arguments.get(i))));
  }

  private static boolean allAssigned(List<Span> spans) {
    for (Span span : spans) {
      if (!span.assigned()) {
        return false;
      }
    }
    return true;
  }

  private List<Span> held(Variable variable) {
    List<Span> spans = variables.get(variable);
    return spans != null ? spans : Collections.nCopies(variable.type().size(), Span.UNASSIGNED);
  }

  /** The spans of an expression of which only a part may be used. */
  private List<Span> peek(Expr expr) {
    if (!(expr instanceof Apply apply)) {
      return expr instanceof Constant constant ? Span.of(constant.value()) : held((Variable) expr);
    }
    if (apply.operator() instanceof Operator.Call call) {
      return call(call.routine(), apply.operands()).get(0);
    }
    if (!apply.operator().isAccess()) {
      List<List<Span>> operands = new ArrayList<>();
      apply.operands().forEach(operand -> operands.add(read(operand)));
      return compute(apply, operands);
    }
    List<Span> whole = peek(apply.operand(0));
    return Arrays.stream(indices(apply))
        .mapToObj(
            index ->
                IntStream.range(0, apply.type().size())
                    .mapToObj(
                        i ->
                            whole.get(
                                Parts.source(apply.operator(), apply.operand(0).type(), index, i)))
                    .toList())
        .reduce(Span::union)
        .orElseThrow();
  }

  /** Every index that an access may take. */
  private int[] indices(Apply access) {
    Span index = access.is(Op.INDEX) ? read(access.operand(1)).get(0) : Span.exactly(0);
    int last = Parts.count(access.operand(0).type()) - 1;
    int[] indices =
        IntStream.rangeClosed(
                (int) Math.min(last, Math.max(0, index.low())),
                (int) Math.min(last, Math.max(0, index.high())))
            .toArray();
    observer.worked(indices.length * access.type().size());
    return indices;
  }

  private static List<Span> compute(Apply apply, List<List<Span>> operands) {
    Type type = apply.type();
    if (!(apply.operator() instanceof Op op) || !Operations.covers(op)) {
      return Span.unknown(type);
    }
    if (op == Op.CONSTRUCT) {
      return apply.isSplat()
          ? Collections.nCopies(type.size(), operands.get(0).get(0))
          : operands.stream().flatMap(List::stream).toList();
    }
    if (operands.stream().allMatch(spans -> spans.stream().allMatch(Span::isExact))) {
      List<Value> values =
          IntStream.range(0, operands.size())
              .mapToObj(
                  k -> Value.generate(apply.operand(k).type(), i -> operands.get(k).get(i).low()))
              .toList();
      return Span.of(Operations.apply(op, type, values));
    }
    if (!op.isComponentwise()) {
      return Span.unknown(type);
    }
    List<Span> a = operands.get(0);
    List<Span> b = operands.get(Math.min(1, operands.size() - 1));
    List<Span> c = operands.get(operands.size() - 1);
    return IntStream.range(0, type.size())
        .mapToObj(
            i ->
                Span.apply(
                    op, ((Type.Numeric) type).scalar(), a.get(i % a.size()), b.get(i), c.get(i)))
        .toList();
  }
}
