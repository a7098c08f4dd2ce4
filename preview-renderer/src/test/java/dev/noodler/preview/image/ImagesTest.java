package dev.noodler.preview.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.model.Sampling;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImagesTest {
  @TempDir Path folder;

  private static LinearImage load(Path file) {
    return Images.load(file, Sampling.ColorSpace.LINEAR).orElseThrow();
  }

  private static String error(Path file) {
    return Images.load(file, Sampling.ColorSpace.SRGB).diagnostics().get(0).toString();
  }

  /** One pixel wide; red is stored first, then blue. */
  private Path tga(boolean topFirst, boolean runLength) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(runLength ? 25 : 24).order(ByteOrder.LITTLE_ENDIAN);
    file.put(2, (byte) (runLength ? 10 : 2)).position(12);
    file.putShort((short) 1).putShort((short) 2).put((byte) 24).put((byte) (topFirst ? 0x20 : 0));
    if (runLength) {
      file.put((byte) 1);
    }
    return Files.write(folder.resolve("a.tga"), file.put(new byte[] {0, 0, -1, -1, 0, 0}).array());
  }

  @Test
  void theBottomRowIsRowZero() throws IOException {
    LinearImage image =
        load(ImageFiles.write(folder.resolve("mur à côté.png"), 1, 0xFFFF0000, 0xFF0000FF));
    assertThat(image.get(0, 0, 2)).isEqualTo(1);
    assertThat(image.get(0, 1, 0)).isEqualTo(1);
  }

  @Test
  void srgbIsDecodedInColourButNotInAlpha() throws IOException {
    Path file = ImageFiles.write(folder.resolve("a.png"), 1, 0x80800500);
    LinearImage image = Images.load(file, Sampling.ColorSpace.SRGB).orElseThrow();
    assertThat(image.get(0, 0, 0)).isCloseTo(0.2158605f, within(1e-6f));
    assertThat(image.get(0, 0, 1)).isCloseTo(0.0015176f, within(1e-6f));
    assertThat(image.get(0, 0, 3)).isEqualTo(128 / 255f);
    assertThat(load(file).get(0, 0, 0)).isEqualTo(128 / 255f);
  }

  @Test
  void greyFillsAllColoursAndSixteenBitsAreKept() throws IOException {
    LinearImage eight =
        load(ImageFiles.grey(folder.resolve("8.png"), BufferedImage.TYPE_BYTE_GRAY, 51));
    LinearImage sixteen =
        load(ImageFiles.grey(folder.resolve("16.png"), BufferedImage.TYPE_USHORT_GRAY, 40_001));
    assertThat(IntStream.range(0, 4).mapToObj(channel -> eight.get(0, 0, channel)))
        .containsExactly(0.2f, 0.2f, 0.2f, 1f);
    assertThat(sixteen.get(0, 0, 2)).isEqualTo(40_001 / 65_535f);
  }

  @Test
  void aPaletteIsLookedUp() throws IOException {
    IndexColorModel palette =
        new IndexColorModel(
            1, 2, new byte[] {51, 0}, new byte[2], new byte[2], new byte[] {102, -1});
    BufferedImage indexed = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_BINARY, palette);
    LinearImage image = load(ImageFiles.write(folder.resolve("a.png"), indexed, "png"));
    assertThat(List.of(image.get(0, 0, 0), image.get(0, 0, 3))).containsExactly(0.2f, 0.4f);
  }

  @Test
  void aJpegIsRead() throws IOException {
    LinearImage image = load(ImageFiles.write(folder.resolve("a.jpg"), 1, 0xCC6633));
    assertThat(image.get(0, 0, 0)).isCloseTo(0.8f, within(0.01f));
    assertThat(image.get(0, 0, 2)).isCloseTo(0.2f, within(0.01f));
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void aTgaIsUprightFromEitherOrigin(boolean topFirst, boolean runLength) throws IOException {
    LinearImage image = load(tga(topFirst, runLength));
    assertThat(image.get(0, topFirst ? 1 : 0, 0)).isEqualTo(1);
    assertThat(image.get(0, topFirst ? 0 : 1, 2)).isEqualTo(1);
  }

  @Test
  void aFileCutShortAnywhereIsRefused() throws IOException {
    int[] noise = new Random(1).ints(16).toArray();
    List<byte[]> files =
        List.of(
            Files.readAllBytes(ImageFiles.write(folder.resolve("a.png"), 4, noise)),
            Files.readAllBytes(ImageFiles.write(folder.resolve("a.jpg"), 4, noise)),
            Files.readAllBytes(tga(true, true)),
            Files.readAllBytes(tga(true, false)));
    for (byte[] whole : files) {
      // A PNG ends in a checksum that no pixel needs.
      int needed = whole.length - (whole == files.get(0) ? 4 : 0);
      for (int length = 0; length < needed; length++) {
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
        assertThat(error(cut)).startsWith(cut + ": error: cannot be read: ");
      }
    }
  }

  @Test
  void eachUnusableFileSaysWhy() throws IOException {
    assertThat(error(folder.resolve("gone.png"))).contains("gone.png", "no such file");
    assertThat(error(folder)).contains("folder");
    assertThat(error(Files.writeString(folder.resolve("a.png"), "some words that are no image")))
        .contains("not a PNG, JPEG, TGA, BMP, GIF, TIFF, DDS, HDR or EXR");
    assertThat(error(Files.writeString(folder.resolve("b.png"), "version https://git-lfs")))
        .contains("git lfs pull");
  }

  @Test
  void aSideOverTheLimitIsRefusedByName() throws IOException {
    assertThat(load(ImageFiles.write(folder.resolve("a.png"), 16_384, new int[16_384])).width())
        .isEqualTo(16_384);
    for (String name : List.of("b.png", "b.jpg")) {
      assertThat(error(ImageFiles.write(folder.resolve(name), 1, new int[16_385])))
          .contains("1 by 16,385", "limit of 16,384");
    }
  }

  @Test
  void aPfmHasItsBottomRowFirstInLittleEndian() {
    byte[] pfm = new LinearImage(1, 2, new float[] {1, -2, 3, 9, 4, 5, Float.NaN, 9}).pfm();
    assertThat(new String(pfm, 0, 12, StandardCharsets.US_ASCII)).isEqualTo("PF\n1 2\n-1.0\n");
    FloatBuffer body =
        ByteBuffer.wrap(pfm, 12, pfm.length - 12).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    assertThat(body).isEqualTo(FloatBuffer.wrap(new float[] {1, -2, 3, 4, 5, Float.NaN}));
  }
}
