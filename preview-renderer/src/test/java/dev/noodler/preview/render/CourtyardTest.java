package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.Camera;
import dev.noodler.preview.scene.Fog;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.PointLight;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Sun;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;

class CourtyardTest extends GlTest {
  private static final int SIDE = 33;
  private static final String HERE = "gl_FragCoord.xy / nd_screenSize";
  private static final Shader NOTHING = Shaders.of("vec4(0); discard");
  private static final Shader DEPTH = reading(EngineUniform.SCENE_DEPTH, "0");
  private static final Preview FLOORED = Preview.DEFAULT.withFloor(Preview.Floor.ON);
  private static final Preview FURNACE = FLOORED.withScene(Scene.FURNACE).withBackdrop(false);

  private static Shader reading(EngineUniform picture, String level) {
    return Shaders.of(
        "textureLod(" + picture.identifier() + ", " + HERE + ", " + level + ")",
        Shaders.engine(picture),
        Shaders.engine(EngineUniform.SCREEN_SIZE));
  }

  private static Shot shot(Shader shader, Preview preview) {
    return Shot.of(shader, Path.of("")).withSize(SIDE, SIDE).withPreview(preview);
  }

  private static Camera above(double x, double z) {
    return new Camera(0, Math.PI / 2, 4, Value.floats(x, 0, z));
  }

  private static Camera facing(double pitch, double distance) {
    return new Camera(0, pitch, distance, Value.floats(0, 0, 0));
  }

  private static DoubleSummaryStatistics reds(LinearImage image) {
    return IntStream.range(0, SIDE * SIDE)
        .mapToDouble(i -> image.get(i % SIDE, i / SIDE, 0))
        .summaryStatistics();
  }

  @Test
  void sceneDepthIsInMetresAlongTheCamerasAxis() {
    // The ray through the origin goes on to y = -1.
    assertThat(centre(shot(DEPTH, Preview.DEFAULT.withCamera(facing(Math.PI / 6, 5))))[0])
        .isCloseTo(5 + 2, within(0.01f));
    // Seen from straight above, a floor has one depth, although the rays to it differ in length.
    LinearImage flat = linear(shot(DEPTH, Preview.DEFAULT.withCamera(above(0, 0))));
    assertThat(flat.get(2, SIDE / 2, 0)).isCloseTo(5, within(0.01f));
    assertThat(centre(shot(DEPTH, Preview.DEFAULT))[0]).isCloseTo(5 + 4.5f, within(0.01f));
    assertThat(centre(shot(DEPTH, Preview.DEFAULT.withBackdrop(false)))[0]).isEqualTo(10_000);
    assertThat(centre(shot(DEPTH, Preview.DEFAULT.withFloor(Preview.Floor.OFF)))[0])
        .isEqualTo(10_000);
  }

  @Test
  void theFloorLiesAtTheLowestPointOfTheMeshAsItIsPlaced() {
    Shot cube =
        shot(DEPTH, Preview.DEFAULT.withMesh(MeshSource.Shape.CUBE).withCamera(above(0, 0)));
    assertThat(centre(cube)[0]).isCloseTo(4.5f, within(0.01f));
    assertThat(centre(cube.withObjectTransform(new Matrix4f().translation(0, 1, 0).scale(3)))[0])
        .isCloseTo(4.5f, within(0.01f));
    assertThat(centre(cube.withObjectTransform(new Matrix4f().scale(3)))[0])
        .isCloseTo(5.5f, within(0.01f));
  }

  @Test
  void waterHasABedAMetreDownAndStepsThatRiseOutOfIt() {
    Preview water = Preview.DEFAULT.withMesh(MeshSource.Shape.GROUND);
    assertThat(centre(shot(DEPTH, water.withCamera(above(0, 0))))[0]).isCloseTo(5, within(0.01f));
    float last = 5;
    for (double corner = -0.1; corner > -0.6; corner -= 0.12) {
      float depth = centre(shot(DEPTH, water.withCamera(above(corner, corner))))[0];
      assertThat(depth).isGreaterThan(4).isLessThan(last);
      last = depth;
    }
    // The dry step hides the water, and the courtyard's alpha is 0.
    assertThat(centre(shot(DEPTH, water.withCamera(above(-0.8, -0.8))))[3]).isZero();
  }

  @Test
  void sceneColourIsThePictureWithoutTheMeshAndItsLastLevelIsTheMean() {
    Preview quad = FLOORED.withMesh(MeshSource.Shape.QUAD);
    LinearImage without = linear(shot(NOTHING, quad));
    LinearImage through = linear(shot(reading(EngineUniform.SCENE_COLOR, "0"), quad));
    assertThat(through.rgba()).containsExactly(without.rgba(), within(1e-3f));
    assertThat(reds(without).getMax()).isGreaterThan(3 * reds(without).getMin());

    Shot blurred = shot(reading(EngineUniform.SCENE_COLOR, "99"), quad).withSize(32, 32);
    float[] sharp = linear(blurred.withShader(NOTHING)).rgba();
    double mean =
        IntStream.range(0, 32 * 32).mapToDouble(i -> sharp[4 * i]).average().orElseThrow();
    assertThat((double) centre(blurred)[0]).isCloseTo(mean, within(0.01 * mean));
  }

  @Test
  void theQuadStillFillsTheFrameOverAFloor() {
    Shot shot = shot(Shaders.of("vec4(7)"), FLOORED.withCamera(facing(1, 9)));
    assertThat(linear(shot.withMesh(MeshSource.Shape.QUAD)).rgba()).containsOnly(7);
  }

  @Test
  void theFloorHidesNothingFromBelow() {
    assertThat(centre(shot(Shaders.of("vec4(7)"), FLOORED.withCamera(facing(-1, 5)))))
        .containsOnly(7);
  }

  @Test
  void theFurnaceIsOneAllRoundAndHasNoFloorUnlessAsked() {
    Shader all =
        Shaders.of(
            "vec4(textureLod(nd_environment, normal, 5 * uv.x).r, texture(nd_irradiance, normal).r, texture(nd_sceneColor, uv).r + nd_sunColor.r, 0)",
            Shaders.engine(EngineUniform.ENVIRONMENT),
            Shaders.engine(EngineUniform.IRRADIANCE),
            Shaders.engine(EngineUniform.SCENE_COLOR),
            Shaders.engine(EngineUniform.SUN_COLOR));
    float[] rgba = linear(shot(all, Preview.DEFAULT.withScene(Scene.FURNACE))).rgba();
    assertThat(IntStream.range(0, rgba.length).filter(i -> i % 4 < 3).mapToObj(i -> rgba[i]))
        .allSatisfy(light -> assertThat(light).isCloseTo(1, within(2e-3f)));
    assertThat(reds(linear(shot(NOTHING, FURNACE))).getMax()).isLessThanOrEqualTo(1);
  }

  @Test
  void aLampLightsTheFloorByTheInverseSquareWithinItsRange() {
    Preview dark = FURNACE.withCamera(above(0.1, 0.35));
    PointLight lamp = new PointLight(Value.floats(0.1, 1, 0.35), Value.floats(8, 0, 0), 4);
    float[] without = centre(shot(NOTHING, dark));
    float[] with = centre(shot(NOTHING, dark.withLights(List.of(lamp))));
    // At 2 m of 4, the window is (1 - 1/16)², and the furnace gives 1.
    assertThat(with[0] / without[0]).isCloseTo(1 + 8f / 4 * 225 / 256, within(0.01f));
    assertThat(with[1]).isEqualTo(without[1]);
  }

  @Test
  void fogTakesLightByTheIntegralOfItsDensity() {
    Preview clear = FURNACE.withCamera(above(0.1, 0.35));
    double floor = centre(shot(NOTHING, clear))[0];
    for (double falloff : new double[] {0, 0.7}) {
      double path = falloff == 0 ? 5 : (Math.exp(falloff) - Math.exp(-4 * falloff)) / falloff;
      double kept = Math.exp(-0.2 * path);
      assertThat((double) centre(shot(NOTHING, clear.withFog(new Fog(0.2, falloff, 0, 40))))[0])
          .isCloseTo(kept * floor + 1 - kept, within(0.003));
    }
  }

  @Test
  void theFloorDarkensUnderTheMeshAndOnlyThere() {
    Shader hidden = NOTHING.withShadow(Shaders.of("vec4(0); if (position.x < 0) discard"));
    double[] open =
        Arrays.stream(
                new double[][] {{0.15, 0}, {0.8, 0}, {2.6, 0}, {-0.8, 0}, {0.3, 0.5}, {0.3, -0.5}})
            .mapToDouble(
                at -> {
                  Preview preview = FURNACE.withCamera(above(at[0], at[1]));
                  return centre(shot(hidden, preview))[0] / centre(shot(NOTHING, preview))[0];
                })
            .toArray();
    assertThat(open[0]).isLessThan(0.3);
    assertThat(open[1]).isBetween(0.45, 0.85);
    assertThat(open[2]).isEqualTo(1);
    assertThat(open[3]).isGreaterThan(0.95);
    assertThat(open[4]).isCloseTo(open[5], within(0.02));
  }

  @Test
  void aPawnMarksThePlayerOnlyInAPictureOfAMaterialThatReadsIt() {
    Shader reads =
        Shaders.of(
            "vec4(nd_playerPosition, 1); discard", Shaders.engine(EngineUniform.PLAYER_POSITION));
    Preview preview =
        Preview.DEFAULT
            .withPlayer(Value.floats(2, -0.15, 0))
            .withCamera(new Camera(0, 0, 2, Value.floats(2, 0, 0)));
    int marked = picture(shot(reads, preview)).argb(SIDE / 2, SIDE / 2);
    assertThat((marked >> 16) & 0xFF).isGreaterThan(150 + (marked & 0xFF) / 2);
    assertThat((picture(shot(NOTHING, preview)).argb(SIDE / 2, SIDE / 2) >> 16) & 0xFF)
        .isLessThan(70);
    assertThat(centre(shot(reads, preview))[0]).isLessThan(0.1f);
  }

  @Test
  void noLayerThatIsKeptOutlivesAChange() {
    Shader ball =
        Shaders.of("vec4(0.5)")
            .withShadow(
                Shaders.of(
                    "vec4(0); if (position.x < nd_time) discard",
                    Shaders.engine(EngineUniform.TIME)));
    Preview start = FLOORED.withCamera(facing(0.6, 9));
    Shot first = shot(ball, start);
    List<Shot> changed =
        List.of(
            first.withTime(0.6),
            first.withPreview(start.withSun(new Sun(1, 0.5, 1))),
            first.withPreview(start.withCamera(facing(0.5, 9))),
            first.withPreview(start.withExposure(1)),
            first.withObjectTransform(new Matrix4f().scale(1, 1, 0.3f)),
            first.withShader(ball.withShadow(Shaders.of("vec4(0)"))));
    Picture before = picture(first);
    for (Shot shot : changed) {
      assertThat(picture(shot).argb()).isNotEqualTo(before.argb());
      assertThat(picture(first).argb()).isEqualTo(before.argb());
    }
  }
}
