package dev.noodler.graph.file;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.json.JsonWriter;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Instance;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Loads and saves {@code .noodle} files. */
public final class GraphFiles {
  public static final String EXTENSION = ".noodle";

  /** The version of the format that is written. */
  public static final int FORMAT = 1;

  private GraphFiles() {}

  public static Result<Graph> load(Path file) {
    return TextFiles.read(file).flatMap(GraphFiles::parse).in(file);
  }

  public static Result<Graph> parse(String text) {
    return JsonDocument.parse(text).flatMap(GraphReader::read);
  }

  /** Saves atomically: on failure the old file is as it was. A newer format is never replaced. */
  public static Result<Path> save(Graph graph, Path file) {
    return FormatVersions.write(file, format(graph), FORMAT);
  }

  /**
   * The canonical text: one node a line, sorted, with the layout apart so that git can merge it.
   */
  public static String format(Graph graph) {
    Json.Obj root = FormatVersions.head(graph.other(), FORMAT);
    root = graph.name().isEmpty() ? root : root.with("name", graph.name());
    root = graph.help().isEmpty() ? root : root.with("help", graph.help());
    root = withSection(root, "state", StateFormat.write(graph.state()));
    root = withSection(root, "parameters", table(graph.parameters(), ParameterFormat::write));
    Instance instance = graph.instance();
    root =
        instance == null
            ? root
            : root.with("parent", instance.parent())
                .with("overrides", new Json.Obj(instance.overrides()));
    root =
        instance != null && graph.nodes().isEmpty()
            ? root
            : root.with("nodes", table(graph.nodes(), GraphFiles::node));
    root = withSection(root, "frames", table(graph.frames(), FrameFormat::write));
    root = root.withAll(graph.other());
    root =
        withSection(root, "layout", table(graph.layout(), at -> Literal.of(at.x(), at.y()).json()));
    return JsonWriter.document(root, 2);
  }

  private static Json node(Node node) {
    Json.Obj settings = new Json.Obj(new TreeMap<>(node.settings().members()));
    return withSection(
        Json.object().with("type", node.type()).withAll(settings),
        "inputs",
        table(node.inputs(), Input::json));
  }

  private static Json.Obj withSection(Json.Obj parent, String key, Json.Obj section) {
    return section.members().isEmpty() ? parent : parent.with(key, section);
  }

  private static <T> Json.Obj table(Map<String, T> entries, Function<T, Json> write) {
    Map<String, Json> members = new LinkedHashMap<>();
    entries.forEach((key, value) -> members.put(key, write.apply(value)));
    return new Json.Obj(members);
  }
}
