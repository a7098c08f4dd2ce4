package dev.noodler.nodes.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.eval.Environment;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * A texture that a case spells out, with linear values from 0 to 1.
 *
 * <p>A texel is a grey, {@code [r, g, b]} or {@code [r, g, b, a]}. An image is one texel, or {@code
 * {"texels": [bottom row, ..., top row], "filter": "nearest", "wrap": "clamp"}}, which is linear
 * and repeats unless it says otherwise. A volume is a row of square slices. A cube is one row of
 * six texels, in the order +x, -x, +y, -y, +z, -z, and is never filtered.
 */
record TestImage(Type.Sampler type, List<List<Value>> rows, Sampling sampling)
    implements Environment.Texels {
  private static final int FACES = 6;

  static TestImage of(Type.Sampler type, Json json) {
    boolean cube = type == Type.Sampler.SAMPLER_CUBE;
    Json.Obj image = json instanceof Json.Obj given ? given : Json.object();
    List<List<Value>> rows =
        image
            .get("texels")
            .map(all -> items(all).map(row -> items(row).map(TestImage::texel).toList()).toList())
            .orElseGet(() -> List.of(Collections.nCopies(cube ? FACES : 1, texel(json))));
    String filter = cube ? "nearest" : image.text("filter").orElse("linear");
    return new TestImage(
        type,
        rows,
        new Sampling(
            Sampling.ColorSpace.LINEAR,
            Keywords.parse(Sampling.Wrap.class, image.text("wrap").orElse("repeat")).orElseThrow(),
            Keywords.parse(Sampling.Filter.class, filter).orElseThrow()));
  }

  private static Stream<Json> items(Json array) {
    return ((Json.Arr) array).items().stream();
  }

  private static Value texel(Json json) {
    Literal literal = new Literal(json);
    return literal
        .as(Type.FLOAT3)
        .map(rgb -> Value.generate(Type.FLOAT4, i -> i < 3 ? rgb.get(i) : 1))
        .orElseGet(() -> literal.as(Type.FLOAT4).orElseThrow());
  }

  @Override
  public int size(int axis) {
    int width = rows.get(0).size();
    if (type == Type.Sampler.SAMPLER_2D) {
      return axis == 0 ? width : rows.size();
    }
    return axis < 2 ? rows.size() : width / rows.size();
  }

  @Override
  public Value sample(Value at) {
    if (type == Type.Sampler.SAMPLER_CUBE) {
      int major =
          Stream.of(0, 1, 2).max(Comparator.comparing(i -> Math.abs(at.get(i)))).orElseThrow();
      return rows.get(0).get(2 * major + (at.get(major) < 0 ? 1 : 0));
    }
    double[] sum = new double[4];
    for (int corner = 0; corner < 1 << at.size(); corner++) {
      int[] index = new int[3];
      double weight = 1;
      for (int axis = 0; axis < at.size(); axis++) {
        double exact = at.get(axis) * size(axis);
        double place =
            sampling.filter() == Sampling.Filter.NEAREST ? Math.floor(exact) : exact - 0.5;
        double whole = Math.floor(place) + ((corner >> axis) & 1);
        index[axis] = wrap((int) whole, size(axis));
        weight *= 1 - Math.abs(place - whole);
      }
      Value texel = rows.get(index[1]).get(index[0] + index[2] * size(0));
      for (int channel = 0; channel < 4; channel++) {
        sum[channel] += weight * texel.get(channel);
      }
    }
    return Value.floats(sum);
  }

  private int wrap(int index, int size) {
    int twice = Math.floorMod(index, 2 * size);
    return switch (sampling.wrap()) {
      case REPEAT -> Math.floorMod(index, size);
      case CLAMP -> Math.max(0, Math.min(size - 1, index));
      case MIRROR -> Math.min(twice, 2 * size - 1 - twice);
    };
  }

  /** Writes it as a PNG of 16 bits, which is finer than the cases' tolerance. */
  Parameter.Texture write(Path file) {
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_sRGB),
            true,
            false,
            Transparency.TRANSLUCENT,
            DataBuffer.TYPE_USHORT);
    WritableRaster raster = model.createCompatibleWritableRaster(rows.get(0).size(), rows.size());
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < raster.getWidth(); x++) {
        double[] texel = rows.get(y).get(x).toArray();
        assertThat(Arrays.stream(texel)).as("a texel").allMatch(each -> each >= 0 && each <= 1);
        raster.setPixel(
            x,
            rows.size() - 1 - y,
            Arrays.stream(texel).map(each -> each * 0xFFFF + 0.5).toArray());
      }
    }
    try {
      ImageIO.write(new BufferedImage(model, raster, false, null), "png", file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Parameter.Texture(type, file.toString(), sampling, Json.object());
  }
}
