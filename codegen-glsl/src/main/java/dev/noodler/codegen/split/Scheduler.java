package dev.noodler.codegen.split;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.codegen.simplify.Slicer;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes one stage's steps as statements. A step gets a variable if it has a name or several users;
 * otherwise it becomes part of its user's formula.
 */
final class Scheduler {
  /** Deeper formulas are hard to read, and some drivers parse them by recursion. */
  private static final int DEEPEST_FORMULA = 10;

  private final Program program;
  private final Stage stage;
  private final Varyings varyings;
  private final @Nullable ParticleLayout layout;
  private final Varyings.@Nullable Crossing[] arriving;
  private final int[] uses;
  private final @Nullable Expr[] written;
  private final BitSet computed = new BitSet();
  private final Map<Apply, List<Apply>> resultsByCall = new HashMap<>();
  private final List<StageCode.Line> lines = new ArrayList<>();

  private Scheduler(
      Program program, Stage stage, Varyings varyings, @Nullable ParticleLayout layout) {
    this.layout = layout;
    this.program = program;
    this.stage = stage;
    this.varyings = varyings;
    this.uses = new int[program.steps().size()];
    this.written = new Expr[uses.length];
    this.arriving = new Varyings.Crossing[uses.length];
  }

  static StageCode vertex(Program program, Varyings varyings, @Nullable ParticleLayout layout) {
    Scheduler scheduler = new Scheduler(program, Stage.VERTEX, varyings, layout);
    List<Expr> roots = new ArrayList<>(List.of(program.clipPosition()));
    for (Varyings.Crossing crossing : varyings.crossings()) {
      // A value that is spread over slots is read once for each.
      roots.addAll(Collections.nCopies(runs(crossing).size(), crossing.value()));
    }
    scheduler.schedule(roots);
    varyings.crossings().forEach(scheduler::send);
    return new StageCode(
        scheduler.lines,
        scheduler.tree(program.clipPosition()),
        "",
        scheduler.computed,
        Arrays.asList(scheduler.written));
  }

  static StageCode fragment(Program program, Varyings varyings) {
    Scheduler scheduler = new Scheduler(program, Stage.FRAGMENT, varyings, null);
    varyings
        .crossings()
        .forEach(crossing -> scheduler.arriving[crossing.value().index()] = crossing);
    scheduler.schedule(program.fragmentRoots());
    return new StageCode(
        scheduler.lines,
        scheduler.tree(program.color()),
        program.outputNode(),
        scheduler.computed,
        Arrays.asList(scheduler.written));
  }

  private void schedule(List<Expr> roots) {
    int lastDerivative = countUses(roots);
    for (int i = 0; i < uses.length; i++) {
      if (uses[i] > 0 && !computed.get(i)) {
        Step step = program.steps().get(i);
        written[i] = declare(step, receive(requireNonNull(arriving[i])));
      }
    }
    // After a discard, derivatives are undefined in GLSL, so discards wait for the last of them.
    List<Step> discards = new ArrayList<>();
    for (int i = computed.nextSetBit(0); i >= 0; i = computed.nextSetBit(i + 1)) {
      Step step = program.steps().get(i);
      if (step.value().is(Op.DISCARD_IF)) {
        discards.add(step);
      } else if (written[i] == null) {
        write(step);
      }
      if (i >= lastDerivative && !discards.isEmpty()) {
        discards.forEach(this::discard);
        discards.clear();
      }
    }
  }

  /** Finds the steps that the roots need, and gives the last one that looks at its neighbours. */
  private int countUses(List<Expr> roots) {
    use(roots);
    int lastDerivative = -1;
    for (int i = uses.length - 1; i >= 0; i--) {
      if (uses[i] > 0 && arriving[i] == null) {
        Apply value = program.steps().get(i).value();
        computed.set(i);
        use(value.operands());
        lastDerivative = lastDerivative < 0 && needsNeighbours(value) ? i : lastDerivative;
        if (value.operator() instanceof Operator.CallResult result) {
          resultsByCall.computeIfAbsent(result.call(), call -> new ArrayList<>()).add(value);
        }
      }
    }
    return lastDerivative;
  }

  private void use(List<Expr> values) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Apply apply) {
        uses[apply.index()]++;
      }
    }
  }

  private void write(Step step) {
    Apply value = step.value();
    if (value.operator() instanceof Operator.CallResult result) {
      call(result, step);
    } else if (value.operator() instanceof Operator.ReadParticle read) {
      written[value.index()] =
          declare(step, ParticleLayouts.read(requireNonNull(layout), read.input()));
    } else if (value.operator() instanceof Op op && op.isStageMark()) {
      settle(step, tree(value.operand(0)));
    } else {
      Apply formula = value.map(this::tree);
      settle(step, stage == Stage.VERTEX ? Slicer.withExplicitLevel(formula) : formula);
    }
  }

  private void settle(Step step, Expr formula) {
    int index = step.value().index();
    boolean own =
        formula instanceof Apply apply
            && !isTrivial(apply)
            && (uses[index] > 1
                || !step.name().isEmpty()
                || apply.depth() > DEEPEST_FORMULA
                || Parts.isAggregate(apply.type())
                || needsNeighbours(step.value()));
    written[index] = own ? declare(step, formula) : formula;
  }

  /** One call for all of a routine's outputs that this stage needs. */
  private void call(Operator.CallResult first, Step step) {
    SortedMap<Integer, Step> results = new TreeMap<>();
    requireNonNull(resultsByCall.get(first.call()))
        .forEach(
            value ->
                results.put(
                    ((Operator.CallResult) value.operator()).output(), program.step(value)));
    Slicer.Slice slice = program.slicer().slice(first.routine(), results.keySet(), stage);
    Routine routine = slice.routine();
    Iterator<Step> outputs = results.tailMap(0).values().iterator();
    Step returned = routine.returnType() == null ? null : outputs.next();
    List<Expr> arguments = new ArrayList<>();
    for (Routine.Param parameter : routine.parameters()) {
      Expr given =
          parameter.direction().reads()
              ? tree(first.call().operand(slice.kept().get(arguments.size())))
              : null;
      arguments.add(parameter.direction().writes() ? keep(outputs.next(), given) : given);
    }
    if (returned != null && routine.isPure()) {
      settle(returned, new Apply(new Operator.Call(routine), returned.value().type(), arguments));
      return;
    }
    Variable result = returned == null ? null : variable(returned);
    lines.add(
        new StageCode.Line(new Stmt.Invoke(routine, arguments, result, Place.WHOLE), step.node()));
    if (returned != null) {
      written[returned.value().index()] = result;
    }
    results
        .headMap(0)
        .values()
        .forEach(discard -> written[discard.value().index()] = Constant.of(false));
  }

  private Expr keep(Step step, @Nullable Expr initial) {
    Expr variable = declare(step, initial);
    written[step.value().index()] = variable;
    return variable;
  }

  private void discard(Step step) {
    Stmt jump = new Stmt.Jump(Stmt.Kind.DISCARD, Place.WHOLE);
    lines.add(
        new StageCode.Line(
            new Stmt.If(tree(step.value().operand(0)), List.of(jump), List.of(), Place.WHOLE),
            step.node()));
  }

  private Expr declare(Step step, @Nullable Expr formula) {
    Variable variable = variable(step);
    lines.add(new StageCode.Line(new Stmt.Declare(variable, formula, Place.WHOLE), step.node()));
    return variable;
  }

  private Variable variable(Step step) {
    String name = step.name();
    if (name.isEmpty()
        && step.value().operator() instanceof Operator.Pick pick
        && step.value().operand(0) instanceof Apply whole
        && !program.step(whole).name().isEmpty()) {
      name = program.step(whole).name() + "_" + pick.swizzle();
    }
    return new Variable(
        name.isEmpty() && !step.node().isEmpty() ? step.node() + "_part" : name,
        step.value().type());
  }

  private Expr tree(Expr value) {
    return value instanceof Apply apply ? requireNonNull(written[apply.index()]) : value;
  }

  private void send(Varyings.Crossing crossing) {
    for (List<Varyings.Lane> run : runs(crossing)) {
      Expr part =
          Builder.TREES.pick(
              tree(crossing.value()),
              new Swizzle(run.stream().map(Varyings.Lane::component).toList()));
      Expr target =
          Builder.TREES.pick(slot(run.get(0)), Swizzle.range(run.get(0).position(), run.size()));
      lines.add(
          new StageCode.Line(
              new Stmt.Assign(target, part, Place.WHOLE), program.step(crossing.value()).node()));
    }
  }

  /** The value as it arrives, with zero in the components that nothing reads. */
  private Expr receive(Varyings.Crossing crossing) {
    return Builder.TREES.assemble(
        crossing.value().type(),
        component ->
            crossing.lanes().stream()
                .filter(lane -> lane.component() == component)
                .findFirst()
                .map(lane -> Builder.TREES.part(slot(lane), lane.position()))
                .orElse(Constant.of(Type.FLOAT, 0)));
  }

  private Expr slot(Varyings.Lane lane) {
    return new Apply(
        new Operator.ReadVarying(lane.slot()), varyings.slots().get(lane.slot()).type(), List.of());
  }

  private static Collection<List<Varyings.Lane>> runs(Varyings.Crossing crossing) {
    return crossing.lanes().stream()
        .collect(Collectors.groupingBy(Varyings.Lane::slot, TreeMap::new, Collectors.toList()))
        .values();
  }

  private static boolean needsNeighbours(Apply value) {
    return value.operator() instanceof Operator.CallResult result
        ? result.routine().traits().has(Traits.Trait.NEEDS_NEIGHBOURS)
        : value.operator() instanceof Op op && op.needsNeighbours();
  }

  /** Whether a formula is as short to repeat as a variable's name would be. */
  private static boolean isTrivial(Expr formula) {
    if (!(formula instanceof Apply apply) || apply.operator() instanceof Operator.Read) {
      return true;
    }
    return apply.depth() <= 4
        && (apply.operator() instanceof Operator.Pick
            || apply.operator() instanceof Operator.Field
            || apply.isSplat())
        && isTrivial(apply.operand(0));
  }
}
