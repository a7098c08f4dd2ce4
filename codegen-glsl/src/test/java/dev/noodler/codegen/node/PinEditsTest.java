package dev.noodler.codegen.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PinEditsTest {
  private final Graph graph =
      parse(
          """
          'nodes': {
            'a': {'type': 'subgraphInput', 'inputs': {'default': [1, 2, 3]}},
            'z': {'type': 'subgraphInput'},
            'mask': {'type': 'subgraphOutput'}, 'out': {'type': 'subgraphOutput'}}""");

  private static Graph parse(String members) {
    return GraphFiles.parse(("{'format': 1, " + members + "}").replace('\'', '"')).orElseThrow();
  }

  private static SubgraphInterface pins(Graph graph) {
    List<Diagnostic> problems = new ArrayList<>();
    SubgraphInterface pins = SubgraphInterface.read(graph, problems);
    assertThat(problems).isEmpty();
    return pins;
  }

  @Test
  void aNewPinComesLastAndAMovedOneWhereItIsPut() {
    Graph added = PinEdits.add(graph, SubgraphPin.INPUT, "in");

    assertThat(pins(added).inputIds()).containsExactly("a", "z", "in");
    assertThat(pins(PinEdits.move(added, "a", 1)).inputIds()).containsExactly("z", "a", "in");
  }

  @Test
  void aRenamedPinKeepsItsPlaceAndNoTwoShareAName() {
    assertThat(pins(PinEdits.rename(graph, "out", "rgb").orElseThrow()).outputs())
        .extracting(OutputPin::name)
        .containsExactly("rgb", "mask");
    assertThat(PinEdits.rename(graph, "a", "z").diagnostics()).asString().contains("already");
    assertThat(PinEdits.rename(graph, "a", "x.y").isOk()).isFalse();
  }

  @Test
  void aDefaultFollowsItsPinsTypeOrGoes() {
    assertThat(
            pins(PinEdits.withType(graph, "a", new PinType.Fixed(Type.FLOAT2)))
                .inputs()
                .get(0)
                .fallback())
        .isEqualTo(new Fallback.Constant(Literal.of(1, 2)));
    assertThat(
            PinEdits.withType(graph, "a", new PinType.Fixed(Type.Sampler.SAMPLER_2D))
                .node("a")
                .orElseThrow()
                .inputs())
        .isEmpty();
  }

  @Test
  void aParameterBecomesAnInputWithItsRangeAndHelp() {
    Parameter power =
        Parameter.Numeric.of(Value.floats(2)).withRange(new Range(0.5, 8)).withHelp("Tightness.");
    Graph made =
        PinEdits.fromParameter(
            graph.withParameter("power", power).withNode("power", Node.parameter("power")),
            "power");

    assertThat(pins(made).inputs().get(2))
        .extracting(InputPin::name, InputPin::range, InputPin::help, InputPin::fallback)
        .containsExactly(
            "power", new Range(0.5, 8), "Tightness.", new Fallback.Constant(Literal.of(2)));
  }
}
