package dev.noodler.ui.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OnDisk;
import dev.noodler.ui.document.Rewrite;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.document.Stored;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenamingTest {
  @TempDir Path folder;
  private Path root;
  private Path rock;

  @BeforeEach
  void aLibraryInWhichEachKindOfFileIsUsed() throws IOException {
    root = folder.toRealPath();
    AtomicFiles.write(root.resolve("noodler.json"), "{}").orElseThrow();
    NewFiles.subgraph(root.resolve("nodes/ripple.noodle")).orElseThrow();
    NewFiles.cgNode(root.resolve("nodes/glow.cg")).orElseThrow();
    AtomicFiles.write(root.resolve("nodes/more/dim.cg"), "#include \"../glow.cg\"\n").orElseThrow();
    rock =
        Samples.open(
                root,
                "'nodes': {'g': {'type': 'glow'}, 'r': {'type': 'ripple'}, 'out': {'type': 'unlitOutput'}}, 'layout': {'g': [0, 0], 'r': [0, 300], 'out': [300, 0]}")
            .home()
            .file();
    NewFiles.instance(root.resolve("wet/slick.noodle"), rock).orElseThrow();
  }

  private Renaming renaming(String file, String name) {
    return new Renaming(root, root.resolve(file), NewFiles.renamed(root.resolve(file), name));
  }

  @ParameterizedTest
  @CsvSource({
    "sample.noodle,       wet/slick.noodle,  '\"parent\": \"../fresh.noodle\"'",
    "nodes/ripple.noodle, sample.noodle,     '\"type\": \"fresh\"'",
    "nodes/glow.cg,       nodes/more/dim.cg, '#include \"../fresh.cg\"'"
  })
  void whatNamesAFileFollowsItsRename(String file, String user, String mended) {
    Renaming renaming = renaming(file, "fresh");
    assertThat(renaming.run().orElseThrow().mended()).containsOnlyKeys(root.resolve(user));
    assertThat(root.resolve(file)).doesNotExist();
    assertThat(root.resolve(user)).content().contains(mended);
    assertThat(MaterialLibrary.of(root).diagnostics()).isEmpty();
  }

  @Test
  void aRenameReplacesNoFile() {
    NewFiles.material(root.resolve("taken.noodle")).orElseThrow();
    assertThat(renaming("sample.noodle", "taken").run().isOk()).isFalse();
    assertThat(root.resolve("wet/slick.noodle")).content().contains("../sample.noodle");
  }

  @Test
  void anOpenUserKeepsItsEditsAndUndoKeepsTheNewName() {
    Document open = Documents.load(rock).orElseThrow();
    open.edit("Describe", open.graph().withHelp("mine"));
    Supplier<Stored<Graph>> staleLook = open.lookAtDisk();
    Renaming renaming = renaming("nodes/ripple.noodle", "wave");
    Rewrite rewrite = renaming.run().orElseThrow().mended().get(rock);
    open.followRename(Home.of(rock), renaming.mending(rock), Optional.of(rewrite));

    assertThat(open.follow(staleLook.get())).isFalse();
    open.changedOnDisk();
    assertThat(open.onDisk().getValue()).isInstanceOf(OnDisk.InStep.class);
    assertThat(open.graph().help()).isEqualTo("mine");
    open.undo();
    assertThat(open.graph().node("r").orElseThrow().type()).isEqualTo("wave");
    assertThat(open.modified().getValue()).isFalse();
  }

  @Test
  void aCgFileIsUsedByItsNodesGraphsAndByWhatIncludesIt() {
    assertThat(Users.of(root, root.resolve("nodes/glow.cg")))
        .containsExactlyInAnyOrder(rock, root.resolve("nodes/more/dim.cg"));
  }

  @Test
  void theTrashKeepsEveryDeletedVersionOutOfTheLibrary() {
    Path file = root.resolve("nodes/ripple.noodle");
    assertThat(Trash.put(root, file).orElseThrow())
        .isEqualTo(root.resolve(".trash/nodes/ripple.noodle"));
    AtomicFiles.write(file, "second").orElseThrow();
    assertThat(Trash.put(root, file).orElseThrow())
        .hasFileName("ripple-2.noodle")
        .hasContent("second");
    assertThat(new Entries().allIn(root))
        .map(Entry::name)
        .containsOnly("sample", "glow", "dim", "slick");
  }

  @Test
  void aSecondListingReadsOnlyWhatHasChanged() {
    Entries entries = new Entries();
    List<Entry> first = entries.allIn(root);
    GraphFiles.save(Documents.starter().withHelp("new"), rock).orElseThrow();
    List<Entry> second = entries.allIn(root);
    assertThat(second.get(0).help()).isEqualTo("new");
    assertThat(second.get(1)).isSameAs(first.get(1));
  }
}
