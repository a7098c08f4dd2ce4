package dev.noodler.exchange.materialx.rule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every rule. A name that starts with an underscore is a step of other rules, and no node. */
public final class Rules {
  private static final List<String> FILES =
      List.of(
          "math",
          "channels",
          "compositing",
          "adjustment",
          "geometry",
          "texture",
          "colorspace",
          "procedural",
          "noise",
          "surface",
          "models",
          "closures",
          "physical");

  private static final Map<String, Rule> ALL = load();

  private Rules() {}

  /** The rule for a kind of node that gives a MaterialX type. */
  public static Optional<Rule> find(String name, String type) {
    return Optional.ofNullable(ALL.getOrDefault(name + ":" + type, ALL.get(name)));
  }

  /** The kinds of node that have a rule, sorted. */
  public static List<String> nodes() {
    return ALL.values().stream()
        .map(Rule::name)
        .filter(name -> !name.startsWith("_"))
        .distinct()
        .sorted()
        .toList();
  }

  private static Map<String, Rule> load() {
    Map<String, Rule> rules = new HashMap<>();
    for (String name : FILES) {
      String file = name + ".rules";
      try (InputStream stream = requireNonNull(Rules.class.getResourceAsStream(file), file)) {
        RuleParser.parse(file, new String(stream.readAllBytes(), UTF_8), rules);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Map.copyOf(rules);
  }
}
