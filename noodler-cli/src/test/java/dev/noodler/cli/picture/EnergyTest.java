package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.util.Arrays;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No lobe of the physical lighting sends back more than arrives. */
class EnergyTest {
  /** The sphere's outline lies at 0.41 of the frame. */
  private static final double SPHERE = 0.4;

  @AutoClose private static final Easel EASEL = new Easel();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'roughness': 0",
        "'roughness': 0.5",
        "'roughness': 1",
        "'metallic': 1, 'roughness': 0.1",
        "'metallic': 1, 'roughness': 1",
        "'sheen': 4",
        "'fuzzColor': 1",
        "'wrapColor': 1, 'microShadow': 1, 'aoFresnel': 1",
        "'translucency': 0.5",
        "'transmission': 0.7",
        "'sheen': 2, 'fuzzColor': 0.8, 'translucency': 0.3, 'specular': 1",
        "'coat': 1, 'coatRoughness': 0.6, 'coatNormal': [0.3, 0, 1], 'specularColor': [1, 0.4, 0]",
        "'coat': 0.7, 'coatSpecular': 1, 'fuzzColor': 0.5, 'metallic': 1, 'anisotropy': 1",
        "'coat': 1, 'transmission': 0.7",
        "'metallic': 1, 'anisotropy': 0.8, 'anisotropyDirection': [0, 0, 0]"
      })
  void aWhiteSphereVanishesInAWhiteFurnace(String inputs) {
    Shot shot =
        Easel.shot("", "'end': {'type': 'litOutput', 'inputs': {'baseColor': 1, " + inputs + "}}")
            .withScene(Scene.FURNACE);

    assertThat(Arrays.stream(EASEL.disc(shot, 1, SPHERE)))
        .allMatch(value -> value > 0.98 && value < 1.002);
  }

  /** Smooth and head-on, it mirrors 0.52 and scatters half of the other 0.48. */
  @ParameterizedTest
  @CsvSource({"0, 0.76", "1, 0.68"})
  void aWhiteSphereThatIsHalfMetalLosesWhatTheManualSays(double roughness, double least) {
    String inputs = "'baseColor': 1, 'metallic': 0.5, 'roughness': " + roughness;
    Shot shot =
        Easel.shot("", "'end': {'type': 'litOutput', 'inputs': {" + inputs + "}}")
            .withScene(Scene.FURNACE);

    assertThat(Arrays.stream(EASEL.disc(shot, 1, SPHERE)).min().orElseThrow())
        .isCloseTo(least, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void clearGlassInEachModeVanishesInAWhiteFurnace(int mode) {
    String nodes =
        "'g': {'type': 'glass', 'inputs': {'mode': "
            + mode
            + "}}, "
            + Easel.lit("g", SignatureNodesTest.GLASS, "");
    Shot shot = Easel.shot("'blend': 'premultiplied'", nodes).withScene(Scene.FURNACE);
    shot = shot.withPreview(shot.preview().withFloor(Preview.Floor.OFF));

    assertThat(Arrays.stream(EASEL.disc(shot, 1, SPHERE)))
        .allMatch(value -> Math.abs(value - 1) < 0.01);
  }

  /**
   * Over the quad, u is the sun's cosine and v its bearing from the view, so the mean is an
   * integral.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'roughness': 0.4",
        "'roughness': 1",
        "'roughness': 1, 'specular': 0",
        "'metallic': 1, 'roughness': 0.5",
        "'metallic': 1, 'roughness': 1",
        "'roughness': 0.8, 'sheen': 4",
        "'roughness': 0.8, 'fuzzColor': 1",
        "'roughness': 0.8, 'coat': 1, 'coatRoughness': 0.5",
        "'metallic': 1, 'roughness': 0.7, 'anisotropy': 0.7, 'anisotropyDirection': 'axis.vector'",
        "'metallic': 1, 'roughness': 1, 'anisotropy': 0.9, 'anisotropyDirection': 'axis.vector', 'anisotropyRotation': 1.5708"
      })
  void sunlightFromAllDirectionsAddsUpToNoMoreThanArrived(String inputs) {
    for (double viewCosine : new double[] {0.15, 0.5, 1}) {
      String nodes =
          """
          'uv': {'type': 'uv'}, 'sun': {'type': 'lightDirection'},
          'side': {'type': 'expression', 'code': 'normalize(cross(l, float3(0, 1, 0)))', 'inputs': {'l': 'sun.out.xyz'}},
          'tilted': {'type': 'expression', 'code': 'l * uv.x + s * sqrt(1 - uv.x * uv.x)', 'inputs': {'l': 'sun.out.xyz', 's': 'side', 'uv': 'uv'}},
          'bearing': {'type': 'expression', 'code': 'cross(cross(l, s), n) * cos(3.1416 * uv.y) + cross(l, s) * sin(3.1416 * uv.y)',
            'inputs': {'n': 'tilted', 'l': 'sun.out.xyz', 's': 'side', 'uv': 'uv'}},
          'seen': {'type': 'expression', 'code': 'n * c + sqrt(1 - c * c) * b', 'inputs': {'n': 'tilted', 'c': %s, 'b': 'bearing'}},
          'axis': {'type': 'worldSpace', 'inputs': {'vector': 'bearing'}},
          'world': {'type': 'worldSpace', 'inputs': {'normal': 'tilted', 'vector': 'seen'}},
          'end': {'type': 'litOutput', 'inputs': {'baseColor': 1, 'ao': 0, 'receiveShadows': false, 'normal': 'world.normal', 'coatNormal': 'world.normal', 'viewDir': 'world.vector', %s}}
          """
              .formatted(viewCosine, inputs);
      double mean =
          Arrays.stream(EASEL.draw(Easel.shot("", nodes).withMesh(MeshSource.Shape.QUAD), 1))
              .average()
              .orElseThrow();

      assertThat(2 * mean / Scene.STUDIO.sunColor().get(1))
          .as("at a view cosine of %s", viewCosine)
          .isBetween(0.8, 1.03);
    }
  }
}
