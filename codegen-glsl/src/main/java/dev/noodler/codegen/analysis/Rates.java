package dev.noodler.codegen.analysis;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Infers rates. A rate may be too high, which costs speed, and is never too low. */
public final class Rates {
  private record Call(Routine routine, List<Rate> arguments) {}

  private final Map<Call, List<Rate>> calls = new HashMap<>();

  /** The rate of an application whose operands have these rates. */
  public Rate of(Apply apply, List<Rate> operands) {
    Operator operator = apply.operator();
    if (operator instanceof Operator.ReadParticle) {
      return Rate.PER_INSTANCE;
    }
    if (operator instanceof Operator.Read) {
      return operator instanceof Operator.ReadAttribute
          ? Rate.AFFINE
          : operator instanceof Operator.ReadFrontFacing ? Rate.PER_PIXEL : Rate.PER_DRAW;
    }
    if (operator instanceof Operator.Call call) {
      return outputs(call.routine(), operands).get(0);
    }
    Rate highest = Rate.CONSTANT;
    for (int i = 0; i < operands.size(); i++) {
      highest = highest.max(operands.get(i));
    }
    return operator instanceof Op op ? of(op, operands, highest) : highest;
  }

  private static Rate of(Op op, List<Rate> operands, Rate highest) {
    return switch (op) {
      case NEGATE, ADD, SUBTRACT, CONSTRUCT, TRANSPOSE -> highest;
      case MULTIPLY, DOT, CROSS, MATRIX_PRODUCT -> operands.get(0).times(operands.get(1));
      case DIVIDE, INDEX, REFLECT -> highest.max(operands.get(1).bent());
      case SELECT -> highest.max(operands.get(0).bent());
      case LERP -> operands.get(0).max(operands.get(1)).times(operands.get(2));
      case PER_VERTEX -> highest.isFlat() ? highest : Rate.AFFINE;
      case PER_PIXEL, DISCARD_IF -> Rate.PER_PIXEL;
      default -> op.needsNeighbours() ? Rate.PER_PIXEL : highest.bent();
    };
  }

  /** The rate of each output of a routine, given one for each parameter. */
  public List<Rate> outputs(Routine routine, List<Rate> arguments) {
    Call call = new Call(routine, List.copyOf(arguments));
    List<Rate> outputs = calls.get(call);
    if (outputs == null) {
      outputs = new Frame(routine.bind(arguments::get)).settle(routine);
      calls.put(call, outputs);
    }
    return outputs;
  }

  /**
   * Each variable has the highest rate that it ever takes, found by going round until none rises.
   */
  private final class Frame {
    private final Map<Variable, Rate> variables;
    private final Variable returned = new Variable("returned", Type.FLOAT);

    /** Stands for the conditions of all jumps, any of which may skip any assignment. */
    private final Variable jumps = new Variable("jumps", Type.BOOL);

    private boolean rose = true;

    Frame(Map<Variable, Rate> variables) {
      this.variables = variables;
    }

    List<Rate> settle(Routine routine) {
      while (rose) {
        rose = false;
        routine.body().forEach(statement -> visit(statement, Rate.CONSTANT));
      }
      return routine.outputs(rate(returned), this::rate);
    }

    /** {@code control} is the rate of the conditions under which the statement runs. */
    private void visit(Stmt statement, Rate control) {
      if (statement instanceof Stmt.Declare declare && declare.value() != null) {
        raise(declare.variable(), rate(declare.value()), control);
      } else if (statement instanceof Stmt.Assign assign) {
        raise(
            Variable.behind(assign.target()).orElseThrow(),
            rate(assign.value()).max(rate(assign.target())),
            control);
      } else if (statement instanceof Stmt.Invoke invoke) {
        Iterator<Rate> outputs = outputs(invoke.routine(), rates(invoke.arguments())).iterator();
        invoke.targets().forEach(target -> raise(target, outputs.next(), control));
      } else if (statement instanceof Stmt.Return || statement instanceof Stmt.Jump) {
        raise(jumps, control, control);
        statement.expressions().forEach(value -> raise(returned, rate(value), control));
      } else if (statement instanceof Stmt.If || statement instanceof Stmt.Loop) {
        Rate inner = control.max(rate(statement.expressions().get(0)).bent());
        statement.children().forEach(child -> visit(child, inner));
      }
    }

    private void raise(Variable variable, Rate value, Rate control) {
      Rate before = rate(variable);
      Rate after = before.max(value).max(control).max(rate(jumps));
      rose |= after != before;
      variables.put(variable, after);
    }

    private Rate rate(Expr expr) {
      if (expr instanceof Apply apply) {
        return of(apply, rates(apply.operands()));
      }
      return expr instanceof Variable variable
          ? variables.getOrDefault(variable, Rate.CONSTANT)
          : Rate.CONSTANT;
    }

    private List<Rate> rates(List<Expr> exprs) {
      List<Rate> rates = new ArrayList<>();
      exprs.forEach(expr -> rates.add(rate(expr)));
      return rates;
    }
  }
}
