package dev.noodler.ui.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** A font that knows how wide its letters are, so that text can be cut to fit without a layout. */
final class Lettering {
  private final Font font;
  private final Map<Character, Double> widths = new HashMap<>();

  Lettering(Font font) {
    this.font = font;
  }

  double width(String text) {
    double width = 0;
    for (int i = 0; i < text.length(); i++) {
      width += width(text.charAt(i));
    }
    return width;
  }

  /** The text, or as much as fits before an ellipsis. */
  String fit(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    int end = 0;
    double left = room - width('…');
    while (end < text.length() && left >= width(text.charAt(end))) {
      left -= width(text.charAt(end++));
    }
    return end == 0 ? "" : text.substring(0, end) + "…";
  }

  /** The text broken at its spaces into lines that fit. The last is cut short if it must be. */
  List<String> wrap(String text, double room, int mostLines) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split("\\s+", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      boolean breaks = !line.isEmpty() && lines.size() < mostLines - 1 && width(longer) > room;
      if (breaks) {
        lines.add(fit(line, room));
      }
      line = breaks ? word : longer;
    }
    lines.add(fit(line, room));
    return lines;
  }

  /** Draws from a left edge, centred on {@code y}. */
  void draw(GraphicsContext graphics, String text, double x, double y, Color color) {
    if (!text.isEmpty()) {
      graphics.setFont(font);
      graphics.setFill(color);
      graphics.fillText(text, x, y + font.getSize() * 0.35);
    }
  }

  /** Draws like {@link #draw}, but narrower if the text would take more than its room. */
  void squeeze(
      GraphicsContext graphics, String text, double x, double y, double room, Color color) {
    if (room > 0) {
      graphics.setFont(font);
      graphics.setFill(color);
      graphics.fillText(text, x, y + font.getSize() * 0.35, room);
    }
  }

  private double width(char letter) {
    return widths.computeIfAbsent(
        letter,
        each -> {
          Text sample = new Text(String.valueOf(each));
          sample.setFont(font);
          return sample.getLayoutBounds().getWidth();
        });
  }
}
