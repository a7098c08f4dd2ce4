package dev.noodler.exchange.jme;

import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Sampling;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Texels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives the engine each image in a form that it reads without changing a value. The description has
 * a path for each colour space, and one path for both if one file serves.
 */
final class Textures {
  static final String FOLDER = "Textures";

  private static final int PNG_BITS = 24;
  private static final int PNG_COLOR_TYPE = 25;
  private static final Set<Byte> GREY_RGB_RGBA = Set.of((byte) 0, (byte) 2, (byte) 6);

  private Textures() {}

  static Result<Json.Obj> write(Asset asset, Output output) {
    return Texels.read(
        asset.file(),
        Texels.FirstRow.BOTTOM,
        texels ->
            asset.kind() == Asset.Kind.IMAGE && isReadAsItIs(asset.file(), texels)
                ? Result.of(both(output.copy(FOLDER, asset)))
                : convert(
                    asset,
                    Images.linear(texels, Sampling.ColorSpace.LINEAR),
                    texels.depth(),
                    output));
  }

  static String path(Json.Obj description, Sampling.ColorSpace space) {
    return description.text(Keywords.of(space)).orElseThrow();
  }

  /** Whether a file holds floats, which are linear whatever they are declared as. */
  static boolean isFloat(String path) {
    return path.endsWith(".pfm");
  }

  /** Other kinds go through Java's colour conversion, which brightens grey and drops bits. */
  private static boolean isReadAsItIs(Path file, Texels texels) {
    if (!texels.isPlain(ImageFormat.PNG)) {
      return texels.isPlain(ImageFormat.JPEG);
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      return bytes[PNG_BITS] == Byte.SIZE
          && GREY_RGB_RGBA.contains(bytes[PNG_COLOR_TYPE])
          && !new String(bytes, StandardCharsets.ISO_8859_1).contains("tRNS");
    } catch (IOException e) {
      // Its samples have been read, and will do.
      return false;
    }
  }

  private static Result<Json.Obj> convert(
      Asset asset, LinearImage image, Texels.Depth depth, Output output) {
    String stem = Folders.stem(asset.file());
    int squares = image.width() % image.height() == 0 ? image.width() / image.height() : 0;
    if (asset.kind() == Asset.Kind.CUBE && squares != Dds.FACES) {
      return refusal(asset, "a cube map needs a row of six square faces.");
    }
    if (asset.kind() == Asset.Kind.VOLUME && squares == 0) {
      return refusal(asset, "a volume needs a row of square slices.");
    }
    if (depth == Texels.Depth.BYTE) {
      return Result.of(both(output.add(FOLDER, stem, "dds", Dds.of(image, asset.kind()))));
    }
    if (asset.kind() != Asset.Kind.IMAGE || !isOpaque(image)) {
      return refusal(
          asset,
          "jMonkeyEngine loads more than 8 bits a sample only from a flat image with no alpha."
              + " Save it with 8 bits, or put its alpha in an image of its own.");
    }
    Json.Obj exact = both(output.add(FOLDER, stem, "pfm", image.pfm()));
    // No texture format decodes 16-bit sRGB.
    return Result.of(
        depth == Texels.Depth.FLOAT
            ? exact
            : exact.with(
                Keywords.of(Sampling.ColorSpace.SRGB),
                output.add(FOLDER, stem, "dds", Dds.of(image, asset.kind()))));
  }

  private static boolean isOpaque(LinearImage image) {
    return IntStream.range(0, image.width() * image.height())
        .allMatch(i -> image.get(i % image.width(), i / image.width(), 3) == 1);
  }

  private static Json.Obj both(String path) {
    return Json.object()
        .with(Keywords.of(Sampling.ColorSpace.SRGB), path)
        .with(Keywords.of(Sampling.ColorSpace.LINEAR), path);
  }

  private static Result<Json.Obj> refusal(Asset asset, String message) {
    return Result.failure(Diagnostic.error(asset.file(), message));
  }
}
