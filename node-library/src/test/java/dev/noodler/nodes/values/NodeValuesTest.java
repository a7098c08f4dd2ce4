package dev.noodler.nodes.values;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@link NodeCase}. {@code -Dnoodler.nodes=noise,twirl} keeps to those files or nodes.
 */
class NodeValuesTest {
  /** Nodes that one point cannot show, each with the test that looks at it in a picture. */
  private static final Map<String, String> TESTED_ELSEWHERE =
      Map.ofEntries(
          Map.entry("parameter", "NodeValuesTest"),
          Map.entry("blankTexture", "NodeMannersTest"),
          Map.entry("subgraphInput", "SubgraphTest"),
          Map.entry("subgraphOutput", "SubgraphTest"),
          Map.entry("projectedOutput", "ProjectedBoxTest"),
          Map.entry("ddx", "NodePicturesTest"),
          Map.entry("ddy", "NodePicturesTest"),
          Map.entry("fwidth", "NodePicturesTest"),
          Map.entry("mipLevel", "NodePicturesTest"),
          Map.entry("curvature", "NodePicturesTest"),
          Map.entry("faceNormal", "NodePicturesTest"));

  /** Compiling costs a driver far more than drawing does. */
  private static final int NODES_IN_A_SHADER = 24;

  private static final List<NodeCase> CASES = NodeCase.all();

  @TestFactory
  Stream<DynamicTest> theEvaluatorGivesTheValuesWorkedOutFromUniformsAndFromConstants() {
    Map<Wiring, Rig> rigs = new HashMap<>();
    return chosen().stream()
        .collect(Collectors.groupingBy(NodeCase::node, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            node ->
                softTest(
                    node.getKey(),
                    softly -> {
                      for (NodeCase given : node.getValue()) {
                        for (Wiring wiring :
                            List.of(Wiring.of(given, false), Wiring.of(given, true))) {
                          Rig rig = rigs.computeIfAbsent(wiring, alone -> new Rig(List.of(alone)));
                          check(softly, rig, wiring, given, Cpu::shade);
                        }
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> theGpuGivesTheValuesWorkedOut(@TempDir Path folder) {
    Map<Wiring, List<NodeCase>> cases =
        chosen().stream()
            .collect(
                Collectors.groupingBy(
                    given -> Wiring.of(given, false), LinkedHashMap::new, Collectors.toList()));
    Gpu gpu = new Gpu(folder);
    return batches(cases.keySet()).stream()
        .map(
            batch ->
                softTest(
                    batch.stream().map(each -> each.node().type()).distinct().collect(joining(" ")),
                    softly -> {
                      Rig rig = new Rig(batch);
                      for (Wiring wiring : batch) {
                        cases.get(wiring).forEach(given -> check(softly, rig, wiring, given, gpu));
                      }
                    }))
        .onClose(gpu::close);
  }

  @Test
  void everyNodeHasACase() {
    Set<String> untested = new TreeSet<>(NodeLibrary.builtIn().names());
    CASES.forEach(given -> untested.remove(given.node()));
    untested.removeAll(TESTED_ELSEWHERE.keySet());

    assertThat(untested)
        .as("nodes with no case in src/test/resources/dev/noodler/nodes/values")
        .isEmpty();
    assertThat(NodeLibrary.builtIn().names()).containsAll(TESTED_ELSEWHERE.keySet());
  }

  @Test
  void everyCaseExpectsSomethingAndSetsOnlyUniformsThatExist() {
    List<String> uniforms =
        Arrays.stream(EngineUniform.values()).map(EngineUniform::identifier).toList();

    assertThat(CASES)
        .allSatisfy(
            given -> {
              assertThat(given.outputs()).isNotEmpty();
              assertThat(uniforms).containsAll(given.engine().members().keySet());
            });
  }

  private static List<NodeCase> chosen() {
    String only = System.getProperty("noodler.nodes", "");
    List<String> names = List.of(only.split(",", -1));
    return CASES.stream()
        .filter(
            given -> only.isEmpty() || names.contains(given.file()) || names.contains(given.node()))
        .toList();
  }

  private static List<List<Wiring>> batches(Collection<Wiring> wirings) {
    List<List<Wiring>> batches = new ArrayList<>();
    List<Wiring> inner = wirings.stream().filter(each -> !each.isMaterialOutput()).toList();
    for (int first = 0; first < inner.size(); first += NODES_IN_A_SHADER) {
      batches.add(inner.subList(first, Math.min(inner.size(), first + NODES_IN_A_SHADER)));
    }
    wirings.stream().filter(Wiring::isMaterialOutput).forEach(each -> batches.add(List.of(each)));
    return batches;
  }

  private static DynamicTest softTest(String name, Consumer<SoftAssertions> test) {
    return dynamicTest(name, () -> SoftAssertions.assertSoftly(test));
  }

  private static void check(
      SoftAssertions softly, Rig rig, Wiring wiring, NodeCase given, Rig.Device device) {
    given
        .outputs()
        .forEach(
            (output, expected) -> {
              Value found = rig.read(wiring, given, output, device);
              double[] wanted = Rig.value(expected, found.type()).toArray();
              if (!IntStream.range(0, wanted.length)
                  .allMatch(i -> Math.abs(found.get(i) - wanted[i]) <= given.tolerance())) {
                softly.fail("%s is %s in %s", output, Json.of(found), given);
              }
            });
  }
}
