package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Cell;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.Readout;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;

/** Draws one node. Lengths are canvas units, from its top left corner. */
record NodePainter(Pen pen) {
  /** The diameter of a corner. */
  private static final double CORNER = 11;

  /** Below this zoom even the large title cannot be read. */
  private static final double TITLE_ZOOM = 0.24;

  private static final int MESSAGE_COLUMNS = 30;
  private static final int MESSAGE_LINES = 4;

  void paint(Look.OfNode node) {
    Face face = node.box().face();
    pen.graphics().save();
    pen.graphics().translate(node.box().at().x(), node.box().at().y());
    if (face.shape() == Face.Shape.CARD) {
      paintCard(node, face);
    } else {
      paintRelay(node, face);
    }
    face.pins().forEach(pin -> paintPin(node, pin));
    pen.graphics().restore();
  }

  /** Writes a node's first error under it. Warnings wait for the pointer. */
  void paintMessage(Look.OfNode node) {
    if (Diagnostic.anyError(node.problems())) {
      Diagnostic first = node.problems().get(0);
      String pin =
          first.place() instanceof Place.InGraph place && !place.pin().isEmpty()
              ? place.pin() + ": "
              : "";
      paintMessage(node, pin + first.message(), Role.ERROR_WELL);
    } else if (node.nonFinite()) {
      paintMessage(node, "First NaN or infinity", Role.NON_FINITE_WELL);
    }
  }

  private void paintMessage(Look.OfNode node, String text, Role well) {
    List<String> lines = Labels.wrap(text, MESSAGE_COLUMNS, MESSAGE_LINES);
    Rectangle2D box = node.box().bounds();
    double room = box.getWidth() + 2 * Look.NODE_REACH - 12;
    double width = Math.min(room, lines.stream().mapToDouble(Pen.SMALL::width).max().orElse(0));
    double left = Areas.centre(box).getX() - width / 2;
    double top = box.getMaxY() + 6;
    pen.fill(well, left - 6, top, width + 12, lines.size() * Face.CODE_LINE + 8.0, 8);
    for (int i = 0; i < lines.size(); i++) {
      double y = top + 4 + (i + 0.5) * Face.CODE_LINE;
      pen.write(Pen.SMALL, Pen.SMALL.fit(lines.get(i), room), left, y, Role.HEADER_TEXT);
    }
  }

  private void paintCard(Look.OfNode node, Face face) {
    boolean full = pen.detail() == Detail.FULL;
    double corner = full ? CORNER : 0;
    Role header = node.header();
    Optional.ofNullable(node.badge()).ifPresent(badge -> paintBadge(node, badge));
    pen.fill(
        Role.SHADOW, -1, full ? 1 : -1, Face.WIDTH + 2, face.height() + 3, full ? CORNER + 3 : 0);
    pen.fill(node.body(), 0, 0, Face.WIDTH, face.height(), corner);
    pen.fill(header, 0, 0, Face.WIDTH, Face.HEADER, corner);
    if (full && face.height() > Face.HEADER) {
      pen.fill(header, 0, Face.HEADER / 2.0, Face.WIDTH, Face.HEADER / 2.0, 0);
    }
    if (pen.zoom() >= TITLE_ZOOM) {
      paintTitle(node, face);
    }
    if (node.body() != Role.NODE) {
      paintBorder(node, corner);
      return;
    }
    Optional.ofNullable(face.thumbnail()).ifPresent(thumbnail -> paintThumbnail(node, thumbnail));
    if (full) {
      paintRows(node, face);
    } else if (face.thumbnail() == null) {
      face.cells().stream()
          .filter(cell -> cell.value() instanceof Readout.Swatch)
          .forEach(new ValuePainter(pen)::paint);
    }
    paintBorder(node, corner);
  }

  private void paintTitle(Look.OfNode node, Face face) {
    boolean full = pen.detail() == Detail.FULL;
    Heat.Mark heat = node.heat();
    Role ink = heat == null ? Role.HEADER_TEXT : heat.ink();
    double room = Face.WIDTH - 2.0 * Face.INSET;
    if (heat != null && !heat.figure().isEmpty() && !HeatTag.showAt(pen.zoom())) {
      room -= Pen.HEADING.width(heat.figure());
      pen.write(Pen.HEADING, heat.figure(), Face.INSET + room, Face.HEADER / 2.0, ink);
      room -= Face.INSET;
    }
    // From afar there is room for one name, and the artist's own says more.
    String name = full || face.caption().isEmpty() ? face.title() : face.caption();
    pen.squeeze(full ? Pen.HEADING : Pen.DISTANT, name, Face.INSET, Face.HEADER / 2.0, room, ink);
  }

  private void paintRows(Look.OfNode node, Face face) {
    double room = node.badge() == null ? Face.WIDTH : NodeBox.BADGE.getMinX() - 5;
    pen.write(Pen.SMALL, Pen.SMALL.fit(face.caption(), room), 3, -8, Role.MUTED);
    paintCode(face.code());
    face.inputs().forEach(pin -> paintInput(node, face, pin));
    for (Pin pin : face.outputs()) {
      if (pin.y() > Face.HEADER && !face.passesThrough(pin)) {
        String name = Pen.BODY.fit(pin.id().name(), Face.WIDTH - 2.0 * Face.INSET);
        pen.write(
            Pen.BODY, name, Face.WIDTH - Face.INSET - Pen.BODY.width(name), pin.y(), Role.TEXT);
      }
    }
    ValuePainter values = new ValuePainter(pen);
    values.paintOwn(face.readout());
    face.cells().forEach(values::paint);
    Face.Fold fold = face.fold();
    if (fold != null) {
      pen.arrow(Role.MUTED, Face.INSET + 4, fold.y(), 8, fold.open() ? -5 : 5);
      String words = fold.open() ? "fewer" : fold.pins() + " more";
      pen.write(Pen.SMALL, words, Face.INSET + 13, fold.y(), Role.MUTED);
    }
  }

  /** A portal points the way that its value goes: into it, or out of it. */
  private void paintRelay(Look.OfNode node, Face face) {
    double height = face.height();
    Role type = Role.ofType(face.pins().findFirst().map(Pin::type).orElse(null));
    if (face.shape() == Face.Shape.REROUTE) {
      pen.fill(Role.NODE, 0, 2, face.width(), height - 4, height - 4);
      pen.fill(type, 0, height / 2 - 1, face.width(), 2, 0);
    } else {
      boolean entrance = face.shape() == Face.Shape.PORTAL_IN;
      pen.fill(Role.ofCategory(face.category()), 0, 0, face.width(), height, height);
      double x = entrance ? face.width() - 16 : 8;
      pen.use(Role.HEADER_TEXT, 1.4);
      for (double tip : new double[] {x + 4, x + 8}) {
        pen.graphics()
            .strokePolyline(
                new double[] {tip - 4, tip, tip - 4},
                new double[] {height / 2 - 4, height / 2, height / 2 + 4},
                3);
      }
      Rectangle2D words = new Rectangle2D(entrance ? 8 : 18, 0, face.width() - 26, height);
      pen.centre(Pen.BODY, face.title(), words, Role.HEADER_TEXT);
    }
    if (node.selected() || node.severity(Role.NODE) != Role.NODE) {
      paintBorder(node, height);
    }
  }

  private void paintBorder(Look.OfNode node, double corner) {
    Face face = node.box().face();
    Rectangle2D body = new Rectangle2D(0, 0, face.width(), face.height());
    Role border = node.severity(Role.NODE_BORDER);
    boolean plain = border == Role.NODE_BORDER;
    double thickness = Math.max(2, 1.2 / pen.zoom());
    if (!plain || pen.detail() == Detail.FULL) {
      pen.outline(border, plain ? 1 : thickness, body, corner);
    }

    if (node.selected()) {
      double gap = plain ? 0.5 : thickness + 0.5;
      pen.outline(Role.SELECTION, thickness, Areas.grown(body, gap), corner + 2 * gap);
    }
  }

  /** A tab behind the header, filled where the stage is the artist's own choice. */
  private void paintBadge(Look.OfNode node, Badge badge) {
    Role role = node.severityAt(Badge.SETTING, badge.kind().role);
    Rectangle2D tab = NodeBox.BADGE;
    if (pen.detail() != Detail.FULL) {
      if (role != Role.STAGE_FRAGMENT || badge.forced()) {
        pen.fill(role, tab.getMinX(), tab.getMaxY() - 8, tab.getWidth(), 8, 0);
      }
      return;
    }
    Role fill = badge.forced() ? role : Role.TAB;
    pen.fill(fill, tab.getMinX(), tab.getMinY(), tab.getWidth(), tab.getHeight() + 6, 8);
    pen.centre(Pen.TINY, badge.word(), tab, badge.forced() ? Role.BACKGROUND : role);
  }

  private void paintThumbnail(Look.OfNode node, Face.Thumbnail thumbnail) {
    Rectangle2D area = node.pictureArea(thumbnail);
    // The rim parts a white picture from a white node.
    pen.fill(Role.NODE_BORDER, Areas.grown(area, 1), 0);
    pen.fill(Role.WELL, area, 0);
    Image picture = node.picture();
    if (picture != null) {
      pen.graphics()
          .drawImage(picture, area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    }
    boolean previewed =
        node.box()
            .face()
            .output("")
            .filter(pin -> pin.id().name().equals(node.previewed()))
            .isPresent();
    if (previewed) {
      pen.outline(Role.PREVIEW, Math.max(2, 1.2 / pen.zoom()), area, 2);
    }
    if (pen.detail() == Detail.FULL) {
      double left = area.getMaxX() + 6;
      double room = Face.WIDTH - 4 - left;
      List<String> legend = thumbnail.legend();
      for (int i = 0; i < legend.size(); i++) {
        double y = area.getMinY() + (i + 0.5) * Face.CODE_LINE;
        pen.write(Pen.SMALL, Pen.SMALL.fit(legend.get(i), room), left, y, Role.MUTED);
      }
      if (previewed && !legend.isEmpty()) {
        pen.write(
            Pen.TINY, Pen.TINY.fit("in viewport", room), left, area.getMaxY() - 6, Role.PREVIEW);
      }
    }
  }

  private void paintCode(List<String> lines) {
    if (lines.isEmpty()) {
      return;
    }
    double top = Face.HEADER + Face.PADDING + 1;
    pen.fill(Role.WELL, 4, top, Face.WIDTH - 8, lines.size() * Face.CODE_LINE + 4.0, 6);
    for (int i = 0; i < lines.size(); i++) {
      String line = Pen.CODE.fit(lines.get(i), Face.WIDTH - 12);
      pen.write(Pen.CODE, line, 8, top + 2 + (i + 0.5) * Face.CODE_LINE, Role.TEXT);
    }
  }

  private void paintInput(Look.OfNode node, Face face, Pin pin) {
    String name = pin.id().name();
    Role role = node.severityAt(name, Role.TEXT);
    if (role == Role.ERROR) {
      pen.fill(Role.ERROR_ROW, 0, pin.y() - Face.ROW / 2.0, Face.WIDTH, Face.ROW, 0);
    }
    double right =
        face.cells().stream()
            .filter(cell -> cell.input().equals(name))
            .findFirst()
            .map(Cell::area)
            .map(area -> area.getMinX() - 2)
            .orElseGet(() -> face.rightEdge(pin));
    String label = Pen.BODY.fit(name, right - Face.INSET);
    pen.write(Pen.BODY, label, Face.INSET, pin.y(), role);
    if (pin.readout() instanceof Readout.Words words) {
      String text = Pen.SMALL.fit(words.text(), right - Face.INSET - Pen.BODY.width(label) - 8);
      pen.write(Pen.SMALL, text, right - 3 - Pen.SMALL.width(text), pin.y(), Role.MUTED);
    }
  }

  private void paintPin(Look.OfNode node, Pin pin) {
    Face face = node.box().face();
    String name = pin.id().name();
    boolean input = pin.id().isInput();
    double x = input ? 0 : face.width();
    Role type = Role.ofType(pin.type());
    // A problem names a pin but not its side; where both have the name, it is the input's.
    Role role = input || face.input(name).isEmpty() ? node.severityAt(name, type) : type;
    PinPainter pins = new PinPainter(pen);
    pins.paint(pin, x, pin.y(), PinPainter.RADIUS, role);
    if (role != type) {
      pins.ring(x, pin.y(), role);
    } else if (!input && name.equals(node.previewed())) {
      pins.ring(x, pin.y(), Role.PREVIEW);
    }
  }
}
