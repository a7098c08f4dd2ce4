package dev.noodler.ui.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftStoreTest {
  @TempDir Path folder;

  private Draft draft() {
    return new Draft(folder.resolve("a.cg"), false, "base", "<<<<<<< \"é\"\r\n");
  }

  @Test
  void aDraftGoesToOneOtherEditorAndOnlyOnceItsOwnHasEnded() {
    DraftStore first = new DraftStore(folder);
    DraftStore second = new DraftStore(folder);
    assertThat(first.put("key", draft())).isEmpty();
    assertThat(second.adoptAbandoned().orElseThrow()).isEmpty();

    first.release();
    Map<String, Draft> adopted = second.adoptAbandoned().orElseThrow();
    assertThat(adopted.values()).containsExactly(draft());
    assertThat(new DraftStore(folder).adoptAbandoned().orElseThrow()).isEmpty();

    adopted.keySet().forEach(second::remove);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedDraftIsNamedAndKept() throws IOException {
    Path damaged = Files.writeString(folder.resolve("dead_key.json"), "{\"format\": 1, \"te");
    assertThat(new DraftStore(folder).adoptAbandoned().diagnostics())
        .singleElement()
        .asString()
        .contains("dead_key.json", "damaged");
    assertThat(damaged).exists();
  }

  @Test
  void withNoUsualFolderADraftGoesInASpareOneWhereTheNextEditorFindsIt() throws IOException {
    Path usual = Files.createFile(folder.resolve("home")).resolve("recovery");
    SpareFolder spare = new SpareFolder(folder.resolve("spare"));
    DraftStore first = new DraftStore(usual, spare);
    assertThat(first.put("key", draft()).orElseThrow().toString())
        .contains("warning", "cannot be written");
    first.release();

    DraftStore second = new DraftStore(usual, spare);
    Map<String, Draft> adopted = second.adoptAbandoned().orElseThrow();
    assertThat(adopted.values()).containsExactly(draft());
    adopted.keySet().forEach(second::remove);
    assertThat(spare.path()).doesNotExist();
  }

  @Test
  void aSpareFolderThatOthersCanReadIsNotUsed() throws IOException {
    Path usual = Files.createFile(folder.resolve("home")).resolve("recovery");
    Path open = Files.createDirectory(folder.resolve("spare"));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxr-xr-x"));
    assertThat(
            new DraftStore(usual, new SpareFolder(open))
                .put("key", draft())
                .orElseThrow()
                .isError())
        .isTrue();
    assertThat(open).isEmptyDirectory();
  }
}
