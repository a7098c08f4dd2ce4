package dev.noodler.cli.film;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.w3c.dom.Element;

/** A GIF as a viewer shows it, each frame laid over the last, and how long it lasts. */
public record Playback(List<BufferedImage> frames, int hundredths) {
  public static Playback of(byte[] gif) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
    List<BufferedImage> frames = new ArrayList<>();
    int hundredths = 0;
    for (int n = 0; n < reader.getNumImages(true); n++) {
      BufferedImage stored = reader.read(n);
      BufferedImage shown =
          new BufferedImage(stored.getWidth(), stored.getHeight(), BufferedImage.TYPE_INT_ARGB);
      for (int y = 0; y < stored.getHeight(); y++) {
        for (int x = 0; x < stored.getWidth(); x++) {
          boolean clear = n > 0 && stored.getRGB(x, y) >>> 24 == 0;
          shown.setRGB(x, y, (clear ? frames.get(n - 1) : stored).getRGB(x, y));
        }
      }
      frames.add(shown);
      Element tree = (Element) reader.getImageMetadata(n).getAsTree("javax_imageio_gif_image_1.0");
      Element control = (Element) tree.getElementsByTagName("GraphicControlExtension").item(0);
      hundredths += Integer.parseInt(control.getAttribute("delayTime"));
    }
    return new Playback(frames, hundredths);
  }
}
