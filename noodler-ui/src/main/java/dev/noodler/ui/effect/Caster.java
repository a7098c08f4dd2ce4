package dev.noodler.ui.effect;

import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Staging;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds an effect again and again, and does only what a change needs. It is for one worker. */
final class Caster {
  /**
   * What to build.
   *
   * @param open the graphs that have tabs, by their files
   * @param hurried whether a drag is under way, so that the picture matters and problems can wait
   */
  record Order(EffectDocument.State state, Map<Path, Graph> open, boolean hurried) {}

  private final Map<Path, MaterialLibrary> libraries = new HashMap<>();
  private final Map<String, Costume> costumes = new HashMap<>();
  private @Nullable Home home;
  private List<Path> materials = List.of();
  private List<?> scripts = List.of();
  private List<Diagnostic> scriptProblems = List.of();

  Cast cast(Order order) {
    Effect effect = order.state().effect();
    Path file = order.state().home().file();
    follow(order.state().home());
    checkScripts(effect);
    costumes.keySet().removeIf(name -> effect.emitter(name).isEmpty());
    Function<Path, Result<Graph>> graphs =
        path ->
            Optional.ofNullable(order.open().get(TexturePaths.withRealFolder(path)))
                .map(Result::of)
                .orElseGet(() -> GraphFiles.load(path));
    Map<String, Staging.Look> looks = new HashMap<>();
    Map<String, Map<String, Parameter>> parameters = new HashMap<>();
    List<Diagnostic> problems = new ArrayList<>(scriptProblems);
    for (Emitter emitter : effect.emitters()) {
      Costume costume = costumes.computeIfAbsent(emitter.name(), name -> new Costume());
      Path material = Effects.materialOf(file, emitter).orElse(file);
      costume.fit(
          new Costume.Needs(
              file,
              Costume.bare(emitter),
              material,
              libraryOf(material),
              material.equals(file) ? Result.of(Graph.EMPTY) : graphs.apply(material)),
          order.hurried());
      costume.look().ifPresent(look -> looks.put(emitter.name(), look));
      costume.parameters().ifPresent(all -> parameters.put(emitter.name(), all));
      problems.addAll(costume.problems());
    }
    // A preview with errors gives way to the usual one, and stops nothing.
    boolean broken = Diagnostic.anyError(problems);
    problems.addAll(PreviewFormat.read(file, effect).diagnostics());
    List<Diagnostic> own = problems.stream().map(each -> each.within(file)).toList();
    return new Cast(
        order.state(),
        !Diagnostic.anyError(scriptProblems),
        broken,
        looks,
        parameters,
        own,
        materials);
  }

  /** A new home says that any file may have changed. */
  private void follow(Home now) {
    if (!now.equals(home)) {
      home = now;
      libraries.clear();
      libraries.put(MaterialLibrary.rootOf(now.file()), now.library());
      materials =
          Stream.of(now.library().root(), Presets.folder().resolve("particles"))
              .flatMap(
                  folder -> now.library().materialsIn(folder).value().orElse(List.of()).stream())
              .distinct()
              .toList();
    }
  }

  private MaterialLibrary libraryOf(Path material) {
    return libraries.computeIfAbsent(
        MaterialLibrary.rootOf(material), root -> MaterialLibrary.of(material));
  }

  private void checkScripts(Effect effect) {
    List<?> now =
        effect.emitters().stream()
            .map(
                each ->
                    List.of(
                        each.name(),
                        each.get(Emitter.CREATE),
                        each.get(Emitter.UPDATE),
                        Costume.bare(each).attributes(),
                        each.curves()))
            .toList();
    if (!now.equals(scripts)) {
      scriptProblems = Simulation.of(effect, Ground.FLAT).diagnostics();
      scripts = now;
    }
  }
}
