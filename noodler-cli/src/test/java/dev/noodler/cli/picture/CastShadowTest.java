package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.cli.command.Noodler;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Camera;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Sun;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A level sheet from -1 to 1 hovers a metre above the floor. The sun stands at 45 degrees towards
 * +x, so a point's shadow lies as far towards -x as the point is above what receives it.
 */
class CastShadowTest {
  private static final Sun SUN = new Sun(Math.PI / 2, Math.PI / 4, 1);
  private static final Preview SHEET =
      Preview.DEFAULT
          .withMesh(MeshSource.Shape.GROUND)
          .withScene(Scene.DAYLIGHT)
          .withSun(SUN)
          .withFloor(Preview.Floor.ON)
          .withBackdrop(false);

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  @TempDir Path folder;

  /** It shows how much of the sun reaches it. The expressions may read the position, {@code p}. */
  private Shader sheet(String lift, String alpha) {
    Path file =
        Noodler.write(
            folder.resolve("a.noodle"),
            """
            {'format': 1, 'state': {'alphaClip': 0.5}, 'nodes': {
              'p': {'type': 'position'},
              'lift': {'type': 'expression', 'code': 'float3(0, 1, 0) * (LIFT + 0 * p.x)', 'inputs': {'p': 'p'}},
              'alpha': {'type': 'expression', 'code': 'ALPHA + 0 * p.x', 'inputs': {'p': 'p'}},
              'sun': {'type': 'sunShadow'},
              'out': {'type': 'unlitOutput', 'inputs': {'color': 'sun', 'alpha': 'alpha', 'vertexOffset': 'lift'}}}}
            """
                .replace("LIFT", lift)
                .replace("ALPHA", alpha));
    return MaterialLibrary.of(file)
        .compile(file, CompileOptions.of(Target.GLSL330))
        .orElseThrow()
        .shader();
  }

  /** The red of one point, seen from 0.3 m straight above it. */
  private double red(Shader shader, Preview preview, double x, double y, double z) {
    Camera camera = new Camera(0, Math.PI / 2, 0.3, Value.floats(x, y, z));
    Shot shot = Shot.of(shader, folder).withSize(1, 1).withPreview(preview.withCamera(camera));
    return RENDERER.linear(shot).join().orElseThrow().get(0, 0, 0);
  }

  /**
   * The sun multiplies the light on the floor by about 4 where it arrives, and by under 2
   * elsewhere.
   */
  private boolean isFloorLit(Shader shader, double x, double z) {
    Preview dark = SHEET.withSun(new Sun(SUN.yaw(), SUN.pitch(), 0));
    return red(shader, SHEET, x, -1, z) > 2 * red(shader, dark, x, -1, z);
  }

  @Test
  void theShadowFallsWhereTheSunsRaysPutIt() {
    Shader sheet = sheet("0", "1");
    assertThat(isFloorLit(sheet, -1.95, 0.95)).isFalse();
    assertThat(isFloorLit(sheet, -0.05, -0.95)).isFalse();
    assertThat(isFloorLit(sheet, -2.05, 0)).isTrue();
    assertThat(isFloorLit(sheet, 0.05, 0)).isTrue();
    assertThat(isFloorLit(sheet, -1, 1.05)).isTrue();
  }

  @Test
  void aClippedHoleLetsTheLightThrough() {
    Shader pierced = sheet("0", "step(0.3, distance(p.xz, float2(0.4, 0.5)))");
    assertThat(isFloorLit(pierced, -0.6, 0.5)).isTrue();
    assertThat(isFloorLit(pierced, -0.6, 0.74)).isTrue();
    assertThat(isFloorLit(pierced, -0.6, 0.86)).isFalse();
    assertThat(isFloorLit(pierced, -0.6, -0.5)).isFalse();
  }

  @Test
  void aRaisedSheetsShadowMovesAsFar() {
    Shader raised = sheet("0.7", "1");
    assertThat(isFloorLit(raised, -2.62, 0)).isFalse();
    assertThat(isFloorLit(raised, -2.78, 0)).isTrue();
    assertThat(isFloorLit(raised, -0.62, 0)).isTrue();
  }

  @Test
  void aDisplacedStepShadowsTheMeshItself() {
    // The step's top edge is at x = 0.5 and 0.6 m up, so its shadow ends at x = -0.1.
    Shader step = sheet("0.6 * step(0.499, p.x)", "1");
    Preview bare = SHEET.withFloor(Preview.Floor.OFF);
    assertThat(red(step, bare, -0.04, 0, 0)).isZero();
    assertThat(red(step, bare, -0.16, 0, 0)).isCloseTo(1, within(1e-5));
    assertThat(red(step, bare, 0.75, 0.6, 0)).isCloseTo(1, within(1e-5));
  }
}
