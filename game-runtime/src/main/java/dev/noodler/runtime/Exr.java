package dev.noodler.runtime;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;
import org.lwjgl.util.tinyexr.EXRTile;
import org.lwjgl.util.tinyexr.EXRVersion;
import org.lwjgl.util.tinyexr.TinyEXR;

/** Decodes OpenEXR files through tinyexr, which gives a plane for each channel, top row first. */
final class Exr {
  private static final int MAGIC = 0x01312f76;

  /** A tile of an image, or all of it. */
  private record Block(PointerBuffer planes, int x, int y, int width, int height) {}

  private Exr() {}

  static boolean isExr(ByteBuffer bytes) {
    return bytes.remaining() >= Integer.BYTES
        && bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN).getInt() == MAGIC;
  }

  static Texels decode(Folder.File file, ByteBuffer bytes, boolean bottomFirst) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      EXRVersion version = EXRVersion.calloc(stack);
      EXRHeader header = EXRHeader.calloc(stack);
      EXRImage image = EXRImage.calloc(stack);
      PointerBuffer error = stack.callocPointer(1);
      try {
        if (TinyEXR.ParseEXRVersionFromMemory(version, bytes) != TinyEXR.TINYEXR_SUCCESS
            || TinyEXR.ParseEXRHeaderFromMemory(header, version, bytes, error)
                != TinyEXR.TINYEXR_SUCCESS
            || TinyEXR.LoadEXRImageFromMemory(image, asFloats(header), bytes, error)
                != TinyEXR.TINYEXR_SUCCESS) {
          // tinyexr has freed what it had decoded, but still points at it.
          image.clear();
          TinyEXR.nFreeEXRErrorMessage(error.get(0));
          throw file.fault("is damaged. Export it again.");
        }
        Texels texels = Texels.allocate(image.width(), image.height());
        int[] planes = planes(header);
        blocks(header, image).forEach(block -> copy(block, planes, texels, bottomFirst));
        return texels;
      } finally {
        TinyEXR.FreeEXRImage(image);
        TinyEXR.FreeEXRHeader(header);
      }
    }
  }

  private static EXRHeader asFloats(EXRHeader header) {
    IntBuffer types = requireNonNull(header.requested_pixel_types());
    for (int i = 0; i < types.limit(); i++) {
      if (types.get(i) == TinyEXR.TINYEXR_PIXELTYPE_HALF) {
        types.put(i, TinyEXR.TINYEXR_PIXELTYPE_FLOAT);
      }
    }
    // Blocks name their own rows, whatever the order in which they were written.
    return header.line_order(0);
  }

  /** Those of red, green, blue and alpha, or -1. A grey image has only Y. */
  private static int[] planes(EXRHeader header) {
    List<String> names =
        requireNonNull(header.channels()).stream()
            .map(
                each ->
                    each.pixel_type() == TinyEXR.TINYEXR_PIXELTYPE_UINT ? "" : each.nameString())
            .toList();
    String wanted = names.contains("Y") && !names.contains("R") ? "YYYA" : "RGBA";
    return wanted.chars().map(letter -> names.indexOf(Character.toString(letter))).toArray();
  }

  private static List<Block> blocks(EXRHeader header, EXRImage image) {
    EXRTile.Buffer tiles = image.tiles();
    if (tiles == null) {
      return List.of(
          new Block(requireNonNull(image.images()), 0, 0, image.width(), image.height()));
    }
    int width = header.tile_size_x();
    int height = header.tile_size_y();
    return tiles.stream()
        .filter(tile -> tile.offset_x() >= 0 && tile.offset_y() >= 0)
        .map(
            tile ->
                new Block(
                    tile.images(header.num_channels()),
                    tile.offset_x() * width,
                    tile.offset_y() * height,
                    width,
                    height))
        .toList();
  }

  private static void copy(Block block, int[] planes, Texels into, boolean bottomFirst) {
    FloatBuffer rgba = into.floats();
    for (int channel = 0; channel < planes.length; channel++) {
      FloatBuffer plane =
          planes[channel] < 0
              ? null
              : block.planes().getFloatBuffer(planes[channel], block.width() * block.height());
      float absent = channel == 3 ? 1 : 0;
      for (int y = 0; y < Math.min(block.height(), into.height() - block.y()); y++) {
        int row = bottomFirst ? into.height() - 1 - block.y() - y : block.y() + y;
        for (int x = 0; x < Math.min(block.width(), into.width() - block.x()); x++) {
          rgba.put(
              4 * (row * into.width() + block.x() + x) + channel,
              plane == null ? absent : plane.get(y * block.width() + x));
        }
      }
    }
  }
}
