package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.FrameFace;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/** Draws a comment frame: its plate behind the wires, and its words over them. */
record FramePainter(Pen pen) {
  static final double HEADER_TINT = 0.3;

  /** The diameter of a corner. */
  private static final double CORNER = 16;

  private static final Lettering TITLE = new Lettering(Font.font(null, FontWeight.BOLD, 13.5));
  private static final Lettering TEXT = new Lettering(Font.font(12));

  void paintPlate(Look.OfFrame look) {
    GraphicsContext graphics = pen.graphics();
    FrameBox frame = look.box();
    Rectangle2D area = frame.bounds();
    double x = area.getMinX();
    double y = area.getMinY();
    graphics.setFill(tint(frame, 0.1));
    graphics.fillRoundRect(x, y, area.getWidth(), area.getHeight(), CORNER, CORNER);
    graphics.setFill(tint(frame, HEADER_TINT));
    graphics.fillRoundRect(x, y, area.getWidth(), FrameFace.HEADER, CORNER, CORNER);
    graphics.fillRect(x, y + FrameFace.HEADER / 2.0, area.getWidth(), FrameFace.HEADER / 2.0);
    graphics.setStroke(look.lit() ? pen.palette().get(Role.SELECTION) : tint(frame, 0.5));
    graphics.setLineWidth(Math.max(look.lit() ? 2 : 1, 1 / pen.zoom()));
    graphics.strokeRoundRect(x, y, area.getWidth(), area.getHeight(), CORNER, CORNER);
  }

  /** From afar the title is a {@link Banner}'s to draw, and from further the text is left out. */
  void paintWords(Look.OfFrame look) {
    if (pen.detail() != Detail.FULL) {
      return;
    }
    GraphicsContext graphics = pen.graphics();
    FrameBox frame = look.box();
    FrameFace face = frame.face();
    double x = frame.bounds().getMinX() + FrameFace.PADDING;
    double y = frame.bounds().getMinY();
    double room = face.width() - 2.0 * FrameFace.PADDING;
    if (!Banner.showAt(pen.zoom())) {
      pen.write(TITLE, TITLE.fit(face.title(), room), x, y + FrameFace.HEADER / 2.0, Role.TITLE);
    }
    for (int i = 0; i < face.lines().size(); i++) {
      String line = face.lines().get(i);
      double top = y + FrameFace.HEADER + (i + 0.4) * FrameFace.LINE;
      // Dims any wire that runs behind the words.
      graphics.setGlobalAlpha(0.75);
      graphics.setFill(tint(frame, 0.1));
      graphics.fillRect(x, top, Math.min(room, TEXT.width(line)), FrameFace.LINE);
      graphics.setGlobalAlpha(1);
      TEXT.squeeze(
          graphics, line, x, top + FrameFace.LINE / 2.0, room, pen.palette().get(Role.FRAME_TEXT));
    }
  }

  private Color tint(FrameBox frame, double strength) {
    return tint(pen.palette(), frame, strength);
  }

  static Color tint(Palette palette, FrameBox frame, double strength) {
    return palette
        .get(Role.FRAME)
        .interpolate(palette.get(Role.ofCategory(frame.category())), strength);
  }
}
