package dev.noodler.effects.script;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.effects.script.Term.Kind;
import dev.noodler.graph.type.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where the variables of one routine are kept: in locals, but for arrays and whatever else is
 * indexed by a number that is not known when compiling.
 */
final class Variables {
  private final Code code;
  private final Memory memory;
  private final Set<Variable> indexed = new HashSet<>();
  private final Map<Variable, List<Cell>> cells = new HashMap<>();

  Variables(Code code, Memory memory, Routine routine) {
    this.code = code;
    this.memory = memory;
    routine.body().forEach(this::survey);
  }

  static boolean isDynamic(Expr expr) {
    return expr.is(Op.INDEX) && !(((Apply) expr).operand(1) instanceof Constant);
  }

  static List<Cell> words(Type type, int address) {
    List<Kind> kinds = Memory.kinds(type);
    return IntStream.range(0, kinds.size())
        .<Cell>mapToObj(i -> new Cell.Word(kinds.get(i), address + i, null))
        .toList();
  }

  /** Makes room for a variable. Its locals last until the current scope of the code ends. */
  List<Cell> declare(Variable variable) {
    Type type = variable.type();
    List<Cell> made =
        Parts.isAggregate(type) || indexed.contains(variable)
            ? words(type, memory.reserve(type.size()))
            : Memory.kinds(type).stream()
                .<Cell>map(kind -> new Cell.Local(kind, code.newLocal(kind.jvm)))
                .toList();
    cells.put(variable, made);
    return made;
  }

  List<Cell> of(Variable variable) {
    List<Cell> found = cells.get(variable);
    if (found == null) {
      throw new IllegalStateException(variable + " is used before it is declared");
    }
    return found;
  }

  private void survey(Stmt statement) {
    statement.expressions().forEach(this::survey);
    statement.children().forEach(this::survey);
  }

  private void survey(Expr expr) {
    if (isDynamic(expr)) {
      Variable.behind(expr).ifPresent(indexed::add);
    }
    if (expr instanceof Apply apply) {
      apply.operands().forEach(this::survey);
    }
  }
}
