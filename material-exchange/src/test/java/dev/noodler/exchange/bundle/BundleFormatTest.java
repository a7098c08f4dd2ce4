package dev.noodler.exchange.bundle;

import static dev.noodler.exchange.bundle.Bundle.find;
import static dev.noodler.exchange.bundle.Bundle.items;
import static dev.noodler.exchange.bundle.Bundle.literal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.noodler.exchange.export.Studio;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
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

  @Test
  void aTextureHasItsSizeColorSpaceAndSampler() throws IOException {
    image("grain.png", 12, 5, BufferedImage.TYPE_USHORT_GRAY);
    studio.write(
        "a.noodle",
        textured(
            "sampler2D",
            "'default': 'grain.png', 'colorSpace': 'linear', 'wrap': 'mirror', 'filter': 'nearest'"));
    studio.write("blank.noodle", textured("sampler2D", "'default': ''"));
    Bundle bundle = Bundle.of(studio);

    JsonNode grain = bundle.material("a").at("/textures/grain");
    String file = grain.get("file").asText();
    assertThat(studio.out.resolve(file))
        .hasSameBinaryContentAs(studio.library.resolve("grain.png"));
    assertThat(grain)
        .isEqualTo(
            literal(
                """
                {'type': 'sampler2D', 'file': '%s', 'width': 12, 'height': 5, 'samples': 'unorm16',
                 'colorSpace': 'linear', 'wrap': 'mirror', 'filter': 'nearest'}"""
                    .formatted(file)));
    assertThat(bundle.material("blank").at("/textures/grain"))
        .isEqualTo(
            literal(
                "{'type': 'sampler2D', 'colorSpace': 'srgb', 'wrap': 'repeat', 'filter': 'linear'}"));
    assertThat(bundle.manifest().at("/programs/0/cost/rdna2/fragment/samples").asInt())
        .isEqualTo(1);
  }

  @Test
  void anImageOfFloatsIsLinearWhateverItsParameterSays() throws IOException {
    Files.write(
        studio.library.resolve("sky.exr"),
        Images.exr(new LinearImage(1, 1, new float[] {4, 2, 1, 1})).orElseThrow());
    studio.write("a.noodle", textured("sampler2D", "'default': 'sky.exr', 'colorSpace': 'srgb'"));

    JsonNode sky = Bundle.of(studio).material("a").at("/textures/grain");

    assertThat(sky.get("samples").asText()).isEqualTo("float32");
    assertThat(sky.get("colorSpace").asText()).isEqualTo("linear");
  }

  @Test
  void anUnusableImageIsAnErrorAtEachMaterialAndParameter() throws IOException {
    byte[] whole = Files.readAllBytes(image("strip.png", 20, 4, BufferedImage.TYPE_INT_RGB));
    Files.write(studio.library.resolve("cut.png"), Arrays.copyOf(whole, 45));
    studio.write("a.noodle", textured("sampler2D", "'default': 'cut.png'"));
    studio.write("b.noodle", textured("sampler2D", "'default': 'cut.png'"));
    studio.write("c.noodle", textured("samplerCUBE", "'default': 'strip.png'"));
    studio.write("sound.noodle", textured("sampler3D", "'default': 'strip.png'"));

    assertThat(errors())
        .satisfiesExactlyInAnyOrder(
            a -> assertThat(a).contains("a.noodle", "grain", "cut.png", "damaged"),
            b -> assertThat(b).contains("b.noodle", "grain", "cut.png", "damaged"),
            c ->
                assertThat(c)
                    .contains("c.noodle", "grain", "strip.png", "20 by 4", "six square faces"));
  }

  @Test
  void anEffectIsSpeltOutInFull() {
    studio.write("a.noodle", Studio.gradient(1, 0));
    studio.write(
        "e.effect",
        effect(
            """
            'material': 'a.noodle', 'anchor': 'feet', 'color': {'value': [1, 0.5, 0], 'variance': 0.25},
            'size': {'variance': [1, 0, 2], 'overLife': [[0, 0], [0.5, 1], [1, 2]]},
            'fields': [{'type': 'gravity'}], 'children': [{'on': 'death', 'emitter': 'one'}],
            'attributes': {'drift': [1, 2]}, 'update': ['size *= 2;', 'life = 1;']"""));

    JsonNode effect = Bundle.of(studio).manifest().at("/effects/0");

    JsonNode emitter = effect.at("/emitters/0");
    assertThat(effect.at("/walker/stride").asDouble()).isEqualTo(0.65);
    assertThat(effect.at("/materials/one/name").asText()).isEqualTo("e#one");
    assertThat(emitter.get("shape").asText()).isEqualTo("billboard");
    assertThat(emitter.get("update").asText()).isEqualTo("size *= 2;\nlife = 1;");
    assertThat(emitter.at("/fields/0/strength")).isEqualTo(literal("{'value': [9.81]}"));
    assertThat(emitter.at("/attributes/drift")).isEqualTo(literal("{'value': [1, 2]}"));
    assertThat(emitter.get("children"))
        .isEqualTo(literal("[{'on': 'death', 'emitter': 'one', 'count': {'value': [1]}}]"));
    assertThat(emitter.get("color"))
        .isEqualTo(
            literal(
                "{'value': [1, 0.5, 0, 1], 'variance': [0.25, 0.25, 0.25, 0], 'together': true}"));
    assertThat(emitter.get("size"))
        .isEqualTo(
            literal(
                """
                {'value': [1, 1, 1], 'variance': [1, 0, 2], 'together': false,
                 'overLife': {'interpolation': 'smooth', 'keys': [
                   {'at': 0, 'value': [0, 0, 0], 'slope': [0, 0, 0]},
                   {'at': 0.5, 'value': [1, 1, 1], 'slope': [2, 2, 2]},
                   {'at': 1, 'value': [2, 2, 2], 'slope': [0, 0, 0]}]}}"""));
  }

  @Test
  void aParticlesMeshIsABufferThatFitsTheUnitCube() throws IOException {
    studio.write("a.noodle", Studio.gradient(1, 0));
    studio.write("shard.obj", "v 10 0 0\nv 14 0 0\nv 10 2 0\nf 1 2 3\n");
    studio.write("e.effect", effect("'material': 'a.noodle', 'mesh': 'shard.obj'"));
    studio.write("f.effect", effect("'material': 'a.noodle', 'shape': 'mesh'"));
    JsonNode effects = Bundle.of(studio).manifest().get("effects");

    assertThat(corners(effects.at("/0/emitters/0/mesh")))
        .containsExactly(
            List.of(-0.5f, -0.25f, 0f), List.of(0.5f, -0.25f, 0f), List.of(-0.5f, 0.25f, 0f));
    assertThat(corners(effects.at("/1/emitters/0/mesh")).stream().flatMap(List::stream))
        .hasSize(12 * 3 * 3)
        .containsOnly(-0.5f, 0.5f);
  }

  @Test
  void aMeshWhoseDataLiesInAnotherFileIsRefusedWithTheWayOut() {
    String gltf =
        """
        {'asset': {'version': '2.0'}, 'scene': 0, 'scenes': [{'nodes': [0]}], 'nodes': [{'mesh': 0}],
         'meshes': [{'primitives': [{'attributes': {'POSITION': 0}}]}],
         'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3'}],
         'bufferViews': [{'buffer': 0, 'byteLength': 36}], 'buffers': [{'byteLength': 36, 'uri': '%s'}]}""";
    byte[] corners =
        ByteBuffer.allocate(36)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putFloat(12, 1)
            .putFloat(28, 1)
            .array();
    studio.write("a.noodle", Studio.gradient(1, 0));
    studio.write("e.effect", effect("'material': 'a.noodle', 'mesh': 'shard.gltf'"));
    studio.write(
        "shard.gltf",
        gltf.formatted(
            "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(corners)));
    assertThat(Bundle.of(studio).manifest().at("/effects/0/emitters/0/mesh/triangles").asInt())
        .isEqualTo(1);

    studio.write("shard.gltf", gltf.formatted("shard.bin"));

    assertThat(errors())
        .singleElement()
        .asString()
        .contains("e.effect", "shard.bin", "Save it as .glb");
  }

  /** The position at each index, read as the manual says. */
  private List<List<Float>> corners(JsonNode mesh) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(studio.out.resolve(mesh.get("file").asText())))
            .order(ByteOrder.LITTLE_ENDIAN);
    int stride = mesh.get("stride").asInt();
    bytes.position(stride * mesh.get("vertices").asInt());
    assertThat(bytes.remaining()).isEqualTo(12 * mesh.get("triangles").asInt());
    List<List<Float>> corners = new ArrayList<>();
    while (bytes.hasRemaining()) {
      int at = stride * bytes.getInt() + mesh.at("/offsets/position").asInt();
      corners.add(List.of(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8)));
    }
    return corners;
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

  private Path image(String name, int width, int height, int type) throws IOException {
    Path file = studio.library.resolve(name);
    ImageIO.write(new BufferedImage(width, height, type), "png", file.toFile());
    return file;
  }

  private static String effect(String keys) {
    return "{'format': 1, 'emitters': [{'name': 'one', " + keys + "}]}";
  }

  /** A material that shows a texture called grain. */
  private String textured(String type, String keys) {
    studio.write(
        "nodes/look.cg",
        """
        float3 sampler2DLook(sampler2D image, float3 at) { return tex2D(image, at.xy).rgb; }
        float3 sampler3DLook(sampler3D image, float3 at) { return tex3D(image, at).rgb; }
        float3 samplerCUBELook(samplerCUBE image, float3 at) { return texCUBE(image, at).rgb; }""");
    return """
        {'format': 1, 'parameters': {'grain': {'type': '%1$s', %2$s}},
         'nodes': {'grain': {'type': 'parameter', 'name': 'grain'}, 'at': {'type': 'position'},
                   'look': {'type': '%1$sLook', 'inputs': {'image': 'grain', 'at': 'at'}},
                   'result': {'type': 'unlitOutput', 'inputs': {'color': 'look'}}}}"""
        .formatted(type, keys);
  }
}
