package dev.noodler.preview.image;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_COMPRESSIONTYPE_ZIP;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_PIXELTYPE_FLOAT;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_PIXELTYPE_UINT;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_SUCCESS;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.ImageFormat;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyexr.EXRBox2i;
import org.lwjgl.util.tinyexr.EXRChannelInfo;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;
import org.lwjgl.util.tinyexr.EXRTile;
import org.lwjgl.util.tinyexr.EXRVersion;
import org.lwjgl.util.tinyexr.TinyEXR;

/** OpenEXR files, through tinyexr. It keeps each channel in a plane of its own, top row first. */
final class Exr {
  private static final String ADVICE =
      "Export it again as a plain RGB or RGBA image, with ZIP or PIZ compression.";

  /** A rectangle of an image, with the address of each of its channels. */
  private record Block(PointerBuffer planes, int x, int y, int width, int height, int stride) {}

  private Exr() {}

  /** The display window, as RGBA floats. Where the data does not cover it, it is clear. */
  static Result<Texels> decode(Encoded file) {
    ByteBuffer bytes = file.bytes();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      EXRVersion version = EXRVersion.calloc(stack);
      if (TinyEXR.ParseEXRVersionFromMemory(version, bytes) != TINYEXR_SUCCESS
          || version.multipart()
          || version.non_image()) {
        return file.refuse("it is damaged, deep or of several parts. " + ADVICE);
      }
      EXRHeader header = EXRHeader.calloc(stack);
      EXRImage image = EXRImage.calloc(stack);
      PointerBuffer error = stack.callocPointer(1);
      try {
        if (TinyEXR.ParseEXRHeaderFromMemory(header, version, bytes, error) != TINYEXR_SUCCESS) {
          return file.refuse(refusal(error));
        }
        if (!hasColors(header)) {
          return file.refuse("it has no full-size channel named R, G, B or Y. " + ADVICE);
        }
        Supplier<Result<Texels>> pixels =
            () ->
                load(image, header, bytes, error)
                    .map(file::<Texels>refuse)
                    .orElseGet(() -> Result.of(interleave(header, image)));
        return ifSized(
            file, header.data_window(), () -> ifSized(file, header.display_window(), pixels));
      } finally {
        TinyEXR.FreeEXRImage(image);
        TinyEXR.FreeEXRHeader(header);
      }
    }
  }

  private static boolean hasColors(EXRHeader header) {
    return requireNonNull(header.channels()).stream()
            .allMatch(channel -> channel.x_sampling() == 1 && channel.y_sampling() == 1)
        && channels(header).subList(0, 3).stream().anyMatch(index -> index >= 0);
  }

  private static Result<Texels> ifSized(
      Encoded file, EXRBox2i window, Supplier<Result<Texels>> next) {
    return file.ifSized(
        1L + window.max_x() - window.min_x(), 1L + window.max_y() - window.min_y(), next);
  }

  private static Optional<String> load(
      EXRImage image, EXRHeader header, ByteBuffer bytes, PointerBuffer error) {
    IntBuffer types = requireNonNull(header.requested_pixel_types());
    for (int i = 0; i < types.limit(); i++) {
      if (types.get(i) != TINYEXR_PIXELTYPE_UINT) {
        types.put(i, TINYEXR_PIXELTYPE_FLOAT);
      }
    }
    // Each block names its own rows, so the order in which they were written must flip nothing.
    header.line_order(0);
    if (TinyEXR.LoadEXRImageFromMemory(image, header, bytes, error) == TINYEXR_SUCCESS) {
      return Optional.empty();
    }
    // tinyexr has freed what it had decoded, but still points at it.
    image.clear();
    return Optional.of(refusal(error));
  }

  /** The file's channel for red, green, blue and alpha, or -1. Y stands for all three colours. */
  private static List<Integer> channels(EXRHeader header) {
    List<String> names =
        requireNonNull(header.channels()).stream()
            .map(each -> each.pixel_type() == TINYEXR_PIXELTYPE_UINT ? "" : each.nameString())
            .toList();
    int grey = names.indexOf("Y");
    return grey >= 0 && !names.contains("R")
        ? List.of(grey, grey, grey, names.indexOf("A"))
        : List.of(names.indexOf("R"), names.indexOf("G"), names.indexOf("B"), names.indexOf("A"));
  }

  private static Texels interleave(EXRHeader header, EXRImage image) {
    EXRBox2i shown = header.display_window();
    int width = 1 + shown.max_x() - shown.min_x();
    int height = 1 + shown.max_y() - shown.min_y();
    long left = (long) header.data_window().min_x() - shown.min_x();
    long top = (long) header.data_window().min_y() - shown.min_y();
    int[] channels = channels(header).stream().mapToInt(Integer::intValue).toArray();
    boolean plain = left == 0 && top == 0 && width == image.width() && height == image.height();
    return Texels.filled(
            width,
            height,
            Texels.Depth.FLOAT,
            texels ->
                blocks(header, image)
                    .forEach(
                        block -> copy(block, channels, left + block.x(), top + block.y(), texels)))
        .asPlain(plain ? ImageFormat.EXR : null);
  }

  private static void copy(Block block, int[] channels, long left, long top, Texels into) {
    for (int channel = 0; channel < 4; channel++) {
      long plane = channels[channel] < 0 ? MemoryUtil.NULL : block.planes().get(channels[channel]);
      float absent = channel == 3 ? 1 : 0;
      for (long y = Math.max(0, -top); y < Math.min(block.height(), into.height() - top); y++) {
        for (long x = Math.max(0, -left); x < Math.min(block.width(), into.width() - left); x++) {
          MemoryUtil.memPutFloat(
              into.addressOf((int) (left + x), (int) (top + y)) + (long) Float.BYTES * channel,
              plane == MemoryUtil.NULL
                  ? absent
                  : MemoryUtil.memGetFloat(plane + Float.BYTES * (y * block.stride() + x)));
        }
      }
    }
  }

  private static List<Block> blocks(EXRHeader header, EXRImage image) {
    EXRTile.Buffer tiles = image.tiles();
    if (tiles == null) {
      PointerBuffer planes = requireNonNull(image.images());
      return List.of(new Block(planes, 0, 0, image.width(), image.height(), image.width()));
    }
    return tiles.stream()
        .filter(tile -> tile.offset_x() >= 0 && tile.offset_y() >= 0)
        .map(
            tile ->
                new Block(
                    tile.images(header.num_channels()),
                    tile.offset_x() * header.tile_size_x(),
                    tile.offset_y() * header.tile_size_y(),
                    tile.width(),
                    tile.height(),
                    header.tile_size_x()))
        .toList();
  }

  private static String refusal(PointerBuffer error) {
    String reason = MemoryUtil.memASCIISafe(error.get(0));
    TinyEXR.nFreeEXRErrorMessage(error.get(0));
    return "it is damaged, or of a kind that is not supported"
        + (reason == null ? "" : " (" + reason.strip().lines().findFirst().orElse("") + ")")
        + ". "
        + ADVICE;
  }

  /** A ZIP-compressed file of 32-bit floats, which keeps every bit. */
  static byte[] write(LinearImage source) {
    // Readers expect the channels in alphabetical order.
    String names = "ABGR";
    int pixels = source.width() * source.height();
    FloatBuffer samples = MemoryUtil.memAllocFloat(4 * pixels);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      EXRChannelInfo.Buffer channels = EXRChannelInfo.calloc(4, stack);
      IntBuffer types = stack.mallocInt(4);
      PointerBuffer planes = stack.mallocPointer(4);
      for (int plane = 0; plane < 4; plane++) {
        channels.get(plane).name(stack.ASCII(names.substring(plane, plane + 1)));
        types.put(plane, TINYEXR_PIXELTYPE_FLOAT);
        planes.put(plane, MemoryUtil.memAddress(samples));
        for (int i = 0; i < pixels; i++) {
          int y = source.height() - 1 - i / source.width();
          samples.put(source.get(i % source.width(), y, 3 - plane));
        }
      }
      EXRHeader header =
          EXRHeader.calloc(stack)
              .num_channels(4)
              .channels(channels)
              .pixel_types(types)
              .requested_pixel_types(types)
              .compression_type(TINYEXR_COMPRESSIONTYPE_ZIP);
      EXRImage image =
          EXRImage.calloc(stack)
              .num_channels(4)
              .images(planes)
              .width(source.width())
              .height(source.height());
      PointerBuffer memory = stack.callocPointer(1);
      long size = TinyEXR.SaveEXRImageToMemory(image, header, memory, stack.callocPointer(1));
      if (size == 0) {
        throw new IllegalStateException("tinyexr refused a plain RGBA image");
      }
      byte[] file = new byte[Math.toIntExact(size)];
      memory.getByteBuffer(0, file.length).get(file);
      // tinyexr allocates through LWJGL, whose allocator need not be the C library's.
      MemoryUtil.nmemFree(memory.get(0));
      return file;
    } finally {
      MemoryUtil.memFree(samples.clear());
    }
  }
}
