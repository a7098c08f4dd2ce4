package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.ImageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** JPEG files. stb decodes them; their segments say whether it can, and which way is up. */
final class Jpeg {
  private static final int BASELINE = 0xC0;
  private static final int PROGRESSIVE = 0xC2;
  private static final int END = 0xD9;
  private static final int APP1 = 0xE1;
  private static final int APP2 = 0xE2;
  private static final int CMYK_CHANNELS = 4;
  private static final String EXIF = "Exif\0\0";

  /** The markers from 0xC0 to 0xCF begin a frame, but for these. */
  private static final Set<Integer> TABLES = Set.of(0xC4, 0xC8, 0xCC);

  /** A marker, and the offset of what follows its length. */
  private record Segment(int marker, int start) {}

  private Jpeg() {}

  static Result<Texels> decode(Encoded file) {
    List<Segment> segments = segments(file);
    if (segments.stream().noneMatch(segment -> segment.marker() == END)) {
      return file.cutShort();
    }
    return segments.stream()
        .filter(segment -> (segment.marker() & 0xF0) == BASELINE)
        .filter(segment -> !TABLES.contains(segment.marker()))
        .findFirst()
        .map(frame -> decode(file, frame, segments))
        .orElseGet(() -> file.damaged("no frame"));
  }

  private static Result<Texels> decode(Encoded file, Segment frame, List<Segment> segments) {
    if (frame.marker() > PROGRESSIVE || file.u8(frame.start()) != Byte.SIZE) {
      return file.refuse(
          "it is a JPEG of 12 bits, or with lossless or arithmetic coding."
              + " Export it as a baseline or progressive JPEG, or as a PNG.");
    }
    // Other readers turn inks and profiles into colours each in its own way.
    boolean plain =
        file.u8(frame.start() + 5) != CMYK_CHANNELS
            && find(file, segments, APP2, "ICC_PROFILE").isEmpty();
    Orientation orientation =
        find(file, segments, APP1, EXIF)
            .map(exif -> Tiff.orientation(file.stream(exif.start() + EXIF.length())))
            .orElse(Orientation.UPRIGHT);
    return file.ifSized(
            file.bigU16(frame.start() + 3), file.bigU16(frame.start() + 1), () -> Stb.decode(file))
        .map(texels -> orientation.undo(texels.asPlain(plain ? ImageFormat.JPEG : null)));
  }

  private static Optional<Segment> find(
      Encoded file, List<Segment> segments, int marker, String label) {
    return segments.stream()
        .filter(segment -> segment.marker() == marker && file.has(segment.start(), label))
        .findFirst();
  }

  /** Steps over each segment, and through the coded data between them, to the end marker. */
  private static List<Segment> segments(Encoded file) {
    List<Segment> segments = new ArrayList<>();
    int marker = 0;
    for (long at = 2; marker != END && at + 1 < file.length(); ) {
      marker = file.u8(at) == 0xFF ? file.u8(at + 1) : 0;
      boolean hasLength = marker >= BASELINE && marker != 0xFF && (marker < 0xD0 || marker > 0xD8);
      if (hasLength) {
        segments.add(new Segment(marker, (int) at + 4));
      }
      at += hasLength ? 2 + file.bigU16(at + 2) : 1;
    }
    return segments;
  }
}
