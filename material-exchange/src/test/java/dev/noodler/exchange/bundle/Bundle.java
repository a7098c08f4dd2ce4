package dev.noodler.exchange.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.noodler.exchange.export.Studio;
import dev.noodler.graph.file.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** An exported bundle, read as its receiver would: with a JSON library and Khronos's tools. */
record Bundle(Path folder, JsonNode manifest) {
  static final ObjectMapper JSON = new ObjectMapper();
  static final Path DOCS = Path.of(System.getProperty("noodler.root"), "docs");

  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(json(text(DOCS.resolve("schemas/bundle.schema.json"))));

  /** Exports, and holds the manifest to the schema. */
  static Bundle of(Studio studio) {
    studio.export();
    return in(studio.out);
  }

  static Bundle in(Path folder) {
    JsonNode manifest = json(text(folder.resolve("manifest.json")));
    assertThat(violations(manifest)).isEmpty();
    return new Bundle(folder, manifest);
  }

  static List<String> violations(JsonNode manifest) {
    return SCHEMA.validate(manifest).stream().map(String::valueOf).toList();
  }

  /** Single quotes stand for double ones. */
  static JsonNode literal(String text) {
    return json(text.replace('\'', '"'));
  }

  static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Path file) {
    return TextFiles.read(file).orElseThrow();
  }

  static Stream<JsonNode> items(JsonNode list) {
    return StreamSupport.stream(list.spliterator(), false);
  }

  static JsonNode find(JsonNode list, String key, String value) {
    return items(list)
        .filter(item -> item.path(key).asText().equals(value))
        .findFirst()
        .orElseThrow();
  }

  JsonNode material(String name) {
    return find(manifest.get("materials"), "name", name);
  }

  JsonNode passesOf(JsonNode material) {
    return find(manifest.get("programs"), "id", material.get("program").asText()).get("passes");
  }

  /** Every distinct pass of every program. */
  List<JsonNode> passes() {
    return items(manifest.get("programs"))
        .flatMap(each -> items(each.get("passes")))
        .distinct()
        .toList();
  }

  static String file(JsonNode pass, String target, String stage) {
    return pass.get("shaders").get(target).get(stage).get("file").asText();
  }

  String shader(JsonNode pass, String target, String stage) {
    return text(folder.resolve(file(pass, target, stage)));
  }

  /** Runs a tool in the bundle's folder, and gives what it prints. It must succeed. */
  String run(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      String log = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as("%s: %s", List.of(command), log).isZero();
      return log;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Holds a pass's layouts to what SPIRV-Cross finds in its modules, which spirv-val must accept.
   */
  void assertLayouts(JsonNode pass) {
    Set<String> found = new TreeSet<>();
    for (String stage : List.of("vertex", "fragment")) {
      String module = pass.at("/shaders/vulkan/" + stage + "/spirv").asText();
      run("spirv-val", "--target-env", "vulkan1.0", module);
      found.addAll(
          Reflection.of(json(run("spirv-cross", module, "--reflect")), stage.equals("vertex")));
    }
    assertThat(Reflection.promised(pass)).containsExactlyElementsOf(found);
  }
}
