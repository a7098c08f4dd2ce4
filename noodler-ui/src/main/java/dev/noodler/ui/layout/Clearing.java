package dev.noodler.ui.layout;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.NodeBox;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;

/** Moves nodes that have just been added off whatever they cover. */
public final class Clearing {
  private static final Position STAY = new Position(0, 0);
  private static final int STEP = 20;

  /** How many steps it looks in each direction before it gives up. */
  private static final int REACH = 40;

  private Clearing() {}

  /**
   * The graph with some nodes moved together, to the nearest place where they cover no other node
   * and no frame that they are not in. They never go sideways towards a node that they are wired
   * to, which could turn the wire backwards.
   */
  public static Graph clear(Graph graph, Diagram diagram, Set<String> ids) {
    Position shift = extent(diagram, ids).map(area -> shift(diagram, ids, area)).orElse(STAY);
    Map<String, Position> moved = new HashMap<>(graph.layout());
    moved.keySet().retainAll(ids);
    moved.replaceAll((id, at) -> new Position(at.x() + shift.x(), at.y() + shift.y()));
    return Edits.move(graph, moved);
  }

  /** The area of some nodes, with the frames that hold no others. */
  public static Optional<Rectangle2D> extent(Diagram diagram, Collection<String> ids) {
    return diagram
        .boundsOf(ids)
        .map(
            area ->
                diagram.framesIn(area).stream()
                    .filter(frame -> ids.containsAll(frame.nodes()))
                    .map(FrameBox::bounds)
                    .reduce(area, Areas::union));
  }

  private static Position shift(Diagram diagram, Set<String> ids, Rectangle2D area) {
    List<Link> links = ids.stream().flatMap(id -> diagram.linksOf(id).stream()).toList();
    boolean isFed = links.stream().anyMatch(link -> !ids.contains(link.from().id().node()));
    boolean feeds = links.stream().anyMatch(link -> !ids.contains(link.to().id().node()));
    List<Rectangle2D> taken = others(diagram, ids, Areas.grown(area, (REACH + 1) * STEP));
    Position best = STAY;
    int least = Integer.MAX_VALUE;
    for (int across = isFed ? 0 : -REACH; across <= (feeds ? 0 : REACH); across++) {
      for (int down = REACH; down >= -REACH; down--) {
        int distance = across * across + down * down;
        Position shift = new Position(across * STEP, down * STEP);
        if (distance < least && taken.stream().noneMatch(shifted(area, shift)::intersects)) {
          best = shift;
          least = distance;
        }
      }
    }
    return best;
  }

  private static List<Rectangle2D> others(Diagram diagram, Set<String> ids, Rectangle2D near) {
    return Stream.concat(
            diagram.boxesIn(near).stream()
                .filter(other -> !ids.contains(other.id()))
                .map(NodeBox::bounds),
            diagram.framesIn(near).stream()
                .filter(frame -> frame.nodes().stream().noneMatch(ids::contains))
                .map(FrameBox::bounds))
        .map(area -> Areas.grown(area, Spacing.LEAST_DOWN))
        .toList();
  }

  private static Rectangle2D shifted(Rectangle2D area, Position shift) {
    return new Rectangle2D(
        area.getMinX() + shift.x(), area.getMinY() + shift.y(), area.getWidth(), area.getHeight());
  }
}
