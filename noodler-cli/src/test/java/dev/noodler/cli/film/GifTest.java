package dev.noodler.cli.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.preview.image.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GifTest {
  private static final int SIDE = 128;

  private static Picture picture(IntBinaryOperator rgb) {
    return new Picture(
        SIDE,
        SIDE,
        IntStream.range(0, SIDE * SIDE)
            .map(i -> 0xFF000000 | rgb.applyAsInt(i % SIDE, i / SIDE))
            .toArray());
  }

  @Test
  void aFewColoursComeBackExactlyInEveryFrame() throws IOException {
    List<Picture> frames =
        IntStream.range(0, 3)
            .mapToObj(n -> picture((x, y) -> x / 8 == n ? 0xFF8010 : y < 9 ? 0 : 0x203040))
            .toList();
    List<BufferedImage> shown = Playback.of(Gif.of(frames, 25)).frames();
    assertThat(shown).hasSize(3);
    for (int n = 0; n < 3; n++) {
      assertThat(shown.get(n).getRGB(0, 0, SIDE, SIDE, null, 0, SIDE))
          .isEqualTo(frames.get(n).argb());
    }
  }

  @Test
  void aGradientIsRightOnAverageAndOneSparkKeepsItsColour() throws IOException {
    Picture frame = picture((x, y) -> x + y == 0 ? 0x00FFFF : (2 * x) << 16 | (2 * y) << 8);
    BufferedImage shown = Playback.of(Gif.of(List.of(frame), 25)).frames().get(0);
    assertThat(shown.getRGB(0, 0)).isEqualTo(0xFF00FFFF);
    // A column is narrower than a band of the palette, which is 16 wide and so up to 8 off.
    for (int x = 16; x < SIDE - 16; x++) {
      int column = x;
      double red =
          IntStream.range(0, 2 * SIDE)
              .map(i -> shown.getRGB(column + i % 2, i / 2) >> 16 & 0xFF)
              .average()
              .orElseThrow();
      assertThat(red).as("column %d", x).isCloseTo(2 * x + 1, within(3.0));
    }
  }

  @Test
  void delaysAddUpToTheRateAndAStillFrameCostsLittle() throws IOException {
    Picture frame = picture((x, y) -> x * y * 977 & 0xFFFFFF);
    byte[] thirty = Gif.of(Collections.nCopies(30, frame), 30);
    assertThat(Playback.of(thirty).hundredths()).isEqualTo(100);
    assertThat(thirty.length).isLessThan(2 * Gif.of(List.of(frame), 30).length);
    assertThat(thirty).asString().contains("NETSCAPE2.0");
  }
}
