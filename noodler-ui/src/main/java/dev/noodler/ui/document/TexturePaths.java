package dev.noodler.ui.document;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.graph.model.Parameter;
import dev.noodler.preview.scene.PreviewFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Keeps the paths in a material relative to it, and pointing at the same files. */
public final class TexturePaths {
  private TexturePaths() {}

  /** A file's path as a material in a folder writes it, with forward slashes on every system. */
  public static String relative(Path folder, Path file) {
    Path from = real(folder);
    Path to = withRealFolder(file);
    // No relative path leads from one Windows drive to another.
    Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The graph as it must be written in another folder. */
  public static Graph rebase(Graph graph, Path from, Path to) {
    return from.equals(to) ? graph : map(graph, path -> rebase(path, from, to));
  }

  /** The graph with each path changed: its textures', its preview's and its parent's. */
  public static Graph map(Graph graph, UnaryOperator<String> change) {
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    parameters.replaceAll(
        (name, parameter) ->
            parameter instanceof Parameter.Texture texture
                ? texture.withPath(change.apply(texture.path()))
                : parameter);
    Graph moved = graph.withParameters(parameters).withOther(mapPreview(graph.other(), change));
    Instance instance = graph.instance();
    if (instance == null) {
      return moved;
    }
    Map<String, Json> overrides = new LinkedHashMap<>(instance.overrides());
    overrides.replaceAll(
        (name, value) ->
            value instanceof Json.Text path ? Json.of(change.apply(path.value())) : value);
    return moved.withInstance(new Instance(change.apply(instance.parent()), overrides));
  }

  /** A file's other keys, with each path of its preview changed. */
  static Json.Obj mapPreview(Json.Obj other, UnaryOperator<String> change) {
    if (!(other.get(PreviewFormat.KEY).orElse(null) instanceof Json.Obj preview)) {
      return other;
    }
    Json.Obj moved = preview;
    for (String key : List.of("mesh", "scene", "lut")) {
      // A file has an extension, and a built-in name has none.
      Optional<String> path = preview.text(key).filter(text -> text.contains("."));
      moved = path.isPresent() ? moved.with(key, change.apply(path.get())) : moved;
    }
    return other.with(PreviewFormat.KEY, moved);
  }

  /** A path as it must be written in another folder. */
  public static String rebase(String path, Path from, Path to) {
    try {
      return path.isEmpty() || Path.of(path).isAbsolute() || AssetPaths.startsAtDrive(path)
          ? path
          : relative(to, AssetPaths.resolve(from, path));
    } catch (InvalidPathException e) {
      return path;
    }
  }

  /** The path with links followed as far as it exists: ".." leads out of a link's target. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return withRealFolder(path);
    }
  }

  /** The one spelling of a file, which may itself be a link. */
  public static Path withRealFolder(Path path) {
    Path absolute = path.toAbsolutePath();
    Path folder = absolute.getParent();
    return folder == null
        ? absolute
        : real(folder).resolve(requireNonNull(absolute.getFileName())).normalize();
  }
}
