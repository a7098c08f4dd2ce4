package dev.noodler.presets.library;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Builds one emitter's material, and adds to the effect's problems where the two do not fit. */
final class EmitterMaterial {
  private static final String PROJECTED_OUTPUT = "projectedOutput";

  private final Path effect;
  private final Emitter emitter;
  private final String path;
  private final List<Diagnostic> problems;

  EmitterMaterial(Path effect, Emitter emitter, List<Diagnostic> problems) {
    this.effect = effect;
    this.emitter = emitter;
    this.path = emitter.get(Emitter.MATERIAL);
    this.problems = problems;
  }

  /** Nothing if the emitter has no material, or one that cannot be read. */
  Optional<Build> build(
      Function<Path, MaterialLibrary> libraries,
      Function<Path, Result<Graph>> graphs,
      CompileOptions options) {
    if (path.isEmpty()) {
      return Optional.empty();
    }
    Optional<Path> file = Effects.materialOf(effect, emitter);
    if (file.isEmpty()) {
      refuse("material", "the material \"" + path + "\" " + Assets.whyMissing(effect, path));
      return Optional.empty();
    }
    Result<Graph> graph = graphs.apply(file.get()).in(file.get());
    problems.addAll(graph.diagnostics());
    return graph
        .value()
        .map(found -> build(libraries.apply(file.get()), file.get(), found, options));
  }

  private Build build(MaterialLibrary library, Path file, Graph graph, CompileOptions options) {
    Graph whole =
        library.resolve(file, graph).map(MaterialLibrary.Whole::graph).value().orElse(graph);
    Build build = library.build(file, graph, options.withParticles(shape(whole)), this::override);
    problems.addAll(build.compilation().diagnostics());
    build.shader().value().map(Shader::particles).ifPresent(this::checkInputs);
    return build;
  }

  private ParticleShape shape(Graph material) {
    if (emitter.get(Emitter.SHAPE) != Emitter.Shape.AUTO) {
      return ParticleShape.valueOf(emitter.get(Emitter.SHAPE).name());
    }
    if (material.nodes().values().stream().anyMatch(node -> node.type().equals(PROJECTED_OUTPUT))) {
      return ParticleShape.BOX;
    }
    return emitter.get(Emitter.MESH).isEmpty() ? ParticleShape.BILLBOARD : ParticleShape.MESH;
  }

  /** An override that does not fit is the effect's fault, so the material builds without it. */
  private Result<Graph> override(Graph material) {
    Graph changed = material;
    for (Map.Entry<String, Json> entry : emitter.overrides().entrySet()) {
      String name = entry.getKey();
      Result<Parameter> value =
          ParameterEdits.override(material.parameters(), name, entry.getValue());
      value
          .diagnostics()
          .forEach(it -> refuse("overrides." + name, "\"" + name + "\" " + it.message()));
      Optional<Parameter> found = value.value().flatMap(parameter -> rebased(name, parameter));
      changed = found.isPresent() ? changed.withParameter(name, found.get()) : changed;
    }
    return Result.of(changed);
  }

  /** A texture's path is relative to the effect, and its material will not know that. */
  private Optional<Parameter> rebased(String name, Parameter parameter) {
    if (!(parameter instanceof Parameter.Texture texture) || texture.path().isEmpty()) {
      return Optional.of(parameter);
    }
    Optional<Path> image = Assets.existing(effect, texture.path());
    if (image.isEmpty()) {
      refuse(
          "overrides." + name,
          "the texture \"" + texture.path() + "\" " + Assets.whyMissing(effect, texture.path()));
    }
    return image.map(file -> texture.withPath(file.toAbsolutePath().normalize().toString()));
  }

  private void checkInputs(ParticleLayout layout) {
    for (ParticleInput input : layout.inputs()) {
      String reads = path + " reads the " + input.type() + " \"" + input.name() + "\", ";
      String owner = "the emitter \"" + emitter.name() + "\"";
      int width = Simulation.width(emitter, input.name());
      if (width == 0) {
        String hint = Spelling.hint(input.name(), emitter.attributes().keySet());
        refuse(
            "material",
            reads
                + "which "
                + owner
                + " lacks."
                + (hint.isEmpty() ? " Add it to the emitter's \"attributes\"." : hint));
      } else if (width != input.width()) {
        refuse(
            "attributes." + input.name(),
            reads
                + "but in "
                + owner
                + " it is a "
                + Type.FLOAT.withWidth(width)
                + ". Give the two the same type.");
      }
    }
  }

  private void refuse(String key, String message) {
    problems.add(Diagnostic.error(EmitterPlace.of(emitter.name(), key), message));
  }
}
