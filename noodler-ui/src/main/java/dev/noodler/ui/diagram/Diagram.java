package dev.noodler.ui.diagram;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Every node, wire and comment frame of a graph in its place. */
public final class Diagram {
  private final Map<String, Face> faces;
  private final Map<String, NodeBox> boxes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final List<FrameBox> frames = new ArrayList<>();

  private Diagram(Graph graph, Map<String, Face> faces) {
    this.faces = faces;
    Position origin = new Position(0, 0);
    faces.forEach(
        (id, face) ->
            boxes.put(id, new NodeBox(id, face, graph.layout().getOrDefault(id, origin))));
    graph
        .framedNodes()
        .forEach(
            (id, ids) ->
                frames.add(
                    FrameBox.around(
                        id,
                        requireNonNull(graph.frames().get(id)),
                        ids.stream().flatMap(node -> box(node).stream()).toList(),
                        boundsOf(ids).orElseThrow())));
    for (NodeBox box : boxes.values()) {
      Map<String, Input> inputs = graph.node(box.id()).orElseThrow().inputs();
      for (Pin to : box.face().inputs()) {
        if (inputs.get(to.id().name()) instanceof Wire wire && boxes.containsKey(wire.node())) {
          NodeBox source = requireNonNull(boxes.get(wire.node()));
          Pin from = source.face().output(wire.pin()).orElseThrow();
          links.add(
              new Link(
                  from, to, wire.swizzle(), new Curve(source.centreOf(from), box.centreOf(to))));
        }
      }
    }
  }

  /** The diagram in which the nodes that are {@code unfolded} show all their pins. */
  public static Diagram of(Graph graph, CheckReport report, Set<String> unfolded) {
    return new Diagram(graph, Faces.of(graph, report, unfolded));
  }

  /** The diagram of a graph that differs from this one's only in its layout and comments. */
  public Diagram rearranged(Graph graph) {
    return new Diagram(graph, faces);
  }

  public Optional<NodeBox> box(String id) {
    return Optional.ofNullable(boxes.get(id));
  }

  public Optional<Pin> pin(PinId id) {
    return box(id.node())
        .flatMap(box -> box.face().pins().filter(pin -> pin.id().equals(id)).findFirst());
  }

  public Optional<Point2D> centreOf(PinId id) {
    return pin(id).flatMap(pin -> box(id.node()).map(box -> box.centreOf(pin)));
  }

  /** The wire into an input. */
  public Optional<Link> linkInto(PinId input) {
    return links.stream().filter(link -> link.to().id().equals(input)).findFirst();
  }

  /** The nodes that reach into an area. */
  public List<NodeBox> boxesIn(Rectangle2D area) {
    return boxes.values().stream().filter(box -> box.touches(area)).toList();
  }

  public List<Link> linksIn(Rectangle2D area) {
    return links.stream().filter(link -> link.curve().touches(area)).toList();
  }

  /** The frames that reach into an area, from the back to the front. */
  public List<FrameBox> framesIn(Rectangle2D area) {
    return frames.stream().filter(frame -> frame.bounds().intersects(area)).toList();
  }

  /** The foremost frame that a point is in. */
  public Optional<FrameBox> frameAt(Point2D point) {
    return framesIn(around(point, 0.5)).stream().reduce((back, front) -> front);
  }

  /** The smallest rectangle that holds every node and frame; none if there are none. */
  public Optional<Rectangle2D> bounds() {
    return Stream.concat(boundsOf(boxes.keySet()).stream(), frames.stream().map(FrameBox::bounds))
        .reduce(Diagram::union);
  }

  /** The nearest pin within reach of a point, among those that pass a test. */
  public Optional<Pin> pinNear(Point2D point, double reach, Predicate<Pin> eligible) {
    Pin nearest = null;
    double least = reach;
    for (NodeBox box : boxesIn(around(point, reach))) {
      for (Pin pin : box.face().pins().filter(eligible).toList()) {
        double distance = box.centreOf(pin).distance(point);
        if (distance <= least) {
          nearest = pin;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The smallest rectangle that holds some nodes; none if there are none. */
  public Optional<Rectangle2D> boundsOf(Collection<String> ids) {
    return ids.stream().flatMap(id -> box(id).stream()).map(NodeBox::bounds).reduce(Diagram::union);
  }

  private static Rectangle2D around(Point2D point, double reach) {
    return new Rectangle2D(point.getX() - reach, point.getY() - reach, 2 * reach, 2 * reach);
  }

  private static Rectangle2D union(Rectangle2D a, Rectangle2D b) {
    double x = Math.min(a.getMinX(), b.getMinX());
    double y = Math.min(a.getMinY(), b.getMinY());
    return new Rectangle2D(
        x, y, Math.max(a.getMaxX(), b.getMaxX()) - x, Math.max(a.getMaxY(), b.getMaxY()) - y);
  }
}
