package dev.noodler.review.advice;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.lower.GraphLowering;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.edit.Reach;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The outputs of a node as a function of the UV alone, side by side as the channels of an image.
 *
 * @param graph ends in {@link #VALUE}
 * @param outputs the indices of the node's outputs that are read, in order
 * @param ownUv whether the function is of the node's own {@code uv} pin, and not of the mesh's UV
 */
record UvFunction(CheckedNode node, Graph graph, List<Integer> outputs, boolean ownUv, Expr value) {
  /** No id in a file has a dot, so these are free. */
  static final String VALUE = ".channels";

  private static final String OUTPUT = ".shown";
  private static final String UV = "uv";
  private static final int MOST_CHANNELS = 4;
  private static final int PROBES = 16;

  /** Steps of the R2 sequence, which spreads points evenly over a square. */
  private static final double STEP_U = 0.7548776662;

  private static final double STEP_V = 0.5698402910;

  /** Whether the node has a {@code uv} pin for an image to be read at. */
  static boolean hasUvPin(CheckedNode node) {
    int pin = node.signature().inputIndex(UV);
    return pin >= 0
        && node.inputs().get(pin).arriving().type().equals(Type.FLOAT2)
        && node.signature().inputs().get(pin).fallback().equals(new Fallback.FromNode(UV));
  }

  /** The function, if the node is one once it is replaced by {@code changed}. */
  static Optional<UvFunction> of(Subject subject, CheckedNode node, Node changed, boolean ownUv) {
    List<Integer> outputs =
        subject.wires.from(node.id()).stream()
            .map(reader -> node.signature().outputIndex(reader.wire().pin()))
            .distinct()
            .sorted()
            .toList();
    if (outputs.contains(-1)
        || channels(node, outputs) > MOST_CHANNELS
        || outputs.stream()
            .map(node.outputs()::get)
            .anyMatch(flow -> flow.geometry() != null || !Parts.isFloatVector(flow.type()))) {
      return Optional.empty();
    }
    Graph whole = subject.graph.withNode(node.id(), ownUv ? changed.withoutInput(UV) : changed);
    Map<String, Node> part = new HashMap<>();
    Reach.upstream(whole, List.of(node.id()))
        .forEach(id -> part.put(id, whole.node(id).orElseThrow()));
    // An image would freeze a parameter, even a static one.
    if (part.values().stream().anyMatch(each -> each.parameterName().isPresent())) {
      return Optional.empty();
    }
    part.put(VALUE, sideBySide(node, outputs));
    Graph graph = Graph.EMPTY.withNodes(part);
    Node shown = Node.of("unlitOutput").withInput("color", new Wire(VALUE, "out", "x"));
    return TypeChecker.check(graph.withNode(OUTPUT, shown), subject.nodes)
        .result()
        .flatMap(checked -> GraphLowering.lower(checked, subject.nodes, true, null))
        .value()
        .flatMap(UvFunction::valueOf)
        .map(value -> new UvFunction(node, graph, outputs, ownUv, value));
  }

  private static Node sideBySide(CheckedNode node, List<Integer> outputs) {
    Map<String, Input> inputs = new TreeMap<>();
    for (int output : outputs) {
      String pin = node.signature().outputs().get(output).name();
      inputs.put("v" + inputs.size(), new Wire(node.id(), pin, ""));
    }
    String code =
        outputs.size() == 1
            ? "v0"
            : "float" + channels(node, outputs) + "(" + String.join(", ", inputs.keySet()) + ")";
    return new Node(Node.EXPRESSION, inputs, Node.expression(code).settings());
  }

  private static Optional<Expr> valueOf(Program program) {
    return program.nodes().stream()
        .filter(trace -> trace.node().equals(VALUE))
        .map(trace -> trace.outputs().get(0))
        .findFirst()
        .filter(value -> program.discards().isEmpty())
        .filter(value -> new Uses(program, Stream.of(value)).steps().allMatch(UvFunction::isPure));
  }

  private static boolean isPure(Step step) {
    Apply value = step.value();
    return value.operator() instanceof Operator.Read read
        ? read.equals(new Operator.ReadAttribute(Attribute.UV))
        : !step.pixelOnly()
            && !value.is(Op.PER_VERTEX)
            && !Uses.has(value, Traits.Trait.READS_OUTSIDE);
  }

  private static int channels(CheckedNode node, List<Integer> outputs) {
    return outputs.stream().mapToInt(output -> node.outputs().get(output).type().size()).sum();
  }

  int channels() {
    return value.type().size();
  }

  /** The channels that a wire from the node carries, if it is from one of the outputs. */
  Optional<Swizzle> channelsOf(Wire wire) {
    int output = node.signature().outputIndex(wire.pin());
    if (!outputs.contains(output)) {
      return Optional.empty();
    }
    int width = node.outputs().get(output).type().size();
    Swizzle all = Swizzle.range(channels(node, outputs.subList(0, outputs.indexOf(output))), width);
    return wire.swizzle().isEmpty()
        ? Optional.of(all)
        : Swizzle.parse(wire.swizzle()).filter(pick -> pick.fits(width)).map(all::then);
  }

  /** Whether it repeats with each whole step of u and of v, as an image can. */
  boolean tiles() {
    // Away from the origin a float has fewer digits to spare.
    double slack = 1e-3;
    for (int i = 1; i <= PROBES / 4; i++) {
      Value here = probe(i, 0, 0);
      for (Value there : List.of(probe(i, 1, 0), probe(i, -2, 3))) {
        for (int k = 0; k < channels(); k++) {
          if (!(Math.abs(here.get(k) - there.get(k))
              <= slack * Math.max(1, Math.abs(here.get(k))))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * The range of each channel as a few probes find it, unless they show that the largest image
   * would not do: for detail that is too fine, or for flat cells, whose edges it would blur.
   */
  Optional<List<Range>> rangesIfSmooth() {
    double half = 0.5 / BakedImage.LARGEST;
    List<List<Value>> probes =
        IntStream.rangeClosed(1, PROBES)
            .mapToObj(i -> List.of(probe(i, -half, -half), probe(i, 0, 0), probe(i, half, half)))
            .toList();
    List<Range> ranges = new ArrayList<>();
    for (int k = 0; k < channels(); k++) {
      DoubleSummaryStatistics all = new DoubleSummaryStatistics();
      double squares = 0;
      int flat = 0;
      for (List<Value> three : probes) {
        double middle = three.get(1).get(k);
        all.accept(middle);
        squares += Math.pow(middle - (three.get(0).get(k) + three.get(2).get(k)) / 2, 2);
        flat += three.get(0).get(k) == three.get(2).get(k) ? 1 : 0;
      }
      double allowed = BakedImage.TOLERANCE * (all.getMax() - all.getMin());
      if (flat > PROBES / 2 || !(Math.sqrt(squares / PROBES) <= allowed)) {
        return Optional.empty();
      }
      ranges.add(new Range(all.getMin(), all.getMax()));
    }
    return Optional.of(ranges);
  }

  private Value probe(int index, double du, double dv) {
    return Point.at(index * STEP_U % 1 + du, index * STEP_V % 1 + dv).value(value);
  }
}
