package dev.noodler.exchange.materialx.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImagesTest {
  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  @TempDir Path folder;

  /** Red and green above, blue and a middle grey below. */
  @BeforeEach
  void writeImage() throws IOException {
    Files.write(
        folder.resolve("four.png"),
        new Picture(2, 2, new int[] {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF808080}).png());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          image | color3 | | texcoord vector2 0.25,0.75 | 1,0,0
          image | color3 | in srgb_texture | texcoord vector2 0.75,0.25 | 0.2159,0.2159,0.2159
          image | vector3 | in srgb_texture | texcoord vector2 0.75,0.25 | 0.502,0.502,0.502
          image | color3 | in g22_rec709 | texcoord vector2 0.75,0.25 | 0.2195,0.2195,0.2195
          image | color3 | in srgb_displayp3 | texcoord vector2 0.25,0.75 | 1.2249,-0.0421,-0.0196
          image | color3 | | texcoord vector2 1.25,1.25; uaddressmode string clamp | 0.502,0.502,0.502
          image | color3 | | texcoord vector2 1.75,1.75; uaddressmode string mirror; vaddressmode string clamp | 1,0,0
          image | color3 | | texcoord vector2 1.25,0.25; uaddressmode string constant; default color3 0.1,0.2,0.3 | 0.1,0.2,0.3
          tiledimage | color3 | | texcoord vector2 0.5,0.5; uvtiling vector2 2,2; uvoffset vector2 0.25,0.25 | 0,1,0
          gltf_image | color3 | | texcoord vector2 0.25,0.75; offset vector2 0.5,0; factor color3 1,0.5,1 | 0,0.5,0
          UsdUVTexture | multioutput | | st vector2 0.25,0.75; scale color4 2,2,2,1; bias color4 -0.5,0,0,0 | 1.5
          """)
  void anImageIsReadWhereAndHowMaterialXReadsIt(
      String tag, String type, @Nullable String space, String inputs, String expected) {
    String file = "file filename four.png" + (space == null ? "" : " " + space);
    Shown.of(folder, tag, type, file + ";" + inputs).assertGives(RENDERER, expected);
  }

  @Test
  void aProjectionTakesTheImageThatTheSurfaceFaces() {
    Shown shown =
        Shown.of(
            folder,
            "triplanarprojection",
            "color3",
            "filex filename four.png; position vector3 0,0.25,0.75; normal vector3 3,0,1");
    shown.assertGives(RENDERER, "0.75,0,0");
  }

  @Test
  void aBlurReadsItsImageAgainOverADisc() {
    Shown shown =
        Shown.of(
            folder,
            """
        <image name='sharp' type='float'><input name='file' type='filename' value='four.png'/></image>
        <blur name='out' type='float'>
          <input name='in' type='float' nodename='sharp'/><input name='size' type='float' value='0.2'/>
        </blur>
        """);
    assertThat(shown.nodeTypes()).contains("blurTexture").doesNotContain("texture");
    assertThat(shown.messages()).singleElement().asString().contains("mean over a disc");
  }
}
