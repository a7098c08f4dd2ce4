package dev.noodler.codegen.ir;

import dev.noodler.codegen.engine.EngineUniform;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What some code does, with all that it calls. */
public final class Traits {
  /** One thing that code can do. */
  public enum Trait {
    DISCARDS,
    LOOPS,
    /** Takes a derivative. */
    DERIVES,
    /** Takes a derivative, or samples with an implicit mip level. */
    NEEDS_NEIGHBOURS,
    /** Reads a texture or a uniform. */
    READS_OUTSIDE,
    /** Reads the object's transform. */
    READS_OBJECT,
    READS_TIME
  }

  private final Set<Trait> found = EnumSet.noneOf(Trait.class);
  private long size;
  private int callDepth;

  private Traits() {}

  static Traits of(List<Stmt> body) {
    Traits traits = new Traits();
    body.forEach(traits::add);
    return traits;
  }

  /** The traits of an expression tree. */
  public static Traits of(Expr tree) {
    Traits traits = new Traits();
    traits.add(tree);
    return traits;
  }

  public boolean has(Trait trait) {
    return found.contains(trait);
  }

  /** How many operations it has once every call is written out, as a driver will. */
  public long size() {
    return size;
  }

  /** The length of its longest chain of calls. */
  public int callDepth() {
    return callDepth;
  }

  private void add(Stmt statement) {
    size++;
    note(Trait.LOOPS, statement instanceof Stmt.Loop);
    note(Trait.DISCARDS, statement instanceof Stmt.Jump jump && jump.kind() == Stmt.Kind.DISCARD);
    if (statement instanceof Stmt.Invoke invoke) {
      add(invoke.routine().traits());
    }
    statement.expressions().forEach(this::add);
    statement.children().forEach(this::add);
  }

  private void add(Expr expr) {
    if (!(expr instanceof Apply apply)) {
      return;
    }
    size++;
    if (apply.operator() instanceof Operator.Call call) {
      add(call.routine().traits());
    } else if (apply.operator() instanceof Op op) {
      note(Trait.DERIVES, op.isDerivative());
      note(Trait.NEEDS_NEIGHBOURS, op.needsNeighbours());
      note(Trait.READS_OUTSIDE, op.readsTexture());
    }
    note(Trait.READS_OUTSIDE, apply.operator() instanceof Operator.Read);
    if (apply.operator() instanceof Operator.ReadEngine read) {
      note(Trait.READS_OBJECT, read.uniform().describesObject());
      note(Trait.READS_TIME, read.uniform() == EngineUniform.TIME);
    }
    apply.operands().forEach(this::add);
  }

  private void add(Traits callee) {
    found.addAll(callee.found);
    size += callee.size;
    callDepth = Math.max(callDepth, callee.callDepth + 1);
  }

  private void note(Trait trait, boolean present) {
    if (present) {
      found.add(trait);
    }
  }
}
