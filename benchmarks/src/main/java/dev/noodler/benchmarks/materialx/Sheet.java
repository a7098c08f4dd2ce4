package dev.noodler.benchmarks.materialx;

import dev.noodler.preview.image.LinearImage;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/** Pictures side by side under their names: for each view, ours and then the reference's. */
final class Sheet {
  private static final int COLUMNS = 4;
  private static final int CAPTION = 16;
  private static final int GAP = 12;
  private static final int WIDTH = 4 * Comparison.SIDE + GAP;
  private static final int HEIGHT = Comparison.SIDE + CAPTION;
  private static final int MOST_LETTERS = 62;

  private final List<BufferedImage> cells = new ArrayList<>();

  void add(String name, Outcome.Drawn drawn) {
    BufferedImage cell = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int view = 0; view < drawn.ours().size(); view++) {
      LinearImage reference = drawn.reference().get(view);
      paint(cell, 2 * view, drawn.ours().get(view));
      paint(cell, 2 * view + 1, reference);
    }
    Graphics2D pen = cell.createGraphics();
    pen.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 10));
    pen.setColor(drawn.difference().agrees() ? Color.WHITE : Color.ORANGE);
    pen.drawString(name.substring(Math.max(0, name.length() - MOST_LETTERS)), 0, CAPTION - 4);
    pen.dispose();
    cells.add(cell);
  }

  /** Values are shown as they are, with no curve, and black where there is nothing. */
  private static void paint(BufferedImage cell, int place, LinearImage image) {
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        int rgb = 0;
        for (int channel = 0; channel < 3 && image.get(x, y, 3) != 0; channel++) {
          rgb = (rgb << 8) | Math.round(255 * Math.max(0, Math.min(1, image.get(x, y, channel))));
        }
        cell.setRGB(place * image.width() + x, HEIGHT - 1 - y, rgb);
      }
    }
  }

  void write(Path file) throws IOException {
    int rows = Math.max(1, (cells.size() + COLUMNS - 1) / COLUMNS);
    BufferedImage sheet =
        new BufferedImage(COLUMNS * WIDTH, rows * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = sheet.createGraphics();
    for (int i = 0; i < cells.size(); i++) {
      pen.drawImage(cells.get(i), i % COLUMNS * WIDTH, i / COLUMNS * HEIGHT, null);
    }
    pen.dispose();
    ImageIO.write(sheet, "png", file.toFile());
  }
}
