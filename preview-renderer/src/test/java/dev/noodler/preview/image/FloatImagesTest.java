package dev.noodler.preview.image;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Sampling;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatImagesTest {
  @TempDir Path folder;

  private LinearImage load(byte[] file) throws IOException {
    // Declared as sRGB, which a file of floats ignores.
    return Images.load(Files.write(folder.resolve("a"), file), Sampling.ColorSpace.SRGB)
        .orElseThrow();
  }

  private static List<Float> pixel(LinearImage image, int x, int y) {
    return IntStream.range(0, 4).mapToObj(channel -> image.get(x, y, channel)).toList();
  }

  /** Eight by two pixels; the top row is (64, 32, 0) and the bottom row (0.5, 0.25, 0). */
  private static byte[] hdr(boolean runLength) {
    ByteBuffer file = ByteBuffer.allocate(256);
    file.put("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 8\n".getBytes(US_ASCII));
    for (int exponent : new int[] {135, 128}) {
      byte[] pixel = {(byte) 128, 64, 0, (byte) exponent};
      if (runLength) {
        file.put(new byte[] {2, 2, 0, 8});
        IntStream.range(0, 4).forEach(channel -> file.put((byte) (128 + 8)).put(pixel[channel]));
      } else {
        IntStream.range(0, 8).forEach(x -> file.put(pixel));
      }
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  private static ByteBuffer attribute(ByteBuffer file, String name, String type, int size) {
    return file.put((name + "\0" + type + "\0").getBytes(US_ASCII)).putInt(size);
  }

  /** By the format's specification: one channel of half floats, -2 above 1.5, uncompressed. */
  private static byte[] exr(String channel, int width, boolean tiled) {
    ByteBuffer file = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(20_000_630).putInt(tiled ? 0x202 : 2);
    attribute(file, "channels", "chlist", 19).put((channel + "\0").getBytes(US_ASCII));
    file.putInt(1).putInt(0).putInt(1).putInt(1).put((byte) 0);
    attribute(file, "compression", "compression", 1).put((byte) 0);
    attribute(file, "dataWindow", "box2i", 16).putLong(0).putInt(width - 1).putInt(1);
    attribute(file, "displayWindow", "box2i", 16).putLong(0).putInt(width - 1).putInt(1);
    attribute(file, "lineOrder", "lineOrder", 1).put((byte) 0);
    attribute(file, "pixelAspectRatio", "float", 4).putFloat(1);
    attribute(file, "screenWindowCenter", "v2f", 8).putLong(0);
    attribute(file, "screenWindowWidth", "float", 4).putFloat(1);
    if (tiled) {
      attribute(file, "tiles", "tiledesc", 9).putInt(1).putInt(1).put((byte) 0);
    }
    long first = file.put((byte) 0).position() + 16L;
    file.putLong(first).putLong(first + (tiled ? 22 : 10));
    for (int y = 0; y < 2; y++) {
      if (tiled) {
        file.putInt(0).putInt(y).putLong(0);
      } else {
        file.putInt(y);
      }
      file.putInt(2).putShort((short) (y == 0 ? 0xC000 : 0x3E00));
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anHdrIsLinearUnclampedAndUpright(boolean runLength) throws IOException {
    LinearImage image = load(hdr(runLength));
    assertThat(pixel(image, 7, 1)).containsExactly(64f, 32f, 0f, 1f);
    assertThat(pixel(image, 0, 0)).containsExactly(0.5f, 0.25f, 0f, 1f);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anExrIsSignedAndUpright(boolean tiled) throws IOException {
    LinearImage image = load(exr("G", 1, tiled));
    assertThat(pixel(image, 0, 1)).containsExactly(0f, -2f, 0f, 1f);
    assertThat(pixel(image, 0, 0)).containsExactly(0f, 1.5f, 0f, 1f);
    assertThat(pixel(load(exr("Y", 1, tiled)), 0, 0)).containsExactly(1.5f, 1.5f, 1.5f, 1f);
  }

  @Test
  void anExrThatIsWrittenKeepsEveryBit() throws IOException {
    Random random = new Random(1);
    float[] rgba = new float[4 * 5 * 19];
    IntStream.range(0, rgba.length).forEach(i -> rgba[i] = (float) random.nextGaussian() * 1e6f);
    LinearImage written = new LinearImage(5, 19, rgba);
    LinearImage read = load(Images.exr(written).orElseThrow());
    assertThat(read.pfm()).isEqualTo(written.pfm());
    assertThat(read.get(4, 18, 3)).isEqualTo(rgba[rgba.length - 1]);
  }

  @Test
  void aFileOfFloatsCutShortAnywhereIsRefused() throws IOException {
    for (byte[] whole : List.of(hdr(true), hdr(false), exr("R", 1, false), exr("R", 1, true))) {
      for (int length = 0; length < whole.length; length++) {
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
        assertThat(Images.load(cut, Sampling.ColorSpace.LINEAR).diagnostics().toString())
            .as("%d of %d bytes", length, whole.length)
            .contains(cut + ": error: cannot be read: ");
      }
    }
  }

  @Test
  void anExrWithNoColourOrOfTooGreatASizeSaysSo() throws IOException {
    Path depth = Files.write(folder.resolve("depth.exr"), exr("Z", 1, false));
    Path wide = Files.write(folder.resolve("wide.exr"), exr("R", 20_000, false));
    assertThat(Images.load(depth, Sampling.ColorSpace.LINEAR).diagnostics().toString())
        .contains("R, G, B or Y");
    assertThat(Images.load(wide, Sampling.ColorSpace.LINEAR).diagnostics().toString())
        .contains("20,000 by 2", "16,384");
  }
}
