package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.FrameFace;
import dev.noodler.ui.diagram.View;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/**
 * A comment frame's title from afar. Its letters keep their size on the screen, so it takes the
 * place of a text that is too small to read, and then rises above the frame.
 *
 * @param area in pixels
 */
record Banner(FrameBox frame, List<String> lines, Rectangle2D area) {
  /** Below this zoom a title that shrank with its frame would be smaller than a banner's. */
  private static final double ZOOM = 0.8;

  private static final Lettering LETTERS = new Lettering(Font.font(null, FontWeight.BOLD, 10.5));
  private static final double LINE = 12;
  private static final double PADDING = 3;
  private static final int MOST_LINES = 3;

  /** Letters are narrowed by up to so many times before a line breaks. */
  private static final double SQUEEZE = 1.25;

  /** Pixels across the narrowest frame that has room for a word. */
  private static final double LEAST_WIDTH = 32;

  /** Canvas units between a frame and the nodes of the one above, in a tidy layout. */
  private static final double HEADROOM = 36;

  static boolean showAt(double zoom) {
    return zoom < ZOOM;
  }

  /** Those that may reach into an area of the canvas, from the back to the front. */
  static List<Banner> in(Rectangle2D area, Diagram diagram, View view) {
    if (!showAt(view.zoom())) {
      return List.of();
    }
    return diagram.framesIn(Areas.grown(area, MOST_LINES * LINE / view.zoom())).stream()
        .filter(frame -> frame.face().width() * view.zoom() >= LEAST_WIDTH)
        .filter(frame -> !frame.face().title().isBlank())
        .map(frame -> of(frame, view))
        .toList();
  }

  /** Draws in pixels. */
  void paint(GraphicsContext graphics, Palette palette) {
    graphics.setFill(FramePainter.tint(palette, frame, FramePainter.HEADER_TINT));
    graphics.fillRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    double top = area.getMinY() + (area.getHeight() - lines.size() * LINE) / 2;
    for (int i = 0; i < lines.size(); i++) {
      LETTERS.squeeze(
          graphics,
          lines.get(i),
          area.getMinX() + PADDING,
          top + (i + 0.5) * LINE,
          area.getWidth() - 2 * PADDING,
          palette.get(Role.TITLE));
    }
  }

  private static Banner of(FrameBox frame, View view) {
    double zoom = view.zoom();
    double head =
        zoom * (Detail.at(zoom) == Detail.FULL ? FrameFace.HEADER : frame.face().headHeight());
    // The frame's own border stays in sight on either side, to show that it is selected.
    double width = frame.face().width() * zoom - 2;
    int most = (int) Math.max(1, Math.min(MOST_LINES, (head + HEADROOM * zoom - PADDING) / LINE));
    List<String> lines = LETTERS.wrap(frame.face().title(), SQUEEZE * (width - 2 * PADDING), most);
    double height = Math.max(FrameFace.HEADER * zoom - 1, lines.size() * LINE + PADDING);
    Point2D corner = view.toPixel(new Point2D(frame.bounds().getMinX(), frame.bounds().getMinY()));
    double top = corner.getY() + Math.min(1, head - height);
    return new Banner(frame, lines, new Rectangle2D(corner.getX() + 1, top, width, height));
  }
}
