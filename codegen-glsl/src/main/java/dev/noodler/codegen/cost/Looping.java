package dev.noodler.codegen.cost;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.diagnostic.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Follows one loop: once as a loop, to learn its length, and again unrolled if Mesa would. */
final class Looping {
  private static final int MOST_TURNS = 32;

  /**
   * Mesa allows those turns 26 of its instructions each, which are fewer than ours. Of the
   * calibration's loops it unrolls all up to 28 of ours, and none from 33.
   */
  private static final int TURN_LENGTH = 30;

  /** For a loop that samples and has no branch, since its waits can then overlap. */
  private static final int MOST_SAMPLING_TURNS = 128;

  /** How far to look for the cap of a loop whose count is not a constant. */
  private static final int HIGHEST_CAP = 1024;

  private final Stmt.Loop loop;
  private final Frame frame;
  private final Trace trace;
  private final Set<Variable> assigned = new LinkedHashSet<>();
  private final Set<Integer> indexedLengths = new HashSet<>();
  private boolean rolled = true;
  private int breaks;

  Looping(Stmt.Loop loop, Frame frame, Trace trace) {
    this.loop = loop;
    this.frame = frame;
    this.trace = trace;
    assigned.addAll(Stmt.targetsIn(loop.body()));
    assigned.addAll(Stmt.targetsIn(loop.step()));
  }

  boolean isRolled() {
    return rolled;
  }

  void breaks() {
    breaks++;
    if (rolled) {
      trace.block().keepBranch();
    }
  }

  void indexes(int length) {
    indexedLengths.add(length);
  }

  void run() {
    frame.run(loop.start());
    Map<Variable, Instruction[]> before = frame.save();
    int bound = trace.patience.aside(this::bound);
    frame.restore(before);
    Block block = trace.block().loop();
    trace.loops.put(block, new Trace.Rolled(trace.code.site(), bound));
    List<Instruction> turn = trace.within(block, () -> roll(before));
    Map<Variable, Instruction[]> after = frame.save();
    int allowed = allowedTurns(block, turn, bound);
    if (allowed > 0 && bound <= allowed && hasPlainCounter(before)) {
      rolled = false;
      frame.restore(before);
      if (!unroll(allowed)) {
        frame.restore(after);
      }
    }
    frame.set(Frame.SKIPPING, frame.flag(Frame.RETURNED));
    frame.set(Frame.BROKEN, frame.flag(Frame.RETURNED));
  }

  /** Follows one turn of which nothing is known, and gives its instructions. */
  private List<Instruction> roll(Map<Variable, Instruction[]> before) {
    Instructions code = trace.code;
    int first = code.all().size();
    Map<Variable, Instruction[]> entering = new LinkedHashMap<>();
    for (Variable variable : assigned) {
      Instruction[] start = before.get(variable);
      if (start != null) {
        // Whether a value stays the same for all pixels shows only later; counters do.
        boolean counts = !Parts.isFloatVector(variable.type()) || isStepped(variable);
        entering.put(
            variable,
            Scalars.each(
                variable.type(),
                i -> code.input(counts ? Work.FREE : Work.MERGE, counts && start[i].uniform)));
      }
    }
    entering.forEach(frame::set);
    Instruction test = frame.value(loop.condition())[0];
    frame.run(loop.body());
    Instruction broken = frame.flag(Frame.BROKEN);
    frame.raise(Frame.SKIPPING, false);
    frame.run(loop.step());
    entering.forEach(
        (variable, values) -> {
          for (int i = 0; i < values.length; i++) {
            trace.carried.put(
                values[i],
                List.of(requireNonNull(before.get(variable))[i], frame.get(variable)[i]));
          }
        });
    List<Instruction> leaving = new ArrayList<>();
    frame
        .save()
        .forEach(
            (variable, value) -> {
              if (!Arrays.equals(value, before.get(variable))) {
                Instruction[] last = entering.getOrDefault(variable, value);
                frame.set(
                    variable,
                    Scalars.each(
                        variable.type(),
                        i -> code.opaque(Work.FREE, 0, List.of(last[i], test, broken))));
                if (before.containsKey(variable)) {
                  leaving.addAll(List.of(frame.get(variable)));
                }
              }
            });
    return trace.neededBy(leaving, first);
  }

  private int allowedTurns(Block block, List<Instruction> turn, int bound) {
    int length = 1;
    boolean samples = false;
    boolean straight = breaks == 0;
    for (Instruction instruction : turn) {
      for (Block in = instruction.site.block(); in != null && !in.equals(block); in = in.outer) {
        if (in.kind == Block.Kind.LOOP) {
          return 0;
        }
        straight = false;
      }
      length += instruction.op == null || instruction.op == Op.INDEX ? 0 : instruction.count;
      samples |= instruction.work == Work.SAMPLE;
    }
    if (!trace.patience.unrolls()) {
      return 0;
    }
    int most = samples && straight ? MOST_SAMPLING_TURNS : MOST_TURNS;
    // A loop over a whole array is unrolled at any length, so that the array can be registers.
    return Math.min(most, indexedLengths.contains(bound) ? bound : most * TURN_LENGTH / length);
  }

  /** Follows the remaining turns, unless they are too many or have more than one open way out. */
  private boolean unroll(int allowed) {
    Instruction test = frame.value(loop.condition())[0];
    if (!mayHold(test)) {
      return true;
    }
    if (allowed < 0 || !trace.patience.unrolls()) {
      return false;
    }
    boolean[] ends = {true};
    Runnable later =
        () -> {
          frame.run(loop.step());
          ends[0] = unroll(allowed - 1);
        };
    Runnable turn =
        () -> {
          breaks = test.number == null ? 1 : 0;
          frame.run(loop.body());
          if (breaks > 1 && frame.flag(Frame.BROKEN).number == null) {
            ends[0] = false;
          } else {
            frame.unless(Frame.BROKEN, Block.Kind.TURN, later);
          }
        };
    frame.branch(test, Block.Kind.TURN, turn, Block.Kind.SIDE, () -> {});
    return ends[0];
  }

  /** Counts the turns by running only what moves the counters; 0 if that shows no end. */
  private int bound() {
    List<Stmt> counting = new ArrayList<>();
    loop.body().stream().filter(Looping::counts).forEach(counting::add);
    counting.addAll(loop.step());
    for (int turns = 0; turns <= Limits.LOOP_ITERATIONS; turns++) {
      Instruction test = frame.value(loop.condition())[0];
      if (!mayHold(test)) {
        return turns;
      }
      boolean counts = test.number != null && !(loop.condition() instanceof Constant);
      if (counting.isEmpty() || (!counts && turns >= HIGHEST_CAP) || !trace.patience.countsTurn()) {
        break;
      }
      frame.run(counting);
    }
    return 0;
  }

  /** The driver counts turns only by a constant that every turn adds to a constant start. */
  private boolean hasPlainCounter(Map<Variable, Instruction[]> before) {
    return Stream.of(loop.body(), loop.step())
        .flatMap(List::stream)
        .filter(Looping::counts)
        .map(Stmt.Assign.class::cast)
        .filter(count -> count.value().is(Op.ADD) || count.value().is(Op.SUBTRACT))
        .map(count -> before.get(count.target()))
        .anyMatch(start -> start != null && start.length == 1 && start[0].number != null);
  }

  private static boolean counts(Stmt statement) {
    return statement instanceof Stmt.Assign assign
        && assign.value() instanceof Apply next
        && next.operands().size() == 2
        && next.operand(0).equals(assign.target())
        && next.operand(1) instanceof Constant;
  }

  /** Besides constants, the driver sees the cap in a test such as {@code i < min(n, 8)}. */
  private static boolean mayHold(Instruction test) {
    if (test.op == Op.AND) {
      return mayHold(test.operand(0)) && mayHold(test.operand(1));
    }
    Double counter = test.op == Op.LESS || test.op == Op.LESS_EQUAL ? test.operand(0).number : null;
    if (counter == null) {
      return !test.is(0);
    }
    return test.op == Op.LESS ? counter < cap(test.operand(1)) : counter <= cap(test.operand(1));
  }

  private static double cap(Instruction limit) {
    if (limit.op == Op.MIN) {
      return Math.min(constant(limit.operand(0)), constant(limit.operand(1)));
    }
    return limit.op == Op.CLAMP ? constant(limit.operand(2)) : Double.POSITIVE_INFINITY;
  }

  private static double constant(Instruction value) {
    return value.number == null ? Double.POSITIVE_INFINITY : value.number;
  }

  private boolean isStepped(Variable variable) {
    return loop.step().stream()
        .anyMatch(step -> step instanceof Stmt.Assign assign && assign.target().equals(variable));
  }
}
