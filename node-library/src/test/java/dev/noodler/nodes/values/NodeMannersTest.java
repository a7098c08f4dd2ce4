package dev.noodler.nodes.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.ir.Parts;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** What every built-in node owes the artist who drops it in. */
class NodeMannersTest {
  /** They have no code of their own, give no number, or are not drawn on a mesh. */
  private static final Set<String> NOT_RUN =
      Set.of(
          "parameter",
          "expression",
          "subgraphInput",
          "subgraphOutput",
          "blankTexture",
          "projectedOutput");

  /** Dividing by zero is what these are asked to do. */
  private static final Set<String> DIVISORS = Set.of("divide.b", "modulo.b", "reciprocal.x");

  private static final List<Signature> NODES = NodeLibrary.builtIn().signatures();

  @Test
  void everyNodeHasHelpAndACategoryAndDefaultsWithinTheirRanges() {
    assertThat(NODES)
        .allSatisfy(
            node -> {
              assertThat(node.help()).as(node.name()).endsWith(".");
              assertThat(node.category()).as(node.name()).isNotEqualTo("Custom");
              node.inputs().forEach(pin -> assertWithinRange(node, pin));
            });
  }

  @Test
  void everyNodeCompilesAsDroppedAndStaysFiniteAtZeroAndAtTheEndsOfEachRange() {
    SoftAssertions softly = new SoftAssertions();
    for (Signature node : NODES.stream().filter(each -> !NOT_RUN.contains(each.name())).toList()) {
      Json.Obj usual = usualInputs(node);
      Wiring wiring = Wiring.of(NodeCase.of(node.name(), usual), false);
      Rig rig = new Rig(List.of(wiring));
      for (InputPin pin : node.inputs()) {
        for (Json extreme : extremes(node, pin, usual)) {
          NodeCase given = NodeCase.of(node.name(), usual.with(pin.name(), extreme));
          if (!rig.isFinite(wiring, given)) {
            softly.fail("%s is not finite with %s at %s", node.name(), pin.name(), extreme);
          }
        }
      }
    }
    softly.assertAll();
  }

  @Test
  void aBlankTextureIsWhite() {
    Graph graph =
        Graph.EMPTY
            .withNode("blank", Node.of("blankTexture"))
            .withNode("read", Node.of("texture").withInput("texture", Wire.parse("blank")))
            .withNode("result", Node.of("unlitOutput").withInput("color", Wire.parse("read.rgb")));

    assertThat(Cpu.shade(Rig.compile(graph), Json.object()).toArray()).containsOnly(1);
  }

  private static void assertWithinRange(Signature node, InputPin pin) {
    Range range = pin.range();
    if (range != null && pin.fallback() instanceof Fallback.Constant usual) {
      double[] numbers = Rig.value(usual.literal().json(), typeOf(pin)).toArray();
      assertThat(Arrays.stream(numbers))
          .as("%s.%s", node.name(), pin.name())
          .allMatch(each -> each >= (float) range.min() && each <= (float) range.max());
    }
  }

  /** Grey textures, and the default of each pin of floats, so that all of those are uniforms. */
  private static Json.Obj usualInputs(Signature node) {
    Json.Obj inputs = Json.object();
    for (InputPin pin : node.inputs()) {
      if (typeOf(pin) instanceof Type.Sampler && !pin.hidden()) {
        inputs = inputs.with(pin.name(), Json.of(0.5));
      } else if (Parts.isFloatVector(typeOf(pin))
          && pin.fallback() instanceof Fallback.Constant usual) {
        inputs = inputs.with(pin.name(), usual.literal().json());
      }
    }
    return inputs;
  }

  private static List<Json> extremes(Signature node, InputPin pin, Json.Obj usual) {
    if (usual.get(pin.name()).isEmpty()
        || typeOf(pin) instanceof Type.Sampler
        || DIVISORS.contains(node.name() + "." + pin.name())) {
      return List.of();
    }
    Range range = pin.range();
    return (range == null ? Stream.of(0.0) : Stream.of(0.0, range.min(), range.max()))
        .distinct()
        .<Json>map(Json::of)
        .toList();
  }

  private static Type typeOf(InputPin pin) {
    return pin.type() instanceof PinType.Fixed fixed ? fixed.type() : Type.FLOAT;
  }
}
