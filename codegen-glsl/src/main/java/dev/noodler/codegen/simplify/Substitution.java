package dev.noodler.codegen.simplify;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a routine's body with some of its variables replaced, and folds what follows from that.
 */
final class Substitution {
  private final Specializer specializer;
  private final Map<Variable, Expr> values;
  private final Set<Variable> assigned;

  /** A variable that is not {@code assigned} keeps the value that it is declared with. */
  Substitution(Specializer specializer, Map<Variable, Expr> values, Set<Variable> assigned) {
    this.specializer = specializer;
    this.values = values;
    this.assigned = assigned;
  }

  List<Stmt> block(List<Stmt> statements) {
    List<Stmt> block = new ArrayList<>();
    for (int i = 0; i < statements.size() && !Stmt.leaves(block); i++) {
      block.addAll(statement(statements.get(i)));
    }
    return block;
  }

  private List<Stmt> statement(Stmt statement) {
    Place place = statement.place();
    if (statement instanceof Stmt.Declare declare && declare.value() != null) {
      Expr value = expression(declare.value());
      boolean replaces =
          value.type() instanceof Type.Struct
              || (value instanceof Constant && value.type() instanceof Type.Vector);
      if (replaces && isSettled(value) && !assigned.contains(declare.variable())) {
        values.put(declare.variable(), value);
        return List.of();
      }
      return List.of(new Stmt.Declare(declare.variable(), value, place));
    }
    if (statement instanceof Stmt.Assign assign) {
      Expr target = target(assign.target());
      Expr value = expression(assign.value());
      return target.equals(value) ? List.of() : List.of(new Stmt.Assign(target, value, place));
    }
    if (statement instanceof Stmt.Invoke invoke) {
      Specializer.Call call = specializer.fit(invoke.routine(), expressions(invoke.arguments()));
      return List.of(new Stmt.Invoke(call.routine(), call.arguments(), invoke.result(), place));
    }
    if (statement instanceof Stmt.If branch) {
      Expr condition = expression(branch.condition());
      return condition instanceof Constant known
          ? block(known.value().isAll(1) ? branch.then() : branch.otherwise())
          : List.of(new Stmt.If(condition, block(branch.then()), block(branch.otherwise()), place));
    }
    if (statement instanceof Stmt.Loop loop) {
      List<Stmt> start = block(loop.start());
      Expr condition = expression(loop.condition());
      return List.of(
          new Stmt.Loop(start, condition, block(loop.step()), block(loop.body()), place));
    }
    return List.of(
        statement instanceof Stmt.Return exit && exit.value() != null
            ? new Stmt.Return(expression(exit.value()), place)
            : statement);
  }

  /** Whether it is the same wherever it is read, and takes no work. */
  private boolean isSettled(Expr value) {
    if (value instanceof Apply apply) {
      return apply.is(Op.CONSTRUCT)
          && apply.type() instanceof Type.Struct
          && apply.operands().stream().allMatch(this::isSettled);
    }
    return !(value instanceof Variable variable && assigned.contains(variable));
  }

  private Expr target(Expr target) {
    if (!(target instanceof Apply access)) {
      return target;
    }
    Expr whole = target(access.operand(0));
    return access.is(Op.INDEX)
        ? Builder.TREES.apply(Op.INDEX, access.type(), whole, expression(access.operand(1)))
        : new Apply(access.operator(), access.type(), List.of(whole));
  }

  private Expr expression(Expr expr) {
    if (!(expr instanceof Apply apply)) {
      return expr instanceof Variable variable ? values.getOrDefault(variable, variable) : expr;
    }
    List<Expr> operands = expressions(apply.operands());
    if (!(apply.operator() instanceof Operator.Call whole)) {
      return Builder.TREES.apply(apply.operator(), apply.type(), operands);
    }
    Specializer.Call call = specializer.fit(whole.routine(), operands);
    return CallFolding.fold(call.routine(), call.arguments())
        .map(outputs -> outputs.get(0))
        .orElseGet(
            () -> new Apply(new Operator.Call(call.routine()), apply.type(), call.arguments()));
  }

  private List<Expr> expressions(List<Expr> exprs) {
    return exprs.stream().map(this::expression).toList();
  }
}
