package dev.noodler.preview.render;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Type;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.Shot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4f;

/** Gathers what a shot needs. All that a user's files can get wrong goes wrong here. */
final class Frames {
  /** The depth of the mesh at rest. */
  private final Shader outline =
      new Shader(
          Target.GLSL330,
          List.of(
              ScreenShaders.text(List.of(), List.of("outline.vert")),
              ScreenShaders.text(List.of(), List.of("outline.frag"))),
          List.of(Attribute.POSITION),
          List.of(
              new Uniform.OfEngine(EngineUniform.OBJECT_TO_WORLD),
              new Uniform.OfEngine(EngineUniform.WORLD_TO_CLIP)),
          RenderState.DEFAULT);

  private final Assets assets;
  private final Layers layers;
  private final Environments environments;
  private final Materials materials;

  Frames(Assets assets, Layers layers, Environments environments) {
    this.assets = assets;
    this.layers = layers;
    this.environments = environments;
    this.materials = new Materials(assets);
  }

  Result<Frame> gather(Shot picture, Framebuffer.Kind kind, int density) {
    Result<MeshBuffers> mesh = assets.mesh(picture.mesh());
    Matrix4f placed = new Matrix4f(picture.objectTransform());
    mesh.value().map(MeshBuffers::placement).ifPresent(placed::mul);
    Shot shot =
        picture
            .withSize(density * picture.width(), density * picture.height())
            .withObjectTransform(placed);
    boolean forDisplay = kind != Framebuffer.Kind.EXACT;
    Result<Material> material = materials.of(shot, shot.shader());
    Result<Optional<Material>> caster =
        present(caster(shot).filter(any -> material.isOk()).map(pass -> materials.of(shot, pass)));
    Result<Sky> sky = Sky.of(shot, assets);
    Result<Optional<Grade>> grade =
        present(shot.preview().lut().filter(any -> forDisplay).map(assets::grade));
    Result<Texture> white = assets.white(Type.Sampler.SAMPLER_2D);
    return Result.unlessErrors(
        Stream.of(material, caster, mesh, sky, grade, white)
            .flatMap(each -> each.diagnostics().stream())
            .toList(),
        () ->
            new Frame(
                shot,
                material.orElseThrow(),
                caster.orElseThrow(),
                mesh.orElseThrow(),
                sky.orElseThrow(),
                grade.orElseThrow(),
                Courtyard.around(shot, mesh.orElseThrow().bounds(), forDisplay),
                engine(shot, sky.orElseThrow(), white.orElseThrow()),
                layers.get("scene", kind, shot.width(), shot.height()).buffer(),
                density));
  }

  /**
   * Lit glass casts no shadow, but would seem to float if the floor did not darken under it. Unlit
   * effects leave the floor alone.
   */
  private Optional<Shader> caster(Shot shot) {
    Shader shader = shot.shader();
    boolean solid = shader.reads(EngineUniform.ENVIRONMENT);
    return Optional.ofNullable(shader.shadow())
        .filter(any -> shot.hasFloor() || shader.reads(EngineUniform.SHADOW_MAP))
        .or(() -> Optional.of(outline).filter(any -> shot.hasFloor() && solid));
  }

  private Engine engine(Shot shot, Sky sky, Texture white) {
    Engine engine = new Engine(shot, white);
    engine.supply(EngineUniform.SUN_DIRECTION, sky.sunDirection());
    engine.supply(EngineUniform.SUN_COLOR, sky.sunColor());
    engine.supply(EngineUniform.ENVIRONMENT, () -> environments.environment(sky));
    engine.supply(EngineUniform.IRRADIANCE, () -> environments.irradiance(sky));
    return engine;
  }

  private static <T> Result<Optional<T>> present(Optional<Result<T>> wanted) {
    return wanted.map(result -> result.map(Optional::of)).orElse(Result.of(Optional.empty()));
  }
}
