package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static dev.noodler.ui.app.CanvasWindowTest.RED;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesWindowTest {
  private static final String CONFLICT = "<<<<<<< ours\n{}\n=======\n{}\n>>>>>>> theirs\n";

  @TempDir Path folder;

  @Test
  void unsavedEditsAreAskedAboutBeforeTheWindowCloses() {
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      artist.click(artist.header("uv"));
      artist.keys(KeyCode.DELETE);
      artist.keys(CONTROL, KeyCode.W);
      artist.keys(CONTROL, KeyCode.Z);
      artist.click(artist.labelled("Cancel"));
      assertThat(artist.graph().nodes()).containsOnlyKeys("green", "out");

      artist.keys(CONTROL, KeyCode.N);
      artist.awaitTitle("untitled.noodle");
      artist.keys(CONTROL, KeyCode.Q);
      assertThat(ask(() -> artist.read(".prompt"))).contains("sample.noodle");
      artist.keys(KeyCode.ENTER);
      artist.await("the window to close", () -> !artist.isOpen());
      assertThat(GraphFiles.load(folder.resolve("sample.noodle")).orElseThrow().nodes())
          .containsOnlyKeys("green", "out");
    }
  }

  @Test
  void aFailedOpenOrSaveSaysWhyAndLeavesTheWork() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.noodle"), "");
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      artist.drag(artist.header("uv"), artist.header("uv").add(30, 30));
      Graph work = artist.graph();

      artist.willChoose(empty);
      artist.keys(CONTROL, KeyCode.O);
      artist.awaitText(".prompt", "empty.noodle could not be opened");
      assertThat(ask(() -> artist.read(".prompt"))).contains("the file is empty");
      artist.keys(KeyCode.ENTER);

      artist.willChoose(Files.writeString(folder.resolve("merged.noodle"), CONFLICT));
      artist.keys(CONTROL, KeyCode.O);
      artist.awaitText(".prompt", "git conflict markers");
      artist.keys(KeyCode.ESCAPE);

      artist.willChoose(empty.resolve("inside.noodle"));
      artist.keys(CONTROL, KeyCode.SHIFT, KeyCode.S);
      assertThat(ask(() -> artist.read(".prompt")))
          .contains("could not be saved", "cannot be written");
      assertThat(artist.graph()).isEqualTo(work);
      assertThat(artist.title()).isEqualTo("*sample.noodle - Noodler");
    }
  }

  @Test
  void aFileThatChangesOnDiskIsFollowedUnlessThatWouldCostEdits() {
    Path file = folder.resolve("sample.noodle");
    try (Artist artist = new Artist(Samples.open(folder, RED), Artist::noOpenGl)) {
      Graph first = artist.graph();
      rewrite(artist, file, GraphFiles.format(first.withHelp("second")));
      artist.await("the new graph", () -> artist.document().graph().help().equals("second"));
      assertThat(artist.title()).isEqualTo("sample.noodle - Noodler");

      artist.click(artist.header("uv"));
      artist.keys(KeyCode.DELETE);
      Graph mine = artist.graph();
      rewrite(artist, file, GraphFiles.format(first.withHelp("third")));
      artist.awaitText(".disk-banner", "has changed on disk");
      artist.keys(CONTROL, KeyCode.S);
      artist.awaitText(".prompt", "Overwrite sample.noodle?");
      artist.keys(KeyCode.ENTER);
      assertThat(artist.graph()).isEqualTo(mine);
      artist.click(artist.labelled("Reload"));
      assertThat(artist.graph()).isEqualTo(first.withHelp("third"));
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(mine);

      rewrite(artist, file, CONFLICT);
      artist.awaitText(".disk-banner", "git conflict markers");
      assertThat(artist.graph()).isEqualTo(mine);
      artist.click(artist.labelled("Save Mine"));
      artist.click(artist.labelled("Overwrite"));
      assertThat(GraphFiles.load(file).orElseThrow()).isEqualTo(mine);
      assertThat(ask(() -> artist.find(".disk-banner"))).isEmpty();
    }
  }

  private static void rewrite(Artist artist, Path file, String text) {
    AtomicFiles.write(file, text).orElseThrow();
    ask(
        () -> {
          artist.desk().changedOnDisk(file);
          return file;
        });
  }

  @Test
  void savingAPresetAsksWhereAndTakesWhatIsStillBeingTyped() {
    try (Artist artist = new Artist(Documents.open(Presets.showcase()).orElseThrow())) {
      artist.awaitText(".preset-banner", "read-only");
      artist.click(artist.part("#material-name"));
      artist.keys(CONTROL, KeyCode.A);
      artist.keys(KeyCode.X);
      artist.willChoose(folder.resolve("mine"));
      artist.keys(CONTROL, KeyCode.S);
      assertThat(artist.title()).isEqualTo("mine.noodle - Noodler");
      assertThat(ask(() -> artist.find(".preset-banner"))).isEmpty();
      assertThat(GraphFiles.load(folder.resolve("mine.noodle")).orElseThrow().name())
          .isEqualTo("x");
    }
  }

  @Test
  void anUnreadableFileGivesItsDiagnosticsAndNoWindow() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.noodle"), "{\"nodes\": ");
    assertThat(Editor.run(Optional.of(broken)))
        .singleElement()
        .asString()
        .contains("broken.noodle:1:");
  }
}
