package dev.noodler.cli.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class TestScriptTest extends OnMachine {
  @BeforeEach
  void offerAMavenThatTests() throws Exception {
    machine.program("packages/maven/usr/bin/mvn", StandIns.TESTING_MAVEN);
  }

  @Test
  void ciInstallsWhatItLacksAndLintsAndTestsOnItsOwnDisplay() throws Exception {
    machine.environment.put("DISPLAY", ":76");
    Run run = machine.start(".ci/run", "-Dtest=Some").finish("");

    assertThat(machine.calls("install"))
        .singleElement()
        .asString()
        .contains("maven", "libgtk-3-0", "xvfb", "glslang-tools", "shellcheck");
    assertThat(machine.calls("mvn"))
        .singleElement()
        .asString()
        .contains("-Plint", "-Dnoodler.displays=:977")
        .endsWith("clean verify -Dtest=Some");
    assertThat(run.reported("DISPLAY")).containsExactly(":77");
    assertThat(run.out()).endsWith("1 passed, 0 failed, 1 skipped\n");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void aFailurePassesOnAndTheDisplayIsStopped() throws Exception {
    machine.environment.put("MAVEN_EXIT", "3");

    assertThat(test().exitCode()).isEqualTo(3);
    assertThat(ProcessHandle.of(machine.awaitProcess("xvfb"))).isEmpty();
  }

  @Test
  void aFaultInAScriptFailsTheRun() throws Exception {
    machine.program("root/usr/bin/shellcheck", "exit 1");

    assertThat(test().exitCode()).isEqualTo(1);
  }

  @Test
  void aRunOfNoTestsFails() throws Exception {
    Run run = test("-Dtest=Nothing");

    assertThat(run.err()).contains("no test ran");
    assertThat(run.exitCode()).isEqualTo(1);
  }

  @Test
  void aDisplayThatCannotStartSaysWhy() throws Exception {
    machine.program("root/usr/bin/Xvfb", "echo 'no keymap' >&2; exit 1");

    assertThat(test().err()).contains("no keymap", "Xvfb did not start");
    assertThat(machine.calls("mvn")).isEmpty();
  }

  @Test
  void materialXBesideTheCheckoutIsUsedUnlessAnotherIsNamed() throws Exception {
    Path beside = Files.createDirectories(machine.checkout.resolveSibling("shared/materialx"));
    assertThat(test().reported("NOODLER_MATERIALX")).containsExactly(beside.toString());
    machine.environment.put("NOODLER_MATERIALX", "/elsewhere");
    assertThat(test().reported("NOODLER_MATERIALX")).containsExactly("/elsewhere");
  }

  private Run test(String... arguments) throws Exception {
    return machine.start("scripts/test", arguments).finish("");
  }
}
