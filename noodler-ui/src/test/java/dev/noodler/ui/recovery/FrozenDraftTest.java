package dev.noodler.ui.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A draft as released editors stored it. The sample is never edited. */
class FrozenDraftTest {
  @TempDir Path folder;

  @Test
  void aDraftOfFormat1ComesBackWhole() throws IOException {
    copy("gone_1.json");
    DraftStore store = new DraftStore(folder);

    List<Draft> drafts = List.copyOf(store.adoptAbandoned().orElseThrow().values());
    store.release();

    assertThat(drafts).hasSize(1);
    Draft draft = drafts.get(0);
    assertThat(draft.file()).isEqualTo(Path.of("/art/library/façade.noodle"));
    assertThat(draft.untitled()).isFalse();
    assertThat(draft.base()).isEqualTo(Draft.digest(""));
    assertThat(GraphFiles.parse(draft.text()).orElseThrow().name()).isEqualTo("Façade");
  }

  @Test
  void aDraftOfALaterFormatIsNamedAndLeftAlone() throws IOException {
    Path file = copy("gone_1.json");
    String later = Files.readString(file).replace("\"format\": 1", "\"format\": 2");
    Files.writeString(file, later);

    assertThat(new DraftStore(folder).adoptAbandoned().diagnostics())
        .singleElement()
        .asString()
        .contains("later Noodler");
    assertThat(Files.readString(file)).isEqualTo(later);
  }

  private Path copy(String name) throws IOException {
    Path copy = folder.resolve(name);
    try (InputStream frozen =
        getClass().getResourceAsStream("/dev/noodler/ui/frozen/format1/recovery/" + name)) {
      Files.copy(frozen, copy);
    }
    return copy;
  }
}
