package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest extends GlTest {
  private static int green(Picture picture, int x, int y) {
    return (picture.argb(x, y) >> 8) & 0xFF;
  }

  /** The expected bytes are worked from the formula in the Khronos PBR Neutral specification. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0, 0, 0",
    "0.5, 0.3, 0.1, 181, 139, 69",
    "0.02, 0.05, 0.2, 8, 51, 118",
    "1, 1, 1, 240, 240, 240",
    "8, 2, 0.5, 254, 207, 193",
    "-3, 0.5, 0.25, 0, 188, 137",
    "1e+30, 0, 0, 255, 255, 255"
  })
  void coloursAreToneMappedAndEncodedAsSrgb(
      double r, double g, double b, int red, int green, int blue) {
    Shader shader = Shaders.of("vec4(p_c, 0.3)", Shaders.parameter("c", Value.floats(r, g, b)));
    Shot shot = Shaders.onQuad(shader, 2);
    int argb = picture(shot.withPreview(shot.preview().withBloom(0))).argb(0, 0);
    assertThat(argb >>> 24).isEqualTo(255);
    assertThat((argb >> 16) & 0xFF).isCloseTo(red, within(1));
    assertThat((argb >> 8) & 0xFF).isCloseTo(green, within(1));
    assertThat(argb & 0xFF).isCloseTo(blue, within(1));
  }

  @Test
  void theTopRowComesFirst() {
    Picture picture =
        picture(Shaders.onQuad(Shaders.of("vec4(0, uv.y > 0.5 && uv.x < 0.5, 0, 1)"), 2));
    assertThat(green(picture, 0, 0)).isGreaterThan(200);
    assertThat(List.of(picture.argb(1, 0), picture.argb(0, 1), picture.argb(1, 1)))
        .containsOnly(0xFF000000);
  }

  @Test
  void aVeryBrightEdgeStaysSmooth() {
    Shot shot = Shot.of(Shaders.of("vec4(1000)"), Path.of("")).withSize(64, 64);
    Picture picture = picture(shot.withPreview(Preview.DEFAULT.withBloom(0)));
    long partly =
        Arrays.stream(picture.argb())
            .map(argb -> argb & 0xFF)
            .filter(blue -> blue > 100 && blue < 240)
            .count();
    // The outline is about 160 pixels long. Averaged before tone mapping, all of it is white.
    assertThat(partly).isGreaterThan(80);
  }

  @Test
  void aNanIsBlackAndStaysInItsPixel() {
    Uniform nan = Shaders.parameter("n", Value.floats(Double.NaN));
    Shader shader = Shaders.of("vec4(ivec2(gl_FragCoord.xy) == ivec2(2) ? p_n : 0.5)", nan);
    Picture picture = picture(Shaders.onQuad(shader, 5));
    assertThat(picture.argb(2, 2)).isEqualTo(0xFF000000);
    assertThat(Arrays.stream(picture.argb()).filter(argb -> argb == picture.argb(0, 0)))
        .hasSize(24);
  }

  @Test
  void theStudiosBackdropIsDarkAndHasNoBands() {
    Picture picture = picture(Shot.of(Shaders.of("vec4(0); discard"), Path.of("")));
    int longestRun = 0;
    int run = 0;
    for (int x = 1; x < picture.width(); x++) {
      assertThat(green(picture, x, 500)).isBetween(10, 64);
      run = picture.argb(x, 500) == picture.argb(x - 1, 500) ? run + 1 : 0;
      longestRun = Math.max(longestRun, run);
    }
    // Undithered, the flat middle of this row is one band some 100 pixels wide.
    assertThat(longestRun).isLessThan(20);
  }

  @Test
  void theDaylightBackdropTurnsWithTheCamera() {
    Shot empty =
        Shot.of(Shaders.of("vec4(0); discard"), Path.of(""))
            .withScene(Scene.DAYLIGHT)
            .withSize(9, 9);
    float[] sky = centre(empty.withCamera(OrbitCamera.DEFAULT.orbit(0, -1)));
    float[] ground = centre(empty.withCamera(OrbitCamera.DEFAULT.orbit(0, 1)));
    assertThat(sky[2]).isGreaterThan(2 * sky[0]);
    assertThat(ground[2]).isLessThan(ground[0]);
  }

  @Test
  void aPngHoldsTheSamePixels() throws IOException {
    Picture picture = picture(Shot.of(Shaders.of("vec4(uv, 0, 1)"), Path.of("")).withSize(9, 5));
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(picture.png()));
    assertThat(read.getRGB(0, 0, 9, 5, null, 0, 9)).isEqualTo(picture.argb());
  }
}
