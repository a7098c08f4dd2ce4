package dev.noodler.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.build.LiveBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
  private static final String PLAIN =
      "'nodes': {'out': {'type': 'unlitOutput'}}, 'layout': {'out': [0, 0]}";

  @TempDir Path folder;

  private static Graph movedTo(Document document, int x) {
    return Edits.move(document.graph(), Map.of("out", new Position(x, 0)));
  }

  @Test
  void anyRunOfEditsUndoesAndRedoesThroughTheSameBytes() {
    Document document = Samples.open(folder, PLAIN);
    Random random = new Random(7);
    List<String> states = new ArrayList<>(List.of(GraphFiles.format(document.graph())));
    for (int i = 1; i <= 60; i++) {
      Graph graph = document.graph();
      document.edit(
          "Edit",
          switch (random.nextInt(3)) {
            case 0 -> Edits.add(graph, "n" + i, Node.of("add"), new Position(i, i));
            case 1 ->
                ParameterKind.values()[random.nextInt(ParameterKind.values().length)].addTo(graph);
            default -> movedTo(document, i);
          });
      states.add(GraphFiles.format(document.graph()));
    }
    for (int i = 59; i >= 0; i--) {
      document.undo();
      assertThat(GraphFiles.format(document.graph())).isEqualTo(states.get(i));
    }
    assertThat(document.modified().getValue()).isFalse();
    assertThat(document.undoLabel().getValue()).isEmpty();
    for (String state : states.subList(1, states.size())) {
      document.redo();
      assertThat(GraphFiles.format(document.graph())).isEqualTo(state);
    }
  }

  @Test
  void aWholeDragIsOneStepAndNeedsNoNewTypeCheck() {
    Document document = Samples.open(folder, PLAIN);
    Revision before = document.revision().getValue();
    IntStream.rangeClosed(1, 9).forEach(x -> document.adjust("Move", movedTo(document, x)));
    document.settle();
    assertThat(document.report()).isSameAs(before.report());
    document.undo();
    assertThat(document.graph()).isEqualTo(before.graph());
  }

  @Test
  void aCancelledOrFruitlessDragKeepsTheRedo() {
    Document document = Samples.open(folder, PLAIN);
    document.edit("First", movedTo(document, 5));
    document.undo();
    document.adjust("Second", movedTo(document, 8));
    document.cancelAdjustment();
    document.adjust("Third", movedTo(document, 0));
    document.settle();
    assertThat(document.redoLabel().getValue()).isEqualTo("First");
    assertThat(document.modified().getValue()).isFalse();
  }

  @Test
  void undoingANodeTakesItOutOfTheSelection() {
    Document document = Samples.open(folder, PLAIN);
    document.edit("Add", Edits.add(document.graph(), "new", Node.of("uv"), new Position(0, 0)));
    document.select(List.of("new", "out"));
    document.undo();
    assertThat(document.selection().getValue()).containsExactly("out");
  }

  @Test
  void anUnknownNodeIsSavedBackWhole() throws IOException {
    Document document =
        Samples.open(
            folder,
            "'nodes': {'odd': {'type': 'mystery', 'knob': [1, 2], 'inputs': {'q': 'uv.out.x'}}, 'uv': {'type': 'uv'}}");
    assertThat(document.modified().getValue()).isFalse();
    assertThat(document.saveAs(folder.resolve("copy.noodle"))).isEmpty();
    assertThat(Files.readString(folder.resolve("copy.noodle")))
        .contains(
            "\"odd\": {\"type\": \"mystery\", \"knob\": [1, 2], \"inputs\": {\"q\": \"uv.out.x\"}}");
  }

  @Test
  void aFailedSaveChangesNothing() throws IOException {
    Document document = Samples.open(folder, PLAIN);
    document.edit("Move", movedTo(document, 5));
    Path blocked = Files.writeString(folder.resolve("file"), "").resolve("inside.noodle");
    assertThat(document.saveAs(blocked)).singleElement().asString().contains("cannot be written");
    assertThat(document.modified().getValue()).isTrue();
    assertThat(document.home().name()).isEqualTo("sample.noodle");
  }

  @Test
  void aPresetIsNeverOverwritten() throws IOException {
    byte[] before = Files.readAllBytes(Presets.showcase());
    Document document = Documents.open(Presets.showcase()).orElseThrow();
    assertThat(document.home().kind()).isEqualTo(Home.Kind.PRESET);
    document.edit("Rename", document.graph().withName("Mine"));
    assertThat(document.saveAs(Presets.showcase())).singleElement().asString().contains("presets");
    assertThat(Presets.showcase()).hasBinaryContent(before);
  }

  @Test
  void everyPresetStillBuildsWhenSavedElsewhereAndAfterAnUndo() {
    List<Path> presets = MaterialLibrary.of(Presets.folder()).materials().orElseThrow();
    assertThat(presets).isNotEmpty();
    for (Path preset : presets) {
      Document document = Documents.open(preset).orElseThrow();
      document.edit("Rename", document.graph().withName("Mine"));
      Path copy = folder.resolve("mine").resolve(preset.getFileName());
      assertThat(document.saveAs(copy)).isEmpty();
      document.undo();
      for (Document each : List.of(document, Documents.open(copy).orElseThrow())) {
        assertThat(LiveBuild.compile(each.revision().getValue(), Target.GLSL330).diagnostics())
            .isEmpty();
      }
    }
  }

  @Test
  void saveAsRewritesATexturePathForItsNewFolder() throws IOException {
    Files.writeString(folder.resolve("noodler.json"), "{}");
    Document document =
        Samples.open(
            folder,
            "'parameters': {'a': {'type': 'sampler2D', 'default': 'maps/a.png'}, 'b': {'type': 'sampler2D'}}, "
                + PLAIN);
    document.saveAs(folder.resolve("deep/er/copy.noodle"));
    assertThat(document.graph().parameters().values())
        .extracting(parameter -> ((Parameter.Texture) parameter).path())
        .containsExactly("../../maps/a.png", "");
  }

  @Test
  void anInstanceOpensCleanAndKeepsItsParentThroughSaveAs() throws IOException {
    Path parent =
        Files.writeString(
            folder.resolve("base.noodle"), ("{'format': 1, " + PLAIN + "}").replace('\'', '"'));
    Document document = Samples.open(folder, "'parent': 'base.noodle'");

    assertThat(document.report().diagnostics()).isEmpty();
    assertThat(document.saveAs(parent)).singleElement().asString().contains("its own ancestor");
    assertThat(document.saveAs(folder.resolve("deep/copy.noodle"))).isEmpty();
    assertThat(folder.resolve("deep/copy.noodle"))
        .content()
        .contains("\"parent\": \"../base.noodle\"");
  }

  @Test
  void aSubgraphOpensCleanAndCannotBeSavedIntoItself() throws IOException {
    Path nodes = Files.createDirectory(folder.resolve("nodes"));
    String uses =
        "{'format': 1, 'nodes': {'n': {'type': '%s'}, 'out': {'type': 'subgraphOutput', 'inputs': {'value': 'n'}}}}"
            .replace('\'', '"');
    Path inner = Files.writeString(nodes.resolve("inner.noodle"), uses.formatted("uv"));
    Files.writeString(nodes.resolve("middle.noodle"), uses.formatted("inner"));
    Document document =
        Documents.open(Files.writeString(nodes.resolve("outer.noodle"), uses.formatted("middle")))
            .orElseThrow();

    assertThat(document.report().diagnostics()).isEmpty();
    assertThat(
            document
                .home()
                .library()
                .build(document.home().file(), document.graph(), Target.GLSL330)
                .shader()
                .orElseThrow()
                .attributes())
        .contains(Attribute.UV);
    assertThat(document.saveAs(inner))
        .singleElement()
        .asString()
        .contains("contains itself: inner -> middle -> inner");
    assertThat(inner).hasContent(uses.formatted("uv"));
  }

  @Test
  void aFolderOpensItsFirstMaterialOrANewOne() {
    assertThat(Documents.open(folder).orElseThrow().home().kind()).isEqualTo(Home.Kind.UNTITLED);
    Samples.open(folder, PLAIN);
    assertThat(Documents.open(folder).orElseThrow().home().name()).isEqualTo("sample.noodle");
  }

  @Test
  void aFileThatDoesNotExistYetIsANewMaterialThatBuilds() {
    Document document = Documents.open(folder.resolve("new.noodle")).orElseThrow();
    assertThat(document.home().kind()).isEqualTo(Home.Kind.FILE);
    assertThat(LiveBuild.compile(document.revision().getValue(), Target.GLSL330).isOk()).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFrameIsMadeFromTheSelectionRemovedWithoutItsNodesAndUndone() {
    Document document =
        Samples.open(folder, "'nodes': {'a': {'type': 'uv'}, 'b': {'type': 'time'}}");
    Graph bare = document.graph();
    document.select(List.of("a", "b"));

    document.frameSelection();
    String frame = document.selectedFrame().getValue().orElseThrow();
    assertThat(document.graph().framedNodes()).isEqualTo(Map.of(frame, List.of("a", "b")));

    document.deleteSelection();
    assertThat(document.graph()).isEqualTo(bare);
    assertThat(document.selectedFrame().getValue()).isEmpty();

    document.undo();
    document.select(List.of("b"));
    document.unframeSelection();
    assertThat(document.graph().framedNodes()).isEqualTo(Map.of(frame, List.of("a")));
  }
}
