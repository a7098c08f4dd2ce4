package dev.noodler.preview.bake;

import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Sampling.ColorSpace;
import dev.noodler.graph.model.Wire;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The recipe of one image.
 *
 * @param image the file to write, whose extension gives its format
 * @param samples along each side of a texel; their square is averaged
 * @param time in seconds
 * @param overrides values for parameters, by name
 */
public record Bake(
    Wire node,
    Path image,
    Size size,
    int samples,
    double time,
    Map<String, Json> overrides,
    Encoding encoding) {
  private static final int MOST_SAMPLES = 16;
  private static final int LARGEST_SQUARE = 8192;

  /** In texels. */
  public record Size(int width, int height) {
    public static final Size DEFAULT = new Size(512, 512);
  }

  /**
   * How values become a file's numbers.
   *
   * @param normal whether the value is a direction, to be stored at unit length as 0.5 + 0.5 n
   * @param bits for each channel of a PNG
   * @param quality of a JPEG, from 1 to 100
   */
  public record Encoding(ColorSpace colorSpace, boolean normal, int bits, int quality) {
    public static final int DEFAULT_BITS = 8;
    public static final int DEFAULT_QUALITY = 90;

    /** As a texture parameter reads by default, but for normals and floats, which are linear. */
    public static ColorSpace usualColorSpace(Path image, boolean normal) {
      return normal || Format.of(image).filter(Format::holdsFloats).isPresent()
          ? ColorSpace.LINEAR
          : ColorSpace.SRGB;
    }
  }

  enum Format {
    PNG(".png"),
    JPEG(".jpg", ".jpeg"),
    PFM(".pfm"),
    EXR(".exr");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Format(String... extensions) {
      this.extensions = List.of(extensions);
    }

    static Optional<Format> of(Path image) {
      return List.of(values()).stream()
          .filter(each -> each.extensions.stream().anyMatch(e -> Folders.hasExtension(image, e)))
          .findFirst();
    }

    boolean holdsFloats() {
      return this == PFM || this == EXR;
    }
  }

  public Bake {
    overrides = Map.copyOf(overrides);
  }

  /** A sentence for each setting that cannot be baked. */
  public List<String> faults() {
    List<String> faults = new ArrayList<>();
    Format format = Format.of(image).orElse(null);
    if (format == null) {
      faults.add("the image's name must end in .png, .jpg, .exr or .pfm.");
    }
    if (Math.min(size.width(), size.height()) < 1
        || Math.max(size.width(), size.height()) > Limits.TEXTURE_SIDE
        || (long) size.width() * size.height() > LARGEST_SQUARE * LARGEST_SQUARE) {
      faults.add(
          "the size must be from 1 to "
              + Limits.show(Limits.TEXTURE_SIDE)
              + " a side, and at most the area of a square of "
              + Limits.show(LARGEST_SQUARE)
              + ".");
    }
    if (samples < 1 || samples > MOST_SAMPLES) {
      faults.add("the samples must be from 1 to " + MOST_SAMPLES + ".");
    }
    if (!Float.isFinite((float) time)) {
      faults.add("the time must be a finite number.");
    }
    if (encoding.bits() != 8 && (encoding.bits() != 16 || format != Format.PNG)) {
      faults.add("the bits must be 8, or for a .png 16.");
    }
    if (encoding.quality() < 1 || encoding.quality() > 100) {
      faults.add("the quality must be from 1 to 100.");
    }
    if (encoding.colorSpace() != ColorSpace.LINEAR
        && Encoding.usualColorSpace(image, encoding.normal()) == ColorSpace.LINEAR) {
      faults.add("normals and floats are always linear. Leave the colour space out.");
    }
    return faults;
  }

  Format format() {
    return Format.of(image).orElseThrow();
  }
}
