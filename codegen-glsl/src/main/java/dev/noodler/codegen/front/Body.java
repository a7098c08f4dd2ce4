package dev.noodler.codegen.front;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.codegen.syntax.CgError;
import dev.noodler.codegen.syntax.Habits;
import dev.noodler.codegen.syntax.Tokens;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The function that is being lowered: its scopes, and the statements made so far. */
final class Body {
  /** Trees deeper than this are broken up, so that walking one never exhausts the stack. */
  private static final int DEEPEST_TREE = 48;

  /** Each hint compares a name with all the others. */
  private static final int MOST_HINTS = 20;

  final Symbols symbols;

  /** What {@code floatN} stands for here, or 0 where it has no meaning. */
  final int width;

  final List<Diagnostic> problems = new ArrayList<>();

  /** The variable that stands for each global used here or in a callee. */
  final Map<Symbols.Global, Variable> globals = new LinkedHashMap<>();

  /** Where the statements being made are said to be. */
  Place place = Place.WHOLE;

  /** How many statements and expressions enclose what is being lowered. */
  int depth;

  /** The greatest depth of a call, with that of the calls inside its function. */
  int deepestCall;

  private final Deque<Map<String, Expr>> scopes = new ArrayDeque<>(List.of(new HashMap<>()));
  private final Set<Variable> assignable = new HashSet<>();
  private List<Stmt> statements = new ArrayList<>();

  Body(Symbols symbols, int width) {
    this.symbols = symbols;
    this.width = width;
  }

  void add(Stmt statement) {
    statements.add(statement);
  }

  /** The statements that some work makes, kept apart from the current ones. */
  List<Stmt> capture(Runnable work) {
    List<Stmt> outer = statements;
    statements = new ArrayList<>();
    try {
      work.run();
      return statements;
    } finally {
      statements = outer;
    }
  }

  void scoped(Runnable work) {
    scopes.push(new HashMap<>());
    try {
      work.run();
    } finally {
      scopes.pop();
    }
  }

  /** Gives a name a meaning in the innermost scope. */
  void bind(Token name, Expr meaning, boolean canAssign) {
    if (scopes.getFirst().putIfAbsent(name.getText(), meaning) != null) {
      throw new CgError(
          name, "\"" + name.getText() + "\" is already declared here. Rename one of the two.");
    }
    if (canAssign && meaning instanceof Variable variable) {
      assignable.add(variable);
    }
  }

  Expr lookUp(Token token) {
    String name = token.getText();
    for (Map<String, Expr> scope : scopes) {
      if (scope.containsKey(name)) {
        return scope.get(name);
      }
    }
    Constant constant = symbols.constant(name);
    if (constant != null) {
      return constant;
    }
    if (symbols.globals.containsKey(name)) {
      return global(symbols.globals.get(name));
    }
    for (EngineUniform uniform : EngineUniform.values()) {
      if (uniform.identifier().equals(name)) {
        return Builder.TREES.engine(uniform);
      }
    }
    throw new CgError(token, "\"" + name + "\" is not declared." + hint(name, this::valueNames));
  }

  /** What to write in place of an unknown name, or nothing. */
  String hint(String name, Supplier<List<String>> known) {
    String habit = Habits.hint(name);
    return habit.isEmpty() && problems.size() < MOST_HINTS
        ? Spelling.hint(name, known.get())
        : habit;
  }

  private List<String> valueNames() {
    List<String> names = new ArrayList<>(symbols.constants.keySet());
    Stream.of(EngineUniform.values()).forEach(uniform -> names.add(uniform.identifier()));
    scopes.forEach(scope -> names.addAll(scope.keySet()));
    return names;
  }

  Variable global(Symbols.Global global) {
    Variable variable =
        globals.computeIfAbsent(global, each -> new Variable(each.name(), each.type()));
    if (global.isStatic()) {
      assignable.add(variable);
    }
    return variable;
  }

  boolean canAssign(Variable variable) {
    return assignable.contains(variable);
  }

  /** A new variable, which holds {@code value} as it is now, or nothing yet. */
  Variable temporary(String name, Type type, @Nullable Expr value) {
    Variable variable = new Variable(name, type);
    add(new Stmt.Declare(variable, value, place));
    return variable;
  }

  /** The value in a form that can be written out several times at no cost. */
  Expr shared(Expr value) {
    return isCheap(value) ? value : temporary("", value.type(), value);
  }

  /** The value as a tree of bounded depth. */
  Expr shallow(Expr value) {
    return value instanceof Apply apply
            && apply.depth() > DEEPEST_TREE
            && !apply.operator().isAccess()
        ? temporary("", value.type(), value)
        : value;
  }

  void warn(Token at, String message) {
    problems.add(Diagnostic.warning(Tokens.place(at), message));
  }

  private static boolean isCheap(Expr value) {
    if (!(value instanceof Apply apply)) {
      return true;
    }
    boolean free =
        apply.operator().isAccess()
            || apply.operator() instanceof Operator.Read
            || (apply.is(Op.CONSTRUCT) && apply.type() instanceof Type.Vector);
    return free && apply.operands().stream().allMatch(Body::isCheap);
  }
}
