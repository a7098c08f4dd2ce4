package dev.noodler.preview.scene;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.effects.ground.Ground;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3d;

/**
 * Everything that decides one frame.
 *
 * @param folder what the paths of textures are relative to
 * @param camera how far the viewer has moved from the preview's camera
 * @param parameters by name, values that replace those the shader was compiled with
 * @param objectTransform from object to world space
 * @param staging an effect to show instead of a mesh; the shader then has no code
 */
public record Shot(
    Shader shader,
    Path folder,
    int width,
    int height,
    Preview preview,
    OrbitCamera camera,
    Map<String, Parameter> parameters,
    Matrix4fc objectTransform,
    Optional<Staging> staging) {
  /** How many mip levels the prefiltered environment has. */
  public static final int ENVIRONMENT_LEVELS = 6;

  private static final Shader NO_CODE =
      new Shader(Target.GLSL330, List.of(), List.of(), List.of(), RenderState.DEFAULT);

  /** Looks down on a lone particle, which the level view of a mesh would see edge on. */
  private static final Camera OVER_BOX = new Camera(0.25, 0.85, 3.2, Value.floats(0, 0, 0));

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
        Preview.DEFAULT,
        OrbitCamera.DEFAULT,
        Map.of(),
        new Matrix4f(),
        Optional.empty());
  }

  /** An effect as {@link Preview#EFFECT} shows it, 512 pixels square. */
  public static Shot of(Staging staging) {
    return of(NO_CODE, staging.file().resolveSibling(""))
        .withPreview(Preview.EFFECT)
        .withStaging(staging);
  }

  public Shot withStaging(Staging effect) {
    return new Shot(
        NO_CODE,
        folder,
        width,
        height,
        preview,
        camera,
        Map.of(),
        new Matrix4f(),
        Optional.of(effect));
  }

  public Shot withShader(Shader newShader) {
    return new Shot(
        newShader,
        folder,
        width,
        height,
        preview,
        camera,
        parameters,
        objectTransform,
        Optional.empty());
  }

  public Shot withSize(int newWidth, int newHeight) {
    return new Shot(
        shader, folder, newWidth, newHeight, preview, camera, parameters, objectTransform, staging);
  }

  /** Replaces the mesh, the scene, the time and all else that a material's file can set. */
  public Shot withPreview(Preview newPreview) {
    return new Shot(
        shader, folder, width, height, newPreview, camera, parameters, objectTransform, staging);
  }

  /** As {@link Preview#withMesh}. */
  public Shot withMesh(MeshSource mesh) {
    return withPreview(preview.withMesh(mesh));
  }

  /** As {@link Preview#withScene}. */
  public Shot withScene(SceneSource scene) {
    return withPreview(preview.withScene(scene));
  }

  public Shot withTime(double seconds) {
    return withPreview(preview.withTime(seconds));
  }

  public Shot withCamera(OrbitCamera newCamera) {
    return new Shot(
        shader, folder, width, height, preview, newCamera, parameters, objectTransform, staging);
  }

  /** Replaces all overrides. Names that the shader does not read are ignored. */
  public Shot withParameters(Map<String, Parameter> overrides) {
    return new Shot(
        shader, folder, width, height, preview, camera, overrides, objectTransform, staging);
  }

  public Shot withObjectTransform(Matrix4fc transform) {
    return new Shot(shader, folder, width, height, preview, camera, parameters, transform, staging);
  }

  public MeshSource mesh() {
    return preview.mesh();
  }

  public double time() {
    return preview.time();
  }

  /** The preview with its camera where the orbit has taken it, for saving this view. */
  public Preview asSeen() {
    return camera.equals(OrbitCamera.DEFAULT) ? preview : preview.withCamera(view().camera());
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

  /** Whether the material reads the colour or the depth of what is behind it. */
  public boolean readsScene() {
    return shader.readsScene();
  }

  /** Whether it shows the material on the mesh, and not on particles. */
  public boolean showsMesh() {
    return staging.isEmpty() && shader.particles() == null;
  }

  /** Whether it stands on the scene's own ground, and not on the courtyard's floor. */
  public boolean hasLand() {
    return hasFloor() && !preview.scene().ground().equals(Ground.FLAT);
  }

  /** Unless the preview says otherwise, there is one wherever it could matter. */
  public boolean hasFloor() {
    return preview.floor() == Preview.Floor.AUTO
        ? staging.isPresent()
            || shader.projection() != null
            || !preview.scene().ground().equals(Ground.FLAT)
            || (readsScene() && preview.scene() != Scene.FURNACE)
        : preview.floor() == Preview.Floor.ON;
  }

  /**
   * What the engine sets a uniform to; empty for a sampler. No file is read here, so the shadow's
   * values are those for the sphere, and an image has no sun; the renderer knows better of both.
   */
  public Optional<Value> engineValue(EngineUniform uniform) {
    Fog fog = preview.fog();
    Wind wind = preview.wind();
    return Optional.ofNullable(
        switch (uniform) {
          case TIME ->
              Value.floats(staging.map(shown -> shown.effect().elapsed(time())).orElse(time()));
          case OBJECT_TO_WORLD -> Values.of(new Matrix4d(objectTransform));
          case WORLD_TO_OBJECT -> Values.of(new Matrix4d(objectTransform).invert());
          case HANDEDNESS -> Value.floats(isMirrored() ? -1 : 1);
          case WORLD_TO_VIEW -> Values.of(view().worldToView());
          case VIEW_TO_WORLD -> Values.of(view().viewToWorld());
          case WORLD_TO_CLIP -> Values.of(view().worldToClip());
          case CAMERA_POSITION -> Values.of(view().viewToWorld().getTranslation(new Vector3d()));
          case SCREEN_SIZE -> Value.floats(width, height);
          case SUN_DIRECTION -> preview.sun().direction();
          case SUN_COLOR ->
              preview.scene() instanceof Scene scene
                  ? scene.sunColor(preview.sun())
                  : Value.floats(0, 0, 0);
          case WORLD_TO_SHADOW -> sunView().worldToShadow();
          case SHADOW_TEXEL -> sunView().texel();
          case POINT_LIGHT_COUNT -> Value.of(Type.INT, preview.lights().size());
          case POINT_LIGHT_POSITIONS -> columns(PointLight::position, PointLight::range);
          case POINT_LIGHT_COLORS -> columns(PointLight::color, light -> 0);
          case FOG_DENSITY -> Value.floats(fog.density());
          case FOG_FALLOFF -> Value.floats(fog.falloff());
          case FOG_RANGE -> Value.floats(fog.near(), fog.far());
          case WIND_DIRECTION -> Values.of(new Vector3d(wind.direction().toArray()).normalize());
          case WIND_INTENSITY -> Value.floats(wind.intensity());
          case WIND_SPEED -> Value.floats(wind.speed());
          case GUST_INTENSITY -> Value.floats(wind.gustIntensity());
          case GUST_SPEED -> Value.floats(wind.gustSpeed());
          case NEAR_PLANE -> Value.floats(view().near());
          case PLAYER_POSITION -> preview.player();
          case ENVIRONMENT_LEVELS -> Value.floats(ENVIRONMENT_LEVELS);
          case ENVIRONMENT, IRRADIANCE, SHADOW_MAP, SCENE_COLOR, SCENE_DEPTH -> null;
        });
  }

  private View view() {
    boolean unset = preview.camera().equals(Camera.of(mesh()));
    Camera rest = shader.projection() != null && unset ? OVER_BOX : preview.camera();
    return new View(rest, camera, width, height);
  }

  private SunView sunView() {
    return new SunView(preview.sun().direction(), new Vector3d(), 1, Math.min(width, height));
  }

  /** A column for each lamp, and zeros in the rest. */
  private Value columns(Function<PointLight, Value> xyz, ToDoubleFunction<PointLight> w) {
    List<PointLight> lights = preview.lights();
    return Value.generate(
        Type.FLOAT4X4,
        i -> {
          if (i % 4 >= lights.size()) {
            return 0;
          }
          PointLight light = lights.get(i % 4);
          return i / 4 < 3 ? xyz.apply(light).get(i / 4) : w.applyAsDouble(light);
        });
  }
}
