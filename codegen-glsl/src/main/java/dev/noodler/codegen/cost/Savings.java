package dev.noodler.codegen.cost;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.codegen.simplify.Slicer;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The split's view of the model: what work and varyings cost a pixel when nothing has moved, in the
 * slots of {@link Work}. Calls are priced low and a new varying high, so doubt keeps work where it
 * is.
 */
public final class Savings {
  /** On each component that crosses, so that a tie goes to the cut with fewer. */
  private static final double TIE = 1.0 / 8;

  /** For work that is free here, so that it moves where no more has to cross for it. */
  private static final double TRACE = 1.0 / 128;

  /**
   * What hiding a fact from the driver costs cannot be known, so it is priced past most savings.
   */
  private static final int LOST_FACT = 256;

  /** The least that a sample saves, for its wait. */
  private static final int SAMPLE = 2;

  private final Instructions code = new Instructions();
  private final Scalars scalars = new Scalars(code);
  private final List<Instruction> steering = new ArrayList<>();
  private final CallCosts calls = new CallCosts();
  private final Slicer slicer;
  private final Instruction[][] results;
  private final Fusion fusion;
  private final Facts facts;
  private final double[] byStep;

  /** Prices the steps that the pixel needs; only those that may move can save anything. */
  public Savings(Program program, Predicate<Step> needed, Predicate<Step> mayMove) {
    slicer = program.slicer();
    results = new Instruction[program.steps().size()][];
    for (Step step : program.steps()) {
      if (needed.test(step)) {
        boolean moves = mayMove.test(step);
        code.begin(moves ? step.value().index() : Instructions.FIXED);
        results[step.value().index()] = expand(step.value(), step.rate().isFlat(), moves);
      }
    }
    List<Instruction> roots =
        program.fragmentRoots().stream().flatMap(root -> Arrays.stream(of(root))).toList();
    fusion = new Fusion(code.all(), roots);
    facts = new Facts(code.all(), steering);
    byStep = new double[results.length];
    for (Instruction instruction : code.all()) {
      int owner = code.owner(instruction);
      if (owner >= 0 && instruction.work != Work.FREE && instruction.work != Work.SAMPLE_DETAIL) {
        double slots =
            instruction.work == Work.SAMPLE
                ? SAMPLE * fusion.count(instruction)
                : fusion.slots(instruction);
        byStep[owner] +=
            TRACE + slots * (fusion.isSkippedByAllOrNone(instruction) ? Block.UNIFORM_SHARE : 1);
      }
    }
  }

  /** What the fragment stage saves by not computing a step. */
  public double ofWork(Apply step) {
    return byStep[step.index()];
  }

  /**
   * What it costs to receive the components in a mask. A {@code given} value crosses with the split
   * off too, so its price is a saving, and counts only what the driver would really read.
   */
  public double ofVarying(Expr value, int mask, boolean flat, boolean given) {
    Instruction[] components = of(value);
    int slots = (flat ? Work.FLAT_INPUT : Work.SMOOTH_INPUT).slots();
    double cost = 0;
    for (int i = 0; i < components.length; i++) {
      Instruction bare = components[i].bare();
      if (((mask >> i) & 1) != 0 && (!given || fusion.isUsed(bare))) {
        cost += slots + TIE + (fusion.modifiesItsResult(bare) ? 1 : 0);
        cost += !given && facts.areReliedOn(components[i]) ? LOST_FACT : 0;
      }
    }
    return cost;
  }

  private Instruction[] of(Expr value) {
    return value instanceof Apply apply ? results[apply.index()] : scalars.of((Constant) value);
  }

  private Instruction[] expand(Apply value, boolean flat, boolean moves) {
    Type type = value.type();
    if (value.operator() instanceof Operator.Read || value.is(Op.PER_VERTEX)) {
      boolean uniform =
          flat && !value.is(Op.PER_VERTEX) && !(value.operator() instanceof Operator.ReadParticle);
      return Scalars.each(type, i -> code.input(Work.FREE, uniform));
    }
    Instruction[][] in = new Instruction[value.operands().size()][];
    for (int i = 0; i < in.length; i++) {
      in[i] = of(value.operand(i));
    }
    if (value.operator() instanceof Operator.CallResult result) {
      if (!flat && calls.steers(result.routine())) {
        steering.addAll(Scalars.joined(in));
      }
      return scalars.together(type, Work.ARITHMETIC, moves ? calls.of(result, slicer) : 0, in);
    }
    if (value.operator() instanceof Operator.Call) {
      return scalars.together(type, Work.FREE, 0, in);
    }
    boolean makesIntegers = value.is(Op.CONVERT) && !Parts.isFloatVector(type);
    if (makesIntegers || (!flat && (value.is(Op.SELECT) || value.is(Op.DISCARD_IF)))) {
      steering.addAll(Arrays.asList(in[0]));
    }
    return scalars.of(value, in);
  }
}
