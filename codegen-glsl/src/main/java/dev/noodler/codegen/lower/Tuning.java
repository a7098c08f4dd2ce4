package dev.noodler.codegen.lower;

import dev.noodler.codegen.node.OwnNumbers;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The numbers in a preview's uniforms, and the graph that they are for. */
public final class Tuning {
  private final Knobs knobs;
  private final Graph graph;

  /** The nodes that the program was made from. Any other may change freely. */
  private final List<CheckedNode> used;

  private final double[] numbers;

  private Tuning(Knobs knobs, Graph graph, List<CheckedNode> used, double[] numbers) {
    this.knobs = knobs;
    this.graph = graph;
    this.used = used;
    this.numbers = numbers;
  }

  static Tuning of(Knobs knobs, Graph graph, Collection<CheckedNode> used) {
    Tuning tuning = new Tuning(knobs, graph, List.copyOf(used), new double[4 * knobs.slotCount()]);
    used.forEach(node -> Knob.of(node, graph).forEach(tuning::turn));
    tuning.turn(Knob.ALPHA_CLIP, Knob.alphaClip(graph.state()));
    return tuning;
  }

  /** The numbers for another graph, if the same program serves it. */
  public Optional<Tuning> forGraph(CheckedGraph checked) {
    Graph next = checked.graph();
    List<CheckedNode> nodes = new ArrayList<>(used.size());
    Tuning tuned = new Tuning(knobs, next, nodes, numbers.clone());
    for (CheckedNode before : used) {
      CheckedNode now = checked.find(before.id()).orElse(null);
      if (now == null || !hasShapeOf(before, now) || !readsAlike(now, next)) {
        return Optional.empty();
      }
      if (!now.node().equals(before.node()) || now.node().parameterName().isPresent()) {
        for (Map.Entry<Knob, Value> knob : Knob.of(now, next).entrySet()) {
          if (!tuned.turn(knob.getKey(), knob.getValue())) {
            return Optional.empty();
          }
        }
      }
      nodes.add(now);
    }
    return next.state().withAlphaClip(0).equals(graph.state().withAlphaClip(0))
            && tuned.turn(Knob.ALPHA_CLIP, Knob.alphaClip(next.state()))
        ? Optional.of(tuned)
        : Optional.empty();
  }

  /** Whether some constants were compiled in for want of uniforms. */
  public boolean isCrowded() {
    return knobs.crowded;
  }

  /** The shader with these numbers, and the graph's parameters, in its uniforms. */
  public Shader applyTo(Shader shader) {
    Shader tuned = applyTo(shader, offset -> true);
    Shader shadow = shader.shadow();
    // A colour that merely shares a uniform with an offset must not have the shadow drawn again.
    return shadow == null ? tuned : tuned.withShadow(applyTo(shadow, knobs::isInShadowPass));
  }

  private Shader applyTo(Shader shader, IntPredicate isRead) {
    Map<String, Parameter> slots = new HashMap<>();
    for (int slot = 0; slot < knobs.slotCount(); slot++) {
      int first = 4 * slot;
      slots.put(
          Knobs.name(slot),
          Parameter.Numeric.of(
              Value.generate(Type.FLOAT4, i -> isRead.test(first + i) ? numbers[first + i] : 0)));
    }
    return shader.withValues(
        uniform ->
            (uniform.implied() ? slots : graph.parameters())
                .getOrDefault(uniform.name(), uniform.parameter()));
  }

  /** Sets a constant, unless that takes another program. */
  private boolean turn(Knob knob, Value value) {
    Integer offset = knobs.offsets.get(knob);
    if (offset == null) {
      return knobs.fixed.getOrDefault(knob, value).equals(value);
    }
    System.arraycopy(value.toArray(), 0, numbers, offset, value.size());
    return Knobs.fits(value);
  }

  private boolean readsAlike(CheckedNode node, Graph next) {
    return node.node()
        .parameterName()
        .map(
            name -> isStatic(graph.parameters().get(name)) == isStatic(next.parameters().get(name)))
        .orElse(true);
  }

  private static boolean isStatic(@Nullable Parameter parameter) {
    return parameter instanceof Parameter.Numeric numeric && numeric.isStatic();
  }

  private static boolean hasShapeOf(CheckedNode a, CheckedNode b) {
    if (!a.node().type().equals(b.node().type())
        || !a.signature().equals(b.signature())
        || !a.outputs().equals(b.outputs())
        || !OwnNumbers.haveOneShape(a.node(), b.node())) {
      return false;
    }
    for (int pin = 0; pin < a.inputs().size(); pin++) {
      CheckedInput before = a.inputs().get(pin);
      CheckedInput now = b.inputs().get(pin);
      String name = a.signature().inputs().get(pin).name();
      // A source holds its node by an index, which moves when another node comes or goes.
      if (before.source().getClass() != now.source().getClass()
          || !before.arriving().equals(now.arriving())
          || !before.flow().equals(now.flow())
          || (before.source() instanceof CheckedInput.FromWire
              && !Objects.equals(a.node().inputs().get(name), b.node().inputs().get(name)))) {
        return false;
      }
    }
    return true;
  }
}
