package dev.noodler.exchange.three;

import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.preview.image.Texels;
import java.nio.ByteBuffer;

/**
 * Exports images for a browser. That decodes a plain PNG or JPEG itself. It knows no other format
 * and would cut 16 bits to 8, so the rest become raw little-endian RGBA samples, layer after layer.
 */
final class WebImages {
  static final String FILE = "file";

  private static final String FOLDER = "textures";
  private static final int CHANNELS = 4;
  private static final int CUBE_FACES = 6;
  private static final long MOST_BYTES = 1L << 28;

  private WebImages() {}

  /** Decodes all of an image, so that a page is never the first to find it damaged. */
  static Result<Json.Obj> export(Asset asset, Output output) {
    // Cube maps alone have their origin at the top.
    return Texels.read(
        asset.file(),
        asset.kind() == Asset.Kind.CUBE ? Texels.FirstRow.TOP : Texels.FirstRow.BOTTOM,
        texels ->
            isPlain(asset, texels)
                ? Result.of(Json.object().with(FILE, output.copy(FOLDER, asset)))
                : raw(asset, texels, output));
  }

  private static boolean isPlain(Asset asset, Texels texels) {
    return asset.kind() == Asset.Kind.IMAGE
        && texels.depth() == Texels.Depth.BYTE
        && texels.isPlain(ImageFormat.PNG, ImageFormat.JPEG);
  }

  private static Result<Json.Obj> raw(Asset asset, Texels texels, Output output) {
    int height = texels.height();
    int width = asset.kind() == Asset.Kind.IMAGE ? texels.width() : height;
    int layers = texels.width() % width == 0 ? texels.width() / width : 0;
    if (asset.kind() == Asset.Kind.CUBE && layers != CUBE_FACES) {
      return unfit(asset, texels, "a samplerCUBE needs a row of six square faces.");
    }
    if (layers == 0) {
      return unfit(asset, texels, "a sampler3D needs a row of square slices.");
    }
    Samples samples = Samples.of(texels.depth());
    int row = width * CHANNELS * samples.bytes();
    if ((long) row * height * layers > MOST_BYTES) {
      return unfit(
          asset,
          texels,
          "the limit for raw samples is 256 MiB. Scale it down, or use a PNG of 8 bits.");
    }
    ByteBuffer source = texels.bytes();
    byte[] content = new byte[row * height * layers];
    for (int layer = 0; layer < layers; layer++) {
      for (int y = 0; y < height; y++) {
        source.get((y * layers + layer) * row, content, (layer * height + y) * row, row);
      }
    }
    return Result.of(
        Json.object()
            .with(FILE, output.add(FOLDER, Folders.stem(asset.file()), "bin", content))
            .with("samples", samples.name())
            .with("width", Json.of(width))
            .with("height", Json.of(height))
            .with("layers", Json.of(layers)));
  }

  private static Result<Json.Obj> unfit(Asset asset, Texels texels, String why) {
    return Result.failure(
        Diagnostic.error(
            asset.file(),
            "it is " + texels.width() + " by " + texels.height() + " pixels, but " + why));
  }

  private record Samples(String name, int bytes) {
    static Samples of(Texels.Depth depth) {
      return switch (depth) {
        case BYTE -> new Samples("unorm8", Byte.BYTES);
        case SHORT -> new Samples("unorm16", Short.BYTES);
        case FLOAT -> new Samples("float32", Float.BYTES);
      };
    }
  }
}
