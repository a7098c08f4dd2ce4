package dev.noodler.codegen.simplify;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts routines down to the outputs that are used, and fits them to a stage. It remembers its work,
 * so that equal requests give one routine.
 */
public final class Slicer {
  /**
   * A routine with fewer outputs.
   *
   * @param kept the index that each of its parameters had
   */
  public record Slice(Routine routine, List<Integer> kept) {}

  private record Request(Routine routine, Set<Integer> outputs, Stage stage) {}

  private final Map<Request, Slice> slices = new HashMap<>();

  /** A sample as the vertex stage takes it: with no neighbours, it reads the full-size level. */
  public static Apply withExplicitLevel(Apply apply) {
    if (!apply.is(Op.SAMPLE) && !apply.is(Op.SAMPLE_BIAS)) {
      return apply;
    }
    Expr level = apply.is(Op.SAMPLE) ? Constant.of(Type.FLOAT, 0) : apply.operand(2);
    return new Apply(
        Op.SAMPLE_LEVEL, apply.type(), List.of(apply.operand(0), apply.operand(1), level));
  }

  /** All that a routine gives: every output, and the discard if it can. */
  public static Set<Integer> everything(Routine routine) {
    int first = routine.traits().has(Traits.Trait.DISCARDS) ? Routine.DISCARD : 0;
    return IntStream.range(first, routine.outputTypes().size()).boxed().collect(Collectors.toSet());
  }

  /** The part of a routine that computes these outputs, which keep their order. */
  public Slice slice(Routine routine, Set<Integer> outputs, Stage stage) {
    boolean differs = routine.traits().has(Traits.Trait.NEEDS_NEIGHBOURS);
    Request request = new Request(routine, Set.copyOf(outputs), differs ? stage : Stage.FRAGMENT);
    Slice slice = slices.get(request);
    if (slice == null) {
      slice = new Cut(request).slice();
      slices.put(request, slice);
    }
    return slice;
  }

  private final class Cut {
    private final Request request;
    private final Liveness live;

    Cut(Request request) {
      this.request = request;
      this.live =
          new Liveness(
              request.routine(),
              request.outputs(),
              (callee, outputs) -> Slicer.this.slice(callee, outputs, request.stage()).kept());
    }

    Slice slice() {
      Routine whole = request.routine();
      List<Routine.Param> parameters = new ArrayList<>();
      List<Integer> kept = new ArrayList<>();
      List<Stmt> body = new ArrayList<>();
      int output = whole.returnType() == null ? 0 : 1;
      for (int i = 0; i < whole.parameters().size(); i++) {
        Routine.Param parameter = whole.parameters().get(i);
        boolean wanted = parameter.direction().writes() && request.outputs().contains(output++);
        if (wanted || (live.needs(parameter.variable()) && parameter.direction().reads())) {
          parameters.add(
              wanted ? parameter : new Routine.Param(parameter.variable(), Routine.Direction.IN));
          kept.add(i);
        } else if (live.needs(parameter.variable())) {
          body.add(new Stmt.Declare(parameter.variable(), null, Place.WHOLE));
        }
      }
      body.addAll(block(whole.body()));
      if (!body.isEmpty()
          && body.get(body.size() - 1) instanceof Stmt.Return last
          && last.value() == null) {
        body.remove(body.size() - 1);
      }
      return new Slice(
          new Routine(
              whole.name(),
              parameters,
              live.needsReturn() ? whole.returnType() : null,
              body,
              false),
          kept);
    }

    private List<Stmt> block(List<Stmt> statements) {
      return statements.stream().filter(live::needs).map(this::statement).toList();
    }

    private Stmt statement(Stmt statement) {
      Place place = statement.place();
      if (statement instanceof Stmt.Declare declare && declare.value() != null) {
        return new Stmt.Declare(declare.variable(), expression(declare.value()), place);
      }
      if (statement instanceof Stmt.Assign assign) {
        return new Stmt.Assign(expression(assign.target()), expression(assign.value()), place);
      }
      if (statement instanceof Stmt.Invoke invoke) {
        return invoke(invoke);
      }
      if (statement instanceof Stmt.If branch) {
        return new Stmt.If(
            expression(branch.condition()), block(branch.then()), block(branch.otherwise()), place);
      }
      if (statement instanceof Stmt.Loop loop) {
        return new Stmt.Loop(
            block(loop.start()),
            expression(loop.condition()),
            block(loop.step()),
            block(loop.body()),
            place);
      }
      if (statement instanceof Stmt.Return exit && exit.value() != null) {
        return new Stmt.Return(live.needsReturn() ? expression(exit.value()) : null, place);
      }
      boolean unwanted =
          statement instanceof Stmt.Jump jump
              && jump.kind() == Stmt.Kind.DISCARD
              && !live.needsDiscard();
      return unwanted ? new Stmt.Jump(Stmt.Kind.BREAK, place) : statement;
    }

    private Stmt invoke(Stmt.Invoke invoke) {
      Set<Integer> outputs = new HashSet<>(everything(invoke.routine()));
      if (!live.needsDiscard()) {
        outputs.remove(Routine.DISCARD);
      }
      Slice callee = Slicer.this.slice(invoke.routine(), outputs, request.stage());
      return new Stmt.Invoke(
          callee.routine(), arguments(callee, invoke.arguments()), invoke.result(), invoke.place());
    }

    private Expr expression(Expr expr) {
      if (!(expr instanceof Apply apply)) {
        return expr;
      }
      if (apply.operator() instanceof Operator.Call call) {
        Slice callee = Slicer.this.slice(call.routine(), Set.of(0), request.stage());
        return new Apply(
            new Operator.Call(callee.routine()), apply.type(), arguments(callee, apply.operands()));
      }
      Apply rebuilt = apply.map(this::expression);
      return request.stage() == Stage.VERTEX ? withExplicitLevel(rebuilt) : rebuilt;
    }

    private List<Expr> arguments(Slice callee, List<Expr> all) {
      return callee.kept().stream().map(all::get).map(this::expression).toList();
    }
  }
}
