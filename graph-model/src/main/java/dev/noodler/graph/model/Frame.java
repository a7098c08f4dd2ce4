package dev.noodler.graph.model;

import dev.noodler.graph.json.Json;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * A comment round some nodes. It has no place or size of its own: it lies wherever they do.
 *
 * @param nodes their ids, sorted; {@link Graph#framedNodes} has those that count
 * @param other keys that this version does not read
 */
public record Frame(String title, String text, List<String> nodes, Json.Obj other) {
  public Frame {
    nodes = List.copyOf(new TreeSet<>(nodes));
  }

  public static Frame of(String title, Collection<String> nodes) {
    return new Frame(title, "", List.copyOf(nodes), Json.object());
  }

  public Frame withTitle(String newTitle) {
    return new Frame(newTitle, text, nodes, other);
  }

  public Frame withText(String newText) {
    return new Frame(title, newText, nodes, other);
  }

  public Frame withNodes(Collection<String> newNodes) {
    return new Frame(title, text, List.copyOf(newNodes), other);
  }
}
