package dev.noodler.preview.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShotTest {
  private static final Shot SHOT =
      Shot.of(
          new Shader(Target.GLSL330, List.of(), List.of(), List.of(), RenderState.DEFAULT),
          Path.of(""));

  /** A point through one of the engine's matrices, divided by w. */
  private static double[] transform(Shot shot, EngineUniform uniform, double... point) {
    Value matrix = shot.engineValue(uniform).orElseThrow();
    double[] rows =
        IntStream.range(0, 4)
            .mapToDouble(
                row ->
                    matrix.get(4 * row + 3)
                        + IntStream.range(0, 3)
                            .mapToDouble(i -> matrix.get(4 * row + i) * point[i])
                            .sum())
            .toArray();
    return new double[] {rows[0] / rows[3], rows[1] / rows[3], rows[2] / rows[3]};
  }

  private static double[] onScreen(Shot shot, double... point) {
    return Arrays.copyOf(transform(shot, EngineUniform.WORLD_TO_CLIP, point), 2);
  }

  @ParameterizedTest
  @EnumSource(EngineUniform.class)
  void everyNumericUniformHasAValueOfItsType(EngineUniform uniform) {
    assertThat(SHOT.engineValue(uniform).map(Value::type))
        .isEqualTo(Optional.of(uniform.type()).filter(Type.Numeric.class::isInstance));
  }

  @Test
  void theObjectsTransformAndItsInverseActOnColumnVectors() {
    Matrix4f transform = new Matrix4f().translation(1, 2, 3).scale(-2, 4, 1);
    Shot shot = SHOT.withObjectTransform(transform);
    transform.identity();
    assertThat(transform(shot, EngineUniform.OBJECT_TO_WORLD, 1, 1, 1)).containsExactly(-1, 6, 4);
    assertThat(transform(shot, EngineUniform.WORLD_TO_OBJECT, -1, 6, 4)).containsExactly(1, 1, 1);
    assertThat(shot.engineValue(EngineUniform.HANDEDNESS)).contains(Value.floats(-1));
  }

  @Test
  void theCameraIsTheOriginOfViewSpaceAndLooksAlongMinusZ() {
    Shot shot = SHOT.withCamera(OrbitCamera.DEFAULT.orbit(1, 0.5));
    double[] camera = shot.engineValue(EngineUniform.CAMERA_POSITION).orElseThrow().toArray();
    assertThat(transform(shot, EngineUniform.WORLD_TO_VIEW, camera))
        .containsExactly(new double[3], within(1e-5));
    double distance = new Vector3d(camera).length();
    assertThat(transform(shot, EngineUniform.VIEW_TO_WORLD, 0, 0, -distance))
        .containsExactly(new double[3], within(1e-5));
  }

  @Test
  void theNearSideOfTheMeshFollowsThePointer() {
    double[] front = onScreen(SHOT.withCamera(OrbitCamera.DEFAULT.orbit(0.2, 0.2)), 0, 0, 1);
    assertThat(front[0]).isPositive();
    assertThat(front[1]).isNegative();
  }

  @ParameterizedTest
  @CsvSource({"400, 200", "200, 400"})
  void panningMovesTheMeshByFractionsOfTheFramesHeight(int width, int height) {
    Shot shot =
        SHOT.withSize(width, height)
            .withCamera(OrbitCamera.DEFAULT.orbit(1, 1).zoom(2).pan(0.25, 0.1));
    assertThat(onScreen(shot, 0, 0, 0))
        .containsExactly(new double[] {0.5 * height / width, -0.2}, within(1e-5));
  }

  @Test
  void zoomingMagnifies() {
    Shot quad = SHOT.withMesh(MeshSource.Shape.QUAD);
    assertThat(onScreen(quad.withCamera(OrbitCamera.DEFAULT.zoom(2)), 0.5, -0.25, 0))
        .containsExactly(1, -0.5);
  }

  @ParameterizedTest
  @EnumSource(MeshSource.Shape.class)
  void theOrbitStopsOverThePole(MeshSource.Shape shape) {
    Shot shot = SHOT.withMesh(shape).withCamera(OrbitCamera.DEFAULT.orbit(0.3, 99));
    assertThat(onScreen(shot, 0, 1, 0)).containsExactly(new double[2], within(1e-6));
  }

  @Test
  void aSavedViewIsTheOneThatWasSeen() {
    Shot shot =
        SHOT.withPreview(Preview.DEFAULT.withCamera(new Camera(1, 1.2, 7, Value.floats(1, 2, 3))))
            .withCamera(OrbitCamera.DEFAULT.orbit(0.4, 0.2).zoom(2).pan(0.1, 0.2));
    assertThat(onScreen(shot.withCamera(OrbitCamera.DEFAULT), 1, 2, 3))
        .containsExactly(new double[2], within(1e-5));
    assertThat(onScreen(SHOT.withPreview(shot.asSeen()), 0.5, 1, 2))
        .containsExactly(onScreen(shot, 0.5, 1, 2), within(1e-5));
  }

  @Test
  void lampsAreColumnsAndTheWindIsOfUnitLength() {
    PointLight lamp = new PointLight(Value.floats(1, 2, 3), Value.floats(4, 5, 6), 7);
    Shot shot =
        SHOT.withPreview(
            Preview.DEFAULT
                .withLights(List.of(lamp, lamp))
                .withWind(new Wind(Value.floats(0, 0, -9), 1, 1, 1, 1)));
    assertThat(shot.engineValue(EngineUniform.POINT_LIGHT_POSITIONS).orElseThrow().toArray())
        .containsExactly(1, 1, 0, 0, 2, 2, 0, 0, 3, 3, 0, 0, 7, 7, 0, 0);
    assertThat(shot.engineValue(EngineUniform.WIND_DIRECTION)).contains(Value.floats(0, 0, -1));
  }

  @Test
  void aMeshIsAShapesNameOrElseAPath() {
    assertThat(MeshSource.parse("Cube")).isEqualTo(MeshSource.Shape.CUBE);
    assertThat(MeshSource.parse("Cube.obj")).isEqualTo(new MeshSource.File(Path.of("Cube.obj")));
  }
}
