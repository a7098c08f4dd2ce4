package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static dev.noodler.ui.app.CanvasWindowTest.RED;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.browser.NewFiles;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.recovery.Autosave;
import dev.noodler.ui.recovery.DraftStore;
import dev.noodler.ui.tabs.Tab;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;

/**
 * An editor in a process of its own, with a graph, an effect and a Cg file open, which meets real
 * faults. It reads the name of a scene from each line of its input, and answers with one line.
 */
final class Victim {
  static final String PASSED = "passed";

  enum Scene {
    FULL_DISK,
    READ_ONLY_LIBRARY,
    READ_ONLY_DRAFTS,
    ENDLESS_SAVING
  }

  private final Path library;
  private final UserFolders folders;
  private final Artist artist;
  private final List<Tab> tabs;

  private Victim(Path library, UserFolders folders) {
    this.library = library;
    this.folders = folders;
    AtomicFiles.write(folders.settings(), "{\"pane.left.shown\": false}").orElseThrow();
    Path code = NewFiles.cgNode(library.resolve("nodes/glow.cg")).orElseThrow();
    Path effect = NewFiles.effect(library.resolve("dust.effect")).orElseThrow();
    artist = new Artist(Samples.open(library, RED), Artist::noOpenGl, folders);
    Platform.runLater(() -> List.of(effect, code).forEach(artist.desk()::open));
    artist.await("three tabs", () -> artist.tabs().size() == 3);
    tabs = ask(() -> List.copyOf(artist.desk().tabs().all()));
  }

  public static void main(String[] arguments) throws IOException {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      Victim victim = new Victim(Path.of(arguments[0]), UserFolders.in(Path.of(arguments[1])));
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        victim.play(Scene.valueOf(line));
        System.out.println(PASSED);
      }
    } catch (Exception | AssertionError failure) {
      failure.printStackTrace(System.out);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private void play(Scene scene) throws Exception {
    switch (scene) {
      case FULL_DISK -> fullDisk();
      case READ_ONLY_LIBRARY -> readOnlyLibrary();
      case READ_ONLY_DRAFTS -> readOnlyDrafts();
      case ENDLESS_SAVING -> endlessSaving();
    }
  }

  private void fullDisk() throws Exception {
    Map<Path, String> before = contents();
    limitFilesTo("16");
    editAll("on a full disk");
    for (Tab tab : tabs) {
      failToSave(tab, "Free some space");
      artist.keys(KeyCode.ESCAPE);
    }
    artist.awaitText(".autosave-banner", "would not outlive a crash");
    assertThat(contents()).isEqualTo(before);

    failToSave(tabs.get(0), "Free some space");
    limitFilesTo("unlimited");
    artist.click(artist.labelled("Try Again"));
    assertThat(tabs.get(0).file()).content().contains("on a full disk");
    artist.await("autosave to catch up", () -> artist.find(".autosave-banner").isEmpty());
    assertThat(drafts(folders.recovery())).hasSize(2).allMatch(text -> text.contains("full disk"));
  }

  private void readOnlyLibrary() throws IOException {
    Map<Path, String> before = contents();
    permit("r-x------", library, library.resolve("nodes"));
    editAll("in a read-only folder");
    failToSave(tabs.get(0), "permission denied. Make the folder writable");
    assertThat(contents()).isEqualTo(before);

    Path elsewhere = library.resolveSibling("elsewhere.noodle");
    artist.willChoose(elsewhere);
    artist.click(artist.labelled(".prompt", "Save As…"));
    assertThat(elsewhere).content().contains("in a read-only folder");
    permit("rwx------", library, library.resolve("nodes"));
    assertThat(ask(() -> artist.document().saveAs(library.resolve("sample.noodle")))).isEmpty();
  }

  /** Another editor's drafts, whose folder has since become read-only. */
  private void readOnlyDrafts() throws IOException {
    Path folder = library.resolveSibling("drafts");
    AtomicFiles.write(
            folder.resolve("dead_key.json"),
            "{\"format\": 1, \"file\": %s, \"text\": \"left\"}"
                .formatted(Json.of(library.resolve("left.cg").toString())))
        .orElseThrow();
    permit("r-x------", folder);
    assertThat(recoverAndDiscard(folder)).containsExactly("left");
    assertThat(recoverAndDiscard(folder)).isEmpty();
    permit("rwx------", folder);
    assertThat(recoverAndDiscard(folder)).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  /** Leaves older drafts in a read-only folder, and the last ones in the spare folder. */
  private void endlessSaving() throws IOException {
    editAll("older work");
    flush();
    artist.await(
        "the drafts",
        () -> drafts(folders.recovery()).stream().filter(it -> it.contains("older")).count() == 3);
    permit("r-x------", folders.recovery());
    editAll("last work");
    flush();
    artist.awaitText(".autosave-banner", "among the temporary files");
    Graph large = artist.graph().withHelp("saved ".repeat(100_000));
    Platform.runLater(
        () -> {
          Document other = new Document(Home.of(library.resolve("large.noodle")), large);
          other.saveAs(other.home().file());
          System.out.println(PASSED);
          while (other.saveAs(other.home().file()).isEmpty()) {
            Thread.onSpinWait();
          }
        });
    // Ends by itself if the test does.
    System.in.read();
  }

  private static List<String> recoverAndDiscard(Path folder) {
    CompletableFuture<List<String>> texts = new CompletableFuture<>();
    Autosave autosave = ask(() -> new Autosave(new DraftStore(folder), Runnable::run));
    autosave.recover(
        draft -> Result.of(draft.text()), found -> texts.complete(found.orElseThrow()));
    return ask(texts::join);
  }

  private void flush() {
    Platform.runLater(artist.desk().autosave()::flush);
  }

  private void editAll(String words) {
    Platform.runLater(
        () -> {
          artist.document().edit("Describe", artist.document().graph().withHelp(words));
          EffectDocument effect = artist.desk().effects().get(0);
          effect.edit(
              "Note",
              effect
                  .value()
                  .withSettings(
                      effect.value().settings().withOther(Json.object().with("note", words))));
          artist.desk().pages().get(0).edit("// " + words);
        });
  }

  private void failToSave(Tab tab, String advice) {
    Platform.runLater(() -> artist.desk().tabs().show(tab));
    artist.awaitTitle("*" + tab.file().getFileName());
    artist.keys(CONTROL, KeyCode.S);
    assertThat(ask(() -> artist.read(".prompt")))
        .contains(tab.file().getFileName() + " could not be saved", advice);
    assertThat(ask(tab.unsaved()::getValue)).isTrue();
  }

  /** Hidden files too. */
  private Map<Path, String> contents() throws IOException {
    try (Stream<Path> files = Files.walk(library)) {
      return files
          .filter(Files::isRegularFile)
          .collect(Collectors.toMap(file -> file, file -> TextFiles.read(file).orElseThrow()));
    }
  }

  private static List<String> drafts(Path folder) {
    return Folders.find(folder, ".json").value().orElse(List.of()).stream()
        .flatMap(file -> TextFiles.read(file).value().stream())
        .toList();
  }

  /** From now on the kernel stops each write of this process part way, as on a full disk. */
  private static void limitFilesTo(String bytes) throws IOException, InterruptedException {
    String pid = "--pid=" + ProcessHandle.current().pid();
    assertThat(new ProcessBuilder("prlimit", pid, "--fsize=" + bytes + ":").start().waitFor())
        .isZero();
  }

  private static void permit(String permissions, Path... folders) throws IOException {
    for (Path folder : folders) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString(permissions));
    }
  }
}
