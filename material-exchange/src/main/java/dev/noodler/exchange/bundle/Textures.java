package dev.noodler.exchange.bundle;

import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.Texels;
import java.util.Optional;

/** Checks and writes images, and says how each is sampled. */
final class Textures {
  private static final String FOLDER = "textures";
  private static final int CUBE_FACES = 6;

  private Textures() {}

  /** Decodes all of an image, so that a game is never the first to find it damaged. */
  static Result<Json.Obj> export(Asset asset, Output output) {
    return Texels.read(
        asset.file(),
        Texels.FirstRow.TOP,
        texels ->
            describe(asset, texels)
                .flatMap(
                    image ->
                        write(asset, texels, output)
                            .map(path -> Json.object().with("file", path).withAll(image))));
  }

  /** A game reads five formats. Anything else becomes a PNG or an EXR file of the same samples. */
  private static Result<String> write(Asset asset, Texels texels, Output output) {
    if (texels.isPlain(
        ImageFormat.PNG, ImageFormat.JPEG, ImageFormat.TGA, ImageFormat.HDR, ImageFormat.EXR)) {
      return Result.of(output.copy(FOLDER, asset));
    }
    String stem = Folders.stem(asset.file());
    return texels.depth() == Texels.Depth.FLOAT
        ? Images.load(asset.file(), Sampling.ColorSpace.LINEAR)
            .flatMap(Images::exr)
            .map(exr -> output.add(FOLDER, stem, "exr", exr))
        : Result.of(output.add(FOLDER, stem, "png", Bitmap.of(texels).png()));
  }

  /** A material's texture. {@code image} is what {@link #export} said, or empty for white. */
  static Json sampled(Parameter.Texture texture, Json.Obj image) {
    Sampling sampling = texture.sampling();
    boolean floats = image.text("samples").equals(Optional.of(samples(Texels.Depth.FLOAT)));
    return Json.object()
        .with("type", texture.type().toString())
        .withAll(image)
        .with(
            "colorSpace", Keywords.of(floats ? Sampling.ColorSpace.LINEAR : sampling.colorSpace()))
        .with("wrap", Keywords.of(sampling.wrap()))
        .with("filter", Keywords.of(sampling.filter()));
  }

  private static Result<Json.Obj> describe(Asset asset, Texels texels) {
    int squares = texels.width() % texels.height() == 0 ? texels.width() / texels.height() : 0;
    String size = "it is " + texels.width() + " by " + texels.height() + " pixels, but ";
    if (asset.kind() == Asset.Kind.CUBE && squares != CUBE_FACES) {
      return Result.failure(
          Diagnostic.error(asset.file(), size + "a samplerCUBE needs a row of six square faces."));
    }
    if (asset.kind() == Asset.Kind.VOLUME && squares == 0) {
      return Result.failure(
          Diagnostic.error(asset.file(), size + "a sampler3D needs a row of square slices."));
    }
    return Result.of(
        Json.object()
            .with("width", Json.of(texels.width()))
            .with("height", Json.of(texels.height()))
            .with("samples", samples(texels.depth())));
  }

  private static String samples(Texels.Depth depth) {
    return switch (depth) {
      case BYTE -> "unorm8";
      case SHORT -> "unorm16";
      case FLOAT -> "float32";
    };
  }
}
