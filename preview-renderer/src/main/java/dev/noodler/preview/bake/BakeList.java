package dev.noodler.preview.bake;

import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Sampling.ColorSpace;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the bakes that a graph lists under its top-level key {@code "bake"}. */
public final class BakeList {
  private static final String KEY = "bake";
  private static final List<String> KEYS =
      List.of("node", "size", "samples", "time", "set", "colorSpace", "normal", "bits", "quality");

  private final Path file;
  private final String name;
  private final Json.Obj entry;
  private final List<Diagnostic> problems;

  private BakeList(Path file, String name, Json.Obj entry, List<Diagnostic> problems) {
    this.file = file;
    this.name = name;
    this.entry = entry;
    this.problems = problems;
  }

  /** The bakes of the graph in this file, in the order written; none if it has no such key. */
  public static Result<List<Bake>> of(Path file, Graph graph) {
    if (!(graph.other().get(KEY).orElse(Json.object()) instanceof Json.Obj table)) {
      return Result.failure(
          Diagnostic.error(
              file, "\"bake\" must be an object, such as {\"rock.png\": {\"node\": \"tint\"}}."));
    }
    List<Diagnostic> problems = new ArrayList<>();
    List<Bake> bakes = new ArrayList<>();
    table
        .members()
        .forEach(
            (name, json) -> {
              Json.Obj entry = json instanceof Json.Obj object ? object : Json.object();
              new BakeList(file, name, entry, problems).read().ifPresent(bakes::add);
            });
    return Result.unlessErrors(problems, () -> List.copyOf(bakes));
  }

  /** What is wrong with a graph's bakes, found without drawing them. */
  public static List<Diagnostic> check(Path file, Graph graph, NodeDefinitions nodes) {
    Result<List<Bake>> bakes = of(file, graph);
    List<Diagnostic> problems = new ArrayList<>(bakes.diagnostics());
    for (Bake bake : bakes.value().orElse(List.of())) {
      problems.addAll(BakeShader.compile(graph, nodes, bake).in(file).diagnostics());
    }
    return problems;
  }

  /** Whether a graph is there only to be baked, and so needs no output node. */
  public static boolean isOnlyBaked(Graph graph, NodeDefinitions nodes) {
    return graph.other().get(KEY).isPresent()
        && graph.instance() == null
        && graph.nodes().values().stream()
            // A type that is not known may be a misspelt output.
            .noneMatch(
                node ->
                    nodes.find(node.type()).isEmpty() || BakeShader.isOutput(node, graph, nodes));
  }

  private Optional<Bake> read() {
    Path image;
    try {
      image = AssetPaths.resolveSibling(file, name).normalize();
    } catch (InvalidPathException e) {
      error("that is not a path on this system.");
      return Optional.empty();
    }
    for (String key : entry.members().keySet()) {
      if (!KEYS.contains(key)) {
        String hint = Spelling.hint(key, KEYS);
        error(
            "there is no setting \""
                + key
                + "\"."
                + (hint.isEmpty() ? " Use: " + String.join(", ", KEYS) + "." : hint));
      }
    }
    if (entry.text("node").isEmpty()) {
      error("it must name an output, as in {\"node\": \"noise.out\"}.");
    }
    boolean normal = number("normal", Type.BOOL, "true or false", 0) != 0;
    Bake bake =
        new Bake(
            Wire.parse(entry.text("node").orElse("")),
            image,
            size(),
            whole("samples", 1),
            number("time", Type.FLOAT, "a number", 0),
            overrides(),
            new Bake.Encoding(
                colorSpace().orElse(Bake.Encoding.usualColorSpace(image, normal)),
                normal,
                whole("bits", Bake.Encoding.DEFAULT_BITS),
                whole("quality", Bake.Encoding.DEFAULT_QUALITY)));
    bake.faults().forEach(this::error);
    return Optional.of(bake);
  }

  private Bake.Size size() {
    return value("size", Type.INT.withWidth(2), "a whole number, or [width, height]")
        .map(Value::toArray)
        .map(sides -> new Bake.Size((int) sides[0], (int) sides[1]))
        .orElse(Bake.Size.DEFAULT);
  }

  private Optional<ColorSpace> colorSpace() {
    return setting(
        "colorSpace",
        "one of: " + Keywords.list(ColorSpace.class),
        json -> entry.text("colorSpace").flatMap(word -> Keywords.parse(ColorSpace.class, word)));
  }

  private Map<String, Json> overrides() {
    return setting(
            "set",
            "an object of parameters and their values",
            json -> json instanceof Json.Obj set ? Optional.of(set.members()) : Optional.empty())
        .orElse(Map.of());
  }

  private int whole(String key, int fallback) {
    return (int) number(key, Type.INT, "a whole number", fallback);
  }

  private double number(String key, Type type, String expected, double fallback) {
    return value(key, type, expected).map(value -> value.toArray()[0]).orElse(fallback);
  }

  private Optional<Value> value(String key, Type type, String expected) {
    return setting(key, expected, json -> new Literal(json).as(type));
  }

  private <T> Optional<T> setting(String key, String expected, Function<Json, Optional<T>> read) {
    Optional<T> value = entry.get(key).flatMap(read);
    if (value.isEmpty() && entry.get(key).isPresent()) {
      error("\"" + key + "\" must be " + expected + ".");
    }
    return value;
  }

  private void error(String message) {
    problems.add(Diagnostic.error(file, "in the bake of \"" + name + "\", " + message));
  }
}
