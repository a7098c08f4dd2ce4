package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void nameTheLibrary() {
    out = folder.resolve("library");
  }

  private Path document(String name, String... elements) {
    return Noodler.write(
        folder.resolve("source").resolve(name),
        "<materialx version='1.39'>\n" + String.join("\n", elements) + "\n</materialx>");
  }

  /** A loose output of one colour. */
  private static String flat(String name, String color) {
    return """
        <constant name='c_%1$s' type='color3'><input name='value' type='color3' value='%2$s'/></constant>
        <output name='%1$s' type='color3' nodename='c_%1$s'/>"""
        .formatted(name, color);
  }

  /** An unlit material of an image, which is blue without it. */
  private static String pictured(String name, String file) {
    return """
        <image name='i_%1$s' type='color3'>
          <input name='file' type='filename' value='%2$s'/>
          <input name='default' type='color3' value='0, 0, 1'/>
        </image>
        <surface_unlit name='s_%1$s' type='surfaceshader'>
          <input name='emission_color' type='color3' nodename='i_%1$s'/>
        </surface_unlit>
        <surfacematerial name='%1$s' type='material'>
          <input name='surfaceshader' type='surfaceshader' nodename='s_%1$s'/>
        </surfacematerial>"""
        .formatted(name, file);
  }

  private Path image(String name, int rgb) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, rgb);
    Path file = Noodler.write(folder.resolve(name), "");
    ImageIO.write(image, name.endsWith(".bmp") ? "bmp" : "png", file.toFile());
    return file;
  }

  private List<String> written() throws IOException {
    try (Stream<Path> all = Files.walk(out)) {
      return all.filter(Files::isRegularFile).map(file -> out.relativize(file).toString()).toList();
    }
  }

  private Graph graph(String name) {
    return GraphFiles.load(out.resolve(name + ".noodle")).orElseThrow();
  }

  private List<String> imagesOf(String name) {
    return graph(name).parameters().values().stream()
        .map(parameter -> ((Parameter.Texture) parameter).path())
        .toList();
  }

  private double[] colorOf(String name) throws IOException {
    Path picture = folder.resolve("picture.pfm");
    Noodler.quietly(
        "render", out.resolve(name + ".noodle"), "--out", picture, "--size", 2, "--mesh", "quad");
    Pfm pfm = Pfm.read(picture);
    return new double[] {pfm.get(0, 0, 0), pfm.get(0, 0, 1), pfm.get(0, 0, 2)};
  }

  @Test
  void eachMaterialAndLooseOutputBecomesATidyFileThatNeedsNothingOutsideTheLibrary()
      throws IOException {
    Path red = image("source/maps/red.png", 0xFF0000);
    Path source =
        document(
            "a.mtlx",
            pictured("Wall", "maps/red.png"),
            "<nodegraph name='swatch'>" + flat("out", "0, 1, 0") + "</nodegraph>");

    assertThat(Noodler.quietly("import", source, "--out", out).lines())
        .containsExactly(
            out.resolve("Wall.noodle").toString(), out.resolve("swatch_out.noodle").toString());
    Files.delete(red);

    assertThat(colorOf("Wall")).containsExactly(1, 0, 0);
    assertThat(imagesOf("Wall")).containsExactly("textures/red.png");
    assertThat(Noodler.quietly("tidy", out)).as("files that tidying changes").isEmpty();
    assertThat(out.resolve("swatch_out.noodle")).content().contains("\"mesh\": \"quad\"");
    assertThat(out.resolve("Wall.noodle")).content().doesNotContain("preview");
  }

  @Test
  void parametersComeInTheDocumentsOrderAndImagesAfterThem() throws IOException {
    image("source/grain.png", 1);
    String graph =
        """
        <nodegraph name='wood'>
          <input name='wear' type='float' value='0.5' uifolder='Age'/>
          <input name='tint' type='color3' value='1, 0, 0' uifolder='Paint'/>
          <image name='i' type='color3'><input name='file' type='filename' value='grain.png'/></image>
          <mix name='m' type='color3'>
            <input name='bg' type='color3' nodename='i'/>
            <input name='fg' type='color3' interfacename='tint'/>
            <input name='mix' type='float' interfacename='wear'/>
          </mix>
          <output name='out' type='color3' nodename='m'/>
        </nodegraph>""";

    Noodler.quietly("import", document("a.mtlx", graph), "--out", out);

    assertThat(graph("wood_out").parameters().values())
        .extracting(Parameter::group)
        .containsExactly("Age", "Paint", "Images");
  }

  @Test
  void namesFromADocumentStayInTheFolderAndApartOnEverySystem() throws IOException {
    Path source =
        document(
            "a.mtlx",
            Stream.of("../../up", "CON", "Gold", "gold", ".hidden", "???", "x".repeat(400))
                .map(name -> flat(name, "1, 1, 1"))
                .toArray(String[]::new));

    Noodler.quietly("import", source, "--out", out);

    assertThat(written())
        .containsExactlyInAnyOrder(
            "up.noodle",
            "CON_material.noodle",
            "Gold.noodle",
            "gold_2.noodle",
            "hidden.noodle",
            "material.noodle",
            "x".repeat(100) + ".noodle");
  }

  @Test
  void aNameThatTwoDocumentsUseTakesTheirNames() throws IOException {
    Path oak = document("oak.mtlx", flat("out", "1, 0, 0"), flat("bark", "0, 0, 0"));

    Noodler.quietly("import", oak, document("elm.MTLX", flat("Out", "0, 1, 0")), oak, "--out", out);

    assertThat(written())
        .containsExactlyInAnyOrder("oak_out.noodle", "bark.noodle", "elm_Out.noodle");
  }

  @Test
  void equalImagesShareACopyAndNoImageIsEverReplaced() throws IOException {
    image("source/a/wood.png", 1);
    image("source/b/same.png", 1);
    Path other = image("source/c/Wood.png", 2);
    byte[] own = Files.readAllBytes(image("library/textures/wood.png", 3));
    Path source =
        document(
            "a.mtlx",
            pictured("A", "a/wood.png"),
            pictured("B", "b/same.png"),
            pictured("C", "c/Wood.png"));

    Noodler.quietly("import", source, "--out", out, "--force");
    Noodler.quietly("import", source, "--out", out);

    assertThat(imagesOf("A")).isEqualTo(imagesOf("B")).containsExactly("textures/wood_2.png");
    assertThat(imagesOf("C")).containsExactly("textures/Wood_3.png");
    assertThat(out.resolve("textures/Wood_3.png")).hasSameBinaryContentAs(other);
    assertThat(out.resolve("textures/wood.png")).hasBinaryContent(own);
    assertThat(written()).hasSize(6);
  }

  @Test
  void anImageThatTheFolderAlreadyHoldsStaysWhereItIs() throws IOException {
    image("source/maps/red.png", 0xFF0000);
    out = folder.resolve("source");

    Noodler.quietly("import", document("a.mtlx", pictured("Wall", "maps/red.png")), "--out", out);

    assertThat(imagesOf("Wall")).containsExactly("maps/red.png");
    assertThat(out.resolve("textures")).doesNotExist();
  }

  @Test
  void whatIsNoReadableImageIsAWarningTakesTheDefaultAndIsNotCopied() throws IOException {
    image("source/old.psd", 0xFF0000);
    Noodler.write(folder.resolve("source/notes.png"), "Not a picture at all, whatever its name.");
    Path source =
        document(
            "a.mtlx",
            pictured("A", "old.psd"),
            pictured("B", "notes.png"),
            pictured("C", "gone.png"));

    Noodler result = Noodler.run("import", source, "--out", out);

    assertThat(result.exit()).isZero();
    assertThat(result.errors())
        .satisfiesExactly(
            line -> assertThat(line).contains("warning: i_A.file", "old.psd", "Convert it"),
            line -> assertThat(line).contains("warning: i_B.file", "notes.png", "not a PNG"),
            line -> assertThat(line).contains("warning: i_C.file", "gone.png", "missing"));
    assertThat(written()).containsExactlyInAnyOrder("A.noodle", "B.noodle", "C.noodle");
    assertThat(colorOf("B")).containsExactly(0, 0, 1);
  }

  @Test
  void aBmpIsImported() throws IOException {
    image("source/old.bmp", 0xFF0000);

    Noodler result =
        Noodler.run("import", document("a.mtlx", pictured("A", "old.bmp")), "--out", out);

    assertThat(result.errors()).isEmpty();
    assertThat(colorOf("A")).containsExactly(1, 0, 0);
  }

  @Test
  void aClashWritesNothingUntilItIsForced() throws IOException {
    image("source/red.png", 0xFF0000);
    Path source = document("a.mtlx", pictured("First", "red.png"), flat("Mine", "1, 1, 1"));
    Path mine = Noodler.write(out.resolve("mine.noodle"), "my work");

    Noodler refused = Noodler.run("import", source, "--out", out);

    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).startsWith(mine + ": error: ").contains("--force");
    assertThat(written()).containsExactly("mine.noodle");
    assertThat(mine).hasContent("my work");

    Noodler.quietly("import", source, "--out", out, "--force");
    assertThat(graph("mine").name()).isEqualTo("Mine");
    assertThat(written()).hasSize(3);
  }

  @Test
  void aFolderInTheWayStopsEvenAForcedImportBeforeItWrites() throws IOException {
    Files.createDirectories(out.resolve("last.noodle"));
    Path source = document("a.mtlx", flat("first", "1, 1, 1"), flat("last", "0, 0, 0"));

    assertThat(Noodler.run("import", source, "--out", out, "--force").exit()).isEqualTo(1);
    assertThat(Noodler.run("import", source, "--out", source).err()).contains("is a file");
    assertThat(written()).isEmpty();
  }

  @Test
  void whatFailsIsReportedAndTakesNothingElseWithIt() throws IOException {
    Path partly = document("a.mtlx", flat("bad", "red"), flat("good", "1, 1, 1"));
    Path broken = document("b.mtlx", "<open>");

    Noodler result =
        Noodler.run("import", broken, folder.resolve("gone.mtlx"), partly, "--out", out);

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.errors()).hasSize(3).allMatch(line -> line.contains(": error: "));
    assertThat(written()).containsExactly("good.noodle");
  }

  @Test
  void aWarningThatMaterialsShareIsPrintedOnce() {
    Path source =
        document(
            "a.mtlx", pictured("A", "gone.png"), "<output name='B' type='color3' nodename='i_A'/>");

    assertThat(Noodler.run("import", source, "--out", out).errors()).hasSize(1);
  }

  @Test
  void withNoDisplayOpeningADocumentImportsAndDrawsIt() throws IOException {
    Noodler result = Noodler.run(document("a.MtlX", flat("teal", "0, 1, 1")));
    out = Path.of(result.out().strip());
    List<String> files = written();
    for (String file : files) {
      Files.delete(out.resolve(file));
    }
    Files.delete(out);

    assertThat(result.exit()).isZero();
    assertThat(files).contains("teal.noodle", "teal.png");
  }
}
