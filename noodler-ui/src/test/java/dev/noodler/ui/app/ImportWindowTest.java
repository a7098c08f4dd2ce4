package dev.noodler.ui.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.ui.document.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Importing MaterialX, in a real window. */
class ImportWindowTest {
  private static final String DIALOG = ".import-dialog";
  private static final String PLAIN = "'nodes': {'out': {'type': 'unlitOutput'}}";

  @TempDir Path folder;
  private Path library;

  @BeforeEach
  void nameTheLibrary() throws IOException {
    library = folder.toRealPath().resolve("library");
    AtomicFiles.write(library.resolve("noodler.json"), "{}").orElseThrow();
  }

  private Artist open() {
    return new Artist(Samples.open(library, PLAIN), Artist::noOpenGl);
  }

  private Path document(String name, String elements) {
    return AtomicFiles.write(
            folder.resolve(name), "<materialx version='1.39'>" + elements + "</materialx>")
        .orElseThrow();
  }

  private static String image(String name) {
    return "<image name='%1$s' type='color3'><input name='file' type='filename' value='%1$s.png'/></image>"
        .formatted(name);
  }

  @Test
  void theMenuImportsIntoAChosenFolderOpensTheResultAndSaysWhatWasLost() {
    Path chosen = library.resolve("woods");
    try (Artist artist = open()) {
      artist.willChoose(document("woods.mtlx", image("oak") + image("elm")));
      artist.click(artist.labelled("File"));
      artist.click(artist.labelled("Import MaterialX…"));
      artist.willChoose(chosen);
      artist.click(artist.labelled(DIALOG, "Browse…"));
      artist.click(artist.labelled(DIALOG, "Import"));

      artist.awaitText(DIALOG, "Imported 2 materials");
      artist.awaitText(
          ".findings", "missing image, so the node gives its default.\noak.png, elm.png");
      artist.awaitTitle("oak.noodle");
      assertThat(chosen.resolve("elm.noodle")).exists();
      artist.keys(KeyCode.ENTER);
      artist.await("the dialog to close", () -> artist.find(DIALOG).isEmpty());
    }
  }

  @Test
  void anOpenedDocumentReplacesAFileOnlyWhenToldTo() {
    Path source = document("one.MTLX", "<texcoord name='sample' type='vector2'/>");
    try (Artist artist = open()) {
      Path own = library.resolve("sample.noodle");
      String before = TextFiles.read(own).orElseThrow();

      answerClash(artist, source, "Cancel");
      assertThat(library.toFile().list())
          .containsExactlyInAnyOrder("noodler.json", "sample.noodle");

      answerClash(artist, source, "Keep Both");
      artist.awaitTitle("sample_2.noodle");
      assertThat(own).hasContent(before);

      answerClash(artist, source, "Replace");
      artist.awaitTitle("sample.noodle");
      artist.await("its tab to follow", () -> artist.document().graph().node("out").isEmpty());
      assertThat(own).hasSameTextualContentAs(library.resolve("sample_2.noodle"));
    }
  }

  private static void answerClash(Artist artist, Path source, String answer) {
    artist.willChoose(source);
    artist.keys(KeyCode.CONTROL, KeyCode.O);
    artist.click(artist.labelled(DIALOG, "Import"));
    artist.awaitText(DIALOG, "already has sample.noodle");
    artist.click(artist.labelled(DIALOG, answer));
    artist.await("the dialog to close", () -> artist.find(DIALOG).isEmpty());
  }

  @Test
  void aDocumentDroppedAnywhereIsOfferedAndABrokenOneSaysWhere() {
    List<File> files =
        List.of(folder.resolve("map.png").toFile(), document("bad.Mtlx", "<a>").toFile());
    try (Artist artist = open()) {
      Platform.runLater(
          () -> Event.fireEvent(artist.find(".tab-strip").orElseThrow(), Drops.of(files)));
      artist.awaitText(DIALOG, "From\nbad.Mtlx\n");
      artist.keys(KeyCode.ENTER);

      artist.awaitText(DIALOG, "Nothing was imported");
      artist.awaitText(".findings", "bad.Mtlx:1:");
      assertThat(library.toFile().list()).hasSize(2);
    }
  }
}
