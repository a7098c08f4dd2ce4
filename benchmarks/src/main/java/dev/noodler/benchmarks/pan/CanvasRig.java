package dev.noodler.benchmarks.pan;

import static java.util.Objects.requireNonNull;

import dev.noodler.benchmarks.compile.Workloads;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.canvas.Insight;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.probe.Thumbnails;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.input.ZoomEvent;
import javafx.scene.paint.Color;

/** A canvas that shows a ladder, with badges and thumbnails, and takes the pointer's events. */
final class CanvasRig {
  /** The canvas of a laptop's window with its other panes closed. */
  static final int WIDTH = 1280;

  static final int HEIGHT = 720;
  static final Point2D MIDDLE = new Point2D(WIDTH / 2.0, HEIGHT / 2.0);

  private final Document document;
  private final GraphPane pane;
  private final Scene scene;

  CanvasRig(int nodes, Path folder) {
    document = new Document(Home.untitled(folder), Workloads.ladder(nodes));
    LiveBuild build = new LiveBuild(document, new Threads(Runnable::run, Runnable::run));
    Image picture = picture();
    Map<String, Image> pictures = new HashMap<>();
    document.graph().nodes().keySet().forEach(id -> pictures.put(id, picture));
    build.thumbnails().update(pictures, List.of());
    pane =
        new GraphPane(
            document, build.problems(), Insight.of(build, new SimpleBooleanProperty(true)));
    scene = new Scene(pane, WIDTH, HEIGHT);
    for (String sheet : List.of("app/theme.css", "canvas/canvas.css")) {
      scene
          .getStylesheets()
          .add(
              requireNonNull(GraphPane.class.getResource("/dev/noodler/ui/" + sheet))
                  .toExternalForm());
    }
  }

  Scene scene() {
    return scene;
  }

  /** The zoom at which the whole graph is in sight. */
  double framingZoom() {
    pane.frameAll();
    return pane.view().zoom();
  }

  /** Puts the graph's middlemost node in the middle, and gives the pixel of its header. */
  Point2D lookAtTheMiddle(double zoom) {
    Point2D middle = Areas.centre(pane.diagram().bounds().orElseThrow());
    NodeBox box =
        pane.diagram().boxes().stream()
            .min(Comparator.comparingDouble(each -> middle.distance(Areas.centre(each.bounds()))))
            .orElseThrow();
    pane.reveal(List.of(box.id()));
    document.select(List.of());
    zoomBy(zoom / pane.view().zoom());
    return pane.view().toPixel(new Point2D(Areas.centre(box.bounds()).getX(), box.at().y() + 12.0));
  }

  void zoomBy(double factor) {
    double x = MIDDLE.getX();
    double y = MIDDLE.getY();
    PickResult at = new PickResult(canvas(), x, y);
    canvas()
        .fireEvent(
            new ZoomEvent(
                ZoomEvent.ZOOM,
                x,
                y,
                x,
                y,
                false,
                false,
                false,
                false,
                false,
                false,
                factor,
                factor,
                at));
  }

  void mouse(EventType<MouseEvent> type, MouseButton button, Point2D pixel) {
    double x = pixel.getX();
    double y = pixel.getY();
    PickResult at = new PickResult(canvas(), x, y);
    canvas()
        .fireEvent(
            new MouseEvent(
                type, x, y, x, y, button, 1, false, false, false, false, false, false, false, false,
                false, false, at));
  }

  void undo() {
    document.undo();
  }

  private Node canvas() {
    return pane.getChildrenUnmodifiable().stream()
        .filter(Canvas.class::isInstance)
        .findFirst()
        .orElseThrow();
  }

  /** What a thumbnail shows makes no difference to what it costs the canvas. */
  private static Image picture() {
    int side = Thumbnails.SIDE;
    WritableImage image = new WritableImage(side, side);
    for (int i = 0; i < side * side; i++) {
      image.getPixelWriter().setColor(i % side, i / side, Color.rgb(i % side, i / side, 0));
    }
    return image;
  }
}
