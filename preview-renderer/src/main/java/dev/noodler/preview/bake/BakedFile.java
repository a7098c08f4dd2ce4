package dev.noodler.preview.bake;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Sampling.ColorSpace;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Srgb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Stores baked values in a file's format, and says what was lost on the way. */
final class BakedFile {
  /** Half a step of 8 bits: nearer than this to 0 or 1, clipping is no worse than rounding. */
  private static final double SLACK = 0.5 / 255;

  private BakedFile() {}

  static Result<byte[]> encode(LinearImage image, int channels, Bake bake) {
    boolean hasAlpha =
        channels == 4 && (bake.format() == Bake.Format.PNG || bake.format() == Bake.Format.EXR);
    List<String> losses = losses(image, hasAlpha ? 4 : 3, bake);
    if (channels == 4 && !hasAlpha) {
      losses.add(
          "this format has no alpha, so the fourth channel is left out. Use a .png or an .exr.");
    }
    Place place = new Place.InFile(bake.image().toString());
    int stored = channels == 1 ? 1 : hasAlpha ? 4 : 3;
    List<Diagnostic> warnings =
        losses.stream().map(loss -> Diagnostic.warning(place, loss)).toList();
    return Result.unlessErrors(warnings, bake::format)
        .flatMap(
            format ->
                switch (format) {
                  case PNG -> Result.of(bitmap(image, stored, bake.encoding()).png());
                  case JPEG ->
                      Result.of(
                          bitmap(image, stored, bake.encoding()).jpeg(bake.encoding().quality()));
                  case PFM -> Result.of(image.pfm());
                  case EXR -> Images.exr(image);
                });
  }

  private static Bitmap bitmap(LinearImage image, int channels, Bake.Encoding encoding) {
    int most = (1 << encoding.bits()) - 1;
    return new Bitmap(
        image.width(),
        image.height(),
        channels,
        encoding.bits(),
        (x, y, channel) -> {
          double value = Math.min(1, Math.max(0, image.get(x, image.height() - 1 - y, channel)));
          boolean curved = channel < 3 && encoding.colorSpace() == ColorSpace.SRGB;
          // NaN rounds to 0.
          return (int) Math.round(most * (curved ? Srgb.encode(value) : value));
        });
  }

  private static List<String> losses(LinearImage image, int channels, Bake bake) {
    long broken = 0;
    long clipped = 0;
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    String firstBroken = "";
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int channel = 0; channel < channels; channel++) {
          low = Math.min(low, image.get(x, y, channel));
          high = Math.max(high, image.get(x, y, channel));
        }
        if (Float.isFinite(low) && Float.isFinite(high)) {
          least = Math.min(least, low);
          most = Math.max(most, high);
          clipped += low < -SLACK || high > 1 + SLACK ? 1 : 0;
        } else if (broken++ == 0) {
          firstBroken = show((x + 0.5) / image.width()) + ", " + show((y + 0.5) / image.height());
        }
      }
    }
    List<String> losses = new ArrayList<>();
    String ofAll = " of " + Limits.show((long) image.width() * image.height()) + " texels, ";
    if (broken > 0) {
      losses.add(
          ("in " + Limits.show(broken) + ofAll + "\"" + bake.node() + "\" is NaN or infinite, ")
              + ("first at UV (" + firstBroken + "). ")
              + "Look for a division by zero, or a root or power of a negative number.");
    }
    if (clipped > 0 && !bake.format().holdsFloats()) {
      losses.add(
          ("in " + Limits.show(clipped) + ofAll + "\"" + bake.node() + "\" is clipped to 0..1. ")
              + ("It runs from " + show(least) + " to " + show(most) + ". ")
              + "Remap it, bake it as a normal if it is one, or keep the floats in an .exr.");
    }
    return losses;
  }

  private static String show(double number) {
    return String.format(Locale.ROOT, "%.3g", number);
  }
}
