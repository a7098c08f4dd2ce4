package dev.noodler.ui.effect;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.compile.Tunable;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.lower.Room;
import dev.noodler.codegen.lower.Showing;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.scene.Staging;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One emitter's material, kept compiled. New numbers reach its shader without a compile. */
final class Costume {
  /**
   * All that decides the shader.
   *
   * @param material its file, or the effect's if it has none
   */
  record Needs(
      Path effect, Emitter emitter, Path material, MaterialLibrary library, Result<Graph> graph) {}

  /** What was last built in full; null once the shader has been tuned away from that. */
  private @Nullable Needs built;

  private @Nullable Path material;
  private Optional<Tunable> shader = Optional.empty();
  private Optional<Staging.Look> look = Optional.empty();
  private Optional<Map<String, Parameter>> parameters = Optional.empty();
  private List<Diagnostic> problems = List.of();

  /** The parameters as the last build had them, whose overridden textures have their full paths. */
  private Map<String, Parameter> overridden = Map.of();

  /** An emitter with only what its material depends on. */
  static Emitter bare(Emitter emitter) {
    Map<String, Quantity> widths = new HashMap<>(emitter.attributes());
    widths.replaceAll((name, value) -> Quantity.of(new double[value.width()]));
    return Emitter.named(emitter.name())
        .with(Emitter.MATERIAL, emitter.get(Emitter.MATERIAL))
        .with(Emitter.SHAPE, emitter.get(Emitter.SHAPE))
        .with(Emitter.MESH, emitter.get(Emitter.MESH))
        .withOverrides(emitter.overrides())
        .withAttributes(widths);
  }

  /** A broken material keeps its last one, if the emitter still has all that it reads. */
  Optional<Staging.Look> look() {
    return look;
  }

  Optional<Map<String, Parameter>> parameters() {
    return parameters;
  }

  List<Diagnostic> problems() {
    return problems;
  }

  /**
   * Follows a change. If it is {@code hurried}, and only of numbers, its problems are not sought.
   */
  void fit(Needs needs, boolean hurried) {
    if (needs.equals(built)) {
      return;
    }
    if (!needs.material().equals(material)) {
      material = needs.material();
      shader = Optional.empty();
    }
    Optional<MaterialLibrary.Whole> whole =
        needs.material().equals(needs.effect())
            ? Optional.empty()
            : needs
                .graph()
                .flatMap(graph -> needs.library().resolve(needs.material(), graph))
                .value();
    Optional<Tunable> tuned =
        whole.filter(any -> hurried).flatMap(found -> tuned(found, needs.emitter()));
    if (tuned.isPresent()) {
      shader = tuned;
      built = null;
    } else {
      build(needs, whole);
      built = needs;
    }
    look =
        shader
            .map(Tunable::shader)
            .filter(
                found ->
                    requireNonNull(found.particles()).inputs().stream()
                        .allMatch(
                            input ->
                                Simulation.width(needs.emitter(), input.name()) == input.width()))
            .map(found -> new Staging.Look(found, folderOf(needs.material()), Map.of()));
  }

  private Optional<Tunable> tuned(MaterialLibrary.Whole whole, Emitter emitter) {
    Graph graph = whole.graph();
    for (Map.Entry<String, Json> entry : emitter.overrides().entrySet()) {
      String name = entry.getKey();
      Optional<Parameter> value =
          ParameterEdits.override(graph.parameters(), name, entry.getValue())
              .value()
              .map(found -> found instanceof Parameter.Texture ? overridden.get(name) : found);
      graph = value.isPresent() ? graph.withParameter(name, value.get()) : graph;
    }
    return TypeChecker.check(graph, whole.nodes())
        .result()
        .value()
        .flatMap(checked -> shader.flatMap(old -> old.tunedTo(checked, whole.nodes())));
  }

  private void build(Needs needs, Optional<MaterialLibrary.Whole> whole) {
    EffectBuild all =
        new Effects(needs.library(), path -> needs.graph())
            .build(
                needs.effect(),
                Effect.EMPTY.withEmitters(List.of(needs.emitter())),
                CompileOptions.of(Target.GLSL330));
    problems = all.diagnostics();
    parameters =
        whole.map(
            found ->
                TexturePaths.rebase(
                        found.graph(), folderOf(needs.material()), folderOf(needs.effect()))
                    .parameters());
    Build build = all.materials().get(needs.emitter().name());
    if (build != null && build.shader().isOk() && whole.isPresent()) {
      CheckedGraph checked = build.report().result().orElseThrow();
      NodeLibrary nodes = whole.get().nodes();
      ParticleShape shape = requireNonNull(build.shader().orElseThrow().particles()).shape();
      overridden = checked.graph().parameters();
      shader =
          shader
              .filter(old -> requireNonNull(old.shader().particles()).shape() == shape)
              .flatMap(old -> old.tunedTo(checked, nodes))
              .or(
                  () ->
                      Tunable.of(checked, nodes, new Showing.Material(), Room.LEAST, shape)
                          .value());
    }
  }

  private static Path folderOf(Path file) {
    return requireNonNull(file.getParent());
  }
}
