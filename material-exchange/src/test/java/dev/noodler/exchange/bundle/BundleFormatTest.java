package dev.noodler.exchange.bundle;

import static dev.noodler.exchange.bundle.Bundle.find;
import static dev.noodler.exchange.bundle.Bundle.items;
import static dev.noodler.exchange.bundle.Bundle.literal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.noodler.exchange.export.Studio;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleFormatTest {
  private static final String LIT =
      Studio.material(
          """
          'time': {'type': 'time'},
          'result': {'type': 'litOutput', 'inputs': {'baseColor': 'time', 'vertexOffset': 'time'}}""");

  private Studio studio;

  @BeforeEach
  void start(@TempDir Path home) {
    studio = new Studio(home);
  }

  @Test
  void itWritesTheChosenTargetsAndNoOthers() throws IOException {
    studio.write("a.noodle", LIT);
    assertThat(Bundle.of(studio).manifest().get("targets"))
        .isEqualTo(literal("['glsl330', 'vulkan']"));

    settings("'targets': ['hlsl', 'essl300', 'hlsl']");
    Bundle bundle = Bundle.of(studio);

    assertThat(bundle.manifest().get("targets")).isEqualTo(literal("['essl300', 'hlsl']"));
    assertThat(Studio.tree(studio.out.resolve("shaders")).keySet())
        .allMatch(path -> path.startsWith("essl300") || path.startsWith("hlsl"));
    assertThat(bundle.passes().get(0).at("/shaders/hlsl/fragment/entryPoint").asText())
        .isEqualTo("main_fragment");
  }

  @Test
  void anEnginesNamesHoldOnEveryTargetEvenWhereTheShaderWantedThem() {
    studio.write("a.noodle", LIT);
    studio.write("e.effect", effect("'material': 'a.noodle'"));
    settings(
        """
        'targets': ['glsl330', 'essl300', 'vulkan', 'cg', 'hlsl'],
        'names': {'nd_time': 'g_Time', 'nd_worldToClip': 'worldPosition', 'nd_sunColor': 'v_packed0', 'a_uv': 'a_uv',
                  'nd_shadowMap': 'fifthPower', 'a_position': 'inPosition', 'a_particle0': 'inInstance'}""");
    Bundle bundle = Bundle.of(studio);

    JsonNode main = bundle.passesOf(bundle.material("a")).get("main");
    assertThat(find(main.get("uniforms"), "engine", "time").get("name").asText())
        .isEqualTo("g_Time");
    assertThat(find(main.get("attributes"), "engine", "position").get("name").asText())
        .isEqualTo("inPosition");
    assertThat(bundle.manifest().findValuesAsText("name")).contains("inInstance");
    bundle.passes().parallelStream().forEach(pass -> assertCompiles(bundle, pass));
  }

  private static void assertCompiles(Bundle bundle, JsonNode pass) {
    bundle.assertLayouts(pass);
    for (String target : List.of("glsl330", "essl300", "cg", "hlsl")) {
      String vertex = Bundle.file(pass, target, "vertex");
      assertThat(bundle.shader(pass, target, "vertex"))
          .contains("g_Time")
          .doesNotContain("nd_time", "a_position", "a_particle0");
      if (target.equals("hlsl")) {
        bundle.run(
            "glslangValidator",
            "-D",
            "-V",
            "-Od",
            "-S",
            "vert",
            "-e",
            "main_vertex",
            "-o",
            vertex + ".spv",
            vertex);
      } else if (!target.equals("cg")) {
        bundle.run("glslangValidator", "-l", vertex, Bundle.file(pass, target, "fragment"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'targets': []                           | "targets" is empty
          'targets': 'cg'                         | "targets" must be a list
          'targets': ['vulcan']                   | Did you mean "vulkan"?
          'targets': ['spirv']                    | SPIR-V comes with vulkan
          'names': {'nd_tmie': 'clock'}           | Did you mean "nd_time"?
          'names': {'time': 'clock'}              | Did you mean "nd_time"?
          'names': {'g_Time': 'nd_time'}          | comes first, as in "nd_time": "g_Time"
          'names': {'nd_time': 3}                 | must be text
          'names': {'nd_time': 'float3'}          | "float3" cannot name nd_time
          'names': {'nd_time': 'gl_Time'}         | "gl_Time" cannot name nd_time
          'names': {'nd_time': 'a b'}             | "a b" cannot name nd_time
          'names': {'nd_time': ''}                | "" cannot name nd_time
          'names': {'nd_time': 'a_particle1'}     | since it names a_particle1
          'names': {'nd_time': 't', 'a_uv': 't'}  | "t" cannot name a_uv, since it names nd_time
          """)
  void aFaultySettingIsAnErrorAtItsPlace(String settings, String message) {
    studio.write("a.noodle", LIT);
    settings(settings);

    assertThat(errors()).singleElement().asString().contains("noodler.json:1:", message);
    assertThat(studio.out.resolve("manifest.json")).doesNotExist();
  }

  @Test
  void theManualListsTheWholeInterface() {
    String manual = Bundle.text(Bundle.DOCS.resolve("engine.md"));
    JsonNode schema = Bundle.json(Bundle.text(Bundle.DOCS.resolve("schemas/bundle.schema.json")));

    assertThat(BundleSettings.INTERFACE)
        .filteredOn(name -> !name.startsWith("a_particle"))
        .allMatch(name -> manual.contains("`" + name + "`"));
    assertThat(
            items(schema.at("/$defs/uniform/properties/engine/enum"))
                .map(word -> "nd_" + word.asText()))
        .containsExactlyInAnyOrderElementsOf(
            BundleSettings.INTERFACE.stream().filter(name -> name.startsWith("nd_")).toList());
  }

  @Test
  void blocksHoldEveryKindOfNumberWhereSpirvDoes() {
    studio.write(
        "nodes/mix.cg",
        """
        float3 all3(bool a, float3x3 b, float c, int3 d, float2x3 e, uint f, float2x2 g) {
          return a ? mul(b, (float3) d) * c : mul(mul(g, float2(f, c)), e);
        }""");
    studio.write(
        "a.noodle",
        """
        {'format': 1,
         'parameters': {'a': {'type': 'bool'}, 'b': {'type': 'float3x3'}, 'c': {'type': 'float'}, 'd': {'type': 'int3'},
                        'e': {'type': 'float2x3'}, 'f': {'type': 'uint'}, 'g': {'type': 'float2x2'}},
         'nodes': {%s
           'all': {'type': 'all3', 'inputs': {'a': 'a', 'b': 'b', 'c': 'c', 'd': 'd', 'e': 'e', 'f': 'f', 'g': 'g'}},
           'result': {'type': 'unlitOutput', 'inputs': {'color': 'all'}}}}"""
            .formatted(
                "abcdefg"
                    .chars()
                    .mapToObj(c -> "'%1$c': {'type': 'parameter', 'name': '%1$c'},".formatted(c))
                    .collect(Collectors.joining())));
    Bundle bundle = Bundle.of(studio);

    JsonNode main = bundle.passesOf(bundle.material("a")).get("main");
    assertThat(main.findValues("parameter")).hasSize(7);
    bundle.assertLayouts(main);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                       | main depth shadow
          {'blend': 'alpha'}       | main
          {'depthWrite': false}    | main shadow
          {'depthTest': 'greater'} | main shadow
          """)
  void onlyWhatHidesTheSceneHasADepthPass(String state, String passes) {
    settings("'targets': ['glsl330']");
    studio.write(
        "a.noodle",
        "{'format': 1, 'state': " + state + ", 'nodes': {'result': {'type': 'unlitOutput'}}}");
    Bundle bundle = Bundle.of(studio);

    assertThat(bundle.passesOf(bundle.material("a")).fieldNames())
        .toIterable()
        .containsExactly(passes.split(" "));
  }

  @Test
  void sharedConstantsAndTheLightingsGlobalsHaveTheirPlacesToo() {
    studio.write(
        "lighting.cg",
        """
        uniform float3 gameAmbient = float3(0.5, 0.25, 1);
        uniform sampler2D gameRamp;
        float3 lighting(Surface surface) {
          return surface.diffuse * gameAmbient * tex2D(gameRamp, surface.normal.xy).rgb;
        }""");
    String material =
        """
        {'format': 1, 'state': {'alphaClip': %1$s}, 'nodes': {'uv': {'type': 'uv'},
          'fade': {'type': 'multiply', 'inputs': {'a': 'uv.out.x', 'b': %1$s}},
          'result': {'type': 'litOutput', 'inputs': {'alpha': 'fade'}}}}""";
    studio.write("a.noodle", material.formatted(0.25));
    studio.write("b.noodle", material.formatted(0.75));
    Bundle bundle = Bundle.of(studio);

    JsonNode passes = bundle.passesOf(bundle.material("b"));
    JsonNode uniforms = passes.at("/main/uniforms");
    assertThat(bundle.material("b").get("constants"))
        .isEqualTo(literal("{'.alphaClip': 0.75, 'fade.b': 0.75}"));
    assertThat(passes.get("depth").findValuesAsText("constant"))
        .containsExactly(".alphaClip", "fade.b");
    assertThat(find(uniforms, "global", "gameAmbient").get("default"))
        .isEqualTo(literal("[0.5, 0.25, 1]"));
    assertThat(find(uniforms, "global", "gameRamp").has("register")).isTrue();
    bundle.passes().forEach(bundle::assertLayouts);
  }

  @Test
  void thePositionIsInvariantInEveryPass() {
    settings("'targets': ['glsl330', 'essl300', 'vulkan', 'hlsl']");
    studio.write("a.noodle", Studio.gradient(1, 0));
    Bundle bundle = Bundle.of(studio);

    assertThat(bundle.passes())
        .hasSize(2)
        .allSatisfy(
            pass -> {
              for (String target : List.of("glsl330", "essl300", "vulkan")) {
                assertThat(bundle.shader(pass, target, "vertex"))
                    .contains("invariant gl_Position;");
              }
              assertThat(bundle.shader(pass, "hlsl", "vertex"))
                  .contains("precise float4 nd_clipPosition");
            });
  }

  private void settings(String members) {
    studio.write("noodler.json", "{'export': {'bundle': {" + members + "}}}");
  }

  private List<String> errors() {
    return studio.attempt().diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(String::valueOf)
        .toList();
  }

  private static String effect(String keys) {
    return "{'format': 1, 'emitters': [{'name': 'one', " + keys + "}]}";
  }
}
