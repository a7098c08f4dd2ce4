package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Shot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Exposure, tables, bloom and anti-aliasing. */
class FinishTest extends GlTest {
  private static final Preview QUAD = Preview.DEFAULT.withMesh(MeshSource.Shape.QUAD);
  private static final Preview PLAIN = QUAD.withBloom(0);
  private static final String IDENTITY =
      "LUT_3D_SIZE 2\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n";

  @TempDir Path folder;

  private static Shot flat(double r, double g, double b, Preview preview) {
    return Shaders.onQuad(
            Shaders.of("vec4(p_c, 1)", Shaders.parameter("c", Value.floats(r, g, b))), 2)
        .withPreview(preview);
  }

  private static int[] rgb(Shot shot) {
    int argb = picture(shot).argb(0, 0);
    return new int[] {(argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF};
  }

  private static Picture picture(Shot shot, Quality quality) {
    return renderer.picture(shot, quality).join().orElseThrow();
  }

  private Preview graded(String table) throws IOException {
    return PLAIN.withLut(Optional.of(Files.writeString(folder.resolve("a.cube"), table)));
  }

  @Test
  void aStopDoublesTheLightOfAPictureAndLeavesALinearImageAlone() {
    Shot shot = flat(0.125, 0.075, 0.025, PLAIN.withExposure(2));
    assertThat(rgb(shot)).isEqualTo(rgb(flat(0.5, 0.3, 0.1, PLAIN)));
    assertThat(centre(shot)[0]).isEqualTo(0.125f);
  }

  @Test
  void anIdentityTableShowsPlainSrgbWithNoToneCurve() throws IOException {
    Preview preview = graded("TITLE \"same\"\r\n# A comment.\nDOMAIN_MAX 1 1 1\n" + IDENTITY);
    assertThat(rgb(flat(0.2158605, 1, 0.0015176, preview))).containsExactly(128, 255, 5);
    assertThat(rgb(flat(9, -1, 0.5, preview))).containsExactly(255, 0, 188);
  }

  /** Linear 1, 2.5372 and 4.9538 are sRGB 1, 1.5 and 2. */
  @ParameterizedTest
  @CsvSource({
    "'', 128, 191, 255",
    "DOMAIN_MIN 1 0.5 0;DOMAIN_MAX 3 2.5 8, 0, 128, 64",
    "LUT_3D_INPUT_RANGE 1 3, 0, 64, 128"
  })
  void aTableCoversSrgbFromZeroToTwoUnlessItNamesADomain(String domain, int r, int g, int b)
      throws IOException {
    int[] shown = rgb(flat(1, 2.5372, 4.9538, graded(domain.replace(';', '\n') + "\n" + IDENTITY)));
    int[] expected = {r, g, b};
    IntStream.range(0, 3).forEach(i -> assertThat(shown[i]).isCloseTo(expected[i], within(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LUT_3D_SIZE 2;0 0 0;0,5 0 0 | a.cube:3:1: error: expected 3 numbers
          LUT_3D_SIZE 2;;NaN 0 0      | a.cube:3:1: error: expected 3 numbers
          LUT_3D_SIZE 2;0 0 0 0       | a.cube:2:1: error: expected 3 numbers
          LUT_3D_SIZE 2;0 0 0         | a.cube:2:1: error: a table of side 2 has 8 entries, but the file has 1
          LUT_3D_SIZE 4096;0 0 0      | a.cube:1:1: error: LUT_3D_SIZE must be a whole number from 2 to the limit of 129
          TITLE "a";0 0 0;0 0 0       | a.cube:2:1: error: a .cube file gives its LUT_3D_SIZE before
          TITLE "a"                   | a.cube:1:1: error: there is no LUT_3D_SIZE
          LUT_1D_SIZE 2;0 0 0;1 1 1   | a.cube:1:1: error: a 1D table
          DOMAIN_MAX 1 0 1;TABLE      | a.cube:1:1: error: the domain's maximum must be above
          TABLE1 1 1                  | a.cube:10:1: error: a table of side 2 has 8 entries, but the file has 9
          """)
  void aBrokenTableIsRefusedAtItsLine(String text, String message) throws IOException {
    Preview preview = graded(text.replace(';', '\n').replace("TABLE", IDENTITY));
    assertThat(errors(flat(1, 1, 1, preview))).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @EnumSource(Quality.class)
  void onlyLightWellAboveWhiteGlows(Quality quality) {
    Shot spot =
        Shaders.onQuad(
            Shaders.of(
                "vec4(0, 0, p_k * float(length(position.xy - 0.4) < 0.15), 1)",
                Shaders.parameter("k", Value.floats(1.5))),
            40);
    assertThat(picture(spot, quality).argb())
        .isEqualTo(picture(spot.withPreview(PLAIN), quality).argb());

    Picture glowing = picture(spot.withPreview(QUAD.withExposure(3)), quality);
    // The spot's middle is at (28, 12), and its radius 3 pixels.
    List<Integer> outwards =
        IntStream.of(23, 19, 12).mapToObj(x -> glowing.argb(x, 12) & 0xFF).toList();
    assertThat(outwards.get(0)).isBetween(40, 160).isGreaterThan(outwards.get(1));
    assertThat(outwards.get(1)).isGreaterThan(outwards.get(2));
    assertThat(glowing.argb(28, 16) & 0xFF).isGreaterThan(2 * (glowing.argb(28, 28) & 0xFF));
    assertThat(glowing.argb(23, 12) & 0xFFFF00).isZero();
  }

  @ParameterizedTest
  @CsvSource({"REFINED, 2", "STILL, 3"})
  void aPixelIsTheMeanOfItsShadedSamples(Quality quality, int density) throws IOException {
    // Of each pixel, only the first column of samples is white.
    Shot stripes =
        Shaders.onQuad(Shaders.of("vec4(vec3(fract(4 * uv.x) < 0.3), 1)"), 4)
            .withPreview(graded("DOMAIN_MAX 1 1 1\n" + IDENTITY));
    long srgb = Math.round(255 * (1.055 * Math.pow(1.0 / density, 1 / 2.4) - 0.055));
    assertThat(Arrays.stream(picture(stripes, quality).argb()).map(argb -> argb & 0xFF))
        .containsOnly((int) srgb);
  }

  private static long partlyCovered(Picture picture) {
    return Arrays.stream(picture.argb())
        .map(argb -> argb & 0xFF)
        .filter(blue -> blue > 90 && blue < 220)
        .count();
  }

  @ParameterizedTest
  @EnumSource(names = {"REFINED", "STILL"})
  void aClippedEdgeIsSmooth(Quality quality) {
    Shot disc = Shaders.onQuad(Shaders.of("vec4(1); if (length(position) > 0.8) discard"), 64);
    // The outline is about 160 pixels long.
    assertThat(partlyCovered(picture(disc, quality))).isBetween(60L, 220L);
  }

  @Test
  void aQuickPictureHasSmoothOutlinesAndCrispSurfacesWithOrWithoutMultisampling() {
    Shot ball = Shot.of(Shaders.of("vec4(1)"), Path.of("")).withSize(64, 64);
    Shot pattern = Shaders.onQuad(Shaders.of("vec4(vec3(uv.x > 0.3 * uv.y + 0.3), 1)"), 64);
    for (boolean multisamples : new boolean[] {true, false}) {
      try (Renderer other = Renderer.open(() -> multisamples).orElseThrow()) {
        assertThat(partlyCovered(other.picture(ball).join().orElseThrow())).isBetween(60L, 260L);
        assertThat(partlyCovered(other.picture(pattern).join().orElseThrow())).isZero();
      }
    }
  }

  @Test
  void aLargePictureGetsFewerSamples() {
    assertThat(
            IntStream.of(768, 769, 2048, 2049).map(side -> Quality.STILL.density(side, side, 8192)))
        .containsExactly(3, 2, 2, 1);
    assertThat(Quality.STILL.density(8192, 1, 8192)).isEqualTo(1);
  }
}
