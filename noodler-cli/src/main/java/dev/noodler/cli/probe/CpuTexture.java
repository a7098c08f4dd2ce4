package dev.noodler.cli.probe;

import dev.noodler.codegen.eval.Environment;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import java.nio.file.Path;

/** A 2D image, sampled as a GPU samples its full-size level. */
record CpuTexture(LinearImage image, Sampling sampling) implements Environment.Texels {
  static final CpuTexture WHITE =
      new CpuTexture(new LinearImage(1, 1, new float[] {1, 1, 1, 1}), Sampling.DEFAULT);

  static Result<Environment.Texels> load(Path folder, Parameter.Texture texture) {
    return texture.path().isEmpty()
        ? Result.of(WHITE)
        : Images.load(AssetPaths.resolve(folder, texture.path()), texture.sampling().colorSpace())
            .map(image -> new CpuTexture(image, texture.sampling()));
  }

  @Override
  public Value sample(Value coordinates) {
    double x = coordinates.get(0) * image.width();
    double y = coordinates.get(1) * image.height();
    if (sampling.filter() == Sampling.Filter.NEAREST) {
      return Value.generate(Type.FLOAT4, channel -> texel(Math.floor(x), Math.floor(y), channel));
    }
    double left = Math.floor(x - 0.5);
    double bottom = Math.floor(y - 0.5);
    double across = x - 0.5 - left;
    double up = y - 0.5 - bottom;
    return Value.generate(
        Type.FLOAT4,
        channel ->
            (texel(left, bottom, channel) * (1 - across)
                        + texel(left + 1, bottom, channel) * across)
                    * (1 - up)
                + (texel(left, bottom + 1, channel) * (1 - across)
                        + texel(left + 1, bottom + 1, channel) * across)
                    * up);
  }

  @Override
  public int size(int axis) {
    return axis == 0 ? image.width() : image.height();
  }

  private double texel(double x, double y, int channel) {
    return image.get(wrap((int) x, image.width()), wrap((int) y, image.height()), channel);
  }

  private int wrap(int index, int size) {
    int twice = Math.floorMod(index, 2 * size);
    return switch (sampling.wrap()) {
      case REPEAT -> Math.floorMod(index, size);
      case CLAMP -> Math.max(0, Math.min(size - 1, index));
      case MIRROR -> twice < size ? twice : 2 * size - 1 - twice;
    };
  }
}
