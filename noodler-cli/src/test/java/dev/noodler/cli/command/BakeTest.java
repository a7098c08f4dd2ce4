package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.model.Sampling.ColorSpace;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BakeTest {
  private static final String NODES =
      """
      'uv': {'type': 'uv'},
      'time': {'type': 'time'},
      'gain': {'type': 'parameter', 'name': 'gain'},
      'four': {'type': 'expression', 'code': 'float4(u, g, 0.25)', 'inputs': {'u': 'uv', 'g': 'gain'}},
      'wide': {'type': 'expression', 'code': 'float4(8 * u - 4, t, -7)', 'inputs': {'u': 'uv', 't': 'time'}},
      'tilted': {'type': 'expression', 'code': 'float3(-3, 0, 4)'},
      'edge': {'type': 'expression', 'code': 'u.x < 0.3', 'inputs': {'u': 'uv'}},
      'root': {'type': 'expression', 'code': 'sqrt(u.x - 0.5)', 'inputs': {'u': 'uv'}},
      'matrix': {'type': 'expression', 'code': 'float2x2(1, 2, 3, 4)'},
      'broken': {'type': 'noSuchType'},
      'result': {'type': 'unlitOutput', 'inputs': {'color': 'broken'}}
      """;

  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void writeGraph() {
    graph =
        Noodler.material(
            folder.resolve("a.noodle"), "'gain': {'type': 'float', 'default': 0.5}", NODES);
  }

  private Noodler run(String node, String image, Object... options) {
    return Noodler.run(
        Stream.concat(
                Stream.of("bake", graph, "--node", node, "--out", folder.resolve(image)),
                Stream.of(options))
            .toArray());
  }

  /** The numbers in the file, with no curve undone. */
  private LinearImage bake(String node, String image, Object... options) {
    assertThat(run(node, image, options))
        .isEqualTo(new Noodler(0, folder.resolve(image) + "\n", ""));
    return stored(folder.resolve(image));
  }

  private static LinearImage stored(Path file) {
    return Images.load(file, ColorSpace.LINEAR).orElseThrow();
  }

  private static float[] texel(LinearImage image, int x, int y) {
    return new float[] {
      image.get(x, y, 0), image.get(x, y, 1), image.get(x, y, 2), image.get(x, y, 3)
    };
  }

  @ParameterizedTest
  @CsvSource({"5, 3, 1", "3, 7, 2", "130, 2, 16", "2, 130, 16"})
  void eachTexelHoldsTheValueAtItsCentreInAnyShapeAndAcrossTiles(
      int width, int height, int samples) {
    LinearImage image =
        bake(
            "four",
            "a.png",
            "--size",
            width + "x" + height,
            "--samples",
            samples,
            "--bits",
            16,
            "--color-space",
            "linear",
            "--set",
            "gain=0.75");

    assertThat(image.width()).isEqualTo(width);
    assertThat(image.height()).isEqualTo(height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        assertThat(texel(image, x, y))
            .containsExactly(
                new float[] {(x + 0.5f) / width, (y + 0.5f) / height, 0.75f, 0.25f}, within(2e-5f));
      }
    }
  }

  @Test
  void coloursAreEncodedAsSrgbButAlphaIsNot() {
    assertThat(texel(bake("four", "a.png", "--size", 1), 0, 0))
        .containsExactly(
            new float[] {188 / 255f, 188 / 255f, 188 / 255f, 64 / 255f}, within(1e-6f));
  }

  @ParameterizedTest
  @CsvSource({
    "gain, a.png, 1",
    "gain, a.jpg, 1",
    "uv, a.png, 3",
    "four.out.wzy, a.jpg, 3",
    "four, a.png, 4"
  })
  void aFileHasAsManyChannelsAsTheValueNeeds(String node, String image, int channels)
      throws IOException {
    bake(node, image, "--size", 4);

    assertThat(ImageIO.read(folder.resolve(image).toFile()).getRaster().getNumBands())
        .isEqualTo(channels);
  }

  @Test
  void aJpegKeepsOneChannelsDetailOutOfTheOthers() {
    Noodler.material(
        graph,
        "",
        "'uv': {'type': 'uv'}, 'lines': {'type': 'expression', 'code': 'float3(frac(u.x * 8), 0.5, 0.5)', 'inputs': {'u': 'uv'}}");

    LinearImage image = bake("lines", "a.jpg", "--size", 16, "--color-space", "linear");

    assertThat(texel(image, 4, 4))
        .containsExactly(new float[] {0.25f, 0.5f, 0.5f, 1}, within(0.04f));
    assertThat(texel(image, 5, 4))
        .containsExactly(new float[] {0.75f, 0.5f, 0.5f, 1}, within(0.04f));
  }

  @Test
  void floatsAreKeptWhateverTheirSignAndSize() throws IOException {
    assertThat(texel(bake("wide", "a.exr", "--size", 2, "--time", 90), 0, 1))
        .containsExactly(-2, 2, 90, -7);

    assertThat(run("wide", "a.pfm", "--size", 2).err()).contains("warning", "no alpha");
    assertThat(Pfm.read(folder.resolve("a.pfm")).get(1, 0, 1)).isEqualTo(-2);
  }

  @Test
  void aNormalIsStoredAtUnitLengthAboutMiddleGrey() {
    assertThat(texel(bake("tilted", "a.png", "--size", 1, "--normal", "--bits", 16), 0, 0))
        .containsExactly(new float[] {0.2f, 0.5f, 0.9f, 1}, within(2e-5f));
  }

  @Test
  void samplesAreAveragedBeforeTheCurve() {
    // One column of four is lit, and a quarter is 137 in sRGB.
    assertThat(bake("edge", "a.png", "--size", 1, "--samples", 4).get(0, 0, 0))
        .isEqualTo(137 / 255f);
  }

  @Test
  void whatAFileCannotHoldIsWarnedOfAndTheImageIsStillMade() {
    Noodler clipped = run("wide.out.x", "a.png", "--size", 8);
    Noodler broken = run("root", "b.png", "--size", 4);

    assertThat(clipped.exit()).isZero();
    assertThat(clipped.errors())
        .singleElement()
        .asString()
        .contains("a.png: warning: in 56 of 64 texels", "from -3.50 to 3.50");
    assertThat(broken.errors())
        .singleElement()
        .asString()
        .contains("b.png: warning: in 8 of 16 texels", "NaN", "(0.125, 0.125)");
    assertThat(texel(stored(folder.resolve("b.png")), 0, 0)).containsExactly(0, 0, 0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fuor     | a.png | --size=1           | 1 | Did you mean "four"?
          four.x   | a.png | --size=1           | 1 | "four.out.x"
          result   | a.png | --size=1           | 1 | the material's output
          matrix   | a.png | --size=1           | 1 | it is a float2x2
          broken   | a.png | --size=1           | 1 | unknown node type
          uv       | a.png | --normal           | 1 | a normal is a float3
          uv       | a.png | --set=gian=1       | 1 | Did you mean "gain"?
          uv       | a.gif | --size=1           | 2 | must end in .png
          uv       | a.png | --size=0x4         | 2 | from 1 to 16,384
          uv       | a.png | --size=big         | 2 | such as 512 or 256x64
          uv       | a.png | --samples=17       | 2 | from 1 to 16
          uv       | a.jpg | --bits=16          | 2 | for a .png 16
          uv       | a.exr | --color-space=srgb | 2 | always linear
          """)
  void aRefusalSaysWhyAndWritesNothing(
      String node, String image, String option, int exit, String why) {
    Noodler result = run(node, image, option);

    assertThat(result.err()).contains(why);
    assertThat(result.exit()).isEqualTo(exit);
    assertThat(folder.resolve(image)).doesNotExist();
  }

  private Path listing(String file, String bakes) {
    return Noodler.write(
        folder.resolve(file),
        "{'format': 1, 'parameters': {'gain': {'type': 'float', 'default': 0.2}}, 'nodes': {"
            + NODES
            + "}, 'bake': "
            + bakes
            + "}");
  }

  @Test
  void aFolderBakesAllThatItsGraphsListAlsoInSourceFoldersAndInstances() {
    listing(
        "maps/.source/b.noodle",
        "{'../low.png': {'node': 'gain', 'size': [4, 2], 'colorSpace': 'linear'},"
            + " '../high.exr': {'node': 'gain', 'size': 1, 'set': {'gain': 3}}}");
    listing(".trash/c.noodle", "{'never.png': {'node': 'gain'}}");
    Noodler.write(
        folder.resolve("child.noodle"),
        "{'format': 1, 'parent': 'a.noodle', 'overrides': {'gain': 9}, 'bake': {'child.exr': {'node': 'gain', 'size': 1}}}");

    assertThat(
            Noodler.quietly("bake", folder).lines().map(line -> stored(Path.of(line)).get(0, 0, 0)))
        .containsExactly(0.2f, 3f, 9f);
    assertThat(stored(folder.resolve("maps/low.png")).width()).isEqualTo(4);
  }

  @Test
  void everyMistakeInAListIsReportedWithItsImage() {
    Path file =
        listing(
            "b.noodle",
            "{'a.png': {'node': 'uv', 'sampels': 2, 'size': 1.5}, 'b.tif': {'node': 'uv'}, 'c.png': 3}");

    assertThat(Noodler.run("bake", file).errors())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"a.png\"", "Did you mean \"samples\"?"),
            line -> assertThat(line).contains("\"a.png\"", "\"size\" must be a whole number"),
            line -> assertThat(line).contains("\"b.tif\"", "must end in"),
            line -> assertThat(line).contains("\"c.png\"", "must name an output"));
  }

  @Test
  void twoGraphsCannotBakeOneImageAndAGraphWithNoListSaysSo() {
    assertThat(Noodler.run("bake", graph).err()).contains("no image is listed", "--node");

    listing("b.noodle", "{'same.png': {'node': 'gain', 'size': 1}}");
    listing("c.noodle", "{'./same.png': {'node': 'uv', 'size': 1}}");

    assertThat(Noodler.run("bake", folder).errors())
        .singleElement()
        .asString()
        .contains("c.noodle: error:", "b.noodle bakes");
  }
}
