package dev.noodler.exchange.bundle;

import static dev.noodler.exchange.bundle.Bundle.items;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Studio;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.context.GlThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The presets as a bundle, before independent judges. */
class PresetsBundleTest {
  private static Bundle bundle;

  @BeforeAll
  static void export(@TempDir Path home) {
    bundle = Bundle.in(exportTo(home));
  }

  @Test
  void everyModuleIsValidAndLaidOutAsTheManifestSays() {
    assertThat(bundle.passes()).hasSizeGreaterThan(40);
    bundle.passes().parallelStream().forEach(bundle::assertLayouts);
  }

  @Test
  void theManifestNamesEveryFileAndNoOther() throws IOException {
    Set<String> named = new TreeSet<>(bundle.manifest().findValuesAsText("file"));
    named.addAll(bundle.manifest().findValuesAsText("spirv"));
    named.add("manifest.json");

    assertThat(Studio.tree(bundle.folder()).keySet().stream().filter(path -> !path.startsWith(".")))
        .containsExactlyInAnyOrderElementsOf(named);
  }

  @Test
  void everyMaterialHasAValueForAllThatItsPassesRead() {
    List<JsonNode> materials =
        Stream.concat(
                items(bundle.manifest().get("materials")),
                items(bundle.manifest().get("effects"))
                    .flatMap(effect -> items(effect.get("materials"))))
            .toList();
    assertThat(materials).hasSizeGreaterThan(50);
    for (JsonNode material : materials) {
      for (JsonNode uniform : bundle.passesOf(material).findParents("binding")) {
        String key = uniform.has("constant") ? "constant" : "parameter";
        if (uniform.has(key)) {
          JsonNode values = material.get(uniform.has("register") ? "textures" : key + "s");
          assertThat(values.has(uniform.get(key).asText()))
              .as("%s of %s", uniform, material)
              .isTrue();
        }
      }
    }
  }

  @Test
  void anotherExportGivesTheSameBytes(@TempDir Path home) throws IOException {
    assertThat(Studio.tree(exportTo(home))).isEqualTo(Studio.tree(bundle.folder()));
  }

  @Test
  void aDepthPassGivesExactlyTheDepthOfTheMainPass() {
    // The first two uniforms are matrices, so these are the ones that move or clip.
    List<JsonNode> materials =
        items(bundle.manifest().get("materials"))
            .filter(material -> bundle.passesOf(material).at("/depth/uniforms").size() > 2)
            .toList();
    assertThat(materials).hasSizeGreaterThan(5);
    try (GlThread gl = GlThread.start().orElseThrow()) {
      for (JsonNode material : materials) {
        String name = material.get("name").asText();
        JsonNode passes = bundle.passesOf(material);
        Function<String, float[]> depths =
            pass ->
                gl.submit(() -> Result.of(DepthPicture.of(bundle, material, passes.get(pass))))
                    .join()
                    .orElseThrow();
        float[] main = depths.apply("main");

        assertThat(IntStream.range(0, main.length).filter(i -> main[i] < 1).count())
            .as(name)
            .isGreaterThan(100);
        assertThat(depths.apply("depth")).as(name).isEqualTo(main);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          /format                                        | 2
          /targets                                       | ['metal']
          /materials                                     |
          /programs/0/passes/main                        |
          /programs/0/cost/rdna2/fragment/cycles         | -1
          /programs/0/passes/main/blocks/0/size          | 20
          /programs/0/passes/main/uniforms/0/offset      |
          /programs/0/passes/main/uniforms/0/engine      | 'moonPhase'
          /programs/0/passes/main/uniforms/0/parameter   | 'second source'
          /programs/0/passes/main/shaders/vulkan/vertex/spirv |
          /programs/0/passes/main/shaders/glsl330/vertex/file | '../outside.vert'
          /materials/0/program                           | 7
          /materials/0/state/blend/source                | 'two'
          /materials/0/parameters/tint                   | [1, 2, 3, 4, 5]
          /materials/0/textures/grain                    | {'type': 'sampler2D'}
          /materials/0/colour                            | 1
          /effects/0/emitters/0/shape                    | 'auto'
          /effects/0/emitters/0/rate                     | 5
          """)
  void theSchemaRefusesABrokenManifest(String place, String value) {
    JsonNode broken = bundle.manifest().deepCopy();
    for (String list : List.of("programs", "materials", "effects")) {
      ((ObjectNode) broken)
          .putArray(list)
          .add(bundle.manifest().get(list).get(0).<JsonNode>deepCopy());
    }
    assertThat(Bundle.violations(broken)).isEmpty();
    JsonPointer pointer = JsonPointer.compile(place);
    ObjectNode owner = (ObjectNode) broken.at(pointer.head());
    if (value == null) {
      owner.remove(pointer.last().getMatchingProperty());
    } else {
      owner.set(pointer.last().getMatchingProperty(), Bundle.literal(value));
    }

    assertThat(Bundle.violations(broken)).isNotEmpty();
  }

  private static Path exportTo(Path home) {
    Request request =
        new Request(Presets.folder(), Destination.BUNDLE, home.resolve("out"), Request.Mode.BUILD);
    Exporter exporter = new Exporter(request, UserFolders.in(home));
    Outcome outcome = exporter.export(Map.of(), Watcher.NONE);
    assertThat(outcome.diagnostics()).isEmpty();
    return request.out();
  }
}
