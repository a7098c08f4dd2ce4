package dev.noodler.effects.script;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.ir.Variable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the body of one routine. */
final class StatementCode {
  /**
   * How the routine ends.
   *
   * @param result where a returned value goes
   * @param discarded where to go once the kernel knows that the particle is discarded
   */
  record Exits(List<Cell> result, Label returned, Label discarded) {}

  private record Loop(Label next, Label end) {}

  private final Code code;
  private final Variables variables;
  private final ExpressionCode expressions;
  private final Exits exits;
  private final Deque<Loop> loops = new ArrayDeque<>();

  StatementCode(Code code, Variables variables, ExpressionCode expressions, Exits exits) {
    this.code = code;
    this.variables = variables;
    this.expressions = expressions;
    this.exits = exits;
  }

  void block(List<Stmt> statements) {
    code.scoped(() -> statements.forEach(this::statement));
  }

  /** Zeroes a variable: the JVM wants every local set, and memory holds the last particle's. */
  void clear(List<Cell> cells) {
    if (cells.get(0) instanceof Cell.Word first) {
      code.field("memory", int[].class);
      code.push(first.address());
      code.push(first.address() + cells.size());
      code.push(0);
      code.invoke(Arrays.class, "fill", "([IIII)V");
    } else {
      cells.forEach(cell -> cell.write(code, code.constant(cell.kind(), 0)));
    }
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.Declare declare) {
      List<Cell> cells = variables.declare(declare.variable());
      Expr value = declare.value();
      if (value == null) {
        clear(cells);
      } else {
        code.scoped(() -> expressions.write(cells, expressions.of(value)));
      }
    } else if (statement instanceof Stmt.Assign assign) {
      code.scoped(() -> assign(assign));
    } else if (statement instanceof Stmt.Invoke invoke) {
      invoke(invoke);
    } else if (statement instanceof Stmt.If branch) {
      branch(branch);
    } else if (statement instanceof Stmt.Loop loop) {
      code.scoped(() -> loop(loop));
    } else if (statement instanceof Stmt.Return exit) {
      code.scoped(
          () ->
              exit.expressions()
                  .forEach(it -> expressions.write(exits.result(), expressions.of(it))));
      go(exits.returned());
    } else {
      jump(((Stmt.Jump) statement).kind());
    }
  }

  private void assign(Stmt.Assign assign) {
    List<Term> value = expressions.of(assign.value());
    // As in "v = v.yzx", a later component may read what an earlier one overwrites.
    if (value.size() > 1 && reads(assign.value(), Variable.behind(assign.target()).orElseThrow())) {
      value = value.stream().map(code::copied).toList();
    }
    expressions.write(expressions.cells(assign.target()), value);
  }

  private void invoke(Stmt.Invoke invoke) {
    if (invoke.result() != null) {
      variables.declare(invoke.result());
    }
    code.scoped(
        () -> {
          List<List<Cell>> outputs = expressions.call(invoke.routine(), invoke.arguments());
          for (int i = 0; i < outputs.size(); i++) {
            expressions.write(
                variables.of(invoke.targets().get(i)), expressions.read(outputs.get(i)));
          }
        });
    if (invoke.routine().traits().has(Traits.Trait.DISCARDS)) {
      code.field("discarded", boolean.class);
      code.out.visitJumpInsn(Opcodes.IFNE, exits.discarded());
    }
  }

  private void branch(Stmt.If branch) {
    Label otherwise = new Label();
    Label end = new Label();
    unless(branch.condition(), otherwise);
    block(branch.then());
    if (!branch.otherwise().isEmpty()) {
      go(end);
    }
    code.out.visitLabel(otherwise);
    block(branch.otherwise());
    code.out.visitLabel(end);
  }

  private void loop(Stmt.Loop loop) {
    Label test = new Label();
    Loop labels = new Loop(new Label(), new Label());
    loop.start().forEach(this::statement);
    code.out.visitLabel(test);
    unless(loop.condition(), labels.end());
    loops.push(labels);
    block(loop.body());
    loops.pop();
    code.out.visitLabel(labels.next());
    block(loop.step());
    go(test);
    code.out.visitLabel(labels.end());
  }

  private void jump(Stmt.Kind kind) {
    if (kind == Stmt.Kind.DISCARD) {
      code.out.visitVarInsn(Opcodes.ALOAD, 0);
      code.push(1);
      code.out.visitFieldInsn(Opcodes.PUTFIELD, Code.KERNEL, "discarded", "Z");
      go(exits.discarded());
    } else {
      go(kind == Stmt.Kind.BREAK ? loops.getFirst().end() : loops.getFirst().next());
    }
  }

  private void unless(Expr condition, Label target) {
    code.scoped(() -> expressions.of(condition).get(0).push());
    code.out.visitJumpInsn(Opcodes.IFEQ, target);
  }

  private void go(Label target) {
    code.out.visitJumpInsn(Opcodes.GOTO, target);
  }

  private static boolean reads(Expr expr, Variable variable) {
    return expr instanceof Apply apply
        ? apply.operands().stream().anyMatch(operand -> reads(operand, variable))
        : expr.equals(variable);
  }
}
