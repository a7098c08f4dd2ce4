package dev.noodler.nodes.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One node with given inputs, and what it must give. Each file of {@code values/} maps node types
 * to arrays of cases, whose keys are:
 *
 * <ul>
 *   <li>{@code inputs}: by pin, a literal or a {@link TestImage}. A pin that is left out takes its
 *       default, with the mesh's values at the centre of the quad. No space is converted.
 *   <li>{@code outputs}: by pin, what it must give; any may be left out. One number stands for
 *       every component. A material's output node gives its colour and alpha as {@code out}.
 *   <li>{@code settings}: the node's own, such as an expression's {@code code}.
 *   <li>{@code engine}: by identifier, such as {@code nd_time}, values in place of those in {@code
 *       engine.json}. A uniform that is in neither is zero, or white.
 *   <li>{@code tolerance}: absolute, where 1e-4 is too fine.
 *   <li>{@code note}: where the numbers come from, or what the case is for.
 * </ul>
 */
record NodeCase(String file, String node, Json.Obj json) {
  private static final Path FOLDER =
      Path.of(
          System.getProperty("noodler.root"), "node-library/src/test/resources/dev/noodler/nodes");
  private static final Set<String> KEYS =
      Set.of("inputs", "outputs", "settings", "engine", "tolerance", "note");
  private static final Json.Obj USUAL_ENGINE = read(FOLDER.resolve("engine.json"));
  private static final double USUAL_TOLERANCE = 1e-4;

  NodeCase {
    assertThat(KEYS).as("the keys of a case of %s", node).containsAll(json.members().keySet());
  }

  /** A node with these inputs, of which nothing is expected. */
  static NodeCase of(String node, Json.Obj inputs) {
    return new NodeCase("", node, Json.object().with("inputs", inputs));
  }

  /** The cases of every file. */
  static List<NodeCase> all() {
    List<NodeCase> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER.resolve("values"))) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString().replace(".json", "");
        read(file)
            .members()
            .forEach(
                (node, array) ->
                    ((Json.Arr) array)
                        .items()
                        .forEach(each -> cases.add(new NodeCase(name, node, (Json.Obj) each))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  Map<String, Json> inputs() {
    return part("inputs").members();
  }

  Map<String, Json> outputs() {
    return part("outputs").members();
  }

  Json.Obj settings() {
    return part("settings");
  }

  Json.Obj engine() {
    return USUAL_ENGINE.withAll(part("engine"));
  }

  double tolerance() {
    return json.get("tolerance")
        .map(given -> ((Json.Num) given).asDouble())
        .orElse(USUAL_TOLERANCE);
  }

  private Json.Obj part(String key) {
    return (Json.Obj) json.get(key).orElse(Json.object());
  }

  private static Json.Obj read(Path file) {
    return (Json.Obj)
        TextFiles.read(file).flatMap(JsonDocument::parse).in(file).orElseThrow().root();
  }

  @Override
  public String toString() {
    return file + ".json: " + node + " " + json;
  }
}
