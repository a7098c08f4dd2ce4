package dev.noodler.graph.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that can be a texture. */
public enum ImageFormat {
  PNG(".png"),
  JPEG(".jpg", ".jpeg"),
  TGA(".tga"),
  BMP(".bmp"),
  GIF(".gif"),
  TIFF(".tif", ".tiff"),
  DDS(".dds"),
  HDR(".hdr"),
  EXR(".exr");

  private final String extensions;

  ImageFormat(String... extensions) {
    this.extensions = String.join(" ", extensions);
  }

  /** What a file's name claims, in any letter case. Its content may be another. */
  public static Optional<ImageFormat> ofName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.extensions().anyMatch(name::endsWith))
        .findFirst();
  }

  /** Those of every format, each with its dot. */
  public static List<String> allExtensions() {
    return Arrays.stream(values()).flatMap(ImageFormat::extensions).toList();
  }

  /** For a message: "PNG, JPEG, ... or EXR". */
  public static String names() {
    List<ImageFormat> all = List.of(values());
    return all.stream().limit(all.size() - 1L).map(Enum::name).collect(joining(", "))
        + " or "
        + all.get(all.size() - 1);
  }

  private Stream<String> extensions() {
    return Arrays.stream(extensions.split(" "));
  }
}
