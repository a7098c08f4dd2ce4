package dev.noodler.ui.sketch;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.model.Graph;
import dev.noodler.review.report.Sketch;
import dev.noodler.review.report.Sketch.Area;
import dev.noodler.review.report.Sketch.Style;
import dev.noodler.review.report.Sketch.Word;
import dev.noodler.ui.canvas.Role;
import dev.noodler.ui.diagram.Cell;
import dev.noodler.ui.diagram.Curve;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.layout.AutoLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lays a graph out as the editor would open it. */
public final class Sketches {
  /** The mean width of a letter on a node. */
  private static final double LETTER = 6.2;

  private Sketches() {}

  public static Sketch of(Graph graph, CheckReport report) {
    Diagram diagram = Diagram.of(AutoLayout.complete(graph, report), report, Set.of());
    return new Sketch(
        diagram.boxes().stream().map(Sketches::card).toList(),
        diagram.boxes().stream()
            .flatMap(box -> box.face().inputs().stream())
            .flatMap(pin -> diagram.linkInto(pin.id()).stream())
            .map(Sketches::cable)
            .toList(),
        diagram.bounds().stream()
            .flatMap(all -> diagram.framesIn(all).stream())
            .map(Sketches::panel)
            .toList());
  }

  private static Sketch.Card card(NodeBox box) {
    Face face = box.face();
    Face.Thumbnail room = face.thumbnail();
    return new Sketch.Card(
        box.id(),
        face.shape() == Face.Shape.REROUTE ? "" : face.title(),
        Role.ofCategory(face.category()).cssName(),
        new Area(box.at().x(), box.at().y(), face.width(), face.height()),
        room == null
            ? new Area(0, 0, 0, 0)
            : new Area(room.x(), room.y(), room.side(), room.side()),
        face.pins()
            .map(pin -> new Sketch.Dot(pin.id().isInput() ? 0 : face.width(), pin.y(), role(pin)))
            .toList(),
        face.shape() == Face.Shape.CARD ? words(face) : List.of());
  }

  private static List<Word> words(Face face) {
    List<Word> words = new ArrayList<>();
    for (int line = 0; line < face.code().size(); line++) {
      double y = Face.HEADER + 2 * Face.PADDING + (line + 0.5) * Face.CODE_LINE;
      words.add(new Word(Face.INSET, y, face.code().get(line), Style.CODE));
    }
    for (Pin pin : face.inputs()) {
      double end =
          face.cells().stream()
              .filter(cell -> Math.abs(middle(cell) - pin.y()) < Face.ROW / 2.0)
              .mapToDouble(Cell::x)
              .min()
              .orElse(face.rightEdge(pin));
      words.add(new Word(Face.INSET, pin.y(), fit(pin.id().name(), end - Face.INSET), Style.INPUT));
    }
    for (Pin pin : face.outputs()) {
      if (pin.y() > Face.HEADER && !face.passesThrough(pin)) {
        String name = fit(pin.id().name(), Face.WIDTH - 2 * Face.INSET);
        words.add(new Word(Face.WIDTH - Face.INSET, pin.y(), name, Style.OUTPUT));
      }
    }
    for (Cell cell : face.cells()) {
      String text = fit(cell.text(), cell.width() + LETTER);
      words.add(new Word(cell.x() + cell.width(), middle(cell), text, Style.VALUE));
    }
    return words;
  }

  private static Sketch.Cable cable(Link link) {
    Curve curve = link.curve();
    return new Sketch.Cable(
        curve.start().getX(),
        curve.start().getY(),
        curve.end().getX(),
        curve.end().getY(),
        curve.reach(),
        role(link.from()));
  }

  private static Sketch.Panel panel(FrameBox frame) {
    return new Sketch.Panel(
        frame.face().title(),
        frame.face().lines(),
        Role.ofCategory(frame.category()).cssName(),
        new Area(
            frame.bounds().getMinX(),
            frame.bounds().getMinY(),
            frame.face().width(),
            frame.face().height()));
  }

  private static double middle(Cell cell) {
    return cell.y() + cell.height() / 2;
  }

  private static String fit(String text, double width) {
    return Labels.wrap(text, Math.max(2, (int) (width / LETTER)), 1).get(0);
  }

  private static String role(Pin pin) {
    return Role.ofType(pin.type()).cssName();
  }
}
