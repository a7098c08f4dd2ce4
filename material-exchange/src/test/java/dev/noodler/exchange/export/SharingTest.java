package dev.noodler.exchange.export;

import static dev.noodler.exchange.export.Studio.gradient;
import static dev.noodler.exchange.export.Studio.material;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharingTest {
  private Studio studio;

  @BeforeEach
  void makeLibrary(@TempDir Path home) {
    studio = new Studio(home);
  }

  @Test
  void onlyTheConstantsThatDifferBecomeData() {
    studio.write("a.noodle", gradient(0, 0.25));
    studio.write("b.noodle", gradient(1, 0.25));
    studio.write("c.noodle", gradient(2.5, 0.25));
    assertThat(studio.export().programs()).isEqualTo(1);
    assertThat(studio.constantsOf("a")).isEqualTo("{'scaled.b': 0}");
    assertThat(studio.constantsOf("c")).isEqualTo("{'scaled.b': 2.5}");
  }

  @Test
  void idsLayoutAndLooseNodesAreNoPartOfAShape() {
    studio.write("a.noodle", gradient(2, 0));
    studio.write(
        "b.noodle",
        gradient(3, 0)
            .replace("scaled", "zz_4fq")
            .replace("'uv': {", "'loose': {'type': 'time'}, 'uv': {"));
    assertThat(studio.export().programs()).isEqualTo(1);
    assertThat(studio.constantsOf("b")).isEqualTo("{'scaled.b': 3}");
  }

  @Test
  void anUnsetPinAndAScalarShareWithAColour() {
    studio.write("a.noodle", material("'r': {'type': 'litOutput'}"));
    studio.write("b.noodle", material("'r': {'type': 'litOutput', 'inputs': {'baseColor': 0.5}}"));
    assertThat(studio.export().programs()).isEqualTo(1);
    assertThat(studio.constantsOf("a")).isEqualTo("{'r.baseColor': 0.8}");
    studio.write(
        "c.noodle", material("'r': {'type': 'litOutput', 'inputs': {'baseColor': [1, 0, 0]}}"));
    assertThat(studio.export().programs()).isEqualTo(1);
    assertThat(studio.constantsOf("b")).isEqualTo("{'r.baseColor': [0.5, 0.5, 0.5]}");
  }

  @Test
  void aMaterialCanKeepItsConstantsFoldedAndItsInstancesFollow() {
    studio.write("a.noodle", gradient(2, 0));
    studio.write("b.noodle", gradient(3, 0));
    studio.write(
        "hero.noodle", gradient(4, 0).replace("'format': 1", "'format': 1, 'shareProgram': false"));
    studio.write("twin.noodle", "{'format': 1, 'parent': 'hero.noodle'}");
    assertThat(studio.export().programs()).isEqualTo(2);
    assertThat(studio.constantsOf("hero")).isEqualTo("{}");
    assertThat(studio.programOf("twin")).isEqualTo(studio.programOf("hero"));
  }

  @Test
  void onlyTheSwitchCombinationsInUseAreBuilt() {
    studio.write(
        "base.noodle",
        """
        {'format': 1,
         'parameters': {'p': {'type': 'bool', 'static': true}, 'q': {'type': 'bool', 'static': true}, 'k': {'type': 'float'}},
         'nodes': {
          'p': {'type': 'parameter', 'name': 'p'}, 'q': {'type': 'parameter', 'name': 'q'},
          'k': {'type': 'parameter', 'name': 'k'}, 'time': {'type': 'time'},
          'first': {'type': 'staticSwitch', 'inputs': {'condition': 'p', 'ifTrue': 'time', 'ifFalse': 'k'}},
          'second': {'type': 'staticSwitch', 'inputs': {'condition': 'q', 'ifTrue': 0.5, 'ifFalse': 1}},
          'result': {'type': 'unlitOutput', 'inputs': {'color': 'first', 'alpha': 'second'}}}}""");
    studio.write("one.noodle", "{'format': 1, 'parent': 'base.noodle', 'overrides': {'p': true}}");
    studio.write("other.noodle", "{'format': 1, 'parent': 'base.noodle', 'overrides': {'k': 3}}");
    assertThat(studio.export().programs()).isEqualTo(2);
    assertThat(studio.programOf("other")).isEqualTo(studio.programOf("base"));
    assertThat(studio.exported("one").get("parameters")).contains(Json.object());
  }

  @Test
  void aConstantThatASwitchIsWorkedOutFromStaysFolded() {
    String switched =
        material(
            """
        'test': {'type': 'expression', 'code': 'level > 0.5', 'inputs': {'level': %s}}, 'time': {'type': 'time'},
        'pick': {'type': 'staticSwitch', 'inputs': {'condition': 'test', 'ifTrue': 'time', 'ifFalse': 0}},
        'result': {'type': 'unlitOutput', 'inputs': {'color': 'pick', 'alpha': %s}}""");
    studio.write("a.noodle", switched.formatted(1, 0.25));
    studio.write("b.noodle", switched.formatted(1, 0.5));
    studio.write("c.noodle", switched.formatted(0, 0.75));
    assertThat(studio.export().programs()).isEqualTo(2);
    assertThat(studio.constantsOf("b")).isEqualTo("{'result.alpha': 0.5}");
    assertThat(studio.constantsOf("c")).isEqualTo("{}");
  }

  @Test
  void aMaterialThatAZeroKeepsFromTheSceneStaysApartFromThoseThatReadIt() {
    String mixed =
        material(
            """
        'scene': {'type': 'sceneColor'}, 'some': {'type': 'multiply', 'inputs': {'a': 'scene', 'b': %s}},
        'result': {'type': 'unlitOutput', 'inputs': {'color': 'some'}}""");
    List.of("0", "0.5", "0.75")
        .forEach(share -> studio.write("m" + share + ".noodle", mixed.formatted(share)));
    assertThat(studio.export().programs()).isEqualTo(2);
    assertThat(studio.programOf("m0.5")).isEqualTo(studio.programOf("m0.75"));
  }

  @ParameterizedTest
  @CsvSource({"128, 1", "129, 2"})
  void aProgramTakesNoMoreConstantsThanEveryDriverHasRoomFor(int constants, int programs) {
    for (int material = 1; material <= 2; material++) {
      StringBuilder nodes = new StringBuilder("'n0': {'type': 'time'}, ");
      for (int i = 1; i <= constants; i++) {
        nodes.append(
            "'n%s': {'type': 'add', 'inputs': {'a': 'n%s', 'b': %s}}, "
                .formatted(i, i - 1, material));
      }
      nodes.append("'r': {'type': 'unlitOutput', 'inputs': {'color': 'n%s'}}".formatted(constants));
      studio.write(material + ".noodle", material(nodes.toString()));
    }
    assertThat(studio.export().programs()).isEqualTo(programs);
  }

  @Test
  void anErrorOfOneMemberIsItsOwn() {
    String moved =
        material(
            """
        'uv': {'type': 'uv'}, 'slope': {'type': 'expression', 'code': 'ddx(x) * k', 'inputs': {'x': 'uv.out.x', 'k': %s}},
        'result': {'type': 'unlitOutput', 'inputs': {'vertexOffset': 'slope'}}""");
    studio.write("fine.noodle", moved.formatted(0));
    Path faulty = studio.write("faulty.noodle", moved.formatted(1));
    assertThat(studio.attempt().diagnostics())
        .filteredOn(Diagnostic::isError)
        .singleElement()
        .extracting(Diagnostic::place)
        .isEqualTo(new Place.InGraph(faulty.toString(), "result", "vertexOffset"));
  }

  @Test
  void whileTuningAConstantCompilesOnlyTheFirstTimeThatItChanges() {
    Path file = studio.write("a.noodle", gradient(2, 0)).toAbsolutePath();
    Exporter exporter = studio.exporter(Request.Mode.TUNE);
    assertThat(
            Stream.of(2, 3, 4, 5)
                .map(
                    scale ->
                        exporter
                            .export(
                                Map.of(file, gradient(scale, 0).replace('\'', '"')), Watcher.NONE)
                            .summary()
                            .orElseThrow()
                            .compiled()))
        .containsExactly(1, 1, 0, 0);
    assertThat(studio.constantsOf("a")).isEqualTo("{'scaled.b': 5}");
  }
}
