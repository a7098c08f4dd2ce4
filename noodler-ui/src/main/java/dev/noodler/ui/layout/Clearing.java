package dev.noodler.ui.layout;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.NodeBox;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;

/** Moves a node that has just been added off whatever it covers. */
public final class Clearing {
  private static final int STEP = 20;

  /** How many steps it looks in each direction before it gives up. */
  private static final int REACH = 40;

  private Clearing() {}

  /**
   * The nearest place where a node covers no other, nor a frame that it is not in. It never goes
   * sideways towards a node that it is wired to, which could turn the wire backwards.
   */
  public static Position placeFor(Diagram diagram, String id) {
    NodeBox box = diagram.box(id).orElseThrow();
    List<Link> links = diagram.linksOf(id);
    boolean isFed = links.stream().anyMatch(link -> link.to().id().node().equals(id));
    boolean feeds = links.stream().anyMatch(link -> link.from().id().node().equals(id));
    Rectangle2D near = Areas.grown(box.bounds(), (REACH + 1) * STEP);
    List<Rectangle2D> taken =
        Stream.concat(
                diagram.boxesIn(near).stream()
                    .filter(other -> !other.id().equals(id))
                    .map(NodeBox::bounds),
                diagram.framesIn(near).stream()
                    .filter(frame -> !frame.nodes().contains(id))
                    .map(FrameBox::bounds))
            .map(area -> Areas.grown(area, Spacing.LEAST_DOWN))
            .toList();
    Position best = box.at();
    int least = Integer.MAX_VALUE;
    for (int across = isFed ? 0 : -REACH; across <= (feeds ? 0 : REACH); across++) {
      for (int down = REACH; down >= -REACH; down--) {
        int distance = across * across + down * down;
        Position at = new Position(box.at().x() + across * STEP, box.at().y() + down * STEP);
        if (distance < least
            && taken.stream().noneMatch(new NodeBox(id, box.face(), at)::touches)) {
          best = at;
          least = distance;
        }
      }
    }
    return best;
  }
}
