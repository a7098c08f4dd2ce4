package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ExportWatchTest {
  private static final String FLAT = "'out': {'type': 'unlitOutput', 'inputs': {'color': %s}}";

  @TempDir Path folder;

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void itPrintsALineForEachExportOutlivesAnErrorAndStopsQuietly() throws Exception {
    Path file = Noodler.material(folder.resolve("library/rock.noodle"), "", FLAT.formatted(0.25));
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "export",
                "library",
                "--target=bundle",
                "--out=library/out",
                "--watch")
            .directory(folder.toFile())
            .redirectError(folder.resolve("errors").toFile());
    command.environment().put("NOODLER_USER_DIR", folder.resolve("user").toString());
    Process watch = command.start();
    try (BufferedReader lines = watch.inputReader(StandardCharsets.UTF_8)) {
      assertThat(lines.readLine()).matches("[0-9:]{8} 1 material, 1 program, .* ms");

      Noodler.material(file, "", FLAT.formatted("'nowhere'"));
      assertThat(lines.readLine())
          .contains(" rock.noodle: nothing to write, 1 error (last good kept), ");

      Noodler.material(file, "", FLAT.formatted(0.5));
      assertThat(lines.readLine()).contains(" rock.noodle: 1 compiled, ").doesNotContain("error");

      watch.toHandle().destroy();
      assertThat(lines.readLine()).isNull();
    } finally {
      watch.destroyForcibly().waitFor();
    }
    assertThat(folder.resolve("errors"))
        .content()
        .containsOnlyOnce("rock.noodle: out.color: error")
        .doesNotContain("Exception");
  }

  @Test
  void itDoesNotWaitForALibraryThatIsNotThere() {
    Noodler run =
        Noodler.run(
            "export", folder.resolve("typo"), "--target=bundle", "--out", folder, "--watch");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("typo: error: there is no such file or folder.");
  }
}
