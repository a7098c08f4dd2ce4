package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static dev.noodler.ui.app.CanvasWindowTest.RED;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.ui.browser.NewFiles;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.Samples;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RecoveryWindowTest {
  private static final String HALF_A_NODE = "float glow(float x) {\n  return";

  @TempDir Path folder;
  @TempDir Path user;

  /** An editor in a process of its own, which makes unsaved work and waits to be killed. */
  static final class Doomed {
    private Doomed() {}

    public static void main(String[] arguments) throws IOException {
      Path library = Path.of(arguments[0]);
      UserFolders folders = UserFolders.in(Path.of(arguments[1]));
      Artist artist = new Artist(Samples.open(library, RED), Artist::noOpenGl, folders);
      describe(artist, "named work");
      artist.keys(CONTROL, KeyCode.N);
      artist.awaitTitle("untitled.noodle");
      describe(artist, "untitled work");
      Path code = NewFiles.cgNode(library.resolve("nodes/glow.cg")).orElseThrow();
      Platform.runLater(() -> artist.desk().open(code));
      artist.awaitTitle("glow.cg");
      Platform.runLater(() -> artist.desk().pages().get(0).edit(HALF_A_NODE));
      artist.await("the drafts", () -> drafts(folders).size() == 3);
      System.out.println("autosaved");
      // Ends by itself if the test does.
      System.in.read();
      Runtime.getRuntime().halt(1);
    }

    private static void describe(Artist artist, String help) {
      Platform.runLater(
          () -> artist.document().edit("Describe", artist.document().graph().withHelp(help)));
    }
  }

  private static List<Path> drafts(UserFolders folders) {
    return Folders.find(folders.recovery(), ".json").value().orElse(List.of());
  }

  @Test
  @Timeout(300)
  void theWorkOfAKilledEditorComesBackButThatOfARunningOneIsLeftAlone() throws Exception {
    UserFolders folders = UserFolders.in(user);
    Process doomed =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dnoodler.root=" + System.getProperty("noodler.root"),
                "-cp",
                System.getProperty("java.class.path"),
                Doomed.class.getName(),
                folder.toString(),
                user.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader output = doomed.inputReader(StandardCharsets.UTF_8)) {
      assertThat(output.readLine()).isEqualTo("autosaved");
      List<Path> theirs = drafts(folders);
      new Artist(Documents.untitled(folder), Artist::noOpenGl, folders).close();
      assertThat(drafts(folders)).isEqualTo(theirs);
      doomed.destroyForcibly().waitFor();
    } finally {
      doomed.destroyForcibly();
    }

    Path file = folder.resolve("sample.noodle");
    assertThat(GraphFiles.load(file).orElseThrow().help()).isEmpty();
    try (Artist artist =
        new Artist(Documents.load(file).orElseThrow(), Artist::noOpenGl, folders)) {
      artist.await("the recovered tabs", () -> artist.tabs().size() == 3);
      assertThat(ask(() -> artist.desk().pages().get(0).text().getValue())).isEqualTo(HALF_A_NODE);
      assertThat(
              ask(
                  () ->
                      artist.desk().documents().stream().map(each -> each.graph().help()).toList()))
          .containsExactlyInAnyOrder("named work", "untitled work");
      artist.keys(CONTROL, KeyCode.Q);
      for (int tab = 0; tab < 3; tab++) {
        artist.click(artist.labelled(artist.title().contains("untitled") ? "Don't Save" : "Save"));
      }
      artist.await("the window to close", () -> !artist.isOpen());
    }
    assertThat(GraphFiles.load(file).orElseThrow().help()).isEqualTo("named work");
    assertThat(folder.resolve("nodes/glow.cg")).hasContent(HALF_A_NODE);
    assertThat(folders.recovery()).isEmptyDirectory();
  }
}
