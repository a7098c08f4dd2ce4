package dev.noodler.exchange.source;

import static java.util.stream.Collectors.toSet;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.exchange.store.Contents;
import dev.noodler.exchange.store.Memo;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Node;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.mesh.GltfBuffers;
import dev.noodler.preview.scene.MeshSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A library as one run of an export sees it. Any thread may read from it. */
public final class Sources {
  private final ExportSettings settings;
  private final Texts texts;
  private final Memo memo;
  private final Map<Path, Path> rootsByFolder = new ConcurrentHashMap<>();
  private final Map<Path, Origins> origins = new ConcurrentHashMap<>();

  public Sources(ExportSettings settings, Texts texts, Memo memo) {
    this.settings = settings;
    this.texts = texts;
    this.memo = memo;
  }

  /** The materials and effects in a folder that are not excluded, by name; or the one file. */
  public Result<List<Path>> find(Path fileOrFolder) {
    if (!Files.isDirectory(fileOrFolder)) {
      return origins(fileOrFolder).library().isNodeFile(fileOrFolder)
          ? Result.failure(
              Diagnostic.error(
                  fileOrFolder,
                  "it defines a node, and is no material. Export the materials that use it."))
          : Result.of(List.of(fileOrFolder));
    }
    Result<List<Path>> all = Folders.find(fileOrFolder, "");
    // A folder that cannot be listed would silently take its materials out of the game.
    List<Diagnostic> problems =
        all.diagnostics().stream()
            .filter(problem -> !settings.excludes(Path.of(problem.place().file())))
            .map(problem -> Diagnostic.error(problem.place(), problem.message()))
            .toList();
    return Result.unlessErrors(problems, () -> exported(all.orElseThrow()));
  }

  /** Those of some files that are materials or effects and are not excluded, by name. */
  public List<Path> exported(List<Path> candidates) {
    SortedMap<String, Path> files = new TreeMap<>();
    candidates.stream()
        .filter(file -> Folders.hasExtension(file, GraphFiles.EXTENSION) || Effects.isEffect(file))
        .filter(file -> !settings.excludes(file) && !origins(file).library().isNodeFile(file))
        .forEach(file -> files.put(settings.roots().nameOf(file), file));
    return List.copyOf(files.values());
  }

  /** The errors in the nodes of every library that has been opened, used or not. */
  public List<Diagnostic> nodeErrors() {
    return new TreeMap<>(origins)
        .values().stream()
            .flatMap(each -> each.library().diagnostics().stream())
            .filter(Diagnostic::isError)
            .toList();
  }

  /** What a file gives, with its warnings; or all that is wrong with it. */
  public Result<Sheet> sheet(Path file) {
    String key = "sheet " + file;
    Optional<Sheet> kept = memo.get(key, Sheet::read).filter(this::isCurrent);
    Result<Sheet> sheet = kept.map(Result::of).orElseGet(() -> read(file));
    if (kept.isEmpty()) {
      sheet.value().ifPresent(fresh -> memo.put(key, fresh::write));
    }
    return sheet.flatMap(
        found -> {
          List<Diagnostic> problems = new ArrayList<>(found.warnings());
          inputs(found)
              .forEach(
                  (input, user) -> settings.roots().refusal(user, input).ifPresent(problems::add));
          return Result.unlessErrors(problems, () -> found);
        });
  }

  /** Every file that a sheet is made from, with the place that names it. */
  public Map<Path, Place> inputs(Sheet sheet) {
    Map<Path, Place> inputs = new LinkedHashMap<>();
    String file = sheet.file().toString();
    Place whole = new Place.InFile(file);
    sheet.files().keySet().forEach(path -> inputs.put(Path.of(path), whole));
    sheet.nodes().forEach(nodes -> made(nodes).paths().forEach(path -> inputs.put(path, whole)));
    for (Outline outline : sheet.outlines()) {
      outline
          .images()
          .forEach(
              (name, path) ->
                  inputs.put(
                      path,
                      outline.emitter().isEmpty()
                          ? new Place.InParameter(file, name)
                          : new Place.InGraph(file, outline.emitter(), name)));
    }
    sheet
        .meshes()
        .forEach(
            (emitter, path) ->
                inputs.put(path, new Place.InGraph(file, emitter, Emitter.MESH.name())));
    return inputs;
  }

  /** The nodes of an outline, to compile. They are read again, so that memory holds few graphs. */
  public Result<Drawn> drawn(Outline outline) {
    return loader().load(outline.file()).value().stream()
        .flatMap(loaded -> loaded.drawn().stream())
        .filter(drawn -> drawn.emitter().equals(outline.emitter()))
        .filter(
            drawn ->
                drawn
                    .outline(outline.file(), origins(drawn.source()))
                    .family()
                    .equals(outline.family()))
        .findFirst()
        .map(Result::of)
        .orElseGet(() -> Result.failure(changed(outline.file())));
  }

  /** The error for a file that was saved in the middle of an export. */
  public static Diagnostic changed(Path file) {
    return Diagnostic.error(file, "it changed while it was being exported. Export again.");
  }

  private Result<Sheet> read(Path file) {
    Loader loader = loader();
    Result<Loader.Loaded> loaded = loader.load(file);
    if (!loaded.isOk()) {
      return Result.failure(loaded.diagnostics());
    }
    List<Drawn> drawn = loaded.orElseThrow().drawn();
    Optional<Effect> effect = loaded.orElseThrow().effect();
    Map<String, Path> meshes = effect.map(found -> meshes(file, found)).orElse(Map.of());
    meshes.values().stream()
        .filter(mesh -> settings.roots().refusal(new Place.InFile(file.toString()), mesh).isEmpty())
        .flatMap(mesh -> Stream.concat(Stream.of(mesh), GltfBuffers.of(mesh).stream()))
        .forEach(path -> loader.files.put(path.toString(), texts.digest(path)));
    return Result.of(
        new Sheet(
            file,
            drawn.stream().map(each -> each.outline(file, origins(each.source()))).toList(),
            effect.map(EffectFiles::format).orElse(""),
            meshes,
            loader.files,
            drawn.stream().map(this::nodes).toList(),
            loaded.diagnostics()));
  }

  private Sheet.Nodes nodes(Drawn drawn) {
    Set<String> types =
        drawn.material().graph().graph().nodes().values().stream().map(Node::type).collect(toSet());
    return new Sheet.Nodes(drawn.source(), types, origins(drawn.source()).of(types).digest());
  }

  private static Map<String, Path> meshes(Path file, Effect effect) {
    Map<String, Path> meshes = new LinkedHashMap<>();
    for (Emitter emitter : effect.emitters()) {
      String mesh = emitter.get(Emitter.MESH);
      if (!mesh.isEmpty()
          && Keywords.parse(MeshSource.Shape.class, mesh.toLowerCase(Locale.ROOT)).isEmpty()) {
        meshes.put(emitter.name(), AssetPaths.resolveSibling(file, mesh));
      }
    }
    return meshes;
  }

  private boolean isCurrent(Sheet sheet) {
    return sheet.files().entrySet().stream()
            .allMatch(file -> texts.digest(Path.of(file.getKey())).equals(file.getValue()))
        && sheet.nodes().stream().allMatch(nodes -> made(nodes).digest().equals(nodes.digest()))
        && Stream.concat(
                sheet.outlines().stream().flatMap(outline -> outline.images().values().stream()),
                sheet.meshes().values().stream())
            .noneMatch(asset -> texts.contents().digest(asset).equals(Contents.NONE))
        // A path in the wrong case may now lead to a file that has come since.
        && inputs(sheet).keySet().stream().noneMatch(AssetPaths::hasTwin);
  }

  private Origins.Made made(Sheet.Nodes nodes) {
    return origins(nodes.source()).of(nodes.types());
  }

  private Loader loader() {
    return new Loader(texts, file -> origins(file).library());
  }

  private Origins origins(Path file) {
    Path root =
        rootsByFolder.computeIfAbsent(
            file.resolveSibling(""), folder -> MaterialLibrary.rootOf(file));
    return origins.computeIfAbsent(root, found -> new Origins(found, texts));
  }
}
