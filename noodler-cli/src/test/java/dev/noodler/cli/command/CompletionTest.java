package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  /** Sets what bash sets on a Tab, and calls the function that the script registered. */
  private static final String TAB =
      """
      cd "$1" && source ./completion && shift
      read -ra rule < <(complete -p noodler)
      COMP_WORDS=(noodler "$@") COMP_CWORD=$# COMP_LINE="noodler $*"
      "${rule[-2]}" 2>/dev/null
      printf '%s\\n' "${COMPREPLY[@]}"
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void writeScript() throws IOException {
    Files.writeString(folder.resolve("completion"), Noodler.quietly("completion"));
    Files.createFile(folder.resolve("wet rock.noodle"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ex | export",
        "compile a --ta | --target",
        "compile a --target gl | glsl330",
        "export a --target j | jme",
        "cost a --gpu r | rdna2",
        "render a --scene s | studio,sunset,snow,stairs",
        "render a --mesh tu | tumbler",
        "render a --no-f | --no-floor",
        "eval fres | fresnel",
        "check we | wet rock.noodle",
        "render a --out we | wet rock.noodle",
        "we | wet rock.noodle"
      })
  void bashCompletesTheLastWord(String typed, String offered) {
    Stream<Object> bash = Stream.of("bash", "-c", TAB, "bash", folder);
    String printed =
        Programs.run(Stream.concat(bash, Arrays.stream(typed.split(" ", -1))).toArray());

    assertThat(printed.lines()).containsExactlyInAnyOrder(offered.split(",", -1));
  }
}
