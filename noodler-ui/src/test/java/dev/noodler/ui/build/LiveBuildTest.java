package dev.noodler.ui.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.problems.Brevity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveBuildTest {
  private static final String PLAIN =
      "'nodes': {'out': {'type': 'unlitOutput'}, 'uv': {'type': 'uv'}}";

  private final Queue<Runnable> background = new ArrayDeque<>();
  private final Threads threads = new Threads(background::add, Runnable::run);

  @TempDir Path folder;

  private void finishWork() {
    while (!background.isEmpty()) {
      background.remove().run();
    }
  }

  private static void set(Document document, String pin, Input input) {
    document.edit("Set", Edits.change(document.graph(), "out", node -> node.withInput(pin, input)));
  }

  @Test
  void aBurstOfEditsIsCompiledOnceAndInTheBackground() {
    Document document = Samples.open(folder, PLAIN);
    LiveBuild build = new LiveBuild(document, threads);
    IntStream.range(0, 20).forEach(i -> set(document, "alpha", Literal.of(i)));
    assertThat(build.lastGood().getValue()).isEmpty();
    finishWork();
    assertThat(build.compiles()).as("for the preview, and to ship").isEqualTo(2);
    assertThat(build.lastGood().getValue().orElseThrow().revision().graph())
        .isEqualTo(document.graph());
  }

  @Test
  void workAskedForAfterTheWindowHasClosedIsDroppedQuietly() {
    ExecutorService worker = Threads.newWorker("noodler-compiler");
    worker.shutdown();
    LiveBuild build =
        new LiveBuild(Samples.open(folder, PLAIN), new Threads(worker, Runnable::run));
    assertThat(build.lastGood().getValue()).isEmpty();
  }

  @Test
  void movingANodeCompilesNothing() {
    Document document = Samples.open(folder, PLAIN);
    new LiveBuild(document, threads);
    finishWork();
    document.edit("Move", Edits.move(document.graph(), Map.of("uv", new Position(9, 9))));
    assertThat(background).isEmpty();
  }

  @Test
  void aTypeErrorShowsAtOnceAndOnlyOnceAndTheLastGoodShaderStays() {
    Document document = Samples.open(folder, PLAIN);
    LiveBuild build = new LiveBuild(document, threads);
    finishWork();
    Optional<Compiled> good = build.lastGood().getValue();
    set(document, "color", Wire.parse("uv"));
    assertThat(build.broken().getValue()).isTrue();
    finishWork();
    assertThat(build.problems().getValue())
        .extracting(Diagnostic::place)
        .containsExactly(Place.pin("out", "color"));
    assertThat(build.lastGood().getValue()).isPresent().isEqualTo(good);
    document.undo();
    assertThat(build.broken().getValue()).isFalse();
  }

  @Test
  void aFaultInTheLibrarysOwnNodesIsListedButStopsNoOtherMaterial() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("nodes")).resolve("bad.cg"), "float bad( {");
    LiveBuild build = new LiveBuild(Samples.open(folder, PLAIN), threads);
    finishWork();
    assertThat(build.problems().getValue()).first().asString().contains("bad.cg:1:");
    assertThat(build.broken().getValue()).isFalse();
  }

  @Test
  void aFaultInTheLibrarysLightingIsListedOnce() throws IOException {
    Files.writeString(folder.resolve("lighting.cg"), "float3 lighting(Surface s) { return nope; }");
    LiveBuild build =
        new LiveBuild(Samples.open(folder, "'nodes': {'out': {'type': 'litOutput'}}"), threads);
    finishWork();
    List<Diagnostic> all = build.problems().getValue();
    assertThat(all)
        .as("the canvas marks the node")
        .extracting(Diagnostic::place)
        .contains(Place.node("out"));
    assertThat(new Brevity(folder.toRealPath()).causes(all))
        .extracting(Diagnostic::place)
        .containsExactly(
            new Place.InText(folder.toRealPath().resolve("lighting.cg").toString(), 1, 37));
  }

  @ParameterizedTest
  @CsvSource({"particleAge, true", "particleSeed, false"})
  void aProjectedMaterialPlaysIfItsParticleAges(String read, boolean plays) {
    Document document =
        Samples.open(
            folder,
            "'nodes': {'read': {'type': '%s'}, 'out': {'type': 'projectedOutput', 'inputs': {'alpha': 'read'}}}"
                .formatted(read));
    LiveBuild build = new LiveBuild(document, threads);
    finishWork();
    assertThat(build.problems().getValue()).isEmpty();
    assertThat(build.animated().getValue()).isEqualTo(plays);
  }

  @Test
  void aMissingImageIsTracedToTheNodeThatReadsIt() {
    Document document =
        Samples.open(
            folder,
            """
            'parameters': {'map': {'type': 'sampler2D', 'default': 'gone.png'}},
            'nodes': {
              'reader': {'type': 'parameter', 'name': 'map'},
              'sample': {'type': 'texture', 'inputs': {'texture': 'reader'}},
              'out': {'type': 'unlitOutput', 'inputs': {'color': 'sample.rgb'}}
            }
            """);
    LiveBuild build = new LiveBuild(document, threads);
    finishWork();
    Diagnostic problem = build.problems().getValue().get(0);
    assertThat(problem.message()).contains("no file gone.png").doesNotContain(folder.toString());
    assertThat(document.nodesAt(problem.place())).containsExactly("reader");
  }
}
