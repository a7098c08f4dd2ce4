package dev.noodler.preview.scene;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/**
 * Everything that decides one frame.
 *
 * @param folder what the paths of textures are relative to
 * @param time in seconds
 * @param parameters by name, values that replace those the shader was compiled with
 * @param objectTransform from object to world space
 */
public record Shot(
    Shader shader,
    Path folder,
    int width,
    int height,
    MeshSource mesh,
    Scene scene,
    OrbitCamera camera,
    double time,
    Map<String, Parameter> parameters,
    Matrix4fc objectTransform) {
  /** How many mip levels the prefiltered environment has. */
  public static final int ENVIRONMENT_LEVELS = 6;

  public Shot {
    parameters = Map.copyOf(parameters);
    objectTransform = new Matrix4f(objectTransform);
  }

  /** The sphere in the studio at time 0, 512 pixels square. */
  public static Shot of(Shader shader, Path folder) {
    return new Shot(
        shader,
        folder,
        512,
        512,
        MeshSource.Shape.SPHERE,
        Scene.STUDIO,
        OrbitCamera.DEFAULT,
        0,
        Map.of(),
        new Matrix4f());
  }

  public Shot withShader(Shader newShader) {
    return new Shot(
        newShader, folder, width, height, mesh, scene, camera, time, parameters, objectTransform);
  }

  public Shot withSize(int newWidth, int newHeight) {
    return new Shot(
        shader,
        folder,
        newWidth,
        newHeight,
        mesh,
        scene,
        camera,
        time,
        parameters,
        objectTransform);
  }

  public Shot withMesh(MeshSource newMesh) {
    return new Shot(
        shader, folder, width, height, newMesh, scene, camera, time, parameters, objectTransform);
  }

  public Shot withScene(Scene newScene) {
    return new Shot(
        shader, folder, width, height, mesh, newScene, camera, time, parameters, objectTransform);
  }

  public Shot withCamera(OrbitCamera newCamera) {
    return new Shot(
        shader, folder, width, height, mesh, scene, newCamera, time, parameters, objectTransform);
  }

  public Shot withTime(double seconds) {
    return new Shot(
        shader, folder, width, height, mesh, scene, camera, seconds, parameters, objectTransform);
  }

  /** Replaces all overrides. Names that the shader does not read are ignored. */
  public Shot withParameters(Map<String, Parameter> overrides) {
    return new Shot(
        shader, folder, width, height, mesh, scene, camera, time, overrides, objectTransform);
  }

  public Shot withObjectTransform(Matrix4fc transform) {
    return new Shot(
        shader, folder, width, height, mesh, scene, camera, time, parameters, transform);
  }

  /** What a parameter's uniform is set to: its override, or else what it was compiled with. */
  public Parameter parameter(Uniform.OfParameter uniform) {
    return uniform.implied()
        ? uniform.parameter()
        : parameters.getOrDefault(uniform.name(), uniform.parameter());
  }

  /** Whether the object's transform turns it inside out. */
  public boolean isMirrored() {
    return new Matrix4d(objectTransform).determinant3x3() < 0;
  }

  /** What the engine sets a uniform to; empty for a sampler. */
  public Optional<Value> engineValue(EngineUniform uniform) {
    return Optional.ofNullable(
        switch (uniform) {
          case TIME -> Value.floats(time);
          case OBJECT_TO_WORLD -> matrix(new Matrix4d(objectTransform));
          case WORLD_TO_OBJECT -> matrix(new Matrix4d(objectTransform).invert());
          case HANDEDNESS -> Value.floats(isMirrored() ? -1 : 1);
          case WORLD_TO_VIEW -> matrix(view().worldToView());
          case VIEW_TO_WORLD -> matrix(view().viewToWorld());
          case WORLD_TO_CLIP -> matrix(view().worldToClip());
          case CAMERA_POSITION -> translation(view().viewToWorld());
          case SUN_DIRECTION -> scene.sunDirection();
          case SUN_COLOR -> scene.sunColor();
          case ENVIRONMENT_LEVELS -> Value.floats(ENVIRONMENT_LEVELS);
          case WORLD_TO_SHADOW -> matrix(new Matrix4d());
          case SHADOW_TEXEL -> Value.floats(0, 0);
          case FOG_RANGE -> Value.floats(0, 1);
          case SCREEN_SIZE -> Value.floats(width, height);
          case WIND_DIRECTION -> Value.floats(1, 0, 0);
          case WIND_INTENSITY, WIND_SPEED, GUST_INTENSITY, GUST_SPEED -> Value.floats(1);
          case POINT_LIGHT_COUNT,
              POINT_LIGHT_POSITIONS,
              POINT_LIGHT_COLORS,
              FOG_DENSITY,
              FOG_FALLOFF,
              PLAYER_POSITION ->
              Value.of(uniform.type(), 0);
          case ENVIRONMENT, IRRADIANCE, SHADOW_MAP, SCENE_COLOR, SCENE_DEPTH -> null;
        });
  }

  private View view() {
    return new View(camera, mesh, width, height);
  }

  private static Value matrix(Matrix4d matrix) {
    // Adding zero turns -0 into 0.
    return Value.generate(Type.FLOAT4X4, i -> matrix.getRowColumn(i / 4, i % 4) + 0.0);
  }

  private static Value translation(Matrix4d matrix) {
    return Value.generate(Type.FLOAT3, i -> matrix.getRowColumn(i, 3) + 0.0);
  }
}
