package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.Readout;
import dev.noodler.ui.field.LinearColor;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/** Draws one node. Lengths are canvas units. */
final class NodePainter {
  /** The diameter of a corner. */
  private static final double CORNER = 11;

  private static final double INSET = 10;
  private static final double PIN_RADIUS = 4;
  private static final double CHIP_HEIGHT = 14;
  private static final int MESSAGE_COLUMNS = 30;
  private static final int MESSAGE_LINES = 4;

  private final GraphicsContext graphics;
  private final CanvasState state;
  private final Palette palette;
  private final Lettering heading = new Lettering(Font.font(null, FontWeight.BOLD, 11.5));
  private final Lettering distant = new Lettering(Font.font(19));
  private final Lettering body = new Lettering(Font.font(11));
  private final Lettering small = new Lettering(Font.font(10));
  private final Lettering code = new Lettering(Font.font("Monospaced", 10));

  NodePainter(GraphicsContext graphics, CanvasState state, Palette palette) {
    this.graphics = graphics;
    this.state = state;
    this.palette = palette;
  }

  void paint(NodeBox box) {
    Face face = box.face();
    graphics.save();
    graphics.translate(box.at().x(), box.at().y());
    paintBody(box);
    small.draw(graphics, small.fit(face.caption(), Face.WIDTH), 3, -8, palette.get(Role.MUTED));
    heading.draw(
        graphics,
        heading.fit(face.title(), Face.WIDTH - 2 * INSET),
        INSET,
        Face.HEADER / 2.0,
        palette.get(Role.TITLE));
    paintCode(face.code());
    paintReadout(
        face.readout(),
        INSET,
        Face.WIDTH - INSET,
        Face.HEADER + Face.PADDING + Face.ROW / 2.0,
        true);
    for (Pin pin : face.outputs()) {
      if (pin.y() > Face.HEADER && !face.passesThrough(pin)) {
        String name = body.fit(pin.id().name(), Face.WIDTH - 2 * INSET);
        body.draw(
            graphics, name, Face.WIDTH - INSET - body.width(name), pin.y(), palette.get(Role.TEXT));
      }
      paintPin(pin, Face.WIDTH, Role.ofType(pin.type()));
    }
    face.inputs().forEach(pin -> paintInput(face, pin));
    Optional.ofNullable(face.fold()).ifPresent(this::paintFold);
    graphics.restore();
  }

  /** Draws a node in plain rectangles, which software rendering fills far faster than curves. */
  void paintOutline(NodeBox box) {
    Face face = box.face();
    double x = box.at().x();
    double y = box.at().y();
    Role edge =
        state.selection().contains(box.id())
            ? Role.SELECTION
            : severity(state.problemsOf(box.id()), Role.NODE);
    if (edge != Role.NODE) {
      fill(edge, x - 4, y - 4, Face.WIDTH + 8, face.height() + 8);
    }
    fill(Role.NODE, x, y, Face.WIDTH, face.height());
    fill(Role.ofCategory(face.category()), x, y, Face.WIDTH, Face.HEADER);
    distant.draw(
        graphics,
        distant.fit(face.title(), Face.WIDTH - 2 * INSET),
        x + INSET,
        y + Face.HEADER / 2.0,
        palette.get(Role.TITLE));
    for (Pin pin : face.pins().toList()) {
      Point2D corner = box.centreOf(pin).subtract(PIN_RADIUS, PIN_RADIUS);
      fill(Role.ofType(pin.type()), corner.getX(), corner.getY(), 2 * PIN_RADIUS, 2 * PIN_RADIUS);
    }
  }

  /** Writes a node's first error under it. Warnings wait for the pointer. */
  void paintProblem(NodeBox box) {
    List<Diagnostic> problems = state.problemsOf(box.id());
    if (!Diagnostic.anyError(problems)) {
      return;
    }
    Diagnostic first = problems.get(0);
    String pin =
        first.place() instanceof Place.InGraph place && !place.pin().isEmpty()
            ? place.pin() + ": "
            : "";
    List<String> lines = Labels.wrap(pin + first.message(), MESSAGE_COLUMNS, MESSAGE_LINES);
    double width = lines.stream().mapToDouble(small::width).max().orElse(0) + 12;
    double left = box.at().x() + (Face.WIDTH - width) / 2;
    double top = box.bounds().getMaxY() + 6;
    graphics.setFill(palette.get(Role.ERROR_WELL));
    graphics.fillRoundRect(left, top, width, lines.size() * Face.CODE_LINE + 8.0, 8, 8);
    for (int i = 0; i < lines.size(); i++) {
      small.draw(
          graphics,
          lines.get(i),
          left + 6,
          top + 4 + (i + 0.5) * Face.CODE_LINE,
          palette.get(Role.TITLE));
    }
  }

  private void paintBody(NodeBox box) {
    double height = box.face().height();
    graphics.setFill(palette.get(Role.SHADOW));
    graphics.fillRoundRect(-1, 1, Face.WIDTH + 2, height + 3, CORNER + 3, CORNER + 3);
    graphics.setFill(palette.get(Role.NODE));
    graphics.fillRoundRect(0, 0, Face.WIDTH, height, CORNER, CORNER);
    graphics.setFill(palette.get(Role.ofCategory(box.face().category())));
    graphics.fillRoundRect(0, 0, Face.WIDTH, Face.HEADER, CORNER, CORNER);
    if (height > Face.HEADER) {
      graphics.fillRect(0, Face.HEADER / 2.0, Face.WIDTH, Face.HEADER / 2.0);
    }
    Role border = severity(state.problemsOf(box.id()), Role.NODE_BORDER);
    border(border, border == Role.NODE_BORDER ? 1 : 1.8, 0, height);
    if (state.selection().contains(box.id())) {
      border(Role.SELECTION, 2, border == Role.NODE_BORDER ? 0.5 : 2.5, height);
    }
  }

  private void fill(Role role, double x, double y, double width, double height) {
    graphics.setFill(palette.get(role));
    graphics.fillRect(x, y, width, height);
  }

  private void border(Role role, double thickness, double gap, double height) {
    graphics.setStroke(palette.get(role));
    graphics.setLineWidth(thickness);
    graphics.strokeRoundRect(
        -gap, -gap, Face.WIDTH + 2 * gap, height + 2 * gap, CORNER + 2 * gap, CORNER + 2 * gap);
  }

  private void paintCode(List<String> lines) {
    if (lines.isEmpty()) {
      return;
    }
    double top = Face.HEADER + Face.PADDING + 1;
    graphics.setFill(palette.get(Role.WELL));
    graphics.fillRoundRect(4, top, Face.WIDTH - 8, lines.size() * Face.CODE_LINE + 4.0, 6, 6);
    for (int i = 0; i < lines.size(); i++) {
      code.draw(
          graphics, lines.get(i), 8, top + 2 + (i + 0.5) * Face.CODE_LINE, palette.get(Role.TEXT));
    }
  }

  private void paintFold(Face.Fold fold) {
    double tip = fold.open() ? -2.5 : 2.5;
    graphics.setFill(palette.get(Role.MUTED));
    graphics.fillPolygon(
        new double[] {INSET, INSET + 8, INSET + 4},
        new double[] {fold.y() - tip, fold.y() - tip, fold.y() + tip},
        3);
    small.draw(
        graphics,
        fold.open() ? "fewer" : fold.pins() + " more",
        INSET + 13,
        fold.y(),
        palette.get(Role.MUTED));
  }

  private void paintInput(Face face, Pin pin) {
    double right = Face.WIDTH - INSET / 2;
    for (Pin output : face.outputs()) {
      if (output.y() == pin.y()) {
        right -= face.passesThrough(output) ? PIN_RADIUS : body.width(output.id().name()) + INSET;
      }
    }
    List<Diagnostic> problems = state.problemsOf(pin.id());
    String name = body.fit(pin.id().name(), right - INSET);
    body.draw(graphics, name, INSET, pin.y(), palette.get(severity(problems, Role.TEXT)));
    paintReadout(pin.readout(), INSET + body.width(name) + 5, right, pin.y(), false);
    paintPin(pin, 0, severity(problems, Role.ofType(pin.type())));
  }

  /** Draws against {@code right}; a {@code wide} one takes all the room. */
  private void paintReadout(Readout readout, double left, double right, double y, boolean wide) {
    double room = right - left;
    if (readout instanceof Readout.Swatch swatch) {
      double width = wide ? room : Math.min(room, 34);
      graphics.setFill(LinearColor.of(swatch.color()).display());
      graphics.fillRoundRect(right - width, y - CHIP_HEIGHT / 2 + 1, width, CHIP_HEIGHT - 2, 6, 6);
      graphics.setStroke(palette.get(Role.NODE_BORDER));
      graphics.setLineWidth(1);
      graphics.strokeRoundRect(
          right - width, y - CHIP_HEIGHT / 2 + 1, width, CHIP_HEIGHT - 2, 6, 6);
    } else if (readout instanceof Readout.Numbers numbers) {
      String text = small.fit(Json.of(numbers.value()).toString(), room - 8);
      double width = wide ? room : small.width(text) + 8;
      graphics.setFill(palette.get(Role.WELL));
      graphics.fillRoundRect(right - width, y - CHIP_HEIGHT / 2, width, CHIP_HEIGHT, 6, 6);
      small.draw(
          graphics,
          text,
          right - (width + small.width(text)) / 2,
          y,
          palette.get(numbers.set() ? Role.TITLE : Role.MUTED));
    } else if (readout instanceof Readout.Gradient gradient) {
      graphics.setFill(LinearColor.gradient(gradient.colors()));
      graphics.fillRoundRect(left, y - CHIP_HEIGHT / 2, room, CHIP_HEIGHT, 6, 6);
    } else if (readout instanceof Readout.Plot plot) {
      paintPlot(plot.heights(), left, room, y - CHIP_HEIGHT / 2, Face.PLOT - 5.0);
    } else if (readout instanceof Readout.Words words) {
      String text = small.fit(words.text(), room - 3);
      small.draw(
          graphics, text, wide ? left : right - 3 - small.width(text), y, palette.get(Role.MUTED));
    }
  }

  private void paintPlot(
      List<Double> heights, double left, double width, double top, double height) {
    graphics.setFill(palette.get(Role.WELL));
    graphics.fillRoundRect(left, top, width, height, 6, 6);
    int count = heights.size();
    graphics.setStroke(palette.get(Role.TYPE_FLOAT));
    graphics.setLineWidth(1.5);
    graphics.strokePolyline(
        IntStream.range(0, count)
            .mapToDouble(i -> left + 4 + (width - 8) * i / (count - 1))
            .toArray(),
        heights.stream().mapToDouble(share -> top + 4 + (height - 8) * (1 - share)).toArray(),
        count);
  }

  /** A pin is hollow until it is wired, and square if it carries a texture. */
  private void paintPin(Pin pin, double x, Role role) {
    double radius =
        state.hotPin.get().filter(pin.id()::equals).isPresent() ? PIN_RADIUS + 1.5 : PIN_RADIUS;
    double size = 2 * radius;
    double corner = pin.type() instanceof Type.Sampler ? 2 : size;
    graphics.setFill(palette.get(pin.wired() ? role : Role.WELL));
    graphics.fillRoundRect(x - radius, pin.y() - radius, size, size, corner, corner);
    graphics.setStroke(palette.get(role));
    graphics.setLineWidth(1.5);
    graphics.strokeRoundRect(x - radius, pin.y() - radius, size, size, corner, corner);
  }

  private static Role severity(List<Diagnostic> problems, Role otherwise) {
    if (problems.isEmpty()) {
      return otherwise;
    }
    return Diagnostic.anyError(problems) ? Role.ERROR : Role.WARNING;
  }
}
