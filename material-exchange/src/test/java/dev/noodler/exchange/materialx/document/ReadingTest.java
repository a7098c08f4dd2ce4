package dev.noodler.exchange.materialx.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.exchange.materialx.Imported;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  private static final String HALF = "<output name='out' type='float' value='0.5'/>";

  @TempDir Path folder;

  private Imported raw(String text) {
    return Imported.read(Imported.write(folder.resolve("test.mtlx"), text));
  }

  @Test
  void whatMaterialXsLaxParserTakesIsRead() {
    Imported imported =
        raw(
            """
            \uFEFF
            <!-- before the declaration -- with dashes and a <tag> -->
            <?xml version="1.0" encoding="ISO-8859-1"?>
            <materialx version="1.39">
              <output name="out" type="float" value="0.5" doc="R&D: a < b &amp; 'c' > d"/>
            </materialx>
            """);

    assertThat(imported.messages()).isEmpty();
    assertThat(imported.graph("out").help()).isEqualTo("R&D: a < b & 'c' > d");
  }

  @Test
  void aRawUdimTokenReachesTheFileName() {
    Imported imported =
        Imported.of(
            folder,
            """
            <image name="skin" type="color3"><input name="file" type="filename" value="skin.<UDIM>.png"/></image>
            <output name="out" type="color3" nodename="skin"/>
            """);

    assertThat(imported.messages())
        .anyMatch(
            line ->
                line.startsWith(
                    "test.mtlx:2:34: warning: skin.file: of the <UDIM> tiles, only 1001"))
        .anyMatch(line -> line.contains("\"skin.1001.png\" is missing"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE materialx [<!ENTITY e SYSTEM 'FILE'>]>",
        "<!DOCTYPE materialx SYSTEM 'FILE'>",
        "<!DOCTYPE materialx [<!ENTITY % p SYSTEM 'FILE'> %p;]>",
        "<!DOCTYPE materialx [<!ENTITY e 'private'>]>"
      })
  void noEntityIsEverResolved(String doctype) {
    Path other = Imported.write(folder.resolve("other.dtd"), "<!ENTITY e 'private'>");
    String start = doctype.replace("FILE", other.toUri().toString());

    assertThat(raw(start + Imported.document("1.39", HALF)).paths()).containsExactly("out");
    assertThat(
            raw(start + Imported.document("1.39", "<output name='&e;' type='float'/>")).messages())
        .singleElement()
        .asString()
        .startsWith("test.mtlx:2:")
        .contains("error", "\"e\"")
        .doesNotContain("private");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<materialx><add name=x/></materialx>|test.mtlx:1:22: error: this is not well-formed XML.",
        "<materialx><add></materialx>|test.mtlx:1:19: error: this is not well-formed XML.",
        "<svg/>|test.mtlx:1:1: error: this is no MaterialX document: it starts with <svg>",
        "<materialx/>|test.mtlx:1:1: error: there is no material, shader or output to import.",
        "{}|test.mtlx:1:1: error: this is not well-formed XML."
      })
  void whatCannotBeImportedSaysWhereAndWhy(String text, String message) {
    assertThat(raw(text).messages()).singleElement().asString().startsWith(message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThat(Imported.of(folder, "<a>".repeat(300) + "</a>".repeat(300)).messages())
        .singleElement()
        .asString()
        .contains("limit of 200");
  }

  @Test
  void aNewerVersionAndARepeatedNameAreReported() {
    assertThat(Imported.of(folder, "1.40", HALF + "\n" + HALF).messages())
        .containsExactly(
            "test.mtlx:1:1: warning: version 1.40 is newer than Noodler knows, and is read as 1.39.",
            "test.mtlx:3:1: warning: out: an earlier element has this name, so this one is dropped.");
  }

  @Test
  void includesAreReadOnceEachInTheirOwnVersionAndFolder() {
    Imported.write(
        folder.resolve("parts/angle.mtlx"),
        Imported.document(
            "1.38",
            """
            <xi:include href="../test.mtlx"/>
            <xi:include href="one.mtlx"/>
            <atan2 name="angle" type="float">
              <input name="in1" type="float" nodename="one"/><input name="in2" type="float" value="0"/>
            </atan2>
            """));
    Imported.write(
        folder.resolve("parts/one.mtlx"),
        Imported.document(
            "1.39",
            "<constant name='one' type='float'><input name='value' type='float' value='1'/></constant>"));

    Imported imported =
        Imported.of(
            folder,
            """
            <xi:include href="parts\\angle.mtlx"/>
            <xi:include href="parts/one.mtlx"/>
            <xi:include href="gone.mtlx"/>
            <output name="out" type="float" nodename="angle"/>
            """);

    assertThat(imported.rgb("out")[0]).isCloseTo(Math.PI / 2, within(1e-5));
    assertThat(imported.messages())
        .containsExactly(
            "test.mtlx:4:1: warning: the included file \"gone.mtlx\" is missing, so what it holds is left out.");
  }

  @Test
  void aChainOfIncludesHasALimit() {
    for (int i = 0; i < 70; i++) {
      Imported.write(
          folder.resolve(i + ".mtlx"),
          Imported.document("1.39", "<xi:include href='" + (i + 1) + ".mtlx'/>"));
    }

    assertThat(Imported.read(folder.resolve("0.mtlx")).messages())
        .containsExactly("64.mtlx:2:1: error: includes nest deeper than the limit of 64.");
  }

  @Test
  void twoNamespacesMayDefineOneName() {
    Map.of("warm", "0.75", "cold", "0.25")
        .forEach(
            (space, value) ->
                Imported.write(
                    folder.resolve(space + ".mtlx"),
                    """
                    <materialx version="1.39" namespace="%s">
                      <nodedef name="ND_level" node="level"><output name="out" type="float"/></nodedef>
                      <nodegraph name="NG_level" nodedef="ND_level"><output name="out" type="float" value="%s"/></nodegraph>
                    </materialx>
                    """
                        .formatted(space, value)));

    Imported imported =
        Imported.of(
            folder,
            """
            <xi:include href="warm.mtlx"/><xi:include href="cold.mtlx"/>
            <warm:level name="a" type="float"/>
            <level name="b" type="float" nodedef="cold:ND_level"/>
            <output name="first" type="float" nodename="a"/>
            <output name="second" type="float" nodename="b"/>
            """);

    assertThat(imported.messages()).isEmpty();
    assertThat(imported.rgb("first")).containsOnly(0.75);
    assertThat(imported.rgb("second")).containsOnly(0.25);
  }
}
