package dev.noodler.cli.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.cli.command.Programs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code scripts/limits} runs the slower cases too. */
class LimitsTest {
  /** Each once took all the stack, the heap or the time that there was, and is now quick. */
  private static final String MENDED =
      "deep/(structs|macro-arguments|repeated-long-|open-comments|many-parameters|arrays)";

  @Test
  void eachLimitIsNamedInItsRefusalWithAHeapOf512MiB(@TempDir Path scratch) {
    String report =
        Programs.run(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Trials.class.getName(),
            scratch,
            "past/|" + MENDED);

    assertThat(Edges.PAST)
        .allSatisfy(each -> assertThat(report).containsPattern(Trials.PASSED + " +" + each.name()));
  }
}
