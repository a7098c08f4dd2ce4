package dev.noodler.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.recovery.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskChangeTest {
  @TempDir Path folder;
  private Document document;
  private Path file;
  private Graph first;

  @BeforeEach
  void open() {
    document = Samples.open(folder, "'nodes': {'out': {'type': 'unlitOutput'}}");
    file = document.home().file();
    first = document.graph();
  }

  @Test
  void aFileThatHasNotChangedLeavesEditsAlone() {
    document.edit("Name", first.withName("mine"));
    document.changedOnDisk();
    assertThat(document.onDisk().getValue()).isEqualTo(new OnDisk.InStep());
    document.saveAs(file);
    document.changedOnDisk();
    assertThat(document.undoLabel().getValue()).isEqualTo("Name");
  }

  @Test
  void keepingEditsAsksNoMoreAndLeavesThemUnsavedEvenWhenUndone() {
    document.edit("Name", first.withName("mine"));
    GraphFiles.save(first.withName("theirs"), file);
    document.changedOnDisk();
    assertThat(document.onDisk().getValue()).isInstanceOf(OnDisk.Diverged.class);
    document.keep();
    document.undo();
    document.changedOnDisk();
    assertThat(document.graph()).isEqualTo(first);
    assertThat(document.onDisk().getValue()).isEqualTo(new OnDisk.InStep());
    assertThat(document.modified().getValue()).isTrue();
  }

  @Test
  void aDeletedFileLeavesTheOpenCopyUnsavedButANewOneIsNotMissed() throws IOException {
    Files.delete(file);
    document.changedOnDisk();
    assertThat(document.onDisk().getValue().leavesUnsaved(false)).isTrue();

    Document fresh = Documents.open(file).orElseThrow();
    fresh.changedOnDisk();
    assertThat(fresh.onDisk().getValue()).isEqualTo(new OnDisk.InStep());
  }

  @Test
  void aDraftIsRecoveredWhateverHasBecomeOfItsFile() throws IOException {
    Graph mine = first.withName("mine");
    document.edit("Name", mine);
    Draft draft = document.snapshot().get();
    assertThat(Documents.recover(draft).orElseThrow().onDisk().getValue())
        .isEqualTo(new OnDisk.InStep());

    GraphFiles.save(first.withName("theirs"), file);
    Document diverged = Documents.recover(draft).orElseThrow();
    assertThat(diverged.graph()).isEqualTo(mine);
    assertThat(diverged.onDisk().getValue()).isInstanceOf(OnDisk.Diverged.class);

    Files.writeString(file, "");
    assertThat(Documents.recover(draft).orElseThrow().graph()).isEqualTo(mine);
  }
}
