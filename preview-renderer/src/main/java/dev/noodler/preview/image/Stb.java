package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.ImageFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.BooleanSupplier;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/**
 * The formats that stb decodes. It would make up the pixels of a file that is cut short, so each
 * file's length is checked here first.
 */
final class Stb {
  private static final int RGBA = 4;
  private static final int PNG_HEADER = 24;
  private static final int TGA_HEADER = 18;
  private static final int TGA_RIGHT_TO_LEFT = 0x10;
  private static final int BMP_OLD_HEADER = 12;
  private static final int BMP_BIT_FIELDS = 3;

  private Stb() {}

  static Result<Texels> png(Encoded file) {
    if (file.length() < PNG_HEADER) {
      return file.cutShort();
    }
    // stb will not even tell the size of a very large PNG.
    ByteBuffer header = file.bytes().duplicate().order(ByteOrder.BIG_ENDIAN);
    return file.ifSized(header.getInt(16), header.getInt(20), () -> decode(file))
        .map(texels -> texels.asPlain(ImageFormat.PNG));
  }

  static Result<Texels> tga(Encoded file) {
    int width = file.u16(12);
    int height = file.u16(14);
    Orientation orientation =
        (file.u8(17) & TGA_RIGHT_TO_LEFT) == 0 ? Orientation.UPRIGHT : Orientation.MIRRORED;
    return whole(file, width, height, () -> isWholeTga(file, (long) width * height))
        .map(texels -> orientation.undo(texels.asPlain(ImageFormat.TGA)));
  }

  static Result<Texels> hdr(Encoded file) {
    int[] width = {0};
    int[] height = {0};
    if (!STBImage.stbi_info_from_memory(file.bytes(), width, height, new int[1])) {
      return file.refuse(
          "its header is damaged, or its pixels are not RGBE in rows from the top."
              + " Export it again, or as OpenEXR.");
    }
    return whole(file, width[0], height[0], () -> isWholeHdr(file, width[0], height[0]))
        .map(texels -> texels.asPlain(ImageFormat.HDR));
  }

  /** Whether a BMP file has a Windows header and no compression, which is all that stb reads. */
  static boolean isPlainBmp(Encoded file) {
    return file.u32(14) != BMP_OLD_HEADER && (file.u32(30) == 0 || file.u32(30) == BMP_BIT_FIELDS);
  }

  static Result<Texels> bmp(Encoded file) {
    long width = file.u32(18);
    // A file with its top row first has a negative height.
    long height = Math.abs((long) (int) file.u32(22));
    long row = (width * file.u16(28) + 31) / 32 * 4;
    return whole(file, width, height, () -> file.u32(10) + row * height <= file.length());
  }

  /** Decodes a file whose size has been checked. */
  static Result<Texels> decode(Encoded file) {
    ByteBuffer bytes = file.bytes();
    int[] width = {0};
    int[] height = {0};
    int[] channels = {0};
    Texels.Depth whole =
        STBImage.stbi_is_16_bit_from_memory(bytes) ? Texels.Depth.SHORT : Texels.Depth.BYTE;
    Texels.Depth depth = STBImage.stbi_is_hdr_from_memory(bytes) ? Texels.Depth.FLOAT : whole;
    STBImage.stbi_set_flip_vertically_on_load_thread(0);
    long address =
        switch (depth) {
          case BYTE ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_load_from_memory(bytes, width, height, channels, RGBA));
          case SHORT ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_load_16_from_memory(bytes, width, height, channels, RGBA));
          case FLOAT ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_loadf_from_memory(bytes, width, height, channels, RGBA));
        };
    return address == MemoryUtil.NULL
        ? file.damaged(STBImage.stbi_failure_reason())
        : Result.of(new Texels(width[0], height[0], depth, address, null));
  }

  private static Result<Texels> whole(
      Encoded file, long width, long height, BooleanSupplier isWhole) {
    return file.ifSized(
        width, height, () -> isWhole.getAsBoolean() ? decode(file) : file.cutShort());
  }

  /** After a blank line and the size come plain pixels of four bytes, or run-length coded rows. */
  private static boolean isWholeHdr(Encoded file, int width, int height) {
    long at = 0;
    while (at < file.length() && !file.has(at, "\n\n")) {
      at++;
    }
    at += 2;
    while (at < file.length() && file.u8(at) != '\n') {
      at++;
    }
    at++;
    if (width < 8 || !file.has(at, "\2\2")) {
      return at + 4L * width * height <= file.length();
    }
    for (int row = 0; row < height; row++) {
      at += 4;
      for (long left = 4L * width; left > 0; ) {
        int packet = file.u8(at);
        if (packet == 0) {
          return false;
        }
        left -= packet > 128 ? packet - 128 : packet;
        at += packet > 128 ? 2 : 1 + packet;
      }
    }
    return at <= file.length();
  }

  private static boolean isWholeTga(Encoded file, long pixels) {
    long colors = (long) file.u8(1) * file.u16(5);
    long at = TGA_HEADER + file.u8(0) + colors * ((file.u8(7) + 7) / 8);
    long pixelBytes = (file.u8(16) + 7L) / 8;
    if (file.u8(2) < 8) {
      return at + pixels * pixelBytes <= file.length();
    }
    long left = pixels;
    while (left > 0 && at < file.length()) {
      int packet = file.u8(at);
      int count = (packet & 0x7F) + 1;
      at += 1 + pixelBytes * (packet < 0x80 ? count : 1);
      left -= count;
    }
    return left <= 0 && at <= file.length();
  }
}
