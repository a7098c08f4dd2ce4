package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnvironmentTest extends GlTest {
  private static final int SIDE = 256;

  /** Over the quad, every direction, each pixel with the same solid angle. */
  private static final String ALL_AROUND =
      "vec3(sqrt(1 - position.y * position.y) * vec2(cos(6.2831853 * uv.x), sin(6.2831853 * uv.x)), position.y)";

  private static final List<Vector3d> NORMALS =
      List.of(
          new Vector3d(0, 1, 0),
          new Vector3d(0, -1, 0),
          new Vector3d(1, 0, 0),
          new Vector3d(0, 0, -1),
          new Vector3d(-1, 1, 1).normalize(),
          new Vector3d(2, 1, 1).normalize());

  private static Shot shot(Scene scene, String output, Uniform direction) {
    Shader shader =
        Shaders.of(
            output,
            Shaders.engine(EngineUniform.ENVIRONMENT),
            Shaders.engine(EngineUniform.IRRADIANCE),
            direction);
    return Shaders.onQuad(shader, 1).withScene(scene);
  }

  private static double green(Scene scene, String sampler, Vector3d direction, int level) {
    Value where = Value.floats(direction.x, direction.y, direction.z, level);
    return centre(
        shot(scene, "textureLod(" + sampler + ", p_d.xyz, p_d.w)", Shaders.parameter("d", where)))[
        1];
  }

  private static LinearImage sharp(Scene scene) {
    String output = "textureLod(nd_environment, " + ALL_AROUND + ", p_level)";
    return linear(
        shot(scene, output, Shaders.parameter("level", Value.floats(0))).withSize(SIDE, SIDE));
  }

  /** The mean of the sharp environment about a normal, weighted by a function of the cosine. */
  private static double mean(LinearImage sharp, Vector3d normal, Function<Double, Double> weight) {
    double sum = 0;
    double total = 0;
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        double z = 2 * (y + 0.5) / SIDE - 1;
        double angle = 2 * Math.PI * (x + 0.5) / SIDE;
        double radius = Math.sqrt(1 - z * z);
        double cosine = normal.dot(radius * Math.cos(angle), radius * Math.sin(angle), z);
        double share = cosine > 0 ? weight.apply(cosine) : 0;
        sum += share * sharp.get(x, y, 1);
        total += share;
      }
    }
    return sum / total;
  }

  @ParameterizedTest
  @EnumSource(names = {"STUDIO", "DAYLIGHT"})
  void irradianceIsTheCosineWeightedMeanOfTheEnvironment(Scene scene) {
    LinearImage sharp = sharp(scene);
    for (Vector3d normal : NORMALS) {
      double expected = mean(sharp, normal, cosine -> cosine);
      assertThat(green(scene, "nd_irradiance", normal, 0))
          .isCloseTo(expected, within(0.04 * expected));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STUDIO", "DAYLIGHT"})
  void eachLevelIsTheEnvironmentUnderItsGgxLobe(Scene scene) {
    LinearImage sharp = sharp(scene);
    for (int level = 1; level < Shot.ENVIRONMENT_LEVELS; level++) {
      double alpha2 = Math.pow(level / (Shot.ENVIRONMENT_LEVELS - 1.0), 4);
      for (Vector3d normal : NORMALS) {
        double expected =
            mean(
                sharp, normal, cosine -> cosine / Math.pow((1 + cosine) / 2 * (alpha2 - 1) + 1, 2));
        // In a dark direction the few samples in the lobe's tail are what finds the lamps.
        assertThat(green(scene, "nd_environment", normal, level))
            .as("level %d at %s", level, normal)
            .isCloseTo(expected, within(0.01 + 0.08 * expected));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STUDIO", "DAYLIGHT"})
  void theLightIsBrightTowardsTheSunAndDimBelow(Scene scene) {
    Vector3d sun = new Vector3d(scene.sunDirection().toArray());
    assertThat(green(scene, "nd_environment", sun, 0)).isGreaterThan(1.5);
    assertThat(green(scene, "nd_environment", sun.negate(), 0)).isBetween(0.02, 0.3);
  }

  @Test
  void noSeamShowsBetweenTheFacesOfTheCubeMaps() {
    for (double along = -0.9; along < 1; along += 0.45) {
      for (int level = 2; level < Shot.ENVIRONMENT_LEVELS; level++) {
        assertThat(green(Scene.STUDIO, "nd_environment", new Vector3d(along, 1.0001, 1), level))
            .isCloseTo(
                green(Scene.STUDIO, "nd_environment", new Vector3d(along, 1, 1.0001), level),
                within(0.005));
      }
      assertThat(green(Scene.STUDIO, "nd_irradiance", new Vector3d(-1.0001, along, 1), 0))
          .isCloseTo(
              green(Scene.STUDIO, "nd_irradiance", new Vector3d(-1, along, 1.0001), 0),
              within(0.001));
    }
  }
}
