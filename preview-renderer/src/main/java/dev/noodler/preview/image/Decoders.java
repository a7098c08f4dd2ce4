package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.ImageFormat;
import java.util.List;
import java.util.Optional;

/** Gives a file to the decoder of its format, which its first bytes tell and its name does not. */
final class Decoders {
  private static final int TGA_HEADER = 18;

  private record Signature(String start, ImageFormat format) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("\211PNG\r\n\032\n", ImageFormat.PNG),
          new Signature("\377\330", ImageFormat.JPEG),
          new Signature("BM", ImageFormat.BMP),
          new Signature("GIF8", ImageFormat.GIF),
          new Signature("II*\0", ImageFormat.TIFF),
          new Signature("MM\0*", ImageFormat.TIFF),
          new Signature("II+\0", ImageFormat.TIFF),
          new Signature("MM\0+", ImageFormat.TIFF),
          new Signature("DDS ", ImageFormat.DDS),
          new Signature("#?", ImageFormat.HDR),
          new Signature("v/1\001", ImageFormat.EXR));

  /** A format that is not read, but is often found under another's extension. */
  private record Stranger(int at, String signature, String name) {}

  private static final List<Stranger> STRANGERS =
      List.of(
          new Stranger(8, "WEBP", "a WebP image"),
          new Stranger(0, "8BPS", "a Photoshop document"),
          new Stranger(0, "\253KTX", "a KTX texture"),
          new Stranger(4, "ftyp", "an AVIF or HEIF image, or a film"));

  private Decoders() {}

  /** The image upright, with its top row first. The caller frees it. */
  static Result<Texels> decode(Encoded file) {
    return format(file).map(format -> decode(file, format)).orElseGet(() -> unknown(file));
  }

  private static Result<Texels> decode(Encoded file, ImageFormat format) {
    Result<Texels> texels =
        switch (format) {
          case PNG -> Stb.png(file);
          case JPEG -> Jpeg.decode(file);
          case TGA -> Stb.tga(file);
          case BMP -> Stb.isPlainBmp(file) ? Stb.bmp(file) : JavaImages.bmp(file);
          case GIF -> JavaImages.gif(file);
          case TIFF -> Tiff.decode(file);
          case DDS -> Dds.decode(file);
          case HDR -> Stb.hdr(file);
          case EXR -> Exr.decode(file);
        };
    boolean wellNamed = ImageFormat.ofName(file.file().toString()).equals(Optional.of(format));
    return texels.map(found -> wellNamed ? found : found.asPlain(null));
  }

  private static Optional<ImageFormat> format(Encoded file) {
    return SIGNATURES.stream()
        .filter(signature -> file.has(0, signature.start()))
        .map(Signature::format)
        .findFirst()
        .or(() -> isTga(file) ? Optional.of(ImageFormat.TGA) : Optional.empty());
  }

  /** TGA has no signature; its third byte is one of three kinds, plus 8 if run-length coded. */
  private static boolean isTga(Encoded file) {
    int kind = file.u8(2) & ~8;
    return file.length() >= TGA_HEADER && file.u8(1) <= 1 && kind >= 1 && kind <= 3;
  }

  private static Result<Texels> unknown(Encoded file) {
    if (file.has(0, "version https://git-lfs")) {
      return file.refuse("it is a Git LFS pointer, and not the image. Run \"git lfs pull\".");
    }
    return file.refuse(
        STRANGERS.stream()
            .filter(stranger -> file.has(stranger.at(), stranger.signature()))
            .map(
                stranger ->
                    "it is " + stranger.name() + ". Export it as " + ImageFormat.names() + ".")
            .findFirst()
            .orElse(
                "it is not a "
                    + ImageFormat.names()
                    + " image, or its start is damaged. Export it as one of these."));
  }
}
