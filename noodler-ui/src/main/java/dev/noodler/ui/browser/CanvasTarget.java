package dev.noodler.ui.browser;

import java.nio.file.Path;
import java.util.Optional;
import javafx.geometry.Point2D;

/** Where nodes and files go: to a point of the screen, or else somewhere in sight. */
public interface CanvasTarget {
  /** Whether anything could be dropped at a point of the screen. */
  boolean accepts(Point2D screen);

  void addNode(String type, Optional<Point2D> screen);

  void addFile(Path file, Optional<Point2D> screen);
}
