package dev.noodler.codegen.ir;

import dev.noodler.graph.diagnostic.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement of a routine, with the place in the source that messages about it name. */
public sealed interface Stmt {
  Place place();

  /** The expressions that stand directly in it, assigned or read. */
  default List<Expr> expressions() {
    return List.of();
  }

  /** The statements that stand directly in it. */
  default List<Stmt> children() {
    return List.of();
  }

  /** The variables that it assigns itself, whole or in part. A declaration assigns none. */
  default List<Variable> targets() {
    return List.of();
  }

  /** Those that some statements assign, at any depth, in the order that they first do. */
  static Set<Variable> targetsIn(List<Stmt> block) {
    Set<Variable> targets = new LinkedHashSet<>();
    for (Stmt statement : block) {
      targets.addAll(statement.targets());
      targets.addAll(targetsIn(statement.children()));
    }
    return targets;
  }

  /** Whether a block ends by jumping away. A discard does not count: compilers go on after it. */
  static boolean leaves(List<Stmt> block) {
    Stmt last = block.isEmpty() ? null : block.get(block.size() - 1);
    return last instanceof Return || (last instanceof Jump jump && jump.kind() != Kind.DISCARD);
  }

  /** Brings a variable into being, with no value if {@code value} is null. */
  record Declare(Variable variable, @Nullable Expr value, Place place) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return value == null ? List.of() : List.of(value);
    }
  }

  /** Stores into a variable, or into a part of one. */
  record Assign(Expr target, Expr value, Place place) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(target, value);
    }

    @Override
    public List<Variable> targets() {
      return Variable.behind(target).stream().toList();
    }
  }

  /**
   * Calls a routine that has {@code out} parameters or can discard. Such arguments are distinct
   * whole variables. It declares {@code result}, which takes the returned value.
   */
  record Invoke(Routine routine, List<Expr> arguments, @Nullable Variable result, Place place)
      implements Stmt {
    @Override
    public List<Expr> expressions() {
      return arguments;
    }

    /** The variables that take the routine's outputs, in their order. */
    @Override
    public List<Variable> targets() {
      List<Variable> targets = new ArrayList<>();
      if (result != null) {
        targets.add(result);
      }
      for (int i = 0; i < arguments.size(); i++) {
        if (routine.parameters().get(i).direction().writes()) {
          targets.add((Variable) arguments.get(i));
        }
      }
      return targets;
    }
  }

  /** A branch. */
  record If(Expr condition, List<Stmt> then, List<Stmt> otherwise, Place place) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }

    @Override
    public List<Stmt> children() {
      return Stream.concat(then.stream(), otherwise.stream()).toList();
    }
  }

  /** C's {@code for}: {@code start} is at most one declaration, and {@code step} only assigns. */
  record Loop(List<Stmt> start, Expr condition, List<Stmt> step, List<Stmt> body, Place place)
      implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }

    @Override
    public List<Stmt> children() {
      return Stream.of(start, body, step).flatMap(List::stream).toList();
    }
  }

  /** Leaves the routine. */
  record Return(@Nullable Expr value, Place place) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return value == null ? List.of() : List.of(value);
    }
  }

  /** A statement of one word. */
  record Jump(Kind kind, Place place) implements Stmt {}

  /** Where a {@link Jump} goes. */
  enum Kind {
    BREAK,
    CONTINUE,
    DISCARD
  }
}
