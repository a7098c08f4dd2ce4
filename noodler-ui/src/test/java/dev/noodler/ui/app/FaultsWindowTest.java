package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.Samples;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The scenes of one {@link Victim}, in order, since each start of an editor takes seconds. */
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsWindowTest {
  /** Freezes a process again and again, until it is caught half way through a save. */
  private static final String KILL_WHILE_SAVING =
      """
      while kill -STOP "$1" && sleep 0.05; do
        for half in "$2"/.noodler-*.tmp; do
          [ -e "$half" ] && kill -KILL "$1" && exit
        done
        kill -CONT "$1" && sleep 0.01
      done""";

  @TempDir static Path home;
  private static Path library;
  private static Process victim;
  private static PrintWriter scenes;
  private static BufferedReader answers;

  @BeforeAll
  static void startAnEditor() throws IOException {
    library = home.toRealPath().resolve("library");
    List<String> command = new ArrayList<>();
    if (Files.getAttribute(home, "unix:uid").equals(0)) {
      // Permissions bind root only once it has given up its right to override them.
      command.addAll(List.of("setpriv", "--inh-caps=-all", "--bounding-set=-dac_override"));
    }
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Dnoodler.root=" + System.getProperty("noodler.root"),
            "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
            "-cp",
            System.getProperty("java.class.path"),
            Victim.class.getName(),
            library.toString(),
            home.resolve("user").toString()));
    victim = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    scenes = new PrintWriter(victim.outputWriter(StandardCharsets.UTF_8), true);
    answers = victim.inputReader(StandardCharsets.UTF_8);
  }

  @AfterAll
  static void endIt() {
    victim.destroyForcibly();
  }

  private static void play(Victim.Scene scene) throws IOException {
    scenes.println(scene);
    String answer = answers.readLine();
    assertThat(answer)
        .as(() -> answer + answers.lines().collect(Collectors.joining("\n", "\n", "")))
        .isEqualTo(Victim.PASSED);
  }

  @Test
  @Order(1)
  void aFullDiskHarmsNoFileAndSavingAndAutosaveGoOnOnceThereIsRoom() throws IOException {
    play(Victim.Scene.FULL_DISK);
  }

  @Test
  @Order(2)
  void aReadOnlyFolderHarmsNoFileAndTheWorkCanBeSavedElsewhere() throws IOException {
    play(Victim.Scene.READ_ONLY_LIBRARY);
  }

  @Test
  @Order(3)
  void aDraftInAReadOnlyFolderComesBackOnce() throws IOException {
    play(Victim.Scene.READ_ONLY_DRAFTS);
  }

  @Test
  @Order(4)
  void aKillInTheMiddleOfASaveLosesNothingThoughTheDraftsFolderIsReadOnly() throws Exception {
    play(Victim.Scene.ENDLESS_SAVING);
    new ProcessBuilder("sh", "-c", KILL_WHILE_SAVING, "sh", "" + victim.pid(), library.toString())
        .start()
        .waitFor();
    victim.waitFor();
    assertThat(GraphFiles.load(library.resolve("large.noodle")).orElseThrow().help())
        .hasSize(600_000);

    UserFolders folders = UserFolders.in(home.resolve("user"));
    Files.setPosixFilePermissions(folders.recovery(), PosixFilePermissions.fromString("rwx------"));
    try (Artist artist = new Artist(Documents.untitled(library), Artist::noOpenGl, folders)) {
      artist.await("the recovered tabs", () -> artist.tabs().size() >= 3);
      assertThat(
              ask(
                  () ->
                      artist.desk().tabs().all().stream()
                          .filter(tab -> tab.unsaved().getValue())
                          .map(tab -> tab.snapshot().get().text())
                          .toList()))
          .hasSize(3)
          .allMatch(text -> text.contains("last work"));
      Platform.runLater(artist.desk()::discardDrafts);
    }
    assertThat(library.toFile().list()).noneMatch(name -> name.startsWith("."));
    assertThat(folders.recovery()).isEmptyDirectory();
  }

  @Test
  @Order(5)
  void aTextureThatIsDeletedIsNamedAndKeptInTheFileAndShowsAgainWhenItIsBack(@TempDir Path folder)
      throws IOException {
    BufferedImage red = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    red.setRGB(0, 0, 0xff0000);
    Path image = folder.resolve("paint.png");
    ImageIO.write(red, "png", image.toFile());
    String textured =
        """
        'parameters': {'map': {'type': 'sampler2D', 'default': 'paint.png'}},
        'nodes': {'map': {'type': 'parameter', 'name': 'map'},
          'texel': {'type': 'texture', 'inputs': {'texture': 'map'}},
          'out': {'type': 'unlitOutput', 'inputs': {'color': 'texel.rgb'}}}""";
    try (Artist artist = new Artist(Samples.open(folder, textured))) {
      artist.await("a red picture", () -> artist.picture().getRed() > 0.7);
      Files.delete(image);
      artist.awaitText(".problems", "paint.png");
      Platform.runLater(
          () -> artist.document().edit("Describe", artist.document().graph().withHelp("later")));
      artist.keys(KeyCode.CONTROL, KeyCode.S);
      assertThat(folder.resolve("sample.noodle")).content().contains("later", "paint.png");

      red.setRGB(0, 0, 0x00ff00);
      ImageIO.write(red, "png", image.toFile());
      artist.await(
          "a green picture",
          () -> artist.picture().getGreen() > 0.7 && artist.picture().getRed() < 0.6);
      artist.await("no problem", () -> !artist.read(".problems").contains("paint.png"));
    }
  }
}
