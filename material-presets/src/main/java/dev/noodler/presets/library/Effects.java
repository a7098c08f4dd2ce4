package dev.noodler.presets.library;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Builds effects: their scripts, and each emitter's material for its shape. */
public final class Effects {
  private final MaterialLibrary library;
  private final Function<Path, Result<Graph>> graphs;

  /** For the effects of one library, with materials as they are saved. */
  public Effects(MaterialLibrary library) {
    this(library, GraphFiles::load);
  }

  /** The same, with materials from somewhere else, such as an editor's open documents. */
  public Effects(MaterialLibrary library, Function<Path, Result<Graph>> graphs) {
    this.library = library;
    this.graphs = graphs;
  }

  public static boolean isEffect(Path file) {
    return Folders.hasExtension(file, EffectFiles.EXTENSION);
  }

  /** The effects in and below a folder, sorted. */
  public static Result<List<Path>> in(Path folder) {
    return Folders.find(folder, EffectFiles.EXTENSION);
  }

  /** The file of an emitter's material, if it names one that is there. */
  public static Optional<Path> materialOf(Path file, Emitter emitter) {
    return Assets.existing(file, emitter.get(Emitter.MATERIAL)).map(Path::normalize);
  }

  /**
   * Gives each problem of a saved effect's emitters its line and column; others stay as they are.
   */
  public static List<Diagnostic> locate(Path file, List<Diagnostic> problems) {
    String name = file.toString();
    String text = TextFiles.read(file).value().orElse("");
    List<Diagnostic> all = problems.stream().map(problem -> problem.in(name)).toList();
    Predicate<Diagnostic> own = problem -> problem.place().file().equals(name);
    Iterator<Diagnostic> located =
        EffectFiles.locate(text, all.stream().filter(own).toList()).iterator();
    return all.stream().map(problem -> own.test(problem) ? located.next() : problem).toList();
  }

  /** Loads and builds an effect. Its own problems are at lines and columns of its file. */
  public EffectBuild load(Path file, CompileOptions options) {
    return load(file, options, Result::of);
  }

  /** The same, after a last change to what the file holds. */
  public EffectBuild load(
      Path file, CompileOptions options, Function<Effect, Result<Effect>> change) {
    Result<Effect> loaded = EffectFiles.load(file).flatMap(change).in(file);
    Optional<EffectBuild> built = loaded.value().map(effect -> build(file, effect, options));
    List<Diagnostic> problems = new ArrayList<>(loaded.diagnostics());
    built.ifPresent(found -> problems.addAll(locate(file, found.diagnostics())));
    return new EffectBuild(
        file, loaded.value(), built.map(EffectBuild::materials).orElse(Map.of()), problems);
  }

  /**
   * Builds an effect as if it were saved in {@code file}, which need not exist. Its own problems
   * are at {@link EmitterPlace}s of that file; a material's are in the material's file.
   */
  public EffectBuild build(Path file, Effect effect, CompileOptions options) {
    List<Diagnostic> problems = new ArrayList<>(Simulation.of(effect, Ground.FLAT).diagnostics());
    Map<String, Build> materials = new HashMap<>();
    for (Emitter emitter : effect.emitters()) {
      new EmitterMaterial(file, emitter, problems)
          .build(this::libraryOf, graphs, options)
          .ifPresent(build -> materials.put(emitter.name(), build));
    }
    return new EffectBuild(
        file,
        Optional.of(effect),
        materials,
        problems.stream().map(problem -> problem.in(file.toString())).distinct().toList());
  }

  /** A material has the nodes that it has when it is opened by itself. */
  private MaterialLibrary libraryOf(Path material) {
    return library.isRootOf(material) ? library : MaterialLibrary.of(material);
  }
}
