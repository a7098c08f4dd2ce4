package dev.noodler.graph.file;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Instance;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a JSON document into a graph. It judges the form only; the type check judges the sense. */
final class GraphReader {
  private final List<Diagnostic> problems = new ArrayList<>();
  private final JsonDocument document;

  private GraphReader(JsonDocument document) {
    this.document = document;
  }

  static Result<Graph> read(JsonDocument document) {
    return new GraphReader(document).graph();
  }

  private Result<Graph> graph() {
    Fields root = new Fields(document, problems, document.root(), "a graph");
    root.requireFormat("graph", GraphFiles.FORMAT);
    Map<String, Json> nodeEntries = root.child("nodes").members();
    if (nodeEntries.size() > Limits.GRAPH_NODES) {
      root.error(
          document.root(),
          "the graph has "
              + Limits.show(nodeEntries.size())
              + " nodes, and the limit is "
              + Limits.show(Limits.GRAPH_NODES)
              + ".");
    }
    if (!problems.isEmpty()) {
      return Result.failure(problems);
    }
    String name = root.text("name", "");
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    root.child("parameters")
        .members()
        .forEach(
            (key, json) ->
                parameters.put(
                    key,
                    ParameterFormat.read(
                        key,
                        new Fields(document, problems, json, "the parameter \"" + key + "\""))));
    Map<String, Node> nodes = new HashMap<>();
    nodeEntries.forEach((id, json) -> nodes.put(id, node(id, json)));
    checkTags(root);
    root.expect(Graph.TAGS, "preview", "shareProgram", "bake", "compare", "category", "formerPins");
    Graph graph =
        new Graph(
            name,
            root.text("help", ""),
            parameters,
            nodes,
            frames(root.child("frames"), nodes.keySet()),
            StateFormat.read(root.child("state")),
            layout(root.child("layout")),
            instance(root),
            root.rest());
    return Result.unlessErrors(problems, () -> graph);
  }

  private static void checkTags(Fields root) {
    Json tags = root.members().get(Graph.TAGS);
    if (tags != null
        && !(tags instanceof Json.Arr array
            && array.items().stream().allMatch(Json.Text.class::isInstance))) {
      root.warning(tags, "only a list of texts gives tags, such as [\"hero\", \"water\"].");
    }
  }

  private Node node(String id, Json json) {
    Fields fields = new Fields(document, problems, json, "the node \"" + id + "\"");
    if (id.isEmpty() || id.contains(".")) {
      fields.error(
          json,
          "the id \""
              + id
              + "\" cannot be used: an id is not empty and has no dot, which in a wire starts the pin.");
    }
    fields.require("type", "the node \"" + id + "\" needs a \"type\".");
    Map<String, Input> inputs = new HashMap<>();
    fields
        .child("inputs")
        .members()
        .forEach(
            (pin, value) ->
                inputs.put(
                    pin,
                    value instanceof Json.Text text
                        ? Wire.parse(text.value())
                        : new Literal(value)));
    fields.expect("stage");
    return new Node(fields.text("type", ""), inputs, fields.rest());
  }

  private Map<String, Frame> frames(Fields fields, Set<String> nodes) {
    FrameFormat format = new FrameFormat(nodes);
    Map<String, Frame> frames = new HashMap<>();
    new TreeMap<>(fields.members())
        .forEach(
            (id, json) ->
                frames.put(
                    id,
                    format.read(
                        id, new Fields(document, problems, json, "the frame \"" + id + "\""))));
    return frames;
  }

  private static @Nullable Instance instance(Fields root) {
    Map<String, Json> overrides = root.child("overrides").members();
    if (root.get("overrides").isPresent()) {
      root.require(
          "parent", "\"overrides\" need a \"parent\": the file whose parameters they change.");
    }
    return root.get("parent").isEmpty() ? null : new Instance(root.text("parent", ""), overrides);
  }

  private static Map<String, Position> layout(Fields fields) {
    Map<String, Position> layout = new HashMap<>();
    for (String id : fields.members().keySet()) {
      fields
          .pair(id)
          .ifPresent(
              pair ->
                  layout.put(id, new Position((int) Math.rint(pair[0]), (int) Math.rint(pair[1]))));
    }
    return layout;
  }
}
