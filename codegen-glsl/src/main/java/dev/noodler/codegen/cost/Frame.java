package dev.noodler.codegen.cost;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.type.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one call while its statements are followed. As in the driver, a jump sets flags,
 * and what it would skip goes into a branch on them.
 */
final class Frame {
  /** Set by any jump, until the end of the turn. */
  static final Variable SKIPPING = new Variable("skipping", Type.BOOL);

  /** Set by a break or a return, until the end of the loop. */
  static final Variable BROKEN = new Variable("broken", Type.BOOL);

  static final Variable RETURNED = new Variable("returned", Type.BOOL);
  static final Variable DISCARDED = new Variable("discarded", Type.BOOL);

  private final Tracer tracer;
  private final Trace trace;
  private final Deque<Looping> loops = new ArrayDeque<>();
  private Map<Variable, Instruction[]> values = new LinkedHashMap<>();
  private @Nullable Variable result;

  Frame(Tracer tracer, Trace trace) {
    this.tracer = tracer;
    this.trace = trace;
    List.of(SKIPPING, BROKEN, RETURNED, DISCARDED).forEach(flag -> raise(flag, false));
  }

  /** Follows a routine whose parameters are set, and gives its outputs. */
  List<Instruction[]> call(Routine routine) {
    Type returned = routine.returnType();
    result = returned == null ? null : new Variable("result", returned);
    run(routine.body());
    return routine.outputs(result == null ? null : get(result), this::get);
  }

  Instruction[] get(Variable variable) {
    Instruction[] value = values.get(variable);
    return value != null ? value : Scalars.each(variable.type(), i -> trace.code.number(0));
  }

  void set(Variable variable, Instruction... value) {
    values.put(variable, value);
  }

  Instruction flag(Variable flag) {
    return get(flag)[0];
  }

  void raise(Variable flag, boolean raised) {
    set(flag, trace.code.number(raised ? 1 : 0));
  }

  Instruction[] value(Expr expr) {
    return tracer.value(expr, this);
  }

  /** A copy of all variables. */
  Map<Variable, Instruction[]> save() {
    return new LinkedHashMap<>(values);
  }

  void restore(Map<Variable, Instruction[]> saved) {
    values = new LinkedHashMap<>(saved);
  }

  /** Tells the innermost loop that is left that an array is read at a place that is no constant. */
  void indexes(int length) {
    loops.stream().filter(Looping::isRolled).findFirst().ifPresent(loop -> loop.indexes(length));
  }

  void run(List<Stmt> statements) {
    for (int i = 0; i < statements.size(); i++) {
      List<Stmt> rest = statements.subList(i + 1, statements.size());
      if (statements.get(i) instanceof Stmt.If test) {
        if (branch(test, rest)) {
          return;
        }
      } else {
        run(statements.get(i));
      }
      if (flag(SKIPPING).number == null && trace.block().isDeep()) {
        raise(SKIPPING, false);
      }
      if (!flag(SKIPPING).is(0)) {
        if (!rest.isEmpty()) {
          unless(SKIPPING, restKind(), () -> run(rest));
        }
        return;
      }
    }
  }

  /** Follows code that runs only while a flag is down, and with it all flags of jumps. */
  void unless(Variable flag, Block.Kind kind, Runnable code) {
    branch(
        flag(flag),
        Block.Kind.SIDE,
        () -> {},
        kind,
        () -> {
          List.of(SKIPPING, BROKEN, RETURNED).forEach(each -> raise(each, false));
          code.run();
        });
  }

  void branch(
      Instruction test,
      Block.Kind thenKind,
      Runnable then,
      Block.Kind otherKind,
      Runnable otherwise) {
    if (test.number != null) {
      (test.is(0) ? otherwise : then).run();
      return;
    }
    Block.Branch branch = trace.branch(test);
    Map<Variable, Instruction[]> before = save();
    Map<Variable, Instruction[]> first = side(Block.side(branch, thenKind), then);
    values = before;
    side(Block.side(branch, otherKind), otherwise);
    first.forEach(
        (variable, value) ->
            values.merge(
                variable,
                value,
                (second, same) ->
                    Arrays.equals(value, second)
                        ? value
                        : trace.merge(branch, test, variable.type(), value, second)));
  }

  private Map<Variable, Instruction[]> side(Block block, Runnable code) {
    return trace.within(
        block,
        () -> {
          code.run();
          return values;
        });
  }

  /** Where one side jumps, the rest joins the other side, and the answer is true. */
  private boolean branch(Stmt.If test, List<Stmt> rest) {
    Instruction truth = value(test.condition())[0];
    boolean nests = truth.number == null && !trace.block().isDeep();
    boolean thenGoesOn = nests && Stmt.leaves(test.otherwise()) && !Stmt.leaves(test.then());
    boolean otherGoesOn = nests && Stmt.leaves(test.then()) && !Stmt.leaves(test.otherwise());
    branch(
        truth,
        thenGoesOn ? restKind() : Block.Kind.SIDE,
        () -> run(thenGoesOn ? joined(test.then(), rest) : test.then()),
        otherGoesOn ? restKind() : Block.Kind.SIDE,
        () -> run(otherGoesOn ? joined(test.otherwise(), rest) : test.otherwise()));
    return thenGoesOn || otherGoesOn;
  }

  private Block.Kind restKind() {
    return !loops.isEmpty() && loops.getFirst().isRolled() ? Block.Kind.REST : Block.Kind.SIDE;
  }

  private void run(Stmt statement) {
    if (statement instanceof Stmt.Declare declare) {
      values.remove(declare.variable());
      declare.expressions().forEach(value -> set(declare.variable(), value(value)));
    } else if (statement instanceof Stmt.Assign assign) {
      store(assign.target(), value(assign.value()));
    } else if (statement instanceof Stmt.Invoke invoke) {
      Iterator<Instruction[]> outputs =
          tracer.call(invoke.routine(), invoke.arguments(), this).iterator();
      invoke.targets().forEach(target -> set(target, outputs.next()));
    } else if (statement instanceof Stmt.Loop loop) {
      loops.push(new Looping(loop, this, trace));
      loops.getFirst().run();
      loops.pop();
    } else if (statement instanceof Stmt.Return exit) {
      exit.expressions().forEach(value -> set(requireNonNull(result), value(value)));
      raise(RETURNED, true);
      jump(Stmt.Kind.BREAK);
    } else if (statement instanceof Stmt.Jump jump) {
      jump(jump.kind());
    }
  }

  private void jump(Stmt.Kind kind) {
    raise(kind == Stmt.Kind.DISCARD ? DISCARDED : SKIPPING, true);
    if (kind == Stmt.Kind.BREAK && !loops.isEmpty()) {
      raise(BROKEN, true);
      loops.getFirst().breaks();
    }
  }

  private void store(Expr target, Instruction[] value) {
    if (!(target instanceof Apply access)) {
      set((Variable) target, value);
      return;
    }
    Type type = access.operand(0).type();
    Instruction[] whole = value(access.operand(0)).clone();
    Instruction index = access.is(Op.INDEX) ? value(access.operand(1))[0] : trace.code.number(0);
    if (index.number != null) {
      for (int i = 0; i < value.length; i++) {
        whole[Parts.source(access.operator(), type, index.number, i)] = value[i];
      }
    } else {
      indexes(Parts.count(type));
      for (int i = 0; i < whole.length; i++) {
        Instruction part = trace.code.number(Math.floorDiv(i, value.length));
        Instruction hit =
            trace.code.of(Op.EQUAL, index.uniform ? Work.FREE : Work.COMPARISON, index, part);
        whole[i] = trace.code.select(Work.SELECTION, hit, value[i % value.length], whole[i]);
      }
    }
    store(access.operand(0), whole);
  }

  private static List<Stmt> joined(List<Stmt> first, List<Stmt> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
