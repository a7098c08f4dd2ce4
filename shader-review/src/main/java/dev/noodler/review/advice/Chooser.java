package dev.noodler.review.advice;

import dev.noodler.graph.model.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A node type that works out all of its sides, and passes one on. */
enum Chooser {
  SELECT("select", "condition", "a", "b"),
  CHOOSE("choose", "index", "a", "b", "c", "d");

  final String type;
  final String condition;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> sides;

  Chooser(String type, String condition, String... sides) {
    this.type = type;
    this.condition = condition;
    this.sides = List.of(sides);
  }

  static Optional<Chooser> of(Node node) {
    return Arrays.stream(values()).filter(each -> each.type.equals(node.type())).findFirst();
  }
}
