package dev.noodler.cli.command;

import dev.noodler.graph.model.Sampling.ColorSpace;
import dev.noodler.graph.model.Wire;
import dev.noodler.preview.bake.Bake;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that describe one baked image. */
final class BakeOptions {
  @Option(
      names = "--node",
      required = true,
      paramLabel = "ID[.PIN[.SWIZZLE]]",
      description = "The output to bake, written as a wire is.")
  private String node = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "IMAGE",
      description = "A .png or .jpg, which hold 0..1, or an .exr or .pfm of floats.")
  private Path out = Path.of("");

  @Option(
      names = "--size",
      paramLabel = "N|WxH",
      converter = SizeConverter.class,
      description = "In texels. Default: 512.")
  private Bake.Size size = Bake.Size.DEFAULT;

  @Option(
      names = "--color-space",
      paramLabel = "srgb|linear",
      description = "As the texture parameter will declare it. Default: srgb; use linear for data.")
  private @Nullable ColorSpace colorSpace;

  @Option(names = "--normal", description = "Stores a direction as a normal map does.")
  private boolean normal;

  @Option(names = "--bits", paramLabel = "8|16", description = "For a .png. Default: 8.")
  private int bits = Bake.Encoding.DEFAULT_BITS;

  @Option(names = "--quality", paramLabel = "1..100", description = "For a .jpg. Default: 90.")
  private int quality = Bake.Encoding.DEFAULT_QUALITY;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Averages N by N samples in each texel. Default: 1, at its centre.")
  private int samples = 1;

  @Option(names = "--time", paramLabel = "S", description = "In seconds. Default: 0.")
  private double time;

  /** Reads {@code --size}. */
  static final class SizeConverter implements CommandLine.ITypeConverter<Bake.Size> {
    @Override
    public Bake.Size convert(String text) {
      if (!text.matches("\\d{1,9}([xX]\\d{1,9})?")) {
        throw new CommandLine.TypeConversionException(
            "\"" + text + "\" is not a size, such as 512 or 256x64");
      }
      String[] sides = text.toLowerCase(Locale.ROOT).split("x", -1);
      return new Bake.Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[sides.length - 1]));
    }
  }

  Bake bake() {
    ColorSpace space = colorSpace == null ? Bake.Encoding.usualColorSpace(out, normal) : colorSpace;
    return new Bake(
        Wire.parse(node),
        out,
        size,
        samples,
        time,
        Map.of(),
        new Bake.Encoding(space, normal, bits, quality));
  }
}
