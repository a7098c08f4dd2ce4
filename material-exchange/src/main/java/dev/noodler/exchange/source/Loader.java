package dev.noodler.exchange.source;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.lower.Shape;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.bake.BakeList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and checks one file, with its ancestors or its emitters' materials. */
final class Loader {
  /** What a file holds. A graph that is only baked draws nothing. */
  record Loaded(List<Drawn> drawn, Optional<Effect> effect) {}

  /** By path, the digest of each file that was read. */
  final Map<String, String> files = new LinkedHashMap<>();

  private final Texts texts;
  private final Function<Path, MaterialLibrary> libraries;

  Loader(Texts texts, Function<Path, MaterialLibrary> libraries) {
    this.texts = texts;
    this.libraries = libraries;
  }

  Result<Loaded> load(Path file) {
    if (Effects.isEffect(file)) {
      return text(file)
          .flatMap(EffectFiles::parse)
          .in(file)
          .flatMap(effect -> effect(file, effect));
    }
    MaterialLibrary library = libraries.apply(file);
    return graph(file)
        .flatMap(
            graph ->
                BakeList.isOnlyBaked(graph, library.nodes())
                    ? Result.of(new Loaded(List.of(), Optional.empty()))
                    : examine(library, file, graph)
                        .flatMap(sound -> drawn("", sound, null))
                        .map(drawn -> new Loaded(List.of(drawn), Optional.empty())));
  }

  /** A missing texture must not hide what only the compiler finds, or each takes a run to mend. */
  private Result<MaterialLibrary.Sound> examine(MaterialLibrary library, Path file, Graph graph) {
    Result<MaterialLibrary.Sound> sound = library.examine(file, graph, this::graph);
    if (sound.isOk() || graph.instance() != null) {
      return sound;
    }
    Result<Compilation> compiled = library.build(file, graph, Target.GLSL330).compilation();
    return Result.failure(
        Stream.concat(sound.diagnostics().stream(), compiled.diagnostics().stream())
            .distinct()
            .toList());
  }

  private Result<Loaded> effect(Path file, Effect effect) {
    EffectBuild built =
        new Effects(libraries.apply(file), this::graph)
            .build(file, effect, CompileOptions.of(Target.GLSL330));
    List<Diagnostic> problems = new ArrayList<>(Effects.locate(file, built.diagnostics()));
    List<Drawn> drawn = new ArrayList<>();
    for (Emitter emitter : effect.emitters()) {
      Build build = built.materials().get(emitter.name());
      if (build != null && build.compilation().isOk()) {
        Path material = Effects.materialOf(file, emitter).orElseThrow();
        CheckedGraph overridden = build.report().result().orElseThrow();
        ParticleShape shape = requireNonNull(build.shader().orElseThrow().particles()).shape();
        Result<Drawn> one =
            graph(material)
                .flatMap(graph -> libraries.apply(material).examine(material, graph, this::graph))
                .flatMap(
                    sound ->
                        drawn(
                            emitter.name(),
                            new MaterialLibrary.Sound(overridden, sound.nodes(), sound.lineage()),
                            shape));
        problems.addAll(one.diagnostics());
        one.value().ifPresent(drawn::add);
      }
    }
    return Result.unlessErrors(problems, () -> new Loaded(drawn, Optional.of(effect)));
  }

  private Result<Drawn> drawn(
      String emitter, MaterialLibrary.Sound sound, @Nullable ParticleShape particles) {
    return shares(sound)
        .map(shares -> new Drawn(emitter, sound, Shape.of(sound.graph()), particles, shares));
  }

  /** The nearest of a material and its ancestors that has a say decides. */
  private Result<Boolean> shares(MaterialLibrary.Sound sound) {
    for (Path file : sound.lineage()) {
      Graph graph =
          sound.lineage().size() == 1
              ? sound.graph().graph()
              : graph(file).value().orElse(Graph.EMPTY);
      Optional<Json> said = graph.other().get("shareProgram");
      if (said.isPresent()) {
        return said.get() instanceof Json.Bool flag
            ? Result.of(flag.value())
            : Result.failure(Diagnostic.error(file, "\"shareProgram\" must be true or false."));
      }
    }
    return Result.of(true);
  }

  private Result<Graph> graph(Path file) {
    return text(file).flatMap(GraphFiles::parse).in(file);
  }

  private Result<String> text(Path file) {
    files.put(file.toString(), texts.digest(file));
    return texts.read(file);
  }
}
