package dev.noodler.exchange.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepfileTest {
  /** As {@code gcc -M} writes them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a b|a\\ b", "a#b|a\\#b", "a$b|a$$b", "a\\ b|a\\\\\\ b", "./a|a", "''|."})
  void aNameIsEscapedForMakeAndNinja(String name, String written) {
    assertThat(Depfile.of("out", List.of(Path.of(name))).orElseThrow())
        .isEqualTo("out: \\\n  " + written + "\n" + written + ":\n");
  }

  @Test
  void aNameWithALineBreakIsRefusedAndNeverBecomesARule() {
    assertThat(Depfile.of("out", List.of(Path.of("a\n\techo"))).diagnostics())
        .singleElement()
        .asString()
        .contains("error: a depfile cannot name");
  }

  @Test
  void aPathThatGoesUpFromALinkNamesTheFileThatIsRead(@TempDir Path home) throws IOException {
    Files.createSymbolicLink(
        home.resolve("door"), Files.createDirectories(home.resolve("art/inner")));
    Path file = Files.createFile(home.resolve("art/far.cg"));
    assertThat(Depfile.of("out", List.of(home.resolve("door/../far.cg"))).orElseThrow())
        .endsWith(file.toRealPath() + ":\n");
  }
}
