package dev.noodler.codegen.cost;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows a stage's entry point as a driver compiles it: every call is written out with the
 * constants that it is given, short loops are unrolled, and equal work is done once.
 */
public final class Tracer {
  /** One component of a varying. */
  private record Lane(int slot, int position) {}

  private final Trace trace = new Trace();
  private final Instructions code = trace.code;
  private final Stage stage;
  private final Predicate<Integer> isFlat;
  private final Function<Expr, @Nullable String> authors;
  private final Map<Operator.Read, Instruction[]> inputs = new HashMap<>();
  private final Map<Operator.Read, Block> loads = new HashMap<>();
  private final List<Instruction> results = new ArrayList<>();
  private final Map<Lane, Instruction> sent;
  private final CallCosts guesses = new CallCosts();
  private final Frame entry = new Frame(this, trace);

  /** What the fragment stage has of each value that the vertex stage sent. */
  private final Map<Instruction, Instruction> received = new HashMap<>();

  /**
   * Starts on the vertex stage.
   *
   * @param isFlat whether the varying in a slot is flat
   * @param authors the node of a formula, where that may not be the node of its statement
   */
  public static Tracer ofVertices(
      Predicate<Integer> isFlat, Function<Expr, @Nullable String> authors) {
    return new Tracer(Stage.VERTEX, isFlat, authors, new HashMap<>());
  }

  /** Starts on the fragment stage that is linked to this one. */
  public Tracer ofPixels(Function<Expr, @Nullable String> theirAuthors) {
    return new Tracer(Stage.FRAGMENT, isFlat, theirAuthors, sent);
  }

  private Tracer(
      Stage stage,
      Predicate<Integer> isFlat,
      Function<Expr, @Nullable String> authors,
      Map<Lane, Instruction> sent) {
    this.sent = sent;
    this.stage = stage;
    this.isFlat = isFlat;
    this.authors = authors;
  }

  /** Takes the next statement of the entry point. */
  public void run(Stmt statement, String node) {
    code.moveTo(code.site().of(node));
    if (statement instanceof Stmt.Assign send && Variable.behind(send.target()).isEmpty()) {
      send((Apply) send.target(), value(send.value(), entry));
    } else {
      entry.run(List.of(statement));
    }
  }

  /** Takes the stage's result, which is put down to a node. */
  public Workload finish(Expr result, String node) {
    code.moveTo(code.site().of(node));
    List<Instruction> components = List.of(value(result, entry));
    code.moveTo(code.site().of(""));
    results.add(code.opaque(stage == Stage.VERTEX ? Work.VERTEX : Work.PIXEL, 1, components));
    results.add(entry.flag(Frame.DISCARDED));
    return new Workload(trace, results);
  }

  Instruction[] value(Expr expr, Frame frame) {
    if (expr instanceof Variable variable) {
      return frame.get(variable);
    }
    if (!(expr instanceof Apply apply)) {
      return trace.scalars.of((Constant) expr);
    }
    trace.patience.spend(apply.type().size());
    String author = code.site().copy() == null ? authors.apply(apply) : null;
    return author == null
        ? compute(apply, frame)
        : trace.at(code.site().of(author), () -> compute(apply, frame));
  }

  /** Writes a call out, and gives its outputs. */
  List<Instruction[]> call(Routine routine, List<Expr> arguments, Frame caller) {
    if (!trace.patience.writesCallsOut()) {
      return guess(routine, arguments, caller);
    }
    trace.patience.spend(arguments.size());
    Frame callee = new Frame(this, trace);
    routine.bind(i -> value(arguments.get(i), caller)).forEach(callee::set);
    callee.set(Frame.DISCARDED, caller.get(Frame.DISCARDED));
    List<Instruction[]> outputs =
        trace.at(code.site().calling(routine.name()), () -> callee.call(routine));
    caller.set(Frame.DISCARDED, callee.get(Frame.DISCARDED));
    return outputs;
  }

  /** Takes a call as one lump of arithmetic. */
  private List<Instruction[]> guess(Routine routine, List<Expr> arguments, Frame caller) {
    Instruction[][] in = arguments.stream().map(caller::value).toArray(Instruction[][]::new);
    Instruction lump = code.opaque(Work.ARITHMETIC, guesses.of(routine), Scalars.joined(in));
    Function<Type, Instruction[]> output =
        type -> Scalars.each(type, i -> code.opaque(Work.FREE, 0, List.of(lump)));
    Type returned = routine.returnType();
    return routine.outputs(
        returned == null ? null : output.apply(returned),
        variable -> output.apply(variable.type()));
  }

  private void send(Apply target, Instruction[] components) {
    Swizzle picked = target.operator() instanceof Operator.Pick pick ? pick.swizzle() : null;
    Apply varying = picked == null ? target : (Apply) target.operand(0);
    int slot = ((Operator.ReadVarying) varying.operator()).slot();
    for (int i = 0; i < components.length; i++) {
      if (components[i].number == null && !sent.containsValue(components[i])) {
        results.add(code.opaque(Work.OUTPUT, 1, List.of(components[i])));
      }
      sent.put(new Lane(slot, picked == null ? i : picked.get(i)), components[i]);
    }
  }

  /** Linking passes constants on, and gives equal components one place. */
  private Instruction receive(Lane lane) {
    Work work = isFlat.test(lane.slot()) ? Work.FLAT_INPUT : Work.SMOOTH_INPUT;
    return received.computeIfAbsent(
        requireNonNull(sent.get(lane)),
        value -> value.number != null ? code.number(value.number) : code.given(work, false));
  }

  private Instruction[] compute(Apply apply, Frame frame) {
    if (apply.operator() instanceof Operator.ReadVarying varying) {
      return Scalars.each(apply.type(), i -> receive(new Lane(varying.slot(), i)));
    }
    if (apply.operator() instanceof Operator.Read read) {
      return read(read, apply.type());
    }
    if (apply.operator() instanceof Operator.Call call) {
      return call(call.routine(), apply.operands(), frame).get(0);
    }
    if (apply.is(Op.SELECT) && apply.operand(0).type().size() == 1) {
      return choose(apply, frame);
    }
    Instruction[][] in = new Instruction[apply.operands().size()][];
    Arrays.setAll(in, i -> value(apply.operand(i), frame));
    if (apply.is(Op.INDEX)
        && in[1][0].number == null
        && apply.operand(0).type() instanceof Type.Array array) {
      frame.indexes(array.length());
    }
    return trace.scalars.of(apply, in);
  }

  /** A choice by one truth is a branch around the formulas that stand in it. */
  private Instruction[] choose(Apply choice, Frame frame) {
    Instruction test = value(choice.operand(0), frame)[0];
    if (test.number != null) {
      return value(choice.operand(test.is(0) ? 2 : 1), frame);
    }
    Block.Branch branch = trace.branch(test);
    IntFunction<Instruction[]> side =
        i ->
            trace.within(
                Block.side(branch, Block.Kind.SIDE), () -> value(choice.operand(i), frame));
    return trace.merge(branch, test, choice.type(), side.apply(1), side.apply(2));
  }

  private Instruction[] read(Operator.Read read, Type type) {
    boolean uniform =
        read instanceof Operator.ReadEngine
            || read instanceof Operator.ReadParameter
            || read instanceof Operator.ReadImplied;
    Block loaded = loads.get(read);
    if (uniform && (loaded == null || !loaded.isOpen())) {
      loads.put(read, trace.block());
      trace.block().keepBranch();
    }
    return inputs.computeIfAbsent(
        read, key -> Scalars.each(type, i -> code.given(Work.FREE, uniform)));
  }
}
