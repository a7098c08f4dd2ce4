package dev.noodler.exchange.bundle;

import dev.noodler.codegen.emit.Host;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What {@code export.bundle} in a library's {@code noodler.json} asks for.
 *
 * @param targets at least one, in the order of their enum
 * @param names the engine's own identifiers, by Noodler's
 */
record BundleSettings(List<Target> targets, SortedMap<String, String> names) {
  static final BundleSettings DEFAULT =
      new BundleSettings(List.of(Target.GLSL330, Target.VULKAN), new TreeMap<>());

  private static final String TARGETS = "targets";

  /** A particle's record has at most 44 floats. */
  private static final int PARTICLE_SLOTS = 11;

  /** Every identifier of the engine's interface. */
  static final List<String> INTERFACE =
      Stream.of(
              Stream.of(Attribute.values()).map(Attribute::identifier),
              IntStream.range(0, PARTICLE_SLOTS).mapToObj(slot -> "a_particle" + slot),
              Stream.of(EngineUniform.values()).map(EngineUniform::identifier))
          .flatMap(Function.identity())
          .toList();

  /** Reports every problem to the fields, and gives what is sound. */
  static BundleSettings read(Fields fields) {
    return new BundleSettings(targets(fields), names(fields.child("names")));
  }

  Host host() {
    return new Host(names, null).withInvariantPosition();
  }

  private static List<Target> targets(Fields fields) {
    List<String> words = Stream.of(Target.values()).map(Keywords::of).toList();
    String choice = "Use any of: " + String.join(", ", words) + ".";
    Set<Target> targets = EnumSet.noneOf(Target.class);
    for (Json item : fields.items(TARGETS)) {
      String word = item instanceof Json.Text text ? text.value() : "";
      String hint =
          word.equalsIgnoreCase("spirv")
              ? " SPIR-V comes with vulkan."
              : Spelling.hint(word, words);
      Keywords.parse(Target.class, word)
          .ifPresentOrElse(
              targets::add, () -> fields.error(item, item + " is not a target. " + choice + hint));
    }
    fields
        .get(TARGETS)
        .filter(new Json.Arr(List.of())::equals)
        .ifPresent(empty -> fields.error(empty, "\"targets\" is empty. " + choice));
    return targets.isEmpty() ? DEFAULT.targets : List.copyOf(targets);
  }

  private static SortedMap<String, String> names(Fields fields) {
    Map<String, String> owners = new HashMap<>();
    INTERFACE.stream()
        .filter(ours -> !fields.members().containsKey(ours))
        .forEach(ours -> owners.put(ours, ours));
    SortedMap<String, String> names = new TreeMap<>();
    fields
        .members()
        .forEach(
            (ours, value) -> {
              String theirs = value instanceof Json.Text text ? text.value() : "";
              Optional<String> fault = fault(ours, value, theirs, owners);
              if (fault.isPresent()) {
                fields.error(value, fault.get());
              } else {
                owners.put(theirs, ours);
                names.put(ours, theirs);
              }
            });
    return names;
  }

  /** A name with the prefix that was left out of it, if that makes it known. */
  private static String spelt(String name) {
    return Stream.of("nd_" + name, "a_" + name)
        .filter(INTERFACE::contains)
        .findFirst()
        .orElse(name);
  }

  private static Optional<String> fault(
      String ours, Json value, String theirs, Map<String, String> owners) {
    if (!INTERFACE.contains(ours)) {
      String hint =
          INTERFACE.contains(theirs)
              ? " Noodler's name comes first, as in " + value + ": " + Json.of(ours) + "."
              : Spelling.hint(spelt(ours), INTERFACE);
      return Optional.of(
          Json.of(ours)
              + " is no uniform or attribute that an engine supplies. docs/engine.md lists them."
              + hint);
    }
    if (!(value instanceof Json.Text)) {
      return Optional.of("the name for " + ours + " must be text, in quotes.");
    }
    if (owners.containsKey(theirs)) {
      return Optional.of(
          value
              + " cannot name "
              + ours
              + ", since it names "
              + owners.get(theirs)
              + ". Give each a name of its own.");
    }
    return theirs.equals(ours) || Host.isLegal(theirs)
        ? Optional.empty()
        : Optional.of(
            value
                + " cannot name "
                + ours
                + ". Use up to 64 ASCII letters, digits and single underscores, with a letter first"
                + " and no underscore last, and no word that GLSL, HLSL, Cg or Noodler reserves.");
  }
}
