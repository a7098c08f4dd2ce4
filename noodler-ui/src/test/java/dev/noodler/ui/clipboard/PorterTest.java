package dev.noodler.ui.clipboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.document.TexturePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PorterTest {
  private static final String GLOW =
      "#include \"lib/gain.cginc\"\nfloat glow(float x = 1) { return GAIN * x; }\n";

  @TempDir Path folder;
  private Path from;
  private Path to;

  @BeforeEach
  void aSubgraphThatUsesCgThatIncludesAFile() throws IOException {
    from = folder.toRealPath().resolve("from");
    to = folder.toRealPath().resolve("to");
    write(from.resolve("nodes/effects.cg"), GLOW);
    write(from.resolve("nodes/lib/gain.cginc"), "#define GAIN 2\n");
    write(from.resolve("nodes/unrelated.cg"), "float unrelated(float x) { return x; }\n");
    GraphFiles.save(
            Samples.graph(
                "'nodes': {'g': {'type': 'glow'}, 'out': {'type': 'subgraphOutput', 'inputs': {'value': 'g'}}}"),
            from.resolve("nodes/halo.noodle"))
        .orElseThrow();
    Files.createDirectory(to);
  }

  private static void write(Path file, String text) {
    AtomicFiles.write(file, text).orElseThrow();
  }

  private Clip.Delivery deliver(Home home) {
    Graph halo = Graph.EMPTY.withNode("h", Node.of("halo"));
    Clip clip = Clip.parse(Clip.format(halo, from.resolve("rock.noodle"))).orElseThrow();
    assertThat(clip.isReadyFor(home)).isFalse();
    return clip.deliverTo(home);
  }

  private Clip.Delivery deliver() {
    return deliver(Home.of(to.resolve("moss.noodle")));
  }

  private static List<String> filesIn(Path root) {
    return Folders.find(root, "").orElseThrow().stream()
        .map(file -> TexturePaths.relative(root, file))
        .toList();
  }

  @Test
  void aNodeBringsWhatItNeedsOnceAndNothingElse() {
    Clip.Delivery first = deliver();
    assertThat(filesIn(to))
        .containsExactly("nodes/effects.cg", "nodes/halo.noodle", "nodes/lib/gain.cginc");
    assertThat(first.news()).contains(filesIn(to));
    assertThat(first.library().orElseThrow().diagnostics()).isEmpty();
    assertThat(first.library().orElseThrow().nodes().names()).contains("halo", "glow");
    assertThat(deliver().news()).isEmpty();
  }

  @Test
  void filesWhoseNamesAreTakenGoInAFolderOfTheirOwn() {
    write(to.resolve("nodes/lib/gain.cginc"), "#define GAIN 7\n");
    assertThat(deliver().library().orElseThrow().diagnostics()).isEmpty();
    assertThat(to.resolve("nodes/lib/gain.cginc")).hasContent("#define GAIN 7");
    assertThat(to.resolve("nodes/pasted/lib/gain.cginc")).hasContent("#define GAIN 2");
    assertThat(to.resolve("nodes/pasted/effects.cg")).hasContent(GLOW);
  }

  @Test
  void theLibrarysOwnNodeOfTheSameNameIsUsed() {
    write(to.resolve("nodes/mine.cg"), "float glow(float x = 1) { return x; }\n");
    assertThat(deliver().news()).contains("its own glow");
    assertThat(filesIn(to)).containsExactly("nodes/halo.noodle", "nodes/mine.cg");
  }

  @Test
  void aFileThatWouldReplaceABuiltInNodeStaysOut() {
    write(from.resolve("nodes/effects.cg"), GLOW + "float fresnel(float x) { return x; }\n");
    assertThat(deliver().news()).contains("glow was not copied", "fresnel", "halo was not copied");
    assertThat(filesIn(to)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../private.cginc", "notes.txt", "link.cginc"})
  void onlyNodeFilesAreCopied(String included) throws IOException {
    write(from.resolve("private.cginc"), "#define GAIN 2\n");
    write(from.resolve("nodes/notes.txt"), "#define GAIN 2\n");
    Files.createSymbolicLink(from.resolve("nodes/link.cginc"), from.resolve("private.cginc"));
    write(from.resolve("nodes/effects.cg"), GLOW.replace("lib/gain.cginc", included));
    assertThat(deliver().news()).contains("is not a node file");
    assertThat(filesIn(to)).isEmpty();
  }

  @Test
  void nothingIsWrittenThroughALinkThatLeadsOut() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Files.createSymbolicLink(Files.createDirectory(to.resolve("nodes")).resolve("lib"), outside);
    assertThat(deliver().news()).contains("out of this library");
    assertThat(outside).isEmptyDirectory();
  }

  @Test
  void anUntitledMaterialHasNoLibraryToCopyTo() {
    assertThat(deliver(Home.untitled(to)).news()).startsWith("Save the material");
    assertThat(to).isEmptyDirectory();
  }
}
