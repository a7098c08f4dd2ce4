package dev.noodler.preview.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Linear RGBA in 32-bit floats, with no limit on their range. */
public final class LinearImage {
  private final int width;
  private final int height;
  private final float[] rgba;

  /** Takes over the floats, bottom row first; the caller must not change them afterwards. */
  public LinearImage(int width, int height, float[] rgba) {
    if (rgba.length != 4L * width * height) {
      throw new IllegalArgumentException(rgba.length + " floats for " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.rgba = rgba;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Red, green, blue or alpha, as channels 0 to 3; y = 0 is the bottom. */
  public float get(int x, int y, int channel) {
    int pixel = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
    return rgba[4 * pixel + Objects.checkIndex(channel, 4)];
  }

  /** A copy of the floats, bottom row first. */
  public float[] rgba() {
    return rgba.clone();
  }

  /** The image as a little-endian Portable Float Map, which has no alpha. */
  public byte[] pfm() {
    byte[] header =
        ("PF\n" + width + " " + height + "\n-1.0\n").getBytes(StandardCharsets.US_ASCII);
    int size = Math.toIntExact(header.length + 3L * Float.BYTES * width * height);
    ByteBuffer file = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).put(header);
    for (int i = 0; i < rgba.length; i += 4) {
      file.putFloat(rgba[i]).putFloat(rgba[i + 1]).putFloat(rgba[i + 2]);
    }
    return file.array();
  }
}
