package dev.noodler.exchange.jme;

import dev.noodler.exchange.format.Asset;
import dev.noodler.preview.image.LinearImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes DirectDraw Surface files of 8-bit RGBA, the engine's way to cube maps and volumes. */
final class Dds {
  static final int FACES = 6;

  private static final int HEADER_BYTES = 128;
  private static final int CAPS_SIZE_PITCH_AND_FORMAT = 0x100F;
  private static final int HAS_DEPTH = 0x800000;
  private static final int RGB_WITH_ALPHA = 0x41;
  private static final int TEXTURE = 0x1000;
  private static final int COMPLEX = 0x8;
  private static final int CUBE_WITH_ALL_FACES = 0xFE00;
  private static final int VOLUME = 0x200000;

  private Dds() {}

  static byte[] white(Asset.Kind kind) {
    // The engine takes a volume of one slice for a flat image.
    int layers = kind == Asset.Kind.CUBE ? FACES : kind == Asset.Kind.VOLUME ? 2 : 1;
    float[] rgba = new float[4 * layers];
    Arrays.fill(rgba, 1);
    return of(new LinearImage(layers, 1, rgba), kind);
  }

  /** A flat image and a cube's faces are written from the top, and a volume's slices from v = 0. */
  static byte[] of(LinearImage row, Asset.Kind kind) {
    int height = row.height();
    int width = kind == Asset.Kind.IMAGE ? row.width() : height;
    int layers = row.width() / width;
    ByteBuffer file =
        ByteBuffer.allocate(HEADER_BYTES + 4 * row.width() * height).order(ByteOrder.LITTLE_ENDIAN);
    header(file, kind, width, height, layers);
    for (int layer = 0; layer < layers; layer++) {
      for (int line = 0; line < height; line++) {
        int y = kind == Asset.Kind.VOLUME ? line : height - 1 - line;
        for (int i = 0; i < 4 * width; i++) {
          file.put((byte) Math.round(255 * row.get(layer * width + i / 4, y, i % 4)));
        }
      }
    }
    return file.array();
  }

  private static void header(ByteBuffer file, Asset.Kind kind, int width, int height, int layers) {
    boolean volume = kind == Asset.Kind.VOLUME;
    file.put("DDS ".getBytes(StandardCharsets.US_ASCII)).putInt(HEADER_BYTES - 4);
    file.putInt(CAPS_SIZE_PITCH_AND_FORMAT | (volume ? HAS_DEPTH : 0));
    file.putInt(height).putInt(width).putInt(4 * width).putInt(volume ? layers : 0);
    // No count of mip levels, and eleven reserved words.
    file.put(new byte[12 * Integer.BYTES]);
    // The pixel format: its size, its flags, no compression, the bits of a texel, and four masks.
    file.putInt(32).putInt(RGB_WITH_ALPHA).putInt(0).putInt(32);
    file.putInt(0xFF).putInt(0xFF00).putInt(0xFF0000).putInt(0xFF000000);
    file.putInt(TEXTURE | (kind == Asset.Kind.IMAGE ? 0 : COMPLEX));
    file.putInt(volume ? VOLUME : kind == Asset.Kind.CUBE ? CUBE_WITH_ALL_FACES : 0);
    file.position(HEADER_BYTES);
  }
}
