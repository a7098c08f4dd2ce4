package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Type;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.mesh.Scenery;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4f;

/** Gathers what a shot needs. All that a user's files can get wrong goes wrong here. */
final class Frames {
  private final Assets assets;
  private final Layers layers;
  private final Environments environments;
  private final Batches batches;
  private final Simulations simulations = new Simulations();

  Frames(Assets assets, Layers layers, Environments environments, InstanceBuffers instances) {
    this.assets = assets;
    this.layers = layers;
    this.environments = environments;
    this.batches = new Batches(assets, instances);
  }

  /** What is shown on the ground. The shot has the mesh's placement in its transform. */
  private record Subject(Shot shot, List<Batch> batches, Optional<Simulation> simulation) {}

  Result<Frame> gather(Shot picture, Framebuffer.Kind kind, int density) {
    Shot sized = picture.withSize(density * picture.width(), density * picture.height());
    boolean forDisplay = kind != Framebuffer.Kind.EXACT;
    Result<Subject> subject = subject(sized);
    Result<Sky> sky = Sky.of(sized, assets);
    Result<Optional<Grade>> grade =
        present(sized.preview().lut().filter(any -> forDisplay).map(assets::grade));
    Result<Texture> white = assets.white(Type.Sampler.SAMPLER_2D);
    return Result.unlessErrors(
        Stream.of(subject, sky, grade, white).flatMap(each -> each.diagnostics().stream()).toList(),
        () -> {
          Subject shown = subject.orElseThrow();
          Shot shot = shown.shot();
          Courtyard yard =
              shot.showsMesh()
                  ? Courtyard.around(
                      shot, shown.batches().get(0).body().mesh().bounds(), forDisplay)
                  : Courtyard.atOrigin(shot);
          return new Frame(
              shot,
              shown.batches(),
              figure(shown, forDisplay),
              shown.simulation(),
              sky.orElseThrow(),
              grade.orElseThrow(),
              yard,
              Land.of(shot, yard, assets),
              engine(shot, sky.orElseThrow(), white.orElseThrow()),
              new Tally(),
              layers.get("scene", kind, shot.width(), shot.height()).buffer(),
              density);
        });
  }

  long simulations() {
    return simulations.started();
  }

  private Result<Subject> subject(Shot shot) {
    if (shot.staging().isPresent()) {
      Staging staging = shot.staging().get();
      return simulations
          .at(staging.effect(), shot.preview().scene().ground(), shot.time())
          .flatMap(
              simulation ->
                  batches
                      .ofEmitters(shot, staging, simulation)
                      .map(all -> new Subject(shot, all, Optional.of(simulation))))
          .in(staging.file());
    }
    if (!shot.showsMesh()) {
      return batches.ofBox(shot).map(box -> new Subject(shot, List.of(box), Optional.empty()));
    }
    Result<MeshBuffers> mesh = assets.mesh(shot.mesh());
    Matrix4f transform = new Matrix4f(shot.objectTransform());
    mesh.value().map(MeshBuffers::placement).ifPresent(transform::mul);
    Shot placed = shot.withObjectTransform(transform);
    return batches
        .ofMesh(placed, mesh)
        .map(batch -> new Subject(placed, List.of(batch), Optional.empty()));
  }

  private List<Solid> figure(Subject subject, boolean forDisplay) {
    Shot shot = subject.shot();
    if (shot.hasLand() && Courtyard.marksPlayer(shot, forDisplay)) {
      return Figure.pawn(assets.scenery(Scenery.BALL), shot.preview().player());
    }
    return subject
        .simulation()
        .flatMap(Simulation::walker)
        .map(pose -> Figure.walker(assets.scenery(Scenery.BALL), pose))
        .orElse(List.of());
  }

  private Engine engine(Shot shot, Sky sky, Texture white) {
    Engine engine = new Engine(shot, white);
    engine.supply(EngineUniform.SUN_DIRECTION, sky.sunDirection());
    engine.supply(EngineUniform.SUN_COLOR, sky.sunColor());
    engine.supply(EngineUniform.ENVIRONMENT, () -> environments.environment(sky));
    engine.supply(EngineUniform.IRRADIANCE, () -> environments.irradiance(sky));
    return engine;
  }

  static <T> Result<Optional<T>> present(Optional<Result<T>> wanted) {
    return wanted.map(result -> result.map(Optional::of)).orElse(Result.of(Optional.empty()));
  }
}
