package dev.noodler.graph.edit;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Makes the names that an artist reads, which get a number where an id gets a random suffix. */
public final class Names {
  private static final Pattern SUFFIX = Pattern.compile("(?<=.)_[0-9a-z]{3}$");

  private Names() {}

  /** An id without the random suffix that the editor gave it. */
  static String stem(String id) {
    return SUFFIX.matcher(id).replaceFirst("");
  }

  /** The wanted name if it is free, or else the stem with the first free number from 2. */
  public static String free(String wanted, String stem, Predicate<String> taken) {
    String name = wanted;
    for (int i = 2; taken.test(name); i++) {
      name = stem + i;
    }
    return name;
  }

  /** The stem if it is free, or else the stem with a number. It can be a node's id. */
  public static String numbered(String stem, Predicate<String> taken) {
    String plain = stem.replace('.', '_');
    return free(plain, plain, taken);
  }

  /** What a wire's value is best called: after its parameter, its pin or its node. */
  static String of(Graph graph, Wire wire) {
    boolean telling = wire.pin().length() > "rgba".length();
    return graph
        .node(wire.node())
        .flatMap(node -> node.parameterName().or(node::portal))
        .orElse(telling ? wire.pin() : stem(wire.node()));
  }
}
