package dev.noodler.codegen.cost;

import dev.noodler.graph.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A stage's instructions, with the branches and loops that they stand in. */
final class Trace {
  /**
   * A loop that is not unrolled.
   *
   * @param bound its most turns, or 0 if they are not known
   */
  record Rolled(Site site, int bound) {}

  final Instructions code = new Instructions();
  final Scalars scalars = new Scalars(code);
  final Patience patience = new Patience();

  /** In the order that they were begun, so an outer one before those inside it. */
  final List<Block.Branch> branches = new ArrayList<>();

  /** The selections that stand for a value leaving a branch. */
  final Map<Instruction, Block.Branch> merges = new HashMap<>();

  /** For a value that goes round a loop, what it starts as and what a turn makes of it. */
  final Map<Instruction, List<Instruction>> carried = new HashMap<>();

  final Map<Block, Rolled> loops = new HashMap<>();

  Block block() {
    return code.site().block();
  }

  Block.Branch branch(Instruction test) {
    Block.Branch branch = new Block.Branch(block(), test.uniform);
    branches.add(branch);
    return branch;
  }

  /** Writes code in a block, which is then closed. */
  <T> T within(Block block, Supplier<T> writing) {
    T result = at(code.site().in(block), writing);
    block.close();
    return result;
  }

  <T> T at(Site site, Supplier<T> writing) {
    Site before = code.site();
    code.moveTo(site);
    T result = writing.get();
    code.moveTo(before);
    return result;
  }

  /** A value after a branch, from what it is at the end of each side. */
  Instruction[] merge(
      Block.Branch branch,
      Instruction test,
      Type type,
      Instruction[] then,
      Instruction[] otherwise) {
    int first = code.all().size();
    Instruction[] merged =
        Scalars.each(type, i -> code.select(Scalars.choosing(type), test, then[i], otherwise[i]));
    code.all().subList(first, code.all().size()).forEach(made -> merges.put(made, branch));
    return merged;
  }

  /** What some results need, from the instruction at {@code first} on, in order. */
  List<Instruction> neededBy(List<Instruction> results, int first) {
    BitSet needed = new BitSet();
    Deque<Instruction> waiting = new ArrayDeque<>(results);
    while (!waiting.isEmpty()) {
      Instruction next = waiting.pop();
      if (next.index >= first && !needed.get(next.index - first)) {
        needed.set(next.index - first);
        waiting.addAll(carried.getOrDefault(next, next.operands));
      }
    }
    return needed.stream().mapToObj(i -> code.all().get(first + i)).toList();
  }
}
