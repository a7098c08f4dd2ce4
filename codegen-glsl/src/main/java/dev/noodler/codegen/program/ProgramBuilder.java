package dev.noodler.codegen.program;

import dev.noodler.codegen.analysis.Rate;
import dev.noodler.codegen.analysis.Rates;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.codegen.simplify.CallFolding;
import dev.noodler.codegen.simplify.Slicer;
import dev.noodler.codegen.simplify.Specializer;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the steps of a program. Asking twice for the same operation gives the same step. */
public final class ProgramBuilder extends Builder {
  private final boolean simplifies;
  private final List<Step> steps = new ArrayList<>();

  /** Every step that is not the first user of its newest operand; that one is found from there. */
  private final Map<Apply, Apply> known = new HashMap<>();

  private final Set<Expr> discards = new LinkedHashSet<>();
  private final Rates rates = new Rates();
  private final Slicer slicer = new Slicer();
  private final Specializer specializer = new Specializer();
  private final Map<String, String> parameterNodes = new HashMap<>();
  private Meanings meanings = Meanings.AS_WRITTEN;
  private boolean mayRegroup;
  private String node = "";

  /** Without {@code simplifies} every operation is kept as written, which is for checking. */
  public ProgramBuilder(boolean simplifies) {
    super(simplifies);
    this.simplifies = simplifies;
  }

  /** The node that new steps are put down to. */
  public String node() {
    return node;
  }

  public void node(String id) {
    node = id;
  }

  public int size() {
    return steps.size();
  }

  public Step step(Apply value) {
    return steps.get(value.index());
  }

  public Rate rate(Expr value) {
    return value instanceof Apply apply ? step(apply).rate() : Rate.CONSTANT;
  }

  /** Whether the vertex stage cannot compute a value. */
  public boolean isPixelOnly(Expr value) {
    return value instanceof Apply apply && step(apply).pixelOnly();
  }

  /** Names a value, unless it is another node's work. */
  public Expr named(Expr value, String name) {
    if (value instanceof Apply apply && step(apply).node().equals(node)) {
      step(apply).name(name);
    }
    return value;
  }

  /** Does work that belongs to the mesh, and not to the node that happens to need it first. */
  <T> T unowned(Supplier<T> work) {
    String owner = node;
    node = "";
    T result = work.get();
    node = owner;
    return result;
  }

  /** The same, for one value that gets a name. */
  Expr shared(String name, Supplier<Expr> work) {
    return unowned(() -> named(work.get(), name));
  }

  /** A matrix times a point, where {@code w} is 1, or a vector, where it is 0. */
  Expr transform(EngineUniform matrix, Expr value, double w) {
    return pick(
        apply(Op.MATRIX_PRODUCT, Type.FLOAT4, engine(matrix), extend(value, w)),
        Swizzle.range(0, 3));
  }

  Expr extend(Expr value, double w) {
    return apply(Op.CONSTRUCT, Type.FLOAT4, value, Constant.of(Type.FLOAT, w));
  }

  /** The steps made so far that discard. */
  private List<Expr> discards() {
    return List.copyOf(discards);
  }

  public int discardCount() {
    return discards.size();
  }

  /** Keeps every pixel, whatever has been lowered so far. */
  public void forgetDiscards() {
    discards.clear();
  }

  public void discardIf(Expr condition) {
    if (!condition.equals(Constant.of(false))) {
      discards.add(apply(Op.DISCARD_IF, Type.BOOL, condition));
    }
  }

  /** Runs a routine, written out step by step where its control flow allows. Gives its outputs. */
  public List<Expr> run(Routine routine, IntFunction<Expr> argument) {
    return run(routine, argument, meanings);
  }

  /** The same for the compiler's own code, which means what it says on particles too. */
  List<Expr> runAsWritten(Routine routine, IntFunction<Expr> argument) {
    return run(routine, argument, Meanings.AS_WRITTEN);
  }

  void meanings(Meanings ofNodes) {
    meanings = ofNodes;
  }

  private List<Expr> run(Routine routine, IntFunction<Expr> argument, Meanings meant) {
    List<Expr> arguments = new ArrayList<>(routine.parameters().size());
    for (int i = 0; i < routine.parameters().size(); i++) {
      Routine.Param parameter = routine.parameters().get(i);
      arguments.add(
          parameter.direction().reads()
              ? argument.apply(i)
              : Constant.of(parameter.variable().type(), 0));
    }
    Inliner inliner = new Inliner(this, meant);
    List<Expr> outputs = inliner.call(routine, arguments, true);
    inliner.effects().forEach(Runnable::run);
    return outputs;
  }

  /** Ends the program. */
  public Program finish(
      Expr clipPosition, Expr color, String outputNode, List<Program.Trace> nodes) {
    Program program = program(clipPosition, color, discards(), outputNode, nodes);
    return simplifies && mayRegroup ? Regrouping.of(program) : program;
  }

  Program program(
      Expr clipPosition,
      Expr color,
      List<Expr> effects,
      String outputNode,
      List<Program.Trace> nodes) {
    return new Program(
        Collections.unmodifiableList(steps),
        clipPosition,
        color,
        effects,
        outputNode,
        nodes,
        parameterNodes,
        slicer,
        null);
  }

  /** Makes a step of another program again, given what that program's values are in this one. */
  Expr copy(Apply step, UnaryOperator<Expr> current) {
    if (step.operator() instanceof Operator.CallResult result) {
      return result(result.routine(), result.call().map(current).operands(), result.output());
    }
    return apply(step.operator(), step.type(), step.map(current).operands());
  }

  /** The outputs of a call that stays a call. */
  List<Expr> call(Routine routine, List<Expr> arguments) {
    Specializer.Call call = fitted(routine, arguments);
    Optional<List<Expr>> folded =
        simplifies ? CallFolding.fold(call.routine(), call.arguments()) : Optional.empty();
    return folded.orElseGet(
        () ->
            IntStream.range(0, routine.outputTypes().size())
                .mapToObj(output -> result(call.routine(), call.arguments(), output))
                .toList());
  }

  /** Keeps the discard of a call that stays a call. */
  void discardAsCalled(Routine routine, List<Expr> arguments) {
    Specializer.Call call = fitted(routine, arguments);
    if (call.routine().traits().has(Traits.Trait.DISCARDS)) {
      discards.add(result(call.routine(), call.arguments(), Routine.DISCARD));
    }
  }

  private Specializer.Call fitted(Routine routine, List<Expr> arguments) {
    return simplifies
        ? specializer.fit(routine, arguments)
        : new Specializer.Call(routine, arguments);
  }

  private Expr result(Routine routine, List<Expr> arguments, int output) {
    Slicer.Slice slice = slicer.slice(routine, Set.of(output), Stage.FRAGMENT);
    List<Expr> kept = slice.kept().stream().map(arguments::get).toList();
    boolean discard = output == Routine.DISCARD;
    Operator operator =
        new Operator.CallResult(
            new Apply(new Operator.Call(routine), Type.BOOL, arguments), output);
    Apply value =
        new Apply(
            operator, discard ? Type.BOOL : routine.outputTypes().get(output), kept, steps.size());
    Rate rate =
        discard
            ? Rate.PER_PIXEL
            : rates.outputs(slice.routine(), kept.stream().map(this::rate).toList()).get(0);
    return add(value, rate, discard || slice.routine().traits().has(Traits.Trait.DERIVES));
  }

  @Override
  protected Expr make(Operator operator, Type type, List<Expr> operands) {
    Apply value = new Apply(operator, type, operands, steps.size());
    List<Rate> operandRates = new ArrayList<>(operands.size());
    for (int i = 0; i < operands.size(); i++) {
      operandRates.add(rate(operands.get(i)));
    }
    boolean pixelOnly =
        operator instanceof Operator.ReadFrontFacing
            || (operator instanceof Op op
                && (op.isDerivative() || op == Op.PER_PIXEL || op == Op.DISCARD_IF));
    return add(value, rates.of(value, operandRates), pixelOnly);
  }

  private Expr add(Apply value, Rate rate, boolean itselfPixelOnly) {
    // Even unsimplified, the mesh has each value once, or every reader would take a varying.
    Apply earlier =
        simplifies
                || node.isEmpty()
                || value.operands().isEmpty()
                || value.operator() instanceof Operator.CallResult
            ? remember(value)
            : null;
    if (earlier != null) {
      return earlier;
    }
    boolean pixelOnly = itselfPixelOnly;
    for (int i = 0; i < value.operands().size(); i++) {
      pixelOnly |= isPixelOnly(value.operand(i));
    }
    if (value.operator() instanceof Operator.ReadParameter read) {
      parameterNodes.put(read.name(), node);
    }
    mayRegroup |= rate == Rate.PER_PIXEL && Regrouping.mayApplyTo(value);
    steps.add(new Step(value, node, rate, pixelOnly));
    return value;
  }

  /** Gives the equal step that is already there, or else notes this one. */
  private @Nullable Apply remember(Apply value) {
    int newest = -1;
    for (int i = 0; i < value.operands().size(); i++) {
      newest =
          value.operand(i) instanceof Apply operand ? Math.max(newest, operand.index()) : newest;
    }
    Step step = newest < 0 ? null : steps.get(newest);
    if (step != null && step.firstUser == null) {
      step.firstUser = value;
      return null;
    }
    return step != null && value.equals(step.firstUser)
        ? step.firstUser
        : known.putIfAbsent(value, value);
  }
}
