package dev.noodler.codegen.cost;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.ir.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The work that a driver leaves of one stage, with where each piece comes from. */
public final class Workload {
  /** Some work, as often as the model runs it. */
  private record Item(Site site, Work work, double count, boolean dependent) {}

  /** The copies of a function in one node's code. */
  private record Callee(String node, String function) {}

  private final List<Item> items = new ArrayList<>();
  private final Map<Block, Trace.Rolled> loops;
  private final Tally tally;

  Workload(Trace trace, List<Instruction> results) {
    loops = trace.loops;
    List<Instruction> needed = trace.neededBy(results, 0);
    List<Instruction> roots = new ArrayList<>(results);
    needed.forEach(each -> roots.addAll(trace.carried.getOrDefault(each, List.of())));
    settleBranches(trace, needed);
    Fusion fusion = new Fusion(trace.code.all(), roots);
    double[] waits = new double[trace.code.all().size()];
    for (Instruction instruction : needed) {
      for (Instruction operand : instruction.operands) {
        waits[instruction.index] = Math.max(waits[instruction.index], waits[operand.index]);
      }
      Block.Branch left = trace.merges.get(instruction);
      boolean merges = left != null && !left.isFlattened() && instruction.work != Work.FREE;
      Work work = merges ? Work.MERGE : instruction.work;
      add(instruction, work, fusion, waits[instruction.index] > 0);
      waits[instruction.index] += work == Work.SAMPLE ? instruction.site.block().weight() : 0;
    }
    Map<Work, Double> counts = new EnumMap<>(Work.class);
    items.forEach(item -> counts.merge(item.work(), item.count(), Double::sum));
    tally = new Tally(counts, Arrays.stream(waits).max().orElse(0));
  }

  public Tally tally() {
    return tally;
  }

  /** Puts a chip's prices on it. */
  public StageEstimate on(Chip chip) {
    ToDoubleFunction<Work> prices = prices(chip);
    SortedMap<String, Cost> paths = new TreeMap<>();
    Map<Block, Double> byLoop = new LinkedHashMap<>();
    Map<Site.Copy, Double> byCopy = new LinkedHashMap<>();
    for (Item item : items) {
      Work work = item.work();
      double count = item.count();
      double cycles = count * prices.applyAsDouble(work);
      paths.merge(
          item.site().node(),
          new Cost(
              cycles,
              work.isArithmetic() ? count : 0,
              work.isTranscendental() ? count : 0,
              work == Work.SAMPLE ? count : 0,
              work == Work.SAMPLE && item.dependent() ? count : 0,
              work.isInterpolator() ? count : 0),
          Cost::plus);
      for (Block in = item.site().block(); in != null; in = in.outer) {
        if (in.kind == Block.Kind.LOOP) {
          byLoop.merge(in, cycles, Double::sum);
        }
      }
      for (Site.Copy in = item.site().copy(); in != null; in = in.caller.copy()) {
        byCopy.merge(in, cycles, Double::sum);
      }
    }
    Cost mesh = requireNonNull(paths.remove(""));
    return new StageEstimate(mesh, paths, loops(byLoop), calls(byCopy));
  }

  /** Where the vector unit is not the busiest, the work that holds it up pays the difference. */
  private ToDoubleFunction<Work> prices(Chip chip) {
    ToDoubleFunction<Work> listed = work -> work.cycles(chip);
    double cycles = tally.cycles(chip, listed);
    Predicate<Work> blamed =
        tally.slow(chip) >= cycles
            ? Work::isSlow
            : tally.waits() > 0
                ? work -> work == Work.SAMPLE
                : work -> work == Work.PIXEL || work == Work.VERTEX;
    double extra = (cycles - tally.sum(listed)) / tally.sum(work -> blamed.test(work) ? 1 : 0);
    return work -> work.cycles(chip) + (blamed.test(work) ? extra : 0);
  }

  private static void settleBranches(Trace trace, List<Instruction> needed) {
    for (Instruction instruction : needed) {
      Block block = instruction.site.block();
      if (instruction.work == Work.SAMPLE) {
        block.keepBranch();
      } else if (block.kind == Block.Kind.LOOP) {
        requireNonNull(block.outer).keepBranch();
      } else if (instruction.work != Work.FREE && instruction.op != Op.SATURATE) {
        block.lengthen(instruction.count);
      }
    }
    for (int i = trace.branches.size() - 1; i >= 0; i--) {
      trace.branches.get(i).settle();
    }
  }

  private void add(Instruction instruction, Work work, Fusion fusion, boolean dependent) {
    if (work == Work.FREE || fusion.count(instruction) == 0) {
      return;
    }
    Site site = instruction.site;
    double weight = site.block().weight();
    items.add(new Item(site, work, weight * fusion.count(instruction), dependent));
    int constants =
        work.isArithmetic() && instruction.op != null ? fusion.constantsOf(instruction) : 0;
    if (constants > 1) {
      items.add(new Item(site, Work.SECOND_CONSTANT, weight, false));
    }
    if (constants > 2) {
      items.add(new Item(site, Work.THIRD_CONSTANT, weight, false));
    }
  }

  /** The copies of a loop are one entry. */
  private List<StageEstimate.Loop> loops(Map<Block, Double> byLoop) {
    Map<StageEstimate.Loop, Double> joined = new LinkedHashMap<>();
    byLoop.forEach(
        (block, cycles) -> {
          Trace.Rolled loop = requireNonNull(loops.get(block));
          Site site = loop.site();
          joined.merge(
              new StageEstimate.Loop(site.node(), site.function(), block.turns(), loop.bound(), 0),
              cycles,
              Double::sum);
        });
    List<StageEstimate.Loop> all = new ArrayList<>();
    joined.forEach(
        (loop, cycles) ->
            all.add(
                new StageEstimate.Loop(
                    loop.node(), loop.function(), loop.counted(), loop.bound(), cycles)));
    return all;
  }

  private static List<StageEstimate.Call> calls(Map<Site.Copy, Double> byCopy) {
    Map<Callee, List<Site.Copy>> grouped = new LinkedHashMap<>();
    for (Site.Copy copy : byCopy.keySet()) {
      grouped
          .computeIfAbsent(new Callee(copy.caller.node(), copy.function), key -> new ArrayList<>())
          .add(copy);
    }
    List<StageEstimate.Call> all = new ArrayList<>();
    grouped.forEach(
        (callee, copies) ->
            all.add(
                new StageEstimate.Call(
                    callee.node(),
                    callee.function(),
                    copies.size(),
                    (int) copies.stream().flatMap(Workload::side).distinct().count(),
                    copies.stream().mapToDouble(copy -> requireNonNull(byCopy.get(copy))).sum())));
    return all;
  }

  /** The innermost side of a branch that holds a copy, if any does. */
  private static Stream<Block> side(Site.Copy copy) {
    Block in = copy.caller.block();
    while (in != null && !in.isTrueSide()) {
      in = in.outer;
    }
    return Stream.ofNullable(in);
  }
}
