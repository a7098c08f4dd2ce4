package dev.noodler.ui.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.exchange.store.Memo;
import dev.noodler.exchange.store.OutFolder;
import dev.noodler.exchange.store.Staging;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.ui.document.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The export dialog and the live link, in a real window. */
class ExportWindowTest {
  private static final String GRAPH =
      """
      'parameters': {'glow': {'type': 'float', 'default': 0.375, 'range': [0, 1]}},
      'nodes': {
        'uv': {'type': 'uv'},
        'glow': {'type': 'parameter', 'name': 'glow'},
        'lit': {'type': 'multiply', 'inputs': {'a': 'uv.out.x', 'b': 'glow'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'lit'}}
      }
      """;

  private final UserFolders user = Artist.withoutBrowser();

  @TempDir Path folder;
  private Path library;
  private Path game;

  @BeforeEach
  void makeLibrary() throws IOException {
    library = folder.toRealPath().resolve("library");
    game = library.resolveSibling("game");
    write("noodler.json", "{'export': {'bundle': {'targets': ['glsl330']}}}");
  }

  private void write(String path, String text) {
    AtomicFiles.write(library.resolve(path), text.replace('\'', '"')).orElseThrow();
  }

  private Artist open() {
    return new Artist(Samples.open(library, GRAPH), Artist::noOpenGl, user);
  }

  /** The manifest's entry for the sample, as a game would find it. */
  private Json.Obj exported() {
    return TextFiles.read(game.resolve("manifest.json"))
        .flatMap(JsonDocument::parse)
        .value()
        .stream()
        .flatMap(manifest -> ((Json.Obj) manifest.root()).get("materials").stream())
        .flatMap(materials -> ((Json.Arr) materials).items().stream())
        .map(Json.Obj.class::cast)
        .filter(material -> material.text("name").equals(Optional.of("sample")))
        .findFirst()
        .orElse(Json.object());
  }

  private boolean hasSavedGlow() {
    return exported().toString().contains("0.375");
  }

  private void chooseFolder(Artist artist) {
    artist.willChoose(game);
    artist.click(artist.labelled(".export-dialog", "Browse…"));
  }

  private static void dragGlow(Artist artist, BooleanSupplier until) {
    Point2D field = artist.part(".form .number-field");
    artist.dragUntil(field, field.add(40, 0), until);
  }

  @Test
  void theDialogListsEveryFailureLeadsToItsNodeAndExportsOnceTheyAreMended() {
    write(
        "one.noodle",
        "{'format': 1, 'nodes': {'odd': {'type': 'nonesuch'}, 'out': {'type': 'unlitOutput'}}}");
    write("two.noodle", "{");
    try (Artist artist = open()) {
      artist.click(artist.labelled("File"));
      artist.click(artist.labelled("Export…"));
      chooseFolder(artist);
      artist.click(artist.labelled(".export-dialog", "Export"));
      artist.awaitText(".export-dialog", "2 errors. Nothing was exported");
      artist.awaitText(".export-dialog", "two.noodle:1");
      assertThat(game.resolve("manifest.json")).doesNotExist();

      artist.click(artist.labelled(".export-dialog", "one.noodle: odd"));
      artist.awaitTitle("one.noodle");
      assertThat(Eyes.ask(() -> artist.document().selection().getValue())).containsExactly("odd");

      artist.keys(KeyCode.DELETE);
      artist.click(artist.part("#share-program"));
      write("two.noodle", "{'format': 1, 'parent': 'sample.noodle'}");
      artist.keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.X);
      artist.awaitText(".export-dialog", "Save one.noodle first");
      artist.keys(KeyCode.ENTER);
      artist.awaitText(".export-dialog .totals", "3\nmaterials\n2\nprograms");
      assertThat(library.resolve("one.noodle")).content().contains("\"shareProgram\": false");
      assertThat(hasSavedGlow()).isTrue();
    }
  }

  @Test
  void aCancelledExportWritesNothing() throws IOException {
    try (Artist artist = open()) {
      artist.keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.X);
      chooseFolder(artist);
      // Another export holds the folder, so this one cannot be over before the click.
      Memo memo = new Memo(folder.resolve("memo"), "");
      try (OutFolder unused = new OutFolder(game, "bundle", new Staging(folder), memo)) {
        artist.click(artist.labelled(".export-dialog", "Export"));
        artist.click(artist.labelled(".export-dialog", "Cancel"));
      }
      artist.awaitText(".export-dialog", "Cancelled");
      assertThat(game.resolve("manifest.json")).doesNotExist();
    }
  }

  @Test
  void anInstanceCanShareThoughItsParentDoesNot() {
    write("parent.noodle", "{'format': 1, 'shareProgram': false, " + GRAPH + "}");
    try (Artist artist =
        new Artist(Samples.open(library, "'parent': 'parent.noodle'"), Artist::noOpenGl)) {
      artist.awaitText("#share-program", "As its parent");
      artist.click(artist.part("#share-program"));
      artist.click(artist.labelled("Shared in exports"));
      assertThat(artist.graph().other().get("shareProgram")).contains(Json.of(true));
    }
  }

  @Test
  void theLinkSendsADragAsItHappensAndTakesBackWhatIsNotSaved() {
    try (Artist artist = open()) {
      artist.click(artist.part(".link-switch .lever"));
      chooseFolder(artist);
      artist.click(artist.labelled("Start Live Link"));
      artist.awaitText(".link-switch", "Up to date");
      String program = exported().text("program").orElseThrow();

      dragGlow(artist, () -> !hasSavedGlow());
      assertThat(exported().text("program")).contains(program);

      write("broken.noodle", "{");
      artist.awaitText(".link-switch", "1 error");
      assertThat(library.resolve("broken.noodle").toFile().delete()).isTrue();
      artist.awaitText(".link-switch", "Up to date");

      artist.keys(KeyCode.CONTROL, KeyCode.K);
      artist.awaitText(".toast", "holds the saved files again");
      assertThat(hasSavedGlow()).isTrue();

      artist.keys(KeyCode.CONTROL, KeyCode.K);
      artist.await("the edit to be sent again", () -> !hasSavedGlow());
      artist.keys(KeyCode.CONTROL, KeyCode.W);
      artist.click(artist.labelled("Don't Save"));
      artist.await("the edit to be taken back", this::hasSavedGlow);

      artist.keys(KeyCode.CONTROL, KeyCode.Q);
      artist.await("the window to close", () -> !artist.isOpen());
    }
  }

  @Test
  void quittingTakesEditsBackAndSaysSoIfItCouldNotBeSure() {
    write("broken.noodle", "{");
    try (Artist artist = open()) {
      artist.keys(KeyCode.CONTROL, KeyCode.K);
      chooseFolder(artist);
      artist.click(artist.labelled("Start Live Link"));
      artist.awaitText(".link-switch", "1 error");
      dragGlow(artist, () -> !hasSavedGlow());
      artist.keys(KeyCode.CONTROL, KeyCode.Q);
      artist.click(artist.labelled("Don't Save"));
      artist.awaitText(".prompt", "may still hold unsaved edits");
      artist.click(artist.labelled(".prompt", "Quit"));
      artist.await("the window to close", () -> !artist.isOpen());
    }
    assertThat(hasSavedGlow()).isTrue();

    try (Artist artist = open()) {
      artist.awaitText(".prompt", "may hold unsaved edits");
      artist.keys(KeyCode.ENTER);
      artist.part(".export-dialog");
      assertThat(
              Eyes.ask(() -> ((TextField) artist.find("#export-folder").orElseThrow()).getText()))
          .isEqualTo(game.toString());
    }
  }
}
