package dev.noodler.ui.subgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubgraphsTest {
  private static final String WAVE =
      """
      'nodes': {
        'uv': {'type': 'uv'},
        'wave': {'type': 'sin', 'inputs': {'x': 'uv.out.x'}},
        'end': {'type': 'unlitOutput', 'inputs': {'color': 'wave'}}
      }""";

  @TempDir Path folder;

  private final List<String> messages = new ArrayList<>();
  private final Deque<Runnable> later = new ArrayDeque<>();

  private Subgraphs of(Document document) {
    return new Subgraphs(document, new Threads(later::add, later::add), messages::add);
  }

  private void catchUp() {
    while (!later.isEmpty()) {
      later.pop().run();
    }
  }

  @Test
  void aFileThatAppearedSinceTheLibraryWasReadIsNeverOverwritten() {
    Document document = Samples.open(folder, WAVE);
    Graph before = document.graph();
    Path theirs = AtomicFiles.write(folder.resolve("nodes/myWave.noodle"), "theirs").orElseThrow();

    assertThat(of(document).collapse(Set.of("wave"), "my wave")).isEmpty();
    catchUp();

    assertThat(theirs).hasContent("theirs");
    assertThat(document.graph()).isEqualTo(before);
    assertThat(messages)
        .singleElement()
        .asString()
        .startsWith("Nothing was collapsed.")
        .contains("myWave.noodle is in the way");
  }

  @Test
  void anUntitledMaterialAPresetAndANameThatIsNoFilesAreRefused() {
    Document preset = Documents.load(Presets.folder().resolve("lava.noodle")).orElseThrow();

    assertThat(of(Documents.untitled(folder)).obstacle(Set.of("output")))
        .get()
        .asString()
        .startsWith("Save the material first");
    assertThat(of(preset).collapse(preset.graph().nodes().keySet(), "all"))
        .get()
        .asString()
        .contains("Save a copy");
    assertThat(of(Samples.open(folder, WAVE)).collapse(Set.of("wave"), "../wave"))
        .get()
        .asString()
        .startsWith("Use up to 64 letters");
    catchUp();
    assertThat(folder.resolve("nodes")).doesNotExist();
  }

  @Test
  void anOpenMaterialFollowsARenamedPinAsOneUndoStep() {
    Document document = Samples.open(folder, WAVE);
    Subgraphs subgraphs = of(document);
    subgraphs.collapse(Set.of("wave"), "ripple");
    catchUp();
    String id = document.selection().getValue().iterator().next();
    Path file = subgraphs.fileOf(id).orElseThrow();
    Graph before = document.graph();

    GraphFiles.save(
            Edits.rename(GraphFiles.load(file).orElseThrow(), "uv", "spot").orElseThrow(), file)
        .orElseThrow();
    document.reloadLibrary(MaterialLibrary.of(document.home().file()));
    catchUp();

    assertThat(document.graph().node(id).orElseThrow().inputs())
        .containsOnly(entry("spot", Wire.parse("uv")));
    assertThat(document.report().diagnostics()).isEmpty();
    document.undo();
    assertThat(document.graph()).isEqualTo(before);
  }
}
