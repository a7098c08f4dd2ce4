package dev.noodler.preview.image;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_COMPRESSIONTYPE_ZIP;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_PIXELTYPE_FLOAT;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_PIXELTYPE_UINT;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_SUCCESS;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.system.FileVersion;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  /** Decodes a file to RGBA floats, and lends them to {@code use}. */
  static <T> Result<T> read(
      Path file, ByteBuffer bytes, Texels.FirstRow firstRow, Function<Texels, Result<T>> use) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      EXRVersion version = EXRVersion.calloc(stack);
      if (TinyEXR.ParseEXRVersionFromMemory(version, bytes) != TINYEXR_SUCCESS
          || version.multipart()
          || version.non_image()) {
        return FileVersion.unreadable(file, "it is damaged, deep or of several parts. " + ADVICE);
      }
      EXRHeader header = EXRHeader.calloc(stack);
      EXRImage image = EXRImage.calloc(stack);
      PointerBuffer error = stack.callocPointer(1);
      try {
        Optional<String> fault =
            TinyEXR.ParseEXRHeaderFromMemory(header, version, bytes, error) == TINYEXR_SUCCESS
                ? fault(header).or(() -> load(image, header, bytes, error))
                : Optional.of(refusal(error));
        return fault.isPresent()
            ? FileVersion.unreadable(file, fault.get())
            : interleave(header, image, firstRow, use);
      } finally {
        TinyEXR.FreeEXRImage(image);
        TinyEXR.FreeEXRHeader(header);
      }
    }
  }

  private static Optional<String> fault(EXRHeader header) {
    EXRBox2i window = header.data_window();
    List<Integer> colors = channels(header);
    boolean plain =
        requireNonNull(header.channels()).stream()
            .allMatch(channel -> channel.x_sampling() == 1 && channel.y_sampling() == 1);
    if (!plain || colors.subList(0, 3).stream().allMatch(index -> index < 0)) {
      return Optional.of("it has no full-size channel named R, G, B or Y. " + ADVICE);
    }
    return ImageFaults.size(
        1L + window.max_x() - window.min_x(), 1L + window.max_y() - window.min_y());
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

  private static <T> Result<T> interleave(
      EXRHeader header, EXRImage image, Texels.FirstRow firstRow, Function<Texels, Result<T>> use) {
    int width = image.width();
    int height = image.height();
    List<Integer> channels = channels(header);
    long rgba = MemoryUtil.nmemCallocChecked(4L * width * height, Float.BYTES);
    try {
      for (Block block : blocks(header, image)) {
        for (int y = 0; y < Math.min(block.height(), height - block.y()); y++) {
          long row = firstRow == Texels.FirstRow.TOP ? block.y() + y : height - 1L - block.y() - y;
          long start = rgba + 4L * Float.BYTES * (row * width + block.x());
          copyRow(block, y, Math.min(block.width(), width - block.x()), channels, start);
        }
      }
      return use.apply(new Texels(width, height, Texels.Depth.FLOAT, rgba));
    } finally {
      MemoryUtil.nmemFree(rgba);
    }
  }

  private static void copyRow(Block block, int y, int count, List<Integer> channels, long start) {
    for (int channel = 0; channel < 4; channel++) {
      int plane = channels.get(channel);
      float absent = channel == 3 ? 1 : 0;
      long from =
          plane < 0 ? 0 : block.planes().get(plane) + (long) Float.BYTES * y * block.stride();
      for (long x = 0; x < count; x++) {
        MemoryUtil.memPutFloat(
            start + Float.BYTES * (4 * x + channel),
            plane < 0 ? absent : MemoryUtil.memGetFloat(from + Float.BYTES * x));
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
