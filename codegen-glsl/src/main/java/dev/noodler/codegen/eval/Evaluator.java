package dev.noodler.codegen.eval;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Evaluates routines and operations for one point. Use one for each point. */
public final class Evaluator {
  private final Environment environment;

  /** A sampler's value is its index here. */
  private final List<Environment.Texels> textures = new ArrayList<>();

  private boolean discarded;

  public Evaluator(Environment environment) {
    this.environment = environment;
  }

  /** Whether the code has discarded the pixel, after which its outputs mean nothing. */
  public boolean discarded() {
    return discarded;
  }

  /** Runs a routine and gives its outputs. Arguments for {@code out} parameters are not read. */
  public List<Value> call(Routine routine, IntFunction<Value> argument) {
    Frame frame = new Frame(routine.bind(argument));
    frame.run(routine.body());
    Type returnType = routine.returnType();
    Value returned =
        frame.returned == null && returnType != null ? Value.of(returnType, 0) : frame.returned;
    return routine.outputs(returned, frame::evaluate);
  }

  /** Evaluates one application, given the values of its operands. */
  public Value apply(Apply apply, Function<Expr, Value> valueOf) {
    Operator operator = apply.operator();
    if (operator instanceof Operator.Read read) {
      if (apply.type() instanceof Type.Sampler) {
        textures.add(environment.texture(read));
        return Value.of(apply.type(), textures.size() - 1);
      }
      return read instanceof Operator.ReadImplied implied
              && implied.parameter() instanceof Parameter.Numeric usual
          ? usual.value()
          : environment.read(read, apply.type());
    }
    if (operator instanceof Operator.CallResult result) {
      return callResult(apply, result, valueOf);
    }
    List<Value> operands = new ArrayList<>();
    apply.operands().forEach(operand -> operands.add(valueOf.apply(operand)));
    if (operator instanceof Operator.Call call) {
      return call(call.routine(), operands::get).get(0);
    }
    if (operator == Op.DISCARD_IF) {
      discarded |= operands.get(0).isAll(1);
      return operands.get(0);
    }
    Value exact =
        Operations.covers(operator)
            ? Operations.apply(operator, apply.type(), operands)
            : texture((Op) operator, apply.type(), operands);
    return operator instanceof Op op ? environment.rounded(op, operands, exact) : exact;
  }

  private Value callResult(Apply apply, Operator.CallResult result, Function<Expr, Value> valueOf) {
    boolean before = discarded;
    discarded = false;
    List<Value> outputs = call(result.routine(), i -> valueOf.apply(result.call().operand(i)));
    discarded |= before;
    return result.output() == Routine.DISCARD
        ? Value.of(apply.type(), 0)
        : outputs.get(result.output());
  }

  private Value texture(Op op, Type type, List<Value> operands) {
    Environment.Texels texels = textures.get((int) operands.get(0).get(0));
    Value at = operands.get(1);
    return switch (op) {
      case TEXTURE_SIZE ->
          Value.generate(type, axis -> Math.max(1, texels.size(axis) >> (int) at.get(0)));
      case FETCH ->
          texels.sample(
              Value.generate(
                  Type.FLOAT.withWidth(at.size()),
                  axis -> (at.get(axis) + 0.5) / texels.size(axis)));
      default -> texels.sample(at);
    };
  }

  /** How a statement ended. */
  private enum Exit {
    NORMAL,
    BREAK,
    CONTINUE,
    RETURN
  }

  private final class Frame {
    private final Map<Variable, Value> variables;
    private @Nullable Value returned;

    Frame(Map<Variable, Value> variables) {
      this.variables = variables;
    }

    Value evaluate(Expr expr) {
      if (expr instanceof Variable variable) {
        // A variable that is assigned part by part starts as zero.
        return variables.computeIfAbsent(variable, unset -> Value.of(unset.type(), 0));
      }
      return expr instanceof Constant constant
          ? constant.value()
          : apply((Apply) expr, this::evaluate);
    }

    Exit run(List<Stmt> statements) {
      for (Stmt statement : statements) {
        environment.reached(statement, this::evaluate);
        Exit exit = run(statement);
        if (exit != Exit.NORMAL) {
          return exit;
        }
      }
      return Exit.NORMAL;
    }

    private Exit run(Stmt statement) {
      if (statement instanceof Stmt.Declare declare && declare.value() != null) {
        store(declare.variable(), evaluate(declare.value()));
      } else if (statement instanceof Stmt.Assign assign) {
        store(assign.target(), evaluate(assign.value()));
      } else if (statement instanceof Stmt.Invoke invoke) {
        Iterator<Value> outputs =
            call(invoke.routine(), i -> evaluate(invoke.arguments().get(i))).iterator();
        invoke.targets().forEach(target -> store(target, outputs.next()));
        return discarded && invoke.routine().traits().has(Traits.Trait.DISCARDS)
            ? Exit.RETURN
            : Exit.NORMAL;
      } else if (statement instanceof Stmt.If branch) {
        return run(evaluate(branch.condition()).isAll(1) ? branch.then() : branch.otherwise());
      } else if (statement instanceof Stmt.Loop loop) {
        return loop(loop);
      } else if (statement instanceof Stmt.Return exit) {
        returned = exit.value() == null ? null : evaluate(exit.value());
        return Exit.RETURN;
      } else if (statement instanceof Stmt.Jump jump) {
        discarded |= jump.kind() == Stmt.Kind.DISCARD;
        return switch (jump.kind()) {
          case BREAK -> Exit.BREAK;
          case CONTINUE -> Exit.CONTINUE;
          case DISCARD -> Exit.RETURN;
        };
      }
      return Exit.NORMAL;
    }

    private Exit loop(Stmt.Loop loop) {
      for (run(loop.start()); evaluate(loop.condition()).isAll(1); run(loop.step())) {
        Exit exit = run(loop.body());
        if (exit == Exit.BREAK || exit == Exit.RETURN) {
          return exit == Exit.RETURN ? exit : Exit.NORMAL;
        }
      }
      return Exit.NORMAL;
    }

    private void store(Expr target, Value value) {
      if (!(target instanceof Apply access)) {
        variables.put((Variable) target, value);
        return;
      }
      Expr whole = access.operand(0);
      double index = access.is(Op.INDEX) ? evaluate(access.operand(1)).get(0) : 0;
      double[] scalars = evaluate(whole).toArray();
      for (int i = 0; i < value.size(); i++) {
        scalars[Parts.source(access.operator(), whole.type(), index, i)] = value.get(i);
      }
      store(whole, Value.of(whole.type(), scalars));
    }
  }
}
