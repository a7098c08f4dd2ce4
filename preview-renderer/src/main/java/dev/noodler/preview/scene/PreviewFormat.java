package dev.noodler.preview.scene;

import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The {@code "preview"} key of a material or an effect. An instance lays its own over its parent's.
 */
public final class PreviewFormat {
  /** The top-level key. */
  public static final String KEY = "preview";

  private PreviewFormat() {}

  /** The preview of a graph as if it were saved in {@code file}, which need not exist. */
  public static Result<Preview> read(Path file, Graph graph) {
    return read(file, graph, 0);
  }

  /** The same for an effect, whose keys lie over {@link Preview#EFFECT}. */
  public static Result<Preview> read(Path file, Effect effect) {
    return read(file, effect.settings().other(), () -> Result.of(Preview.EFFECT));
  }

  /**
   * Lays a command line's options over a preview. They have the file's keys, and no others; their
   * paths are relative to the working folder.
   */
  public static Result<Preview> override(Preview preview, Json.Obj options) {
    List<Diagnostic> problems = new ArrayList<>();
    Preview changed =
        new PreviewReader(new Settings(options, "--", true, problems), Path.of("")).over(preview);
    return Result.unlessErrors(problems, () -> changed.withOther(preview.other()));
  }

  /** The graph with the least that makes {@link #read} give this preview. */
  public static Graph write(Path file, Graph graph, Preview preview) {
    Preview inherited = inherited(file, graph, 0).value().orElse(Preview.DEFAULT);
    return graph.withOther(written(file, graph.other(), inherited, preview));
  }

  /** The effect with the least that makes {@link #read} give this preview. */
  public static Effect write(Path file, Effect effect, Preview preview) {
    Json.Obj other = written(file, effect.settings().other(), Preview.EFFECT, preview);
    return effect.withSettings(effect.settings().withOther(other));
  }

  private static Json.Obj written(Path file, Json.Obj other, Preview inherited, Preview preview) {
    Json.Obj json = new PreviewWriter(file.resolveSibling("")).changes(inherited, preview);
    return json.members().isEmpty() ? other.without(KEY) : other.with(KEY, json);
  }

  private static Result<Preview> read(Path file, Graph graph, int depth) {
    return read(file, graph.other(), () -> inherited(file, graph, depth));
  }

  private static Result<Preview> read(Path file, Json.Obj other, Supplier<Result<Preview>> base) {
    if (!(other.get(KEY).orElse(Json.object()) instanceof Json.Obj json)) {
      return Result.<Preview>failure(
              Diagnostic.error(Place.WHOLE, "\"" + KEY + "\" must be an object, in { }."))
          .in(file);
    }
    return base.get()
        .flatMap(
            inherited -> {
              List<Diagnostic> problems = new ArrayList<>();
              Settings settings = new Settings(json, KEY + ".", false, problems);
              Preview preview =
                  new PreviewReader(settings, file.resolveSibling("")).over(inherited);
              return Result.unlessErrors(problems, () -> preview).in(file);
            });
  }

  /** A parent that is missing, broken or its own ancestor gives nothing; the build says why. */
  private static Result<Preview> inherited(Path file, Graph graph, int depth) {
    Instance instance = graph.instance();
    if (instance == null || depth >= Limits.FILE_NESTING) {
      return Result.of(Preview.DEFAULT);
    }
    try {
      Path parent = AssetPaths.resolveSibling(file, instance.parent());
      return GraphFiles.load(parent)
          .value()
          .map(found -> read(parent, found, depth + 1))
          .orElse(Result.of(Preview.DEFAULT));
    } catch (InvalidPathException e) {
      return Result.of(Preview.DEFAULT);
    }
  }
}
