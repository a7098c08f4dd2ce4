package dev.noodler.graph.file;

import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Frame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads and writes comment frames. A frame that names the wrong nodes, as a merge may leave it,
 * gets a warning and no error: a comment must not keep a material from opening.
 */
final class FrameFormat {
  /** A hint looks through every node, which for a long list of lost ones would take minutes. */
  private static final int MOST_HINTS = 20;

  private final Set<String> known;
  private final Map<String, String> frameOfNode = new HashMap<>();
  private int hints;

  /** A reader for the frames of a graph that has these nodes. */
  FrameFormat(Set<String> known) {
    this.known = known;
  }

  /** Reads a frame. They must come sorted, since the first to name a node gets it. */
  Frame read(String id, Fields fields) {
    String subject = "the frame \"" + id + "\"";
    fields.require("nodes", subject + " needs \"nodes\": the ids of those that it surrounds.");
    List<String> nodes = new ArrayList<>();
    for (Json.Text node : fields.texts("nodes")) {
      nodes.add(node.value());
      fault(id, node.value()).ifPresent(fault -> fields.warning(node, subject + fault));
    }
    return new Frame(fields.text("title", ""), fields.text("text", ""), nodes, fields.rest());
  }

  private Optional<String> fault(String id, String node) {
    if (!known.contains(node)) {
      String hint = hints++ < MOST_HINTS ? Spelling.hint(node, known) : "";
      return Optional.of(
          " names \""
              + node
              + "\", and there is no such node."
              + (hint.isEmpty() ? " Take it off the list." : hint));
    }
    String first = frameOfNode.computeIfAbsent(node, free -> id);
    return first.equals(id)
        ? Optional.empty()
        : Optional.of(
            " names \""
                + node
                + "\", which is in the frame \""
                + first
                + "\". Take it off one of the lists.");
  }

  static Json write(Frame frame) {
    Json.Obj json = Json.object();
    json = frame.title().isEmpty() ? json : json.with("title", frame.title());
    json = frame.text().isEmpty() ? json : json.with("text", frame.text());
    return json.with("nodes", Json.array(frame.nodes().stream().map(Json::of)))
        .withAll(frame.other());
  }
}
