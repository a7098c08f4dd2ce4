package dev.noodler.ui.search;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Labels;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A node or a comment frame that Find can go to.
 *
 * @param nodes the node, or those of the frame
 */
public record Landmark(
    String title, String category, String help, List<String> aliases, List<String> nodes)
    implements Entry {

  /** The frames, and then the nodes from left to right. */
  public static List<Landmark> all(Graph graph) {
    Position origin = new Position(0, 0);
    Stream<Landmark> frames =
        graph.framedNodes().entrySet().stream()
            .map(
                framed -> {
                  Frame frame = requireNonNull(graph.frames().get(framed.getKey()));
                  return new Landmark(
                      frame.title(), "Frame", frame.text(), List.of(), framed.getValue());
                });
    return Stream.concat(
            frames,
            graph.nodes().keySet().stream()
                .sorted(Comparator.comparingInt(id -> graph.layout().getOrDefault(id, origin).x()))
                .map(id -> of(graph, id)))
        .toList();
  }

  /** Those that match what was typed, the best first. */
  public static List<Landmark> matching(List<Landmark> all, String typed) {
    return Ranking.rank(all, typed);
  }

  /** A node is found by its name and its type, and less readily by its code or its image's path. */
  private static Landmark of(Graph graph, String id) {
    Node node = graph.node(id).orElseThrow();
    String type = Labels.title(node.type());
    String title =
        node.parameterName().or(node::portal).orElse(id.startsWith(node.type() + "_") ? type : id);
    String detail =
        node.parameterName().map(graph.parameters()::get).orElse(null)
                instanceof Parameter.Texture image
            ? image.path()
            : node.settings().text(Node.EXPRESSION_CODE).orElse("");
    return new Landmark(
        title, title.equals(type) ? id : type, detail, List.of(type, id), List.of(id));
  }
}
