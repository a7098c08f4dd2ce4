package dev.noodler.ui.diagram;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Every node, wire and comment frame of a graph in its place. A question about an area costs what
 * is in the area. A diagram shares its index with the one before, and lays the few nodes that
 * changed over it, so that a step of a drag costs what is dragged.
 */
public final class Diagram {
  /** So many nodes that no longer change may lie in the patch before the index is made anew. */
  private static final int MOST_SETTLED = 64;

  private static final Position ORIGIN = new Position(0, 0);
  private static final Comparator<Link> BY_INPUT =
      Comparator.<Link, String>comparing(link -> link.to().id().node())
          .thenComparingInt(link -> link.to().y());

  private final Graph graph;
  private final Faces faces;
  private final Board base;

  /** The nodes that differ from the base's, with all of their wires. */
  private final Board patch;

  private final FrameBoxes frames;

  private Diagram(Graph graph, Faces faces) {
    this.graph = graph;
    this.faces = faces;
    base = board(graph.nodes().keySet(), Board.EMPTY);
    patch = Board.EMPTY;
    frames = FrameBoxes.of(graph, this::existing);
  }

  private Diagram(Graph graph, Faces faces, Diagram before, Set<String> changed) {
    this.graph = graph;
    this.faces = faces;
    base = before.base;
    Set<String> patched = new HashSet<>(changed);
    patched.addAll(before.patch.boxes().keySet());
    patch = board(patched, base);
    frames = before.frames.after(graph, changed, this::existing);
  }

  /** The diagram in which the nodes that are {@code unfolded} show all their pins. */
  public static Diagram of(Graph graph, CheckReport report, Set<String> unfolded) {
    return new Diagram(graph, Faces.first(graph, report, new Faces.Options(unfolded, true)));
  }

  /** The diagram of a later graph, which keeps what it can of this one. */
  public Diagram after(Graph next, CheckReport report, Set<String> unfolded) {
    return after(
        next, faces.after(next, report, new Faces.Options(unfolded, faces.options().thumbnails())));
  }

  private Diagram after(Graph next, Faces nextFaces) {
    if (!nextFaces.keptItsNodes() || next.layout().size() != graph.layout().size()) {
      return new Diagram(next, nextFaces);
    }
    Set<String> changed = new HashSet<>(nextFaces.changed());
    if (!next.layout().equals(graph.layout())) {
      Iterator<Map.Entry<String, Position>> old = graph.layout().entrySet().iterator();
      for (Map.Entry<String, Position> place : next.layout().entrySet()) {
        Map.Entry<String, Position> was = old.next();
        if (!was.equals(place)) {
          changed.add(place.getKey());
          changed.add(was.getKey());
        }
      }
      changed.retainAll(next.nodes().keySet());
    }
    boolean cluttered = patch.boxes().size() > changed.size() + MOST_SETTLED;
    return cluttered ? new Diagram(next, nextFaces) : new Diagram(next, nextFaces, this, changed);
  }

  /** The same diagram with or without room for thumbnails, as are all that follow from it. */
  public Diagram withThumbnails(boolean shown) {
    Faces.Options options = new Faces.Options(faces.options().unfolded(), shown);
    return options.equals(faces.options())
        ? this
        : new Diagram(graph, Faces.first(graph, faces.report(), options));
  }

  public Optional<NodeBox> box(String id) {
    return Optional.ofNullable(patch.box(id)).or(() -> Optional.ofNullable(base.box(id)));
  }

  /** All the nodes, by id. */
  public List<NodeBox> boxes() {
    return graph.nodes().keySet().stream().map(this::existing).toList();
  }

  public Optional<Pin> pin(PinId id) {
    return box(id.node())
        .flatMap(box -> box.face().pins().filter(pin -> pin.id().equals(id)).findFirst());
  }

  public Optional<Point2D> centreOf(PinId id) {
    return pin(id).flatMap(pin -> box(id.node()).map(box -> box.centreOf(pin)));
  }

  /** The wires into and out of a node. */
  public List<Link> linksOf(String id) {
    return Stream.concat(
            base.linksOf(id).stream().filter(link -> !patch.holdsAnEndOf(link)),
            patch.linksOf(id).stream())
        .toList();
  }

  /** The wire into an input. */
  public Optional<Link> linkInto(PinId input) {
    return linksOf(input.node()).stream().filter(link -> link.to().id().equals(input)).findFirst();
  }

  /** The nodes that reach into an area, by id. */
  public List<NodeBox> boxesIn(Rectangle2D area) {
    List<NodeBox> found = new ArrayList<>();
    patch.visitBoxes(area, found::add);
    base.visitBoxes(
        area,
        box -> {
          if (patch.box(box.id()) == null) {
            found.add(box);
          }
        });
    found.removeIf(box -> !box.touches(area));
    found.sort(Comparator.comparing(NodeBox::id));
    return found;
  }

  /** The wires that pass through an area, in the order of their inputs. */
  public List<Link> linksIn(Rectangle2D area) {
    List<Link> found = new ArrayList<>();
    Consumer<Link> keep =
        link -> {
          if (link.curve().touches(area)) {
            found.add(link);
          }
        };
    patch.visitLinks(area, keep);
    base.visitLinks(
        area,
        link -> {
          if (!patch.holdsAnEndOf(link)) {
            keep.accept(link);
          }
        });
    found.sort(BY_INPUT);
    return found;
  }

  /** The nearest wire within reach of a point. */
  public Optional<Link> linkNear(Point2D point, double reach) {
    return linksIn(Areas.around(point, reach)).stream()
        .min(Comparator.comparingDouble(link -> link.curve().distanceTo(point)));
  }

  /** The frames that reach into an area, from the back to the front. */
  public List<FrameBox> framesIn(Rectangle2D area) {
    return frames.all().filter(frame -> frame.bounds().intersects(area)).toList();
  }

  /** The foremost frame that a point is in. */
  public Optional<FrameBox> frameAt(Point2D point) {
    return framesIn(Areas.around(point, 0.5)).stream().reduce((back, front) -> front);
  }

  /** The smallest rectangle that holds every node and frame; none if there are none. */
  public Optional<Rectangle2D> bounds() {
    return Stream.concat(
            boundsOf(graph.nodes().keySet()).stream(), frames.all().map(FrameBox::bounds))
        .reduce(Areas::union);
  }

  /** The nearest pin within reach of a point, among those that pass a test. */
  public Optional<Pin> pinNear(Point2D point, double reach, Predicate<Pin> eligible) {
    Pin nearest = null;
    double least = reach;
    for (NodeBox box : boxesIn(Areas.around(point, reach))) {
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
    return ids.stream().flatMap(id -> box(id).stream()).map(NodeBox::bounds).reduce(Areas::union);
  }

  private NodeBox existing(String id) {
    return box(id).orElseThrow();
  }

  /** Places some nodes and all their wires. Every other node is as it is in {@code rest}. */
  private Board board(Set<String> ids, Board rest) {
    Map<String, NodeBox> boxes = new HashMap<>();
    Set<String> ends = new HashSet<>(ids);
    for (String id : ids) {
      boxes.put(id, new NodeBox(id, faces.get(id), graph.layout().getOrDefault(id, ORIGIN)));
      rest.linksOf(id).forEach(link -> ends.add(link.to().id().node()));
    }
    List<Link> links = new ArrayList<>();
    for (String id : ends) {
      NodeBox box = requireNonNull(boxes.getOrDefault(id, rest.box(id)));
      Map<String, Input> inputs = graph.node(id).orElseThrow().inputs();
      for (Pin to : box.face().inputs()) {
        if (inputs.get(to.id().name()) instanceof Wire wire
            && (ids.contains(id) || ids.contains(wire.node()))) {
          NodeBox source = boxes.getOrDefault(wire.node(), rest.box(wire.node()));
          if (source != null) {
            Pin from = source.face().output(wire.pin()).orElseThrow();
            Curve curve = new Curve(source.centreOf(from), box.centreOf(to));
            links.add(new Link(from, to, wire.swizzle(), curve));
          }
        }
      }
    }
    return new Board(boxes, links);
  }
}
