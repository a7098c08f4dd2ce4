package dev.noodler.ui.app;

import dev.noodler.ui.browser.CanvasTarget;
import dev.noodler.ui.canvas.GraphPane;
import java.nio.file.Path;
import java.util.Optional;
import javafx.geometry.Point2D;

/** The canvas of the graph in front, which takes the keys once something is added to it. */
record FrontCanvas(Desk desk, Runnable focus) implements CanvasTarget {
  @Override
  public boolean accepts(Point2D screen) {
    return canvas().getScene() != null
        && canvas().getLayoutBounds().contains(canvas().screenToLocal(screen));
  }

  @Override
  public void addNode(String type, Optional<Point2D> screen) {
    canvas().addNode(type, screen);
    focus.run();
  }

  @Override
  public void addFile(Path file, Optional<Point2D> screen) {
    canvas().addFile(file, screen);
    focus.run();
  }

  private GraphPane canvas() {
    return desk.graph().getValue().bench().canvas();
  }
}
