package dev.noodler.cli.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What stored files and scripts rely on. Each list has a line for each subject, with its facts. One
 * may gain subjects and facts, and never lose one. Today's are written to {@code target/promises}.
 */
class PromisesTest {
  private static final String AFTER_SUBJECT = ": ";
  private static final String BETWEEN_FACTS = "; ";

  private final SortedMap<String, Set<String>> today = new TreeMap<>();

  @TempDir Path folder;

  @Test
  void nodesKeepTheirPinsTypesDefaultsAndTheOrderOfTheirChoices() throws IOException {
    for (Json.Obj node : objects(json(Noodler.quietly("nodes", "--json")))) {
      String name = text(node, "name");
      note(name, "exists");
      for (Json.Obj pin : objects(member(node, "inputs"))) {
        note(name, describe(pin) + pin.get("default").map(value -> " = " + value).orElse(""));
        List<Json> choices = pin.get("choices").map(PromisesTest::items).orElse(List.of());
        for (int i = 0; i < choices.size(); i++) {
          note(name, text(pin, "name") + " " + i + " is " + choices.get(i));
        }
      }
      List<Json.Obj> outputs = objects(member(node, "outputs"));
      // A wire that names no pin takes the first.
      outputs.forEach(
          pin -> note(name, (pin.equals(outputs.get(0)) ? "first out " : "out ") + describe(pin)));
    }

    assertKept("nodes.txt");
  }

  @Test
  void commandsKeepTheirFlagsAndTheWordsThatThoseTake() throws IOException {
    PrintWriter unused = new PrintWriter(new StringWriter());
    CommandSpec root = CommandModel.all(new Console(unused, unused, Map.of())).getCommandSpec();
    noteFlags(root);
    root.subcommands().values().forEach(command -> noteFlags(command.getCommandSpec()));

    assertKept("commands.txt");
  }

  @Test
  void outputsKeepTheirKeysAndTheKindsOfTheirValues() throws IOException {
    Map<String, String> user = Map.of("NOODLER_USER_DIR", folder.resolve("user").toString());
    Path facade = Frozen.LIBRARY.resolve("facade.noodle");
    Path looping =
        Noodler.material(
            folder.resolve("loop/noise.noodle"),
            "",
            "'n': {'type': 'fractalNoise'}, 'result': {'type': 'unlitOutput', 'inputs': {'color': 'n'}}");
    Path embers = Frozen.LIBRARY.resolve("embers.effect");
    noteKeys("cost", json(Frozen.quietly(user, "cost", "--json", facade, looping, embers)));
    String table = Frozen.quietly(user, "cost", "--csv", facade);
    List<String> columns = List.of(table.lines().findFirst().orElseThrow().split(",", -1));
    columns.forEach(column -> note("cost --csv", columns.indexOf(column) + " " + column));
    noteKeys("nodes", json(Noodler.quietly("nodes", "--json")));
    for (String name : List.of("facade.noodle", "sketches/stain.noodle", "props/spark.noodle")) {
      Path file = Frozen.LIBRARY.resolve(name);
      List<Object> command =
          new ArrayList<>(List.of("compile", file, "--target=vulkan", "--out", folder));
      if (name.contains("spark")) {
        command.add("--particles=billboard");
      }
      Noodler.quietly(command.toArray());
      noteKeys("compile", json(Files.readString(folder.resolve(Folders.stem(file) + ".json"))));
    }

    assertKept("outputs.txt");
  }

  private void noteFlags(CommandSpec command) {
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        note(command.name(), flag + (option.arity().max() > 0 ? "=" : ""));
        for (Object word :
            option.type().isEnum() ? option.type().getEnumConstants() : new Object[0]) {
          note(command.name(), flag + "=" + Keywords.of((Enum<?>) word));
        }
      }
    }
  }

  private void noteKeys(String path, Json json) {
    if (json instanceof Json.Arr array) {
      array.items().forEach(item -> noteKeys(path + "[]", item));
    } else if (json instanceof Json.Obj object) {
      object
          .members()
          .forEach(
              (key, value) -> {
                note(path, key + " " + kind(value));
                noteKeys(path + "." + key, value);
              });
    }
  }

  private void note(String subject, String fact) {
    today.computeIfAbsent(subject, any -> new LinkedHashSet<>()).add(fact);
  }

  private void assertKept(String list) throws IOException {
    String lines =
        today.entrySet().stream()
            .map(
                each ->
                    each.getKey()
                        + AFTER_SUBJECT
                        + String.join(BETWEEN_FACTS, each.getValue())
                        + "\n")
            .collect(joining());
    AtomicFiles.write(
        Path.of(System.getProperty("noodler.root"), "noodler-cli/target/promises", list), lines);
    List<String> promised = Files.readAllLines(Frozen.FOLDER.resolve(list));
    List<String> broken = new ArrayList<>();
    for (String line : promised) {
      String[] parts = line.split(AFTER_SUBJECT, 2);
      Stream.of(parts[1].split(BETWEEN_FACTS, -1))
          .filter(fact -> !today.getOrDefault(parts[0], Set.of()).contains(fact))
          .forEach(fact -> broken.add(parts[0] + AFTER_SUBJECT + fact));
    }

    assertThat(promised).isNotEmpty();
    assertThat(broken).as("what %s promises, and no longer holds", list).isEmpty();
  }

  private static String kind(Json value) {
    return Map.of(
            Json.Obj.class,
            "object",
            Json.Arr.class,
            "array",
            Json.Text.class,
            "text",
            Json.Num.class,
            "number",
            Json.Bool.class,
            "boolean")
        .getOrDefault(value.getClass(), "null");
  }

  private static String describe(Json.Obj pin) {
    return Stream.of("space", "kind", "type", "name")
        .flatMap(key -> pin.text(key).stream())
        .collect(joining(" "));
  }

  private static Json json(String text) {
    return JsonDocument.parse(text).orElseThrow().root();
  }

  private static Json member(Json.Obj object, String key) {
    return object.get(key).orElseThrow();
  }

  private static String text(Json.Obj object, String key) {
    return object.text(key).orElseThrow();
  }

  private static List<Json> items(Json array) {
    return ((Json.Arr) array).items();
  }

  private static List<Json.Obj> objects(Json array) {
    return items(array).stream().map(Json.Obj.class::cast).toList();
  }
}
