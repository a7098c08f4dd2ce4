package dev.noodler.codegen.cost;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Instructions that run together: the entry point, one side of a branch, or a loop's body. */
final class Block {
  /** How often Mesa's model takes a side of a branch on which all pixels agree. */
  static final double UNIFORM_SHARE = 0.5;

  /** How often it has any pixel of a wave take a side of another branch. */
  private static final double DIVERGENT_SHARE = 0.75;

  private static final int DEEP = 80;

  /** A choice between two blocks. It is itself only. */
  static final class Branch {
    /** The driver does both sides of a branch that is no longer than this, and selects. */
    private static final int LONGEST_FLATTENED = 8;

    final Block outer;
    private final boolean uniform;
    private int length;

    Branch(Block outer, boolean uniform) {
      this.outer = outer;
      this.uniform = uniform;
    }

    boolean isFlattened() {
      return length <= LONGEST_FLATTENED;
    }

    /** Tells the branch around it of its instructions, once all of them are known. */
    void settle() {
      outer.lengthen(length);
    }
  }

  /** What a block is. */
  enum Kind {
    ENTRY,
    SIDE,
    /** The side of a branch that holds the later turns of an unrolled loop. */
    TURN,
    /** What follows a way out of a loop that is not unrolled; the model always runs it. */
    REST,
    LOOP
  }

  final Kind kind;
  final @Nullable Block outer;
  private final @Nullable Branch branch;
  private final int depth;
  private boolean open = true;
  private double weight = Double.NaN;

  private Block(Kind kind, @Nullable Block outer, @Nullable Branch branch) {
    this.kind = kind;
    this.outer = outer;
    this.branch = branch;
    depth = outer == null ? 0 : outer.depth + 1;
  }

  static Block outermost() {
    return new Block(Kind.ENTRY, null, null);
  }

  static Block side(Branch branch, Kind kind) {
    return new Block(kind, branch.outer, branch);
  }

  Block loop() {
    return new Block(Kind.LOOP, this, null);
  }

  /** Whether code is still being written in it, which can therefore use its results. */
  boolean isOpen() {
    return open;
  }

  /** Whether it is inside so many others that one more would only use up the stack. */
  boolean isDeep() {
    return depth >= DEEP;
  }

  void close() {
    open = false;
  }

  void lengthen(int instructions) {
    if (branch != null) {
      branch.length += instructions;
    }
  }

  /** For what cannot be done in vain: a load, a sample, a loop or a way out of one. */
  void keepBranch() {
    lengthen(Branch.LONGEST_FLATTENED + 1);
  }

  /** Whether it is a side of a branch that the author wrote and the driver keeps. */
  boolean isTrueSide() {
    return kind == Kind.SIDE && !requireNonNull(branch).isFlattened();
  }

  /** How many times the model runs it, once all branches have settled. */
  double weight() {
    if (Double.isNaN(weight)) {
      weight = outer == null ? 1 : outer.weight() * (kind == Kind.LOOP ? turns() : share());
    }
    return weight;
  }

  /** How many times the model runs this loop, for each time that it comes to it. */
  int turns() {
    int turns = StageEstimate.COUNTED_TURNS;
    for (Block around = outer; around != null; around = around.outer) {
      turns = around.kind == Kind.LOOP ? Math.max(2, turns / 2) : turns;
    }
    return turns;
  }

  private double share() {
    if (kind == Kind.REST || branch == null || branch.isFlattened()) {
      return 1;
    }
    return branch.uniform ? UNIFORM_SHARE : DIVERGENT_SHARE;
  }
}
