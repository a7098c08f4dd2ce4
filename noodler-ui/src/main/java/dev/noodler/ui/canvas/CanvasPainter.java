package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.ui.diagram.Curve;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.diagram.View;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/** Draws the part of the diagram that is in sight, in less detail the smaller it is. */
final class CanvasPainter {
  /** Below this zoom no text can be read, so nodes are blocks and wires are straight. */
  private static final double SKETCH_ZOOM = 0.28;

  /** Below this zoom only titles can be read. */
  private static final double OUTLINE_ZOOM = 0.42;

  private static final double GRID_UNITS = 40;
  private static final double LEAST_GRID_PIXELS = 24;

  /** Canvas units beyond its box that a node may draw in, with its pins, name and message. */
  private static final double OVERHANG = 90;

  private final GraphicsContext graphics;
  private final CanvasState state;
  private final Palette palette;
  private final NodePainter nodes;
  private final FramePainter comments;
  private final GesturePainter gestures;
  private final Lettering swizzles = new Lettering(Font.font("Monospaced", 10));

  CanvasPainter(GraphicsContext graphics, CanvasState state, Palette palette) {
    this.graphics = graphics;
    this.state = state;
    this.palette = palette;
    nodes = new NodePainter(graphics, state, palette);
    comments = new FramePainter(graphics, state, palette);
    gestures = new GesturePainter(graphics, state, palette);
  }

  void paint(double width, double height) {
    View view = state.view.get();
    graphics.setTransform(1, 0, 0, 1, 0, 0);
    // Clearing the whole canvas also drops any drawing that has not reached the screen yet.
    graphics.clearRect(0, 0, width, height);
    paintGrid(view, width, height);

    double margin = OVERHANG * view.zoom();
    Rectangle2D sight =
        view.area(new Point2D(-margin, -margin), new Point2D(width + margin, height + margin));
    Optional<PinId> lifted = state.looseWire.get().map(CanvasState.LooseWire::lifted);
    List<Link> links =
        state.diagram.get().linksIn(sight).stream()
            .filter(link -> lifted.isEmpty() || !lifted.get().equals(link.to().id()))
            .toList();
    List<NodeBox> boxes = state.stacked(sight);
    graphics.setTransform(
        view.zoom(), 0, 0, view.zoom(), view.origin().getX(), view.origin().getY());
    List<FrameBox> frames = state.diagram.get().framesIn(sight);
    frames.forEach(comments::paintPlate);
    if (view.zoom() < SKETCH_ZOOM) {
      sketch(links, boxes, 1 / view.zoom());
    } else {
      links.forEach(this::paintLink);
      frames.forEach(frame -> comments.paintWords(frame, view.zoom() < OUTLINE_ZOOM));
      // A message may hide a neighbour only while its own node is selected.
      Predicate<NodeBox> selected = box -> state.selection().contains(box.id());
      boxes.stream().filter(selected.negate()).forEach(nodes::paintProblem);
      boxes.forEach(view.zoom() < OUTLINE_ZOOM ? nodes::paintOutline : nodes::paint);
      links.forEach(this::paintSwizzle);
      boxes.stream().filter(selected).forEach(nodes::paintProblem);
    }
    gestures.paint(sight);
  }

  private void paintGrid(View view, double width, double height) {
    graphics.setFill(palette.get(Role.BACKGROUND));
    graphics.fillRect(0, 0, width, height);
    double step = GRID_UNITS * view.zoom();
    while (step < LEAST_GRID_PIXELS) {
      step *= 2;
    }
    graphics.setFill(palette.get(Role.GRID));
    for (double x = view.origin().getX() % step; x < width; x += step) {
      graphics.fillRect(Math.floor(x), 0, 1, height);
    }
    for (double y = view.origin().getY() % step; y < height; y += step) {
      graphics.fillRect(0, Math.floor(y), width, 1);
    }
  }

  private void sketch(List<Link> links, List<NodeBox> boxes, double pixel) {
    graphics.setLineWidth(pixel);
    graphics.setGlobalAlpha(0.45);
    for (Link link : links) {
      Curve curve = link.curve();
      graphics.setStroke(palette.get(Role.ofType(link.from().type())));
      graphics.strokeLine(
          curve.start().getX(), curve.start().getY(), curve.end().getX(), curve.end().getY());
    }
    graphics.setGlobalAlpha(1);
    for (NodeBox box : boxes) {
      Role role =
          Diagnostic.anyError(state.problemsOf(box.id()))
              ? Role.ERROR
              : Role.ofCategory(box.face().category());
      graphics.setFill(palette.get(state.selection().contains(box.id()) ? Role.SELECTION : role));
      graphics.fillRect(box.at().x(), box.at().y(), Face.WIDTH, box.face().height());
    }
  }

  private void paintLink(Link link) {
    Set<String> selection = state.selection();
    boolean selected =
        selection.contains(link.from().id().node()) || selection.contains(link.to().id().node());
    boolean wrong = Diagnostic.anyError(state.problemsOf(link.to().id()));
    graphics.setGlobalAlpha(selected || wrong ? 1 : 0.72);
    stroke(
        link.curve(), wrong ? Role.ERROR : Role.ofType(link.from().type()), selected ? 2.8 : 1.8);
    graphics.setGlobalAlpha(1);
  }

  private void paintSwizzle(Link link) {
    if (!link.swizzle().isEmpty()) {
      String text = swizzles.fit("." + link.swizzle(), 60);
      double width = swizzles.width(text) + 8;
      // Beside the input, where a tidy layout leaves room; a wire's middle may be behind a node.
      Point2D middle = link.curve().end().subtract(width / 2 + 7, 0);
      double left = middle.getX() - width / 2;
      Color color = palette.get(Role.ofType(link.from().type()));
      graphics.setFill(palette.get(Role.WELL));
      graphics.fillRoundRect(left, middle.getY() - 7.5, width, 15, 10, 10);
      graphics.setStroke(color);
      graphics.setLineWidth(1);
      graphics.strokeRoundRect(left, middle.getY() - 7.5, width, 15, 10, 10);
      swizzles.draw(graphics, text, left + 3, middle.getY() - 1, color);
    }
  }

  private void stroke(Curve curve, Role role, double width) {
    Point2D start = curve.start();
    Point2D end = curve.end();
    double reach = curve.reach();
    graphics.setStroke(palette.get(role));
    graphics.setLineWidth(width);
    graphics.beginPath();
    graphics.moveTo(start.getX(), start.getY());
    graphics.bezierCurveTo(
        start.getX() + reach, start.getY(), end.getX() - reach, end.getY(), end.getX(), end.getY());
    graphics.stroke();
  }
}
