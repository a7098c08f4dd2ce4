package dev.noodler.cli.command;

import static dev.noodler.graph.diagnostic.Phrases.count;

import dev.noodler.cli.gallery.Comparison;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.exchange.export.Setup;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.LibraryLighting;
import dev.noodler.nodes.library.UserNodes;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.bake.BakeList;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.review.budget.Budgets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code noodler check}. */
@Command(
    name = "check",
    description =
        "Checks materials, effects, Cg files or whole libraries, and reports every problem.")
final class CheckCommand implements Callable<Integer> {
  private final Console console;
  private final Map<Path, MaterialLibrary> libraries = new HashMap<>();
  private final Map<Path, Budgets> budgets = new HashMap<>();
  private int materials;
  private int effects;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .noodle, .effect or .cg file, or a folder.")
  private List<Path> paths = new ArrayList<>();

  CheckCommand(Console console) {
    this.console = console;
  }

  /**
   * The command, if the arguments are its name and nothing but paths. Hooks and editors run that on
   * every save, and it needs no parser, which takes longer to start than a material does to check.
   */
  static Optional<CheckCommand> withoutOptions(Console console, String... arguments) {
    if (arguments.length < 2 || !arguments[0].equals("check")) {
      return Optional.empty();
    }
    CheckCommand command = new CheckCommand(console);
    for (int i = 1; i < arguments.length; i++) {
      if (arguments[i].startsWith("-")) {
        return Optional.empty();
      }
      try {
        command.paths.add(Path.of(arguments[i]));
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
    }
    return Optional.of(command);
  }

  @Override
  public Integer call() {
    paths.forEach(this::check);
    console.print(
        checked()
            + " checked: "
            + count(console.errors(), "error")
            + ", "
            + count(console.warnings(), "warning")
            + ".\n");
    return console.exitCode();
  }

  private String checked() {
    if (effects == 0) {
      return count(materials, "material");
    }
    return (materials == 0 ? "" : count(materials, "material") + " and ")
        + count(effects, "effect");
  }

  private void check(Path path) {
    if (Files.isDirectory(path)) {
      MaterialLibrary library = libraryOf(path);
      List<Path> files = console.take(library.materialsIn(path)).orElse(List.of());
      List<Path> effectFiles = console.take(Effects.in(path)).orElse(List.of());
      files.forEach(this::check);
      effectFiles.forEach(this::check);
      if (files.isEmpty()) {
        checkNodeFolder(path, effectFiles.isEmpty());
      }
    } else if (MaterialLibrary.isSettings(path) && Files.exists(path)) {
      libraryOf(path);
    } else if (Effects.isEffect(path)) {
      checkEffect(path);
    } else if (Folders.hasExtension(path, ".cg")) {
      // A library reports on its lighting as it is opened.
      if (!Files.exists(path)
          || !Folders.isNamed(path, LibraryLighting.FILE)
          || !libraryOf(path).isLighting(path)) {
        console.report(UserNodes.check(path));
      }
    } else if (!Files.exists(path) || !libraryOf(path).isNodeFile(path)) {
      materials++;
      MaterialLibrary library = libraryOf(path);
      console.take(GraphFiles.load(path)).ifPresent(graph -> checkMaterial(library, path, graph));
    }
  }

  private void checkMaterial(MaterialLibrary library, Path file, Graph graph) {
    Set<Diagnostic> problems = new LinkedHashSet<>();
    if (!BakeList.isOnlyBaked(graph, library.nodes())) {
      problems.addAll(library.build(file, graph, Target.GLSL330).compilation().diagnostics());
    }
    library
        .resolve(file, graph)
        .value()
        .ifPresent(
            whole ->
                problems.addAll(
                    BakeList.check(file, whole.graph().withOther(graph.other()), whole.nodes())));
    problems.addAll(budgets.getOrDefault(library.root(), Budgets.NONE).slips(file, graph.tags()));
    problems.addAll(PreviewFormat.read(file, graph).diagnostics());
    problems.addAll(Comparison.of(graph).in(file).diagnostics());
    console.report(List.copyOf(problems));
  }

  private void checkEffect(Path file) {
    effects++;
    EffectBuild build = new Effects(libraryOf(file)).load(file, CompileOptions.of(Target.GLSL330));
    console.report(build.diagnostics());
    build.effect().ifPresent(effect -> console.take(PreviewFormat.read(file, effect)));
    console.report(
        Effects.locate(
            file,
            build.effect().stream()
                .flatMap(effect -> effect.emitters().stream())
                .filter(emitter -> !hasItsMesh(file, emitter))
                .map(CheckCommand::missingMesh)
                .toList()));
  }

  private static boolean hasItsMesh(Path effect, Emitter emitter) {
    String name = emitter.get(Emitter.MESH);
    try {
      return name.isEmpty()
          || !(MeshSource.parse(name) instanceof MeshSource.File)
          || Files.isRegularFile(AssetPaths.resolveSibling(effect, name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Diagnostic missingMesh(Emitter emitter) {
    return Diagnostic.error(
        EmitterPlace.of(emitter.name(), Emitter.MESH.name()),
        "there is no mesh \""
            + emitter.get(Emitter.MESH)
            + "\". Name an OBJ, glTF or FBX file, relative to the effect, or one of: "
            + Keywords.list(MeshSource.Shape.class)
            + ".");
  }

  /** A folder with no material may still hold nodes; one with neither is probably the wrong one. */
  private void checkNodeFolder(Path folder, boolean needsOne) {
    List<Path> sources =
        Stream.of(".cg", GraphFiles.EXTENSION)
            .flatMap(extension -> console.take(Folders.find(folder, extension)).stream())
            .flatMap(List::stream)
            .toList();
    sources.forEach(this::check);
    if (sources.isEmpty() && needsOne) {
      console.report(
          Diagnostic.warning(
              new Place.InFile(folder.toString()),
              "there is no .noodle or .cg file in this folder."));
    }
  }

  private MaterialLibrary libraryOf(Path path) {
    return libraries.computeIfAbsent(
        MaterialLibrary.rootOf(path),
        root -> {
          MaterialLibrary library = MaterialLibrary.of(root);
          console.report(library.diagnostics());
          console.take(Budgets.load(root)).ifPresent(found -> budgets.put(root, found));
          console.report(Setup.check(root));
          return library;
        });
  }
}
