package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static dev.noodler.ui.app.CanvasWindowTest.awaitHue;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CgWindowTest {
  private static final String SOURCE =
      "/// A tint.\r\nfloat3 tint(float level) {\r\n  return float3(level, 0, 0);\r\n}\r\n";
  private static final String USER =
      """
      'nodes': {
        'one': {'type': 'saturate', 'inputs': {'x': 1}},
        'tint': {'type': 'tint', 'inputs': {'level': 'one'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'tint'}}}""";

  @TempDir Path folder;

  private static CodeArea code(Artist artist) {
    return (CodeArea) artist.find(".cg-page .code-area").orElseThrow();
  }

  private static String text(Artist artist) {
    return ask(() -> code(artist).getText());
  }

  private static boolean styled(Artist artist, String word, String style) {
    int at = code(artist).getText().indexOf(word);
    return at >= 0 && code(artist).getStyleOfChar(at).contains(style);
  }

  private static void type(Artist artist, String letters) {
    letters
        .toUpperCase(Locale.ROOT)
        .chars()
        .forEach(letter -> artist.keys(KeyCode.getKeyCode(Character.toString(letter))));
  }

  @Test
  void aNodeIsOpenedCheckedCompletedAndSavedAndItsPinKeepsItsWire() throws IOException {
    Path file = AtomicFiles.write(folder.resolve("nodes/tint.cg"), SOURCE).orElseThrow();
    Document user = Samples.open(folder, USER);
    try (Artist artist = new Artist(user)) {
      awaitHue(artist, 0);
      Graph before = artist.graph();
      artist.doubleClick(artist.header("tint"));
      artist.awaitTitle("tint.cg");
      artist.await("colours", () -> styled(artist, "return", "keyword"));
      artist.await("the caret on the function", () -> code(artist).getCurrentParagraph() == 1);

      artist.keys(CONTROL, KeyCode.F);
      type(artist, "level");
      artist.click(artist.part("#replacement"));
      type(artist, "amount");
      artist.click(artist.labelled("All"));
      artist.keys(KeyCode.ESCAPE);
      artist.keys(KeyCode.ESCAPE);
      assertThat(text(artist)).contains("tint(float amount)", "float3(amount, 0");

      artist.keys(CONTROL, KeyCode.HOME);
      artist.keys(KeyCode.DOWN);
      artist.keys(KeyCode.END);
      artist.keys(KeyCode.ENTER);
      type(artist, "am");
      artist.awaitText(".suggestions", "amount");
      artist.await("the underline", () -> styled(artist, "am\n", "error"));
      artist.awaitText(".findings", "1 problem");
      artist.keys(KeyCode.ENTER);
      artist.keys(KeyCode.SEMICOLON);
      assertThat(text(artist)).contains("{\n  amount;\n  return");
      artist.awaitText(".findings", "No problems");

      artist.keys(CONTROL, KeyCode.S);
      artist.await(
          "the wire to follow",
          () -> user.graph().node("tint").orElseThrow().inputs().containsKey("amount"));
      assertThat(file).content().contains("{\r\n  amount;\r\n");
      assertThat(ask(() -> user.report().diagnostics())).isEmpty();
      assertThat(ask(() -> user.undoLabel().getValue())).isEqualTo("Follow Changed Pins");

      // Another program moves the work into an include, in a new folder.
      Path include = folder.resolve("shared/deep/hue.h");
      AtomicFiles.write(include, "#define HUE float3(0, 1, 0)");
      AtomicFiles.write(
          file,
          "#include \"../shared/deep/hue.h\"\nfloat3 tint(float level) { return HUE * level; }");
      awaitHue(artist, 120);
      assertThat(text(artist)).startsWith("#include");
      assertThat(artist.graph()).isEqualTo(before);
      AtomicFiles.write(include, "#define HUE float3(0, 0, 1)");
      awaitHue(artist, 240);

      // A pin that goes leaves its wire, and unsaved typing is not overwritten.
      artist.keys(KeyCode.ENTER);
      String typed = text(artist);
      Files.writeString(file, "float3 tint() { return 1; }");
      artist.await(
          "the broken pin", () -> user.report().diagnostics().toString().contains("tint.level"));
      artist.labelled("Reload");
      assertThat(artist.graph()).isEqualTo(before);
      assertThat(text(artist)).isEqualTo(typed);
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(text(artist)).hasSize(typed.length() - 1);
    }
  }

  @Test
  void aProblemLeadsToItsLineAndABuiltInNodeCanOnlyBeRead() {
    AtomicFiles.write(folder.resolve("nodes/tint.cg"), SOURCE.replace("0, 0", "0, wrong"));
    try (Artist artist = new Artist(Samples.open(folder, USER), Artist::noOpenGl)) {
      artist.click(artist.header("one"));
      artist.click(artist.part("#source"));
      artist.await(
          "the source",
          () ->
              artist.find(".cg-page").isPresent()
                  && code(artist)
                      .getText(code(artist).getCurrentParagraph())
                      .toLowerCase(Locale.ROOT)
                      .contains("saturate"));
      String builtIn = text(artist);
      artist.enter("x");
      assertThat(text(artist)).isEqualTo(builtIn);
      artist.keys(CONTROL, KeyCode.W);

      artist.awaitText(".problems", "tint.cg:3");
      artist.click(
          artist.middleOf(
              () ->
                  artist.find(".problems").orElseThrow().lookupAll(".list-cell").stream()
                      .filter(
                          cell ->
                              ((ListCell<?>) cell).getItem() instanceof Diagnostic problem
                                  && problem.place() instanceof Place.InText)
                      .findFirst()
                      .orElseThrow()));
      artist.awaitTitle("tint.cg");
      artist.await(
          "the caret on the fault",
          () -> code(artist).getText().startsWith("wrong", code(artist).getCaretPosition()));
      artist.await("the underline", () -> styled(artist, "wrong", "error"));
    }
  }
}
