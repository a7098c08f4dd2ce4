package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.NodeBox;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** All that decides how one thing is painted, so that an equal look needs no painting again. */
sealed interface Look {
  /** Canvas units beyond its box that any node may paint in. */
  double NODE_REACH = 70;

  /** Canvas units beyond its curve that a wire's labels may take. */
  double WIRE_REACH = 100;

  /** Tells it from the other things, and stays while it changes. */
  Object key();

  /** The area that it may paint in. */
  Rectangle2D extent();

  /** What must be painted again, now that it has taken the place of an earlier look. */
  default Rectangle2D damageSince(Look earlier) {
    return Areas.union(extent(), earlier.extent());
  }

  record OfFrame(FrameBox box, boolean lit) implements Look {
    @Override
    public Object key() {
      return List.of(box.id());
    }

    @Override
    public Rectangle2D extent() {
      return Areas.grown(box.bounds(), 2);
    }
  }

  record OfWire(Link link, boolean selected, boolean wrong) implements Look {
    @Override
    public Object key() {
      return link.to().id();
    }

    @Override
    public Rectangle2D extent() {
      return Areas.grown(link.curve().bounds(), isLabelled() ? WIRE_REACH : 10);
    }

    boolean isLabelled() {
      return !link.swizzle().isEmpty() || link.to().conversion() != null;
    }

    Role role() {
      return wrong ? Role.ERROR : Role.ofType(link.from().type());
    }
  }

  /**
   * A node.
   *
   * @param problems errors first
   * @param previewed the output that the viewport shows, if it is this node's
   * @param nonFinite whether it is the first node to make a NaN or an infinity
   * @param heat its mark on the heat map, while that is shown
   */
  record OfNode(
      NodeBox box,
      Detail detail,
      boolean selected,
      List<Diagnostic> problems,
      @Nullable Badge badge,
      @Nullable String previewed,
      boolean nonFinite,
      Heat.@Nullable Mark heat,
      @Nullable Image picture)
      implements Look {
    @Override
    public Object key() {
      return box.id();
    }

    @Override
    public Rectangle2D extent() {
      return Areas.grown(box.bounds(), problems.isEmpty() && !nonFinite ? Face.ROW : NODE_REACH);
    }

    /** A graph that plays changes its pictures all the time, and nothing else. */
    @Override
    public Rectangle2D damageSince(Look earlier) {
      boolean onlyPicture =
          earlier instanceof OfNode node
              && node.equals(
                  new OfNode(
                      box,
                      detail,
                      selected,
                      problems,
                      badge,
                      previewed,
                      nonFinite,
                      heat,
                      node.picture));
      return Optional.ofNullable(box.face().thumbnail())
          .map(thumbnail -> box.place(pictureArea(thumbnail)))
          .filter(area -> onlyPicture)
          .orElseGet(() -> Look.super.damageSince(earlier));
    }

    /** From its top left corner. Where no rows are drawn, the picture takes their room too. */
    Rectangle2D pictureArea(Face.Thumbnail thumbnail) {
      if (detail == Detail.FULL) {
        return thumbnail.area();
      }
      double body = box.face().height() - Face.HEADER;
      double side = Math.min(body - Face.INSET, Face.WIDTH - 2.0 * Face.INSET);
      return new Rectangle2D((Face.WIDTH - side) / 2, Face.HEADER + (body - side) / 2, side, side);
    }

    Role header() {
      return heat == null ? Role.ofCategory(box.face().category()) : heat.role();
    }

    /** From afar, a heat map colours the whole node. */
    Role body() {
      return heat == null || detail == Detail.FULL ? Role.NODE : heat.role();
    }

    /** The colour of its worst problem. */
    Role severity(Role otherwise) {
      return severity(problems, nonFinite ? Role.NON_FINITE : otherwise);
    }

    /** The colour of the worst problem with a pin or a setting. */
    Role severityAt(String name, Role otherwise) {
      return severity(problemsAt(problems, name), otherwise);
    }

    static List<Diagnostic> problemsAt(List<Diagnostic> problems, String name) {
      return problems.stream()
          .filter(each -> each.place() instanceof Place.InGraph place && place.pin().equals(name))
          .toList();
    }

    private static Role severity(List<Diagnostic> problems, Role otherwise) {
      if (problems.isEmpty()) {
        return otherwise;
      }
      return Diagnostic.anyError(problems) ? Role.ERROR : Role.WARNING;
    }
  }
}
