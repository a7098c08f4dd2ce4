package dev.noodler.exchange.export;

import static dev.noodler.exchange.export.Studio.gradient;
import static dev.noodler.exchange.export.Studio.textured;
import static dev.noodler.exchange.export.Studio.tree;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.UserFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A process exports two libraries to one folder in turn, for ever. Starting Java takes a second, so
 * it is frozen at many moments before each kill: a frozen one has left what a killed one would.
 */
class KillTest {
  private static final int KILLS = 3;
  private static final int FREEZES = 25;
  private static final int IMAGES = 30;

  @TempDir Path home;
  private final Random random = new Random(8);
  private final List<Map<String, String>> bundles = new ArrayList<>();

  /**
   * The process. It takes the folder, a user's folder and the libraries, and says when it is warm.
   */
  static final class Endless {
    private Endless() {}

    public static void main(String[] arguments) {
      Optional<ProcessHandle> parent = ProcessHandle.current().parent();
      for (int turn = 0; ProcessHandle.current().parent().equals(parent); turn++) {
        Request request =
            new Request(
                Path.of(arguments[2 + turn % 2]),
                Destination.BUNDLE,
                Path.of(arguments[0]),
                Request.Mode.BUILD);
        Exporter exporter = new Exporter(request, UserFolders.in(Path.of(arguments[1])));
        Outcome outcome = exporter.export(Map.of(), Watcher.NONE);
        if (outcome.summary().isEmpty()) {
          throw new IllegalStateException(outcome.diagnostics().toString());
        }
        if (turn == 0) {
          System.out.println("exported");
        }
      }
    }
  }

  @Test
  @Timeout(300)
  void whereverAnExportIsKilledAWholeBundleIsLeftAndTheNextLeavesNoLitter()
      throws IOException, InterruptedException {
    Studio first = library(0);
    Studio second = library(1);
    Set<Map<String, String>> seen = new HashSet<>();
    int halfWay = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      Process process = start(first, second);
      try {
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("exported");
        // On a busy machine it takes more moments to meet both bundles, and the step between them.
        for (int moment = 0; moment < FREEZES || seen.size() < 2 || halfWay == 0; moment++) {
          TimeUnit.MICROSECONDS.sleep(random.nextInt(20_000));
          freeze(process);
          Map<String, String> files = tree(first.out);
          Map<String, String> bundle = whole(files);
          seen.add(bundle);
          halfWay += visible(files).equals(bundle) ? 0 : 1;
          signal(process, "CONT");
        }
        TimeUnit.MICROSECONDS.sleep(random.nextInt(100_000));
      } finally {
        process.destroyForcibly().waitFor();
      }
      whole(tree(first.out));
    }
    first.export();
    assertThat(tree(first.out)).isEqualTo(first.fresh());
  }

  private Studio library(int number) throws IOException {
    Studio studio = new Studio(home.resolve("studio" + number));
    studio.write("noodler.json", "{'export': {'bundle': {'targets': ['glsl330']}}}");
    studio.write("plain.noodle", gradient(2 + number, 0));
    for (int i = 0; i < IMAGES; i++) {
      studio.paint(i + ".png", number * IMAGES + i);
      studio.write(i + ".noodle", textured(i + ".png"));
    }
    bundles.add(visible(studio.fresh()));
    return studio;
  }

  /** The bundle whose manifest is among the files, all of which must be there too. */
  private Map<String, String> whole(Map<String, String> files) {
    Map<String, String> bundle =
        bundles.stream()
            .filter(each -> Objects.equals(each.get("manifest.json"), files.get("manifest.json")))
            .findAny()
            .orElseThrow(() -> new AssertionError("The manifest is neither library's"));
    assertThat(files).containsAllEntriesOf(bundle);
    return bundle;
  }

  private static Map<String, String> visible(Map<String, String> files) {
    Map<String, String> visible = new TreeMap<>(files);
    visible.keySet().removeIf(path -> path.startsWith("."));
    return visible;
  }

  private Process start(Studio first, Studio second) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Endless.class.getName(),
            first.out.toString(),
            home.resolve("user").toString(),
            first.library.toString(),
            second.library.toString())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static void freeze(Process process) throws IOException, InterruptedException {
    signal(process, "STOP");
    while (!isFrozen(process)) {
      assertThat(process.isAlive()).isTrue();
      Thread.onSpinWait();
    }
  }

  /** Each thread stops in its own time, once its system call is over. */
  private static boolean isFrozen(Process process) {
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
      for (Path thread : threads.toList()) {
        if (!Files.readString(thread.resolve("stat")).contains(") T ")) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      // A thread ended while they were listed.
      return false;
    }
  }

  private static void signal(Process process, String name)
      throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }
}
