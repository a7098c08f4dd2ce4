package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.cli.gallery.Exhibits;
import dev.noodler.graph.file.Folders;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalleryTest {
  @TempDir static Path folder;
  private static Noodler run;
  private static String page;

  /** Red, by its parameter; and green once it is a second old. */
  private static void material(String file, String keys) {
    Noodler.write(
        folder.resolve("lib").resolve(file),
        """
        {'format': 1, %s 'parameters': {'red': {'type': 'float', 'default': 1}}, 'nodes': {
          'red': {'type': 'parameter', 'name': 'red'},
          'time': {'type': 'time'},
          'color': {'type': 'expression', 'code': 'float3(r, step(1, t), 0)', 'inputs': {'r': 'red', 't': 'time'}},
          'result': {'type': 'unlitOutput', 'inputs': {'color': 'color'}}}}
        """
            .formatted(keys));
  }

  @BeforeAll
  static void makeGallery() throws IOException {
    material("a.noodle", "'name': 'Plain', 'help': 'A ball: red.',");
    material(
        "b (1).noodle", "'name': '<b>*x*</b> | y', 'help': '[z](http://e)\\n\\n# &amp; www.e',");
    material("more/A.noodle", "'preview': {'mesh': 'quad', 'time': 2},");
    material("wet.noodle", "'compare': {'title': 'Redness', 'off': {'red': 0}},");
    material("x.noodle", "'compare': {'title': 'Slip', 'off': {'rde': 0}},");
    material("y.noodle", "'compare': {'off': 0},");
    Noodler.write(
        folder.resolve("lib/child.noodle"),
        "{'format': 1, 'parent': 'a.noodle', 'overrides': {'red': 0}}");
    run =
        Noodler.run("gallery", folder.resolve("lib"), "--out", folder.resolve("out"), "--size", 32);
    page = Files.readString(folder.resolve("out/gallery.md"));
  }

  /** Which of red and green are lit at a pixel. */
  private static String lit(String image, int x, int y) throws IOException {
    Color color =
        new Color(ImageIO.read(folder.resolve("out/gallery/" + image).toFile()).getRGB(x, y));
    return (color.getRed() > 200 ? "r" : "") + (color.getGreen() > 200 ? "g" : "");
  }

  @Test
  void eachMaterialIsDrawnWithItsOwnPreviewIntoAFileOfItsOwn() throws IOException {
    assertThat(lit("a.jpg", 16, 16)).isEqualTo("r");
    assertThat(lit("a.jpg", 0, 0)).isEmpty();
    assertThat(lit("a-2.jpg", 0, 0)).isEqualTo("rg");
    assertThat(lit("child.jpg", 16, 16)).isEmpty();
    assertThat(page).contains("[Plain](../lib/a.noodle)", "![Plain](gallery/a.jpg)");
  }

  @Test
  void pairsLeadThePageAndTheFirstOfEachHasTheOverrides() throws IOException {
    assertThat(page)
        .containsSubsequence(
            "### Redness",
            "(gallery/wet-off.jpg) | ",
            "(gallery/wet.jpg)",
            "## Materials",
            "[Plain]");
    assertThat(lit("wet-off.jpg", 16, 16)).isEmpty();
    assertThat(lit("wet.jpg", 16, 16)).isEqualTo("r");
  }

  @Test
  void usersTextStaysTextAndAnInstanceTakesItsParentsHelp() {
    assertThat(page)
        .contains("[\\<b\\>\\*x\\*\\</b\\> \\| y](../lib/b%20%281%29.noodle)")
        .contains("| A ball: red. | \\[z\\](http\\://e) \\# \\&amp; www\\.e | A ball: red. |\n");
  }

  @Test
  void aBrokenMaterialIsReportedAndListedAndCostsOnlyItsOwnPicture() {
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEqualTo(folder.resolve("out/gallery.md") + "\n");
    assertThat(run.err())
        .containsSubsequence(
            "[1/7] a.noodle",
            "[6/7] x.noodle",
            "Did you mean \"red\"?",
            "y.noodle: error: \"compare\" must");
    assertThat(page).endsWith("- [x.noodle](../lib/x.noodle)\n- [y.noodle](../lib/y.noodle)\n");
  }

  @Test
  void aFolderWithNoMaterialIsRefused(@TempDir Path empty) {
    assertThat(Noodler.run("gallery", empty, "--out", empty).err()).contains("no material here");
    assertThat(Noodler.run("gallery", empty.resolve("x"), "--out", empty).err())
        .contains("no such folder");
    assertThat(empty).isEmptyDirectory();
  }

  @Test
  void theManualShowsEveryPreset() throws IOException {
    Path docs = Path.of(System.getProperty("noodler.root"), "docs");
    String advice = "Run: ./noodler gallery material-presets/library --out docs";
    assertThat(docs.resolve("gallery.md")).as(advice).exists();
    String manual = Files.readString(docs.resolve("gallery.md"));
    List<Path> presets =
        Exhibits.in(MaterialLibrary.of(Presets.folder()), Presets.folder()).orElseThrow();

    for (Path preset : presets) {
      String image =
          "gallery/" + Folders.stem(preset) + (Effects.isEffect(preset) ? ".gif" : ".jpg");
      assertThat(manual).as(advice).contains("/" + preset.getFileName() + ")", "(" + image + ")");
      assertThat(docs.resolve(image)).as(advice).isNotEmptyFile();
    }
    assertThat(docs.resolve("gallery"))
        .as("pictures that the page no longer shows")
        .isDirectoryNotContaining(image -> !manual.contains("/" + image.getFileName() + ")"));
  }
}
