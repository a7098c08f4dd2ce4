package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.SceneSource;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Sun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanoramaTest extends GlTest {
  private static final int WIDTH = 512;
  private static final int HEIGHT = 256;

  @TempDir Path folder;

  private static Vector3d direction(int x, int y) {
    double around = 2 * Math.PI * (x + 0.5) / WIDTH;
    double down = Math.PI * (1 - (y + 0.5) / HEIGHT);
    return new Vector3d(
        -Math.sin(down) * Math.sin(around), Math.cos(down), Math.sin(down) * Math.cos(around));
  }

  private static double solidAngle(int y) {
    return 2 * Math.PI / WIDTH * Math.PI / HEIGHT * Math.sin(Math.PI * (y + 0.5) / HEIGHT);
  }

  private SceneSource sky(ToDoubleFunction<Vector3d> radiance) throws IOException {
    float[] rgba = new float[4 * WIDTH * HEIGHT];
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      Arrays.fill(
          rgba, 4 * i, 4 * i + 4, (float) radiance.applyAsDouble(direction(i % WIDTH, i / WIDTH)));
    }
    byte[] file = Images.exr(new LinearImage(WIDTH, HEIGHT, rgba)).orElseThrow();
    return new SceneSource.File(Files.write(folder.resolve("sky.exr"), file));
  }

  private static Shot showing(SceneSource scene, String output, Vector3d direction) {
    return Shaders.onQuad(
            Shaders.of(
                output,
                Shaders.engine(EngineUniform.ENVIRONMENT),
                Shaders.engine(EngineUniform.IRRADIANCE),
                Shaders.engine(EngineUniform.SUN_DIRECTION),
                Shaders.engine(EngineUniform.SUN_COLOR),
                Shaders.parameter("d", Value.floats(direction.x, direction.y, direction.z))),
            1)
        .withScene(scene);
  }

  /** The sky's part and the sun's together. */
  private static Shot irradiance(SceneSource scene, Vector3d normal) {
    return showing(
        scene,
        "texture(nd_irradiance, p_d) + nd_sunColor.r * max(dot(p_d, nd_sunDirection), 0)",
        normal);
  }

  private static Shot turned(Shot shot, Sun sun) {
    return shot.withPreview(shot.preview().withSun(sun));
  }

  @Test
  void theIrradianceOfALinearSkyHasTwoThirdsOfItsSlope() throws IOException {
    Vector3d slope = new Vector3d(1.5, 0.9, -0.6);
    SceneSource sky = sky(direction -> 2 + direction.dot(slope));
    for (Vector3d normal :
        List.of(new Vector3d(1, 0, 0), new Vector3d(0, -1, 0), new Vector3d(0, 0, 1))) {
      assertThat((double) centre(irradiance(sky, normal))[0])
          .isCloseTo(2 + 2 * normal.dot(slope) / 3, within(0.03));
    }
    assertThat(centre(showing(sky, "vec4(nd_sunColor, 0)", slope))).containsOnly(0);
    // The camera looks along -z, and a quarter turn brings what was at +x there.
    Shot backdrop = showing(sky, "vec4(0); discard", slope);
    assertThat(centre(backdrop)[0]).isCloseTo(2.6f, within(0.01f));
    assertThat(centre(turned(backdrop, new Sun(Math.PI / 2, 0, 1)))[0])
        .isCloseTo(3.5f, within(0.01f));
  }

  @Test
  void aTinySunBecomesTheSunWithAllItsLightAndLeavesNoFireflies() throws IOException {
    Vector3d sun = direction(300, 190);
    double sunlight = 3;
    SceneSource sky =
        sky(direction -> 0.5 + (direction.equals(sun) ? sunlight * Math.PI / solidAngle(190) : 0));
    Shot where = showing(sky, "vec4(nd_sunDirection, nd_sunColor.g)", sun);
    assertThat(centre(where)).containsExactly(rgba(sun.x, sun.y, sun.z, sunlight), within(0.01f));
    assertThat(centre(turned(where, new Sun(Math.PI / 2, 0, 2))))
        .containsExactly(rgba(sun.z, sun.y, -sun.x, 2 * sunlight), within(0.01f));
    assertThat((double) centre(irradiance(sky, new Vector3d(0, 1, 0)))[0])
        .isCloseTo(0.5 + sunlight * sun.y, within(0.02));

    String near = "textureLod(nd_environment, p_d + vec3(position.xy, 0), 1)";
    float[] blurred = linear(showing(sky, near, sun).withSize(96, 96)).rgba();
    assertThat(IntStream.range(0, 96 * 96).mapToObj(i -> blurred[4 * i]))
        .allSatisfy(light -> assertThat(light).isBetween(0.49f, 0.6f));
  }

  @Test
  void aWideLampStaysInTheImageAndBadTexelsAreBlack() throws IOException {
    double rim = Math.cos(0.2);
    SceneSource sky = sky(direction -> direction.x > rim ? 200 : direction.y > 0 ? Double.NaN : -5);
    Vector3d lamp = new Vector3d(1, 0, 0);
    assertThat(centre(showing(sky, "vec4(nd_sunColor, 0)", lamp))).containsOnly(0);
    // A disc of half angle a gives its radiance times sin² a.
    assertThat((double) centre(irradiance(sky, lamp))[0])
        .isCloseTo(200 * (1 - rim * rim), within(0.4));
    assertThat(centre(irradiance(sky, lamp.negate()))[0]).isCloseTo(0, within(0.01f));
  }

  @Test
  void aMissingImageIsNamed() {
    Shot shot = irradiance(new SceneSource.File(folder.resolve("gone.hdr")), new Vector3d());
    assertThat(errors(shot)).singleElement().asString().contains("gone.hdr", "no such file");
  }

  @Test
  void theSkyFollowsALowSunWhoseLightIsRedder() {
    Shot east =
        showing(
            Scene.DAYLIGHT,
            "texture(nd_irradiance, p_d) / texture(nd_irradiance, -p_d)",
            new Vector3d(1, 0, 0));
    assertThat(centre(turned(east, new Sun(Math.PI / 2, 0.2, 1)))[0]).isGreaterThan(1.4f);
    assertThat(centre(turned(east, new Sun(-Math.PI / 2, 0.2, 1)))[0]).isLessThan(1 / 1.4f);
    Value low = turned(east, new Sun(0, 0.2, 1)).engineValue(EngineUniform.SUN_COLOR).orElseThrow();
    assertThat(low.get(0)).isGreaterThan(2 * low.get(2));
    assertThat(turned(east, new Sun(0, -0.1, 1)).engineValue(EngineUniform.SUN_COLOR))
        .contains(Value.floats(0, 0, 0));
  }
}
