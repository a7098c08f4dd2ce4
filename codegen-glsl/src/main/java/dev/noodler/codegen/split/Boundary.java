package dev.noodler.codegen.split;

import dev.noodler.codegen.analysis.Rate;
import dev.noodler.codegen.cost.Savings;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Chooses the values that cross from the vertex stage. Each step that could move has two nodes in a
 * flow network, "the pixel needs it" and "the pixel computes it". Computing a step costs its work
 * and needs its operands; needing one without computing it costs a varying.
 */
final class Boundary {
  /** Costs are in fractions of an instruction, to leave room for breaking ties. */
  private static final long UNIT = 1024;

  /** At this many times the true price, no work is worth a varying. */
  private static final double HIGHEST_PRICE = 1 << 20;

  private static final int BISECTIONS = 12;

  /**
   * In instructions, what it counts for that a pixel should work on a particle's value that was
   * interpolated. A hash or a floor() of one is then done per vertex, where the value is exact.
   */
  private static final double WOBBLE = 1000;

  /** The operations after which an error in the last bit is still about that. */
  private static final Set<Op> GENTLE =
      Set.of(Op.CONSTRUCT, Op.NEGATE, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.PER_VERTEX);

  /** The values that cross, and whether more would have if the target had room. */
  record Choice(List<Varyings.Request> crossing, boolean crowded) {}

  private final Target target;
  private final Usage usage;
  private final Savings costs;

  /** The steps that the pixel may need and the vertex stage can give exactly, in order. */
  private final List<Step> movable = new ArrayList<>();

  private final int[] positions;

  Boundary(Program program, Target target) {

    this.target = target;
    this.usage = new Usage(program);
    this.costs = new Savings(program, step -> usage.mask(step.value()) != 0, Boundary::mayMove);
    this.positions = new int[program.steps().size()];
    Arrays.fill(positions, -1);
    usage
        .movable()
        .forEach(
            index -> {
              positions[index] = movable.size();
              movable.add(program.steps().get(index));
            });
  }

  /** Whether the vertex stage can give a step's value exactly. */
  static boolean mayMove(Step step) {
    return step.rate() != Rate.PER_PIXEL && !step.pixelOnly();
  }

  /** The cheapest boundary that fits the target, or else just what must cross, which does not. */
  Choice choose(Split split) {
    List<Varyings.Request> cheapest = cut(1, position -> split == Split.AUTO);
    if (fits(cheapest)) {
      return new Choice(cheapest, false);
    }
    List<Varyings.Request> best = cut(1, position -> false);
    if (!fits(best)) {
      return new Choice(best, true);
    }
    // Raise the price of the varyings that are optional until few enough are worth it.
    List<Varyings.Request> tooMany = cheapest;
    double tooLow = 1;
    double enough = HIGHEST_PRICE;
    for (int i = 0; i < BISECTIONS; i++) {
      double price = Math.sqrt(tooLow * enough);
      List<Varyings.Request> tried = cut(price, position -> true);
      if (fits(tried)) {
        best = tried;
        enough = price;
      } else {
        tooMany = tried;
        tooLow = price;
      }
    }
    return new Choice(topUp(best, tooMany), true);
  }

  /** Equal savings give way at one price, all together. This takes back the first that fit. */
  private List<Varyings.Request> topUp(List<Varyings.Request> few, List<Varyings.Request> tooMany) {
    BitSet kept = positionsOf(few);
    BitSet wanted = positionsOf(tooMany);
    List<Varyings.Request> best = few;
    int low = 0;
    int high = movable.size();
    while (low < high) {
      int end = (low + high + 1) / 2;
      List<Varyings.Request> tried = cut(1, i -> kept.get(i) || (i < end && wanted.get(i)));
      if (fits(tried)) {
        best = tried;
        low = end;
      } else {
        high = end - 1;
      }
    }
    return best;
  }

  private BitSet positionsOf(List<Varyings.Request> crossing) {
    BitSet found = new BitSet();
    crossing.forEach(request -> found.set(position(request.value())));
    return found;
  }

  private boolean fits(List<Varyings.Request> crossing) {
    return Varyings.slotsFor(crossing) <= target.varyingSlots();
  }

  /**
   * The cheapest cut where, besides what is given, the steps that are {@code offered} may cross.
   */
  private List<Varyings.Request> cut(double price, IntPredicate offered) {
    MinCut network = new MinCut(2 * movable.size());
    for (int i = 0; i < movable.size(); i++) {
      Step step = movable.get(i);
      Apply value = step.value();
      boolean given = isPerVertex(value);
      boolean mayCross = given || (canCross(step) && (offered.test(i) || isPartOfGiven(value)));
      network.connect(
          needs(i),
          computes(i),
          mayCross ? (long) (varyingCost(step) * (given ? 1 : price)) : MinCut.INFINITE);
      network.charge(computes(i), given ? MinCut.INFINITE : workCost(step));
      for (int k = 0; k < value.operands().size() && !given; k++) {
        if (position(value.operand(k)) >= 0) {
          network.connect(computes(i), needs(position(value.operand(k))), MinCut.INFINITE);
        }
      }
    }
    boolean[] needed = neededByFixedWork();
    for (int i = 0; i < needed.length; i++) {
      if (needed[i]) {
        network.require(needs(i));
      }
    }
    return crossing(network, needed);
  }

  private boolean[] neededByFixedWork() {
    boolean[] needed = new boolean[movable.size()];
    for (int i = 0; i < needed.length; i++) {
      needed[i] = usage.isReadByFixedWork(movable.get(i).value());
    }
    return needed;
  }

  private List<Varyings.Request> crossing(MinCut network, boolean[] needed) {
    List<Varyings.Request> crossing = new ArrayList<>();
    for (int i = movable.size() - 1; i >= 0; i--) {
      Step step = movable.get(i);
      if (needed[i] && network.isOnSourceSide(computes(i))) {
        need(step.value().operands(), needed);
      } else if (needed[i]) {
        crossing.add(new Varyings.Request(step.value(), usage.mask(step.value()), isFlat(step)));
      }
    }
    Collections.reverse(crossing);
    return crossing;
  }

  private void need(List<Expr> values, boolean[] needed) {
    for (int i = 0; i < values.size(); i++) {
      if (position(values.get(i)) >= 0) {
        needed[position(values.get(i))] = true;
      }
    }
  }

  /** Where all else is equal, a whole value beats a part, and one that is given beats a new one. */
  private long varyingCost(Step step) {
    Apply value = step.value();
    boolean given = isPerVertex(value) || isPartOfGiven(value);
    return (long) (costs.ofVarying(value, usage.mask(value), isFlat(step), given) * UNIT)
        + (usage.isWhole(value) ? 0 : 1)
        + (given ? 1 : 4);
  }

  private long workCost(Step step) {
    boolean amplifies =
        !target.hasFlatVaryings()
            && step.rate() == Rate.PER_INSTANCE
            && !step.value().operator().isAccess()
            && !(step.value().operator() instanceof Op op && GENTLE.contains(op));
    return (long) ((costs.ofWork(step.value()) + (amplifies ? WOBBLE : 0)) * UNIT);
  }

  /**
   * A constant that is interpolated may wobble in its last bit, which a floor() would show. A
   * particle's values have no other way to the pixel, so there {@link #WOBBLE} keeps it harmless.
   */
  private boolean canCross(Step step) {
    return Parts.isFloatVector(step.value().type())
        && (target.hasFlatVaryings() || step.rate().compareTo(Rate.PER_INSTANCE) >= 0);
  }

  private boolean isFlat(Step step) {
    return step.rate().isFlat() && target.hasFlatVaryings();
  }

  private static boolean isPerVertex(Expr value) {
    return value.is(Op.PER_VERTEX)
        || (value instanceof Apply apply
            && (apply.operator() instanceof Operator.ReadAttribute
                || apply.operator() instanceof Operator.ReadParticle));
  }

  private static boolean isPartOfGiven(Apply value) {
    return value.operator() instanceof Operator.Pick && isPerVertex(value.operand(0));
  }

  private int position(Expr value) {
    return value instanceof Apply apply ? positions[apply.index()] : -1;
  }

  private static int needs(int position) {
    return 2 * position;
  }

  private static int computes(int position) {
    return 2 * position + 1;
  }
}
