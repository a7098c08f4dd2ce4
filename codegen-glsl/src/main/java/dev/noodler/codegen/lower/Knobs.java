package dev.noodler.codegen.lower;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a graph's constants places in uniforms of four floats, while it is lowered. */
final class Knobs {
  /** More than all of the engine's uniforms take. */
  private static final int ENGINE_SLOTS = 64;

  /** How many are held back for the favoured nodes. */
  private static final int RESERVED_SLOTS = 32;

  private static final int LOOK_BACK = 8;

  /** Where each knob starts, in floats from the start of the first uniform. */
  final Map<Knob, Integer> offsets = new HashMap<>();

  /** The constants that were compiled in. */
  final Map<Knob, Value> fixed = new HashMap<>();

  /** Those that decide where the surface is, once the program is whole. */
  private final Set<Knob> inShadowPass = new HashSet<>();

  /** Whether some constant found no room. */
  boolean crowded;

  private final Set<Knob> steering;
  private final Set<String> favoured;
  private final int room;

  /** For each float in use, whose it is. */
  private final List<List<Knob>> slots = new ArrayList<>();

  private final Map<Operator, Integer> reads = new HashMap<>();

  /**
   * Starts with every uniform free.
   *
   * @param steering those that static switches read, to which this adds any more that it finds
   */
  Knobs(Graph graph, Room given, Set<Knob> steering) {
    this.favoured = given.favoured();
    this.steering = steering;
    room =
        given.uniforms()
            - ENGINE_SLOTS
            - graph.parameters().values().stream()
                .mapToInt(parameter -> parameter.type() instanceof Type.Matrix ? 4 : 1)
                .sum();
  }

  /** The name of one of the uniforms. It is none that Cg could declare. */
  static String name(int slot) {
    return "constants " + slot;
  }

  /** Whether the shadow pass reads one of the floats. */
  boolean isInShadowPass(int offset) {
    List<Knob> owners = slots.get(offset / 4);
    return offset % 4 < owners.size() && inShadowPass.contains(owners.get(offset % 4));
  }

  void finish(Program program) {
    inShadowPass.addAll(behind(List.of(program.clipPosition())));
    inShadowPass.addAll(behind(program.discards()));
  }

  int slotCount() {
    return slots.size();
  }

  /** Whether a uniform's floats hold a value exactly. */
  static boolean fits(Value value) {
    return value.type() instanceof Type.Vector
        && Arrays.stream(value.toArray()).allMatch(each -> each == (float) each);
  }

  /** The constant on an input. Choices and tick boxes choose code, and are never dragged. */
  Expr input(ProgramBuilder builder, CheckedNode node, int index, Value value) {
    Signature signature = node.signature();
    InputPin pin = signature.inputs().get(index);
    // The first drag of an unset pin turns on whatever asks if that pin is given.
    boolean dragged =
        pin.fallback() instanceof Fallback.Given given
            ? signature.inputs().get(signature.inputIndex(given.pin())).fallback()
                instanceof Fallback.Constant
            : pin.choices().isEmpty() && !isTruth(value);
    Knob knob = new Knob(node.id(), index);
    return dragged ? read(builder, knob, value) : fix(knob, value);
  }

  /** One of a node's {@link OwnNumbers}. */
  Expr own(ProgramBuilder builder, CheckedNode node, int index, Value value) {
    Knob knob = new Knob(node.id(), node.inputs().size() + index);
    return isTruth(value) ? fix(knob, value) : read(builder, knob, value);
  }

  Expr read(ProgramBuilder builder, Knob knob, Value value) {
    if (steering.contains(knob) || fixed.containsKey(knob) || !fits(value)) {
      return fix(knob, value);
    }
    Integer offset = offsets.containsKey(knob) ? offsets.get(knob) : place(knob, value.size());
    if (offset == null) {
      crowded = true;
      return fix(knob, value);
    }
    Operator slot =
        new Operator.ReadImplied(name(offset / 4), Parameter.Numeric.of(Value.of(Type.FLOAT4, 0)));
    reads.put(slot, offset / 4);
    Expr floats =
        builder.pick(builder.apply(slot, Type.FLOAT4), Swizzle.range(offset % 4, value.size()));
    return floats.type().equals(value.type())
        ? floats
        : builder.apply(Op.CONVERT, value.type(), floats);
  }

  Expr fix(Knob knob, Value value) {
    fixed.put(knob, value);
    return new Constant(value);
  }

  /** Notes that the knobs behind a value must be compiled in, which takes lowering again. */
  void steer(Expr condition) {
    steering.addAll(behind(List.of(condition)));
  }

  /** The knobs that some values of a program are worked out from. */
  Set<Knob> behind(List<Expr> values) {
    Set<Knob> found = new HashSet<>();
    Program.walk(
        values,
        step -> {
          if (step.operator() instanceof Operator.Pick pick && !owners(step.operand(0)).isEmpty()) {
            pick.swizzle().components().forEach(i -> found.add(owners(step.operand(0)).get(i)));
            return false;
          }
          found.addAll(owners(step));
          return true;
        });
    return found;
  }

  private List<Knob> owners(Expr value) {
    Integer slot = value instanceof Apply apply ? reads.get(apply.operator()) : null;
    return slot == null ? List.of() : slots.get(slot);
  }

  private @Nullable Integer place(Knob knob, int width) {
    int limit = favoured.contains(knob.node()) ? room : room - RESERVED_SLOTS;
    // Looking far back for a gap would take quadratic time, to save little.
    for (int slot = Math.max(0, slots.size() - LOOK_BACK); slot < limit; slot++) {
      if (slot == slots.size()) {
        slots.add(new ArrayList<>());
      }
      List<Knob> owners = slots.get(slot);
      if (owners.size() + width <= 4) {
        int offset = 4 * slot + owners.size();
        owners.addAll(Collections.nCopies(width, knob));
        offsets.put(knob, offset);
        return offset;
      }
    }
    return null;
  }

  private static boolean isTruth(Value value) {
    return value.type() instanceof Type.Numeric type && type.scalar() == Scalar.BOOL;
  }
}
