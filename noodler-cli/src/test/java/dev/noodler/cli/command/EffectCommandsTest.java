package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.cli.film.Playback;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands do with {@code .effect} files, and with time. */
class EffectCommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeMaterial() {
    Noodler.material(
        folder.resolve("particles/dot.noodle"),
        "'red': {'type': 'float', 'default': 1}",
        """
        'red': {'type': 'parameter', 'name': 'red'},
        'heat': {'type': 'particleAttribute', 'name': 'heat'},
        'color': {'type': 'expression', 'code': 'float3(r, h, 0)', 'inputs': {'r': 'red', 'h': 'heat'}},
        'result': {'type': 'unlitOutput', 'inputs': {'color': 'color'}}
        """);
  }

  /** One particle that fills the frame. Its further keys are on line 4, from column 1. */
  private Path effect(String keys) {
    return Noodler.write(
        folder.resolve("a.effect"),
        """
        {'format': 1, 'duration': 0.6, 'loop': false, 'preview': {'time': 0.1, 'camera': {'target': [0, 1, 0]}},
         'emitters': [{'name': 'dots', 'burst': 1, 'life': 9, 'size': 9, 'position': [0, 1, 0],
         'material': 'particles/dot.noodle',
        %s}]}
        """
            .formatted(keys));
  }

  /** Red, and green as well from 0.3 s on. */
  private Path warming() {
    return effect("'attributes': {'heat': 0}, 'update': ['heat = step(0.3, age);']");
  }

  private static String lit(BufferedImage image) {
    Color color = new Color(image.getRGB(8, 4));
    return (color.getRed() > 200 ? "r" : "") + (color.getGreen() > 200 ? "g" : "");
  }

  private String lit(String image) throws IOException {
    return lit(ImageIO.read(folder.resolve(image).toFile()));
  }

  private Noodler render(Path file, String out, String options) {
    String[] words = ("--size 16 " + options).strip().split(" ", -1);
    Object[] all = new Object[4 + words.length];
    System.arraycopy(new Object[] {"render", file, "--out", folder.resolve(out)}, 0, all, 0, 4);
    System.arraycopy(words, 0, all, 4, words.length);
    return Noodler.run(all);
  }

  @Test
  void checkFindsEffectsInFoldersAndTidySavesThemOnce() {
    Path file = warming();
    assertThat(Noodler.quietly("check", folder)).startsWith("1 material and 1 effect checked: 0");
    assertThat(Noodler.quietly("tidy", folder)).contains(file + "\n");
    assertThat(Noodler.quietly("tidy", folder)).isEmpty();
    assertThat(Noodler.quietly("check", file)).startsWith("1 effect checked: 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'rate': 1                                           | 3:14: error: particles/dot.noodle reads the float "heat", which the emitter "dots" lacks.
          'attributes': {'heat': [1, 2]}                      | 4:24: error: particles/dot.noodle reads the float "heat", but in the emitter "dots" it is a float2.
          'overrides': {'rde': 1}, 'attributes': {'heat': 0}  | 4:22: error: "rde" is overridden, but the material has no such parameter. Did you mean "red"?
          'mesh': 'rok', 'attributes': {'heat': 0}            | 4:9: error: there is no mesh "rok".
          'update': ['', 'heat = haet;'], 'attributes': {'heat': 0} | 4:24: error: "haet" is not declared. Did you mean "heat"?
          """)
  void checkGivesEachProblemItsLineAndColumn(String keys, String problem) {
    Path file = effect(keys);
    Noodler run = Noodler.run("check", file);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.errors()).singleElement().asString().startsWith(file + ":" + problem);
  }

  @Test
  void aMissingMaterialIsNamedAndABrokenOneIsReportedInItsOwnFile() throws IOException {
    Path file = warming();
    Path material = folder.resolve("particles/dot.noodle");
    Files.writeString(material, Files.readString(material).replace("h, 0", "h, 0, 0"));
    assertThat(Noodler.run("check", file).errors())
        .singleElement()
        .asString()
        .startsWith(material + ": color");
    Files.move(material, material.resolveSibling("dots.noodle"));
    assertThat(Noodler.run("check", file).err())
        .contains(":3:14: error: the material", "Did you mean \"dots.noodle\"?");
  }

  @Test
  void aSequenceHasTheFramesThatSingleRendersGive() throws IOException {
    Path file = warming();
    Noodler run = render(file, "f.png", "--frames 2 --fps 2 --set dots.red=0");
    assertThat(run.out().lines()).containsExactly(folder + "/f-0000.png", folder + "/f-0001.png");
    assertThat(run.errors()).containsExactly("[1/2] frames", "[2/2] frames");
    assertThat(lit("f-0000.png") + "," + lit("f-0001.png")).isEqualTo(",g");
    assertThat(render(file, "one.png", "--time 0.6 --set red=0").err()).isEmpty();
    assertThat(folder.resolve("one.png")).hasSameBinaryContentAs(folder.resolve("f-0001.png"));
    render(file, "over.png", "--time 0.6 --set red=0 --overdraw --outlines");
    assertThat(Files.mismatch(folder.resolve("one.png"), folder.resolve("over.png")))
        .isNotNegative();
  }

  @Test
  void aMaterialMakesAGifToo() throws IOException {
    Path file =
        Noodler.material(
            folder.resolve("m.noodle"),
            "",
            """
            'time': {'type': 'time'},
            'color': {'type': 'expression', 'code': 'float3(1, step(1, t), 0)', 'inputs': {'t': 'time'}},
            'result': {'type': 'unlitOutput', 'inputs': {'color': 'color'}}
            """);
    assertThat(render(file, "m.gif", "--fps 2 --mesh quad").exit()).isZero();
    Playback gif = Playback.of(Files.readAllBytes(folder.resolve("m.gif")));
    assertThat(gif.frames()).map(EffectCommandsTest::lit).containsExactly("r", "r", "rg", "rg");
    assertThat(gif.hundredths()).isEqualTo(200);
  }

  @Test
  void aNanIsReportedOnceAtItsStatementAndThePicturesAreStillWritten() {
    Path file =
        effect("'update': ['float x = sqrt(-age);', 'heat = x;'], 'attributes': {'heat': 0}");
    Noodler run = render(file, "n.pfm", "--frames 2");
    assertThat(run.exit()).isZero();
    assertThat(run.errors().stream().filter(line -> !line.startsWith("[")))
        .singleElement()
        .asString()
        .startsWith(file + ":4:13: warning: this takes the square root of a negative number");
    assertThat(folder.resolve("n-0001.pfm")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "x.gif, --fps 60, 2, --fps must be from 0.01 to 50",
    "x.png, --fps 10, 2, --fps needs --frames",
    "x.png, --frames 0, 2, --frames must be",
    "x.gif, --frames 9 --fps NaN, 2, --fps must be",
    "x.gif, --fps 50 --set rde=1, 1, Did you mean \"red\"?"
  })
  void wrongOptionsAreRefusedBeforeAnythingIsDrawn(
      String out, String options, int exit, String says) {
    Noodler run = render(warming(), out, options);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(says);
    assertThat(folder.resolve(out)).doesNotExist();
  }

  @Test
  void theGalleryShowsAnEffectInMotionAndNotTheMaterialThatServesIt() throws IOException {
    warming();
    Noodler run = Noodler.run("gallery", folder, "--out", folder.resolve("out"), "--size", 16);
    assertThat(run.errors()).containsExactly("[1/1] a.effect");
    assertThat(Files.readString(folder.resolve("out/gallery.md")))
        .contains("## Effects", "[a](../a.effect)", "![a](gallery/a.gif)")
        .doesNotContain("dot");
    Playback gif = Playback.of(Files.readAllBytes(folder.resolve("out/gallery/a.gif")));
    assertThat(gif.frames()).map(EffectCommandsTest::lit).startsWith("r").endsWith("rg");
    assertThat(gif.hundredths()).isEqualTo(60);
  }
}
