package dev.noodler.preview.render;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.InstanceBuffer;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.mesh.Scenery;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3f;

/** Puts materials on bodies: the previewed mesh, a lone projected box, or an effect's emitters. */
final class Batches {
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
  private final InstanceBuffers buffers;
  private final Materials materials;

  Batches(Assets assets, InstanceBuffers buffers) {
    this.assets = assets;
    this.buffers = buffers;
    this.materials = new Materials(assets);
  }

  Result<Batch> ofMesh(Shot shot, Result<MeshBuffers> mesh) {
    return batch("", shot, mesh.map(found -> new Body(found, Optional.empty(), shot.isMirrored())));
  }

  /** The one particle on which a material for particles is shown by itself. */
  Result<Batch> ofBox(Shot shot) {
    ParticleLayout layout = requireNonNull(shot.shader().particles());
    InstanceBuffer record =
        buffers.filled(
            "stand-in",
            layout.stride(),
            floats ->
                layout
                    .fields()
                    .forEach(
                        field ->
                            floats.put(field.input().standIn(field.component(), shot.time()))));
    Optional<Instances> one = Optional.of(new Instances(layout, record, 1));
    return batch(
        "", shot, mesh(layout.shape(), shot.mesh()).map(mesh -> new Body(mesh, one, false)));
  }

  /** Those that have particles. The rest too are checked, so no fault waits for its moment. */
  Result<List<Batch>> ofEmitters(Shot shot, Staging staging, Simulation simulation) {
    List<Batch> batches = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>();
    List<Emitter> emitters = staging.effect().emitters();
    for (int index = 0; index < emitters.size(); index++) {
      Emitter emitter = emitters.get(index);
      Staging.Look look = staging.looks().get(emitter.name());
      if (look != null) {
        Instances particles = particles(shot, simulation, index, look.shader());
        Result<Body> body = body(staging, emitter, particles);
        problems.addAll(at(emitter, Emitter.MESH, body));
        if (body.isOk()) {
          Shot own =
              Shot.of(look.shader(), look.folder())
                  .withParameters(look.parameters())
                  .withPreview(Preview.DEFAULT.withFloor(Preview.Floor.ON));
          Result<Batch> batch = batch(emitter.name(), own, body);
          problems.addAll(at(emitter, Emitter.MATERIAL, batch));
          batch.value().filter(any -> particles.count() > 0).ifPresent(batches::add);
        }
      }
    }
    return Result.unlessErrors(problems, () -> batches);
  }

  private Instances particles(Shot shot, Simulation simulation, int emitter, Shader shader) {
    ParticleLayout layout = requireNonNull(shader.particles());
    Value eye = shot.engineValue(EngineUniform.CAMERA_POSITION).orElseThrow();
    Vector3f camera = new Vector3f((float) eye.get(0), (float) eye.get(1), (float) eye.get(2));
    int count = simulation.count(emitter);
    return new Instances(
        layout,
        buffers.filled(
            "emitter " + emitter,
            count * layout.stride(),
            records -> simulation.write(emitter, layout, camera, records)),
        count);
  }

  private Result<Body> body(Staging staging, Emitter emitter, Instances particles) {
    MeshSource source;
    try {
      String name = emitter.get(Emitter.MESH);
      source = name.isEmpty() ? MeshSource.Shape.CUBE : MeshSource.parse(name);
    } catch (InvalidPathException e) {
      return Result.failure(
          Diagnostic.error(
              Place.WHOLE,
              "is a name that this system cannot spell. Rename it, or use a UTF-8 locale."));
    }
    if (source instanceof MeshSource.File file) {
      source =
          new MeshSource.File(AssetPaths.resolveSibling(staging.file(), file.path().toString()));
    }
    return mesh(particles.layout().shape(), source)
        .flatMap(
            mesh -> {
              long triangles = (long) mesh.triangleCount() * particles.count();
              return particles.layout().shape() != ParticleShape.MESH
                      || triangles <= Limits.MESH_TRIANGLES
                  ? Result.of(new Body(mesh, Optional.of(particles), false))
                  : Result.failure(tooMany(mesh, particles));
            });
  }

  private static Diagnostic tooMany(MeshBuffers mesh, Instances particles) {
    return Diagnostic.error(
        Place.WHOLE,
        Limits.show(particles.count())
            + " particles of "
            + Limits.show(mesh.triangleCount())
            + " triangles each pass the limit of "
            + Limits.show(Limits.MESH_TRIANGLES)
            + " triangles. Use fewer, or a simpler mesh.");
  }

  private Result<MeshBuffers> mesh(ParticleShape shape, MeshSource source) {
    return switch (shape) {
      case BILLBOARD, VELOCITY -> Result.of(assets.scenery(Scenery.SPRITE));
      case BOX -> Result.of(assets.scenery(Scenery.BOX));
      case MESH -> assets.particleMesh(source);
    };
  }

  /** A result's diagnostics, at the key of the emitter that led to them. */
  private static List<Diagnostic> at(Emitter emitter, Key.Text key, Result<?> result) {
    return result.diagnostics().stream()
        .map(
            each ->
                Diagnostic.error(
                    EmitterPlace.of(emitter.name(), key.name()),
                    each.place().equals(Place.WHOLE)
                        ? each.message()
                        : each.place() + ": " + each.message()))
        .toList();
  }

  private Result<Batch> batch(String name, Shot shot, Result<Body> body) {
    Result<Material> material = materials.of(shot, shot.shader());
    Result<Optional<Material>> caster =
        Frames.present(
            caster(shot).filter(any -> material.isOk()).map(pass -> materials.of(shot, pass)));
    return Result.unlessErrors(
        Stream.of(material, caster, body).flatMap(each -> each.diagnostics().stream()).toList(),
        () -> new Batch(name, material.orElseThrow(), caster.orElseThrow(), body.orElseThrow()));
  }

  /**
   * Lit glass casts no shadow, but would seem to float if the floor did not darken under it. Unlit
   * effects leave the floor alone.
   */
  private Optional<Shader> caster(Shot shot) {
    Shader shader = shot.shader();
    boolean solid = shot.showsMesh() && shader.reads(EngineUniform.ENVIRONMENT);
    return Optional.ofNullable(shader.shadow())
        .filter(any -> shot.hasFloor() || shader.reads(EngineUniform.SHADOW_MAP))
        .or(() -> Optional.of(outline).filter(any -> shot.hasFloor() && solid));
  }
}
