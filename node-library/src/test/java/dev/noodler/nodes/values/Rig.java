package dev.noodler.nodes.values;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A material that holds several nodes, and whose colour is any three numbers of their outputs. A
 * parameter says which, so that one shader serves many cases.
 */
final class Rig {
  /** Draws the centre of the quad. */
  interface Device {
    /** Its colour and alpha, given parameters by name and engine uniforms by identifier. */
    Value shade(Compilation material, Json.Obj values);
  }

  private static final String READING = "reading";
  private static final String RESULT = "result";
  private static final int CHANNELS = 3;

  /** By a node's wiring and an output's name, the reading that holds its first three numbers. */
  private final Map<Wiring, Map<String, Integer>> firstReadings = new HashMap<>();

  private final Compilation material;

  /** A material's output node must be alone. */
  Rig(List<Wiring> wirings) {
    Graph graph =
        wirings.get(0).isMaterialOutput()
            ? wirings.get(0).addTo(Graph.EMPTY, RESULT)
            : join(wirings);
    material = compile(graph);
  }

  static Compilation compile(Graph graph) {
    NodeLibrary nodes = NodeLibrary.builtIn();
    CompileOptions options = CompileOptions.of(Target.GLSL330).withSplit(Split.OFF);
    return TypeChecker.check(graph, nodes)
        .result()
        .flatMap(checked -> Compilation.of(checked, nodes, options))
        .orElseThrow();
  }

  /** Whether the evaluator gives no NaN or infinity for any output of a case's node. */
  boolean isFinite(Wiring wiring, NodeCase given) {
    Collection<String> outputs =
        wiring.isMaterialOutput() ? List.of("out") : wiring.outputs().keySet();
    return outputs.stream().allMatch(output -> read(wiring, given, output, Cpu::shade).isFinite());
  }

  /** What one output of a case's node gives. */
  Value read(Wiring wiring, NodeCase given, String output, Device device) {
    Json.Obj values = given.engine().withAll(wiring.arguments(given));
    if (wiring.isMaterialOutput()) {
      return device.shade(material, values);
    }
    assertThat(wiring.outputs()).as("the outputs of %s", given).containsKey(output);
    Type type = wiring.outputs().get(output);
    List<Value> pixels = new ArrayList<>();
    for (int i = 0; i < type.size(); i += CHANNELS) {
      int reading = firstReadings.get(wiring).get(output) + pixels.size();
      Value pixel = device.shade(material, values.with(READING, Json.of(reading)));
      assertThat(pixel.get(3)).as("the quad's cover of the pixel in %s", given).isOne();
      pixels.add(pixel);
    }
    return Value.generate(type, i -> pixels.get(i / CHANNELS).get(i % CHANNELS));
  }

  private Graph join(List<Wiring> wirings) {
    Graph graph =
        Graph.EMPTY
            .withParameters(Map.of(READING, Wiring.blank(Type.FLOAT)))
            .withNode(READING, Node.parameter(READING));
    Input color = Literal.of(0, 0, 0);
    int count = 0;
    for (Wiring wiring : wirings) {
      String id = wiring.node().type() + "_" + firstReadings.size();
      graph = wiring.addTo(graph, id);
      firstReadings.put(wiring, new HashMap<>());
      for (Map.Entry<String, Type> output : wiring.outputs().entrySet()) {
        firstReadings.get(wiring).put(output.getKey(), count);
        for (int i = 0; i < output.getValue().size(); i += CHANNELS) {
          Node numbers =
              Node.expression(channels(output.getValue(), i) + ".zyx")
                  .withInput("x", new Wire(id, output.getKey(), ""));
          // The swizzle and its undoing leave plain numbers, which no conversion of spaces touches.
          Node choice =
              Node.expression("wanted == own ? x.zyx : others")
                  .withInput("wanted", Wire.parse(READING))
                  .withInput("own", Literal.of(count))
                  .withInput("x", Wire.parse("numbers" + count))
                  .withInput("others", color);
          graph = graph.withNode("numbers" + count, numbers).withNode(READING + count, choice);
          color = Wire.parse(READING + count++);
        }
      }
    }
    return graph.withNode(RESULT, Node.of("unlitOutput").withInput("color", color));
  }

  /** Cg for three components of {@code x}, of which the last repeats if they run out. */
  private static String channels(Type type, int first) {
    return IntStream.range(first, first + CHANNELS)
        .map(i -> Math.min(i, type.size() - 1))
        .mapToObj(
            i ->
                type instanceof Type.Matrix matrix
                    ? "x[" + i / matrix.columns() + "][" + i % matrix.columns() + "]"
                    : "x[" + i + "]")
        .collect(joining(", ", "float3(", ")"));
  }

  /** A case's JSON as a value of this type. */
  static Value value(Json json, Type type) {
    return new Literal(json)
        .as(type)
        .orElseThrow(() -> new AssertionError(json + " is not a " + type));
  }
}
