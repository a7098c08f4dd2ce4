package dev.noodler.exchange.bundle;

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
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Textures, effects and their meshes. */
class BundleAssetsTest {
  private Studio studio;

  @BeforeEach
  void start(@TempDir Path home) {
    studio = new Studio(home);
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

  @ParameterizedTest
  @CsvSource({"grain.bmp, bmp", "grain.gif, gif", "grain.tif, tiff", "grain.jpg, png"})
  void anImageThatAGameMayNotReadBecomesAPng(String name, String format) throws IOException {
    int[] pixels = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF808080, 0xFF000000};
    BufferedImage saved = new BufferedImage(1, 5, BufferedImage.TYPE_INT_RGB);
    saved.setRGB(0, 0, 1, 5, pixels, 0, 1);
    ImageIO.write(saved, format, studio.library.resolve(name).toFile());
    studio.write("a.noodle", textured("sampler2D", "'default': '" + name + "'"));

    String file = Bundle.of(studio).material("a").at("/textures/grain/file").asText();

    assertThat(file).endsWith(".png");
    assertThat(ImageIO.read(studio.out.resolve(file).toFile()).getRGB(0, 0, 1, 5, null, 0, 1))
        .isEqualTo(pixels);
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
  void aMeshFollowsTheFileThatItsDataLiesIn() throws IOException {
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

    studio.write("shard.gltf", gltf.formatted("a%20shard.bin"));
    assertThat(errors()).singleElement().asString().contains("e.effect", "a shard.bin", "missing");

    for (float height : new float[] {1, 0.5f}) {
      ByteBuffer.wrap(corners).order(ByteOrder.LITTLE_ENDIAN).putFloat(28, height);
      Files.write(studio.library.resolve("a shard.bin"), corners);
      assertThat(corners(Bundle.of(studio).manifest().at("/effects/0/emitters/0/mesh")))
          .contains(List.of(-0.5f, height / 2, 0f));
    }

    Files.write(studio.library.resolveSibling("far.bin"), corners);
    studio.write("shard.gltf", gltf.formatted("../far.bin"));
    assertThat(errors()).singleElement().asString().contains("far.bin", "outside");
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
