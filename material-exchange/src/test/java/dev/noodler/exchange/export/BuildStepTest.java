package dev.noodler.exchange.export;

import static dev.noodler.exchange.export.Studio.gradient;
import static dev.noodler.exchange.export.Studio.material;
import static dev.noodler.exchange.export.Studio.textured;
import static dev.noodler.exchange.export.Studio.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.exchange.store.OutFolder;
import dev.noodler.exchange.store.Scratch;
import dev.noodler.graph.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BuildStepTest {
  private static final String SUBGRAPH =
      material(
          """
      'inner': {'type': 'ripple'}, 'less': {'type': 'multiply', 'inputs': {'a': 'inner', 'b': %s}},
      'out': {'type': 'subgraphOutput', 'inputs': {'value': 'less'}}""");

  @TempDir Path home;
  private Studio studio;

  @BeforeEach
  void makeLibrary() throws IOException {
    studio = new Studio(home);
    studio.write("nodes/.shared/speed.cg", "#define SPEED 2");
    studio.write(
        "nodes/ripple.cg",
        "#include '.shared/speed.cg'\nfloat ripple() { return sin(nd_time * SPEED); }");
    studio.write("nodes/wave.noodle", SUBGRAPH.formatted(0.5));
    studio.write(
        "waves.noodle",
        material("'w': {'type': 'wave'}, 'r': {'type': 'unlitOutput', 'inputs': {'color': 'w'}}"));
    studio.write("lit.noodle", material("'r': {'type': 'litOutput'}"));
    studio.write("plain.noodle", gradient(2, 0));
    studio.write("props/rock.noodle", textured("../rock.png"));
    studio.write("child.noodle", "{'format': 1, 'parent': 'props/rock.noodle'}");
    studio.paint("rock.png", 0x804020);
    studio.export();
  }

  static Stream<Arguments> edits() {
    return Stream.of(
        Arguments.of("nodes/.shared/speed.cg", "#define SPEED 3", 1),
        Arguments.of("nodes/wave.noodle", SUBGRAPH.formatted(0.25), 1),
        Arguments.of(
            "nodes/multiply.cg", "float multiply(float a, float b) { return a * b * 2; }", 2),
        Arguments.of("lighting.cg", "float3 lighting(Surface s) { return s.diffuse; }", 1),
        Arguments.of("plain.noodle", gradient(3, 0), 1),
        Arguments.of("second.noodle", gradient(3, 0), 1),
        Arguments.of("props/rock.noodle", textured(""), 0),
        Arguments.of("props/rock.noodle", gradient(2, "'uv.out.y'"), 1));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void anEditCompilesOnlyWhatItReachesAndGivesWhatAFreshExportWould(
      String path, String text, int compiled) throws IOException {
    Map<String, String> before = tree(studio.out);
    studio.write(path, text);
    assertThat(studio.export().compiled()).isEqualTo(compiled);
    assertThat(tree(studio.out)).isEqualTo(studio.fresh()).isNotEqualTo(before);
  }

  @Test
  void aFileThatIsSavedUnchangedCostsNothing() {
    studio.write("plain.noodle", gradient(2, 0));
    assertThat(studio.export())
        .extracting(Outcome.Summary::compiled, Outcome.Summary::changes)
        .containsExactly(0, new OutFolder.Changes(0, 0));
  }

  @Test
  void aRepaintedTextureReplacesItsFileEvenWithItsOldDate() throws IOException {
    Path image = studio.library.resolve("rock.png");
    FileTime date = Files.getLastModifiedTime(image);
    studio.paint("rock.png", 0x204080);
    Files.setLastModifiedTime(image, date);
    assertThat(studio.export().changes()).isEqualTo(new OutFolder.Changes(2, 1));
    assertThat(tree(studio.out)).isEqualTo(studio.fresh());
  }

  @Test
  void aDamagedOrMissingOutputIsWrittenAgain() throws IOException {
    Map<String, String> whole = tree(studio.out);
    List<String> shaders = whole.keySet().stream().filter(path -> path.endsWith(".frag")).toList();
    Files.delete(studio.out.resolve(shaders.get(0)));
    Files.writeString(studio.out.resolve(shaders.get(1)), "scribble");
    studio.export();
    assertThat(tree(studio.out)).isEqualTo(whole);
  }

  @Test
  void aFailedExportReportsEveryFaultAndChangesNothing() throws IOException {
    Map<String, String> before = tree(studio.out);
    studio.write("plain.noodle", gradient(9, 0));
    Path first = studio.write("a.noodle", "{");
    Path second = studio.write("b.noodle", textured("gone.png"));
    Path third = studio.write("c.noodle", gradient("'nowhere'", 0));
    Outcome outcome = studio.attempt();
    assertThat(outcome.summary()).isEmpty();
    assertThat(outcome.diagnostics())
        .extracting(each -> Path.of(each.place().file()))
        .containsExactly(first, second, third);
    assertThat(tree(studio.out)).isEqualTo(before);
  }

  @Test
  void aMissingTextureHidesNoFaultThatOnlyTheCompilerFinds() {
    studio.write(
        "both.noodle",
        textured("gone.png")
            .replace(
                "'result': {",
                "'slope': {'type': 'expression', 'code': 'ddx(x)', 'inputs': {'x': 'texel.r'}}, 'result': {")
            .replace("'color':", "'vertexOffset': 'slope', 'color':"));
    assertThat(studio.attempt().diagnostics())
        .satisfiesExactly(
            first -> assertThat(first).asString().contains("gone.png"),
            second -> assertThat(second).asString().contains("result.vertexOffset"));
  }

  @Test
  void aDamagedImageIsReportedAtEachMaterialThatUsesIt() {
    studio.write("rock.png", "no image");
    assertThat(studio.attempt().diagnostics())
        .satisfiesExactly(
            first ->
                assertThat(first).asString().contains("child.noodle: parameters.map", "rock.png"),
            second ->
                assertThat(second).asString().contains("rock.noodle: parameters.map", "rock.png"));
  }

  @Test
  void aFaultInANodeThatNoMaterialFailsForIsAWarning() {
    studio.write("nodes/twice.cg", "float ripple() { return 1; }");
    Outcome outcome = studio.attempt();
    assertThat(outcome.summary()).isPresent();
    assertThat(outcome.diagnostics())
        .singleElement()
        .asString()
        .contains("warning: there is already a node ripple");
  }

  @Test
  void staleFilesGoAndOtherPeoplesStay() throws IOException {
    Path notes = Files.writeString(studio.out.resolve("textures/notes.txt"), "mine");
    Path outside = Files.writeString(home.resolve("outside.txt"), "mine");
    Files.writeString(
        studio.out.resolve(".noodler/bundle.files"),
        "../outside.txt\n" + outside + "\n",
        StandardOpenOption.APPEND);
    Files.delete(studio.library.resolve("child.noodle"));
    Files.delete(studio.library.resolve("props/rock.noodle"));
    studio.export();
    assertThat(outside).hasContent("mine");
    Files.delete(notes);
    assertThat(tree(studio.out)).isEqualTo(studio.fresh());
  }

  @Test
  void aManifestThatNoExportWroteIsNotOverwritten() throws IOException {
    Studio other = new Studio(home.resolve("other"));
    other.write("a.noodle", gradient(1, 0));
    Path manifest =
        AtomicFiles.write(other.out.resolve("manifest.json"), "a web app's").orElseThrow();
    assertThat(other.attempt().diagnostics())
        .singleElement()
        .asString()
        .contains("manifest.json: error: is in the way");
    assertThat(manifest).hasContent("a web app's");
  }

  @Test
  void whatWasBrokenBeforeTheWatchBeganStaysAsItWasExportedAndTheOthersGoOn() throws IOException {
    studio.write(
        "dust.effect",
        "{'format': 1, 'emitters': [{'name': 'motes', 'material': 'props/rock.noodle'}]}");
    studio.export();
    studio.write("plain.noodle", gradient(3, 0));
    Map<String, String> expected = studio.fresh();
    studio.write("props/rock.noodle", "{");
    studio.write("never-exported.noodle", "{");
    assertThat(studio.attempt().summary()).isEmpty();
    for (int start = 0; start < 2; start++) {
      Exporter exporter = studio.exporter(Request.Mode.WATCH);
      Outcome outcome = exporter.export(Map.of(), Watcher.NONE);
      assertThat(outcome.diagnostics().toString()).contains("rock.noodle", "never-exported");
      assertThat(tree(studio.out)).isEqualTo(expected);
    }
  }

  @Test
  void withNoRecordOfTheFolderAWatchSaysWhyABrokenMaterialHoldsItUp() throws IOException {
    Map<String, String> before = tree(studio.out);
    Scratch.remove(home.resolve("user"));
    studio.write("plain.noodle", "{");
    Exporter exporter = studio.exporter(Request.Mode.WATCH);
    assertThat(exporter.export(Map.of(), Watcher.NONE).diagnostics().toString())
        .contains("the game would lose any plain.noodle", "export to an empty folder");
    assertThat(tree(studio.out)).isEqualTo(before);
  }

  @Test
  void whileWatchingABrokenMaterialKeepsItsLastGoodStateAndTheOthersGoOn() {
    Exporter exporter = studio.exporter(Request.Mode.WATCH);
    exporter.export(Map.of(), Watcher.NONE);
    String plain = studio.programOf("plain");
    String waves = studio.programOf("waves");
    studio.write("plain.noodle", "{");
    studio.write("nodes/wave.noodle", SUBGRAPH.formatted(0.25));
    assertThat(exporter.export(Map.of(), Watcher.NONE).diagnostics())
        .singleElement()
        .asString()
        .contains("plain.noodle");
    assertThat(studio.programOf("plain")).isEqualTo(plain);
    assertThat(studio.programOf("waves")).isNotEqualTo(waves);
  }
}
