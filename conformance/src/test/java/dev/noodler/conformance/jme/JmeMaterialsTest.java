package dev.noodler.conformance.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.shader.VarType;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.scene.MeshSource;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values, images, state and meshes reach the engine as the preview has them, or are refused. */
class JmeMaterialsTest {
  private static final MeshSource.Shape QUAD = MeshSource.Shape.QUAD;
  private static final String WHERE =
      "'nodes': {'p': {'type': 'position'}, 'c': {'type': 'expression', 'code': 'abs(p)',"
          + " 'inputs': {'p': 'p'}}, 'end': {'type': 'unlitOutput', 'inputs': {'color': 'c'}}}";

  @TempDir Path home;
  private Library library;

  @BeforeEach
  void open() {
    library = new Library(home);
  }

  /** A material that shows an expression of {@code uv} and its one parameter, {@code p}. */
  private static String showing(String name, String parameter, String code) {
    return """
        'parameters': {'%s': {%s}},
        'nodes': {
          'p': {'type': 'parameter', 'name': '%1$s'}, 'uv': {'type': 'uv'},
          'c': {'type': 'expression', 'code': '%s', 'inputs': {'p': 'p', 'uv': 'uv'}},
          'end': {'type': 'unlitOutput', 'inputs': {'color': 'c'}}}"""
        .formatted(name, parameter, code);
  }

  private void noise(String name, int kind, int width, int height) throws IOException {
    BufferedImage image = new BufferedImage(width, height, kind);
    WritableRaster raster = image.getRaster();
    Random random = new Random(1);
    for (int i = 0; i < width * height * raster.getNumBands(); i++) {
      int texel = i / raster.getNumBands();
      int most = 1 << raster.getSampleModel().getSampleSize(0);
      raster.setSample(
          texel % width, texel / width, i % raster.getNumBands(), random.nextInt(most));
    }
    ImageIO.write(image, "png", library.folder.resolve(name).toFile());
  }

  private void assertMatchesThePreview(String name) {
    assertThat(Twin.worst(library.twin(name, QUAD).errors())).as(name).isLessThanOrEqualTo(2);
  }

  @Test
  void everyKindOfImageIsSampledAsInThePreview() throws IOException {
    Map<String, Integer> kinds =
        Map.of(
            "rgba", BufferedImage.TYPE_4BYTE_ABGR,
            "grey", BufferedImage.TYPE_BYTE_GRAY,
            "deep", BufferedImage.TYPE_USHORT_GRAY,
            "palette", BufferedImage.TYPE_BYTE_INDEXED);
    List<String> samplings =
        List.of(
            "'colorSpace': 'srgb', 'wrap': 'mirror', 'filter': 'nearest'",
            "'colorSpace': 'linear', 'wrap': 'clamp'");
    List<String> names = new ArrayList<>(List.of("cube", "volume", "blank"));
    String flat = "tex2D(p, 2 * uv - 0.5).rgb * tex2D(p, uv).a";
    for (String kind : kinds.keySet()) {
      noise(kind + ".png", kinds.get(kind), 8, 4);
      for (int i = 0; i < samplings.size(); i++) {
        String name = kind + i;
        String texture = "'type': 'sampler2D', 'default': '" + kind + ".png', " + samplings.get(i);
        library.with(name, showing("map", texture, flat));
        names.add(name);
      }
    }
    noise("row.png", BufferedImage.TYPE_3BYTE_BGR, 24, 4);
    String row = "'default': 'row.png', 'filter': 'nearest', 'type': ";
    String around = "texCUBE(p, float3(sin(6.3 * uv.x), 5 * uv.y - 2.5, cos(6.3 * uv.x))).rgb";
    library
        .with("cube", showing("map", row + "'samplerCUBE'", around))
        .with("volume", showing("map", row + "'sampler3D'", "tex3D(p, float3(uv, 3.1 * uv.x)).rgb"))
        .with("blank", showing("map", "'type': 'sampler2D'", flat));

    // All are held at once, so that the two colour spaces of a file would meet in the cache.
    List<Material> held = names.stream().map(library::load).toList();
    for (int i = 0; i < names.size(); i++) {
      Path file = library.folder.resolve(names.get(i) + ".noodle");
      Twin twin = new Twin(file, held.get(i), QUAD, Vector3f.UNIT_XYZ);
      assertThat(Twin.worst(twin.errors())).as(names.get(i)).isLessThanOrEqualTo(2);
    }
  }

  @Test
  void materialsOfOneShapeShareADefinitionAndKeepTheirValues() {
    String nodes =
        "'nodes': {'uv': {'type': 'uv'}, 'm': {'type': 'multiply', 'inputs': {'a': 'uv.out.xyx',"
            + " 'b': %s}}, 'end': {'type': 'unlitOutput', 'inputs': {'color': 'm'}}}";
    library
        .with("a", nodes.formatted("[0.3, 0.6, 1e-7]"))
        .with("b", nodes.formatted("[0.9, 0.2, 0.4]"));

    assertThat(library.load("a").getMaterialDef()).isSameAs(library.load("b").getMaterialDef());
    assertMatchesThePreview("a");
    assertMatchesThePreview("b");
  }

  @Test
  void namesStayTextAndTakeNothingOfTheEngines() {
    String odd = "a : b } // c; /* \\n {";
    String half = "'type': 'float', 'default': 0.5";
    library
        .with("in a folder/é ; #", "'name': '" + odd + "', " + showing(odd, half, "p * uv.x"))
        .with("taken", showing("UseInstancing", "'type': 'int', 'default': 100", "uv.x * p / 200"));

    assertMatchesThePreview("in a folder/é ; #");
    assertMatchesThePreview("taken");
    assertThat(library.load("taken").getParam("UseInstancing")).isNull();
  }

  @Test
  void aGameSetsParametersAndTheWindByName() {
    library.with(
        "m",
        """
        'parameters': {'level': {'type': 'float', 'default': 1}},
        'nodes': {
          'p': {'type': 'parameter', 'name': 'level'}, 'wind': {'type': 'windIntensity'},
          'c': {'type': 'multiply', 'inputs': {'a': 'p', 'b': 'wind'}},
          'end': {'type': 'unlitOutput', 'inputs': {'color': 'c'}}}""");
    Twin twin = library.twin("m", QUAD);

    twin.geometry.getMaterial().setFloat("level", 0.25f);
    twin.game.root.addMatParamOverride(new MatParamOverride(VarType.Float, "WindIntensity", 3f));

    assertThat(twin.game.draw().get(9, 9, 0)).isEqualTo(0.75f);
  }

  @ParameterizedTest
  @CsvSource({
    "alpha, 0.35",
    "premultiplied, 0.45",
    "additive, 0.6",
    "multiply, 0.1",
    "opaque, 0.2"
  })
  void eachBlendIsTheEngines(String blend, float expected) {
    library.with(
        "m",
        "'state': {'blend': '"
            + blend
            + "'},"
            + " 'nodes': {'end': {'type': 'unlitOutput', 'inputs': {'color': 0.2, 'alpha': 0.5}}}");
    Game game = new Game();
    game.background.set(0.5f, 0.5f, 0.5f, 1);
    game.root.attachChild(Twin.geometry(QUAD, library.load("m")));

    assertThat(game.draw().get(9, 9, 0)).isCloseTo(expected, within(1e-3f));
    assertThat(library.load("m").isTransparent()).isEqualTo(!blend.equals("opaque"));
  }

  @Test
  void aBlendThatDependsOnTheOrderOfItsTwoSidesIsWarnedOf() {
    library
        .with("veil", "'state': {'blend': 'alpha', 'cull': 'none'}, " + WHERE)
        .with("glow", "'state': {'blend': 'additive', 'cull': 'none'}, " + WHERE);

    assertThat(library.attempt().diagnostics())
        .singleElement()
        .asString()
        .contains("veil.noodle: end: warning");
  }

  @Test
  void aMirroredObjectKeepsItsFront() {
    library.with(
        "m",
        "'state': {'cull': 'none'}, 'nodes': {'f': {'type': 'frontFacing'}, 'c': {'type':"
            + " 'expression', 'code': 'f ? 1.0 : 0.2', 'inputs': {'f': 'f'}},"
            + " 'end': {'type': 'unlitOutput', 'inputs': {'color': 'c'}}}");
    Twin twin =
        new Twin(
            library.folder.resolve("m.noodle"), library.load("m"), QUAD, new Vector3f(-1, 1, 1));

    assertThat(Twin.worst(twin.errors())).isLessThanOrEqualTo(2);
  }

  @Test
  void instancesAndBonesPlaceAMeshAsItsOwnTransformDoes() {
    library.with("m", WHERE);
    Game plain = new Game();
    plain.root.attachChild(Twin.geometry(QUAD, library.load("m")).scale(0.5f).move(0.25f, 0, 0));

    Game instanced = new Game();
    Material many = library.load("m");
    many.setBoolean("UseInstancing", true);
    InstancedNode crowd = new InstancedNode("crowd");
    crowd.attachChild(Twin.geometry(QUAD, many).scale(0.5f).move(0.25f, 0, 0));
    crowd.instance();
    instanced.root.attachChild(crowd);

    Game skinned = new Game();
    Geometry limb = Twin.geometry(QUAD, library.load("m"));
    float[] weights = new float[4 * limb.getVertexCount()];
    Arrays.fill(weights, 0.25f);
    limb.getMesh().setBuffer(VertexBuffer.Type.HWBoneWeight, 4, weights);
    limb.getMesh().setBuffer(VertexBuffer.Type.HWBoneIndex, 4, new byte[weights.length]);
    Matrix4f[] bones = {plain.root.getChild(0).getLocalTransform().toTransformMatrix()};
    limb.addMatParamOverride(new MatParamOverride(VarType.Int, "NumberOfBones", 1));
    limb.addMatParamOverride(new MatParamOverride(VarType.Matrix4Array, "BoneMatrices", bones));
    skinned.root.attachChild(limb);

    LinearImage expected = plain.draw();
    assertThat(Twin.mean(expected, 0)).isPositive();
    assertThat(Twin.worst(Twin.errors(expected, instanced.draw()))).isLessThan(1);
    assertThat(Twin.worst(Twin.errors(expected, skinned.draw()))).isLessThan(1);
  }

  @Test
  void whatTheEngineCannotDoIsRefusedByItsNode() {
    String shown =
        "'nodes': {'culprit': {'type': '%s'}, 'end': {'type': 'litOutput', 'inputs': {%s}}}";
    library
        .with("color", shown.formatted("sceneColor", "'emissive': 'culprit'"))
        .with("depth", shown.formatted("sceneDepth", "'emissive': 'culprit'"))
        .with("shadow", shown.formatted("sunShadow", "'emissive': 'culprit'"))
        .with("sunflower", shown.formatted("lightDirection", "'vertexOffset': 'culprit'"))
        .with("matrix", showing("turn", "'type': 'float2x2'", "mul(p, uv).x"))
        .with(
            "blend",
            "'state': {'blend': {'source': 'one', 'destination': 'one', 'equation': 'min'}}, "
                + WHERE);

    Outcome outcome = library.attempt();

    assertThat(outcome.summary()).isEmpty();
    assertThat(outcome.diagnostics())
        .allMatch(problem -> problem.isError() && problem.message().contains("jMonkeyEngine"))
        .map(problem -> Path.of(problem.place().toString()).getFileName().toString())
        .containsExactlyInAnyOrder(
            "color.noodle: culprit",
            "depth.noodle: culprit",
            "shadow.noodle: culprit",
            "sunflower.noodle: end",
            "matrix.noodle: p",
            "blend.noodle: end");
  }
}
