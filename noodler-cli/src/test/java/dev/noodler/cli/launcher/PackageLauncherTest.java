package dev.noodler.cli.launcher;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The launcher of the packages. Real packages are tried by {@code scripts/try-packages}. */
@EnabledOnOs(OS.LINUX)
class PackageLauncherTest extends OnMachine {
  private static final String SHARING = "-XX:SharedArchiveFile=";

  /** Writes the class archive that it is asked for. */
  private static final String ARCHIVING_JAVA =
      """
      [[ $1 != *ArchiveClassesAtExit* ]] || { echo trained >>"$MACHINE/calls"; echo x >"${1#*=}"; }
      """
          + StandIns.JAVA;

  private Path root;

  @BeforeEach
  void unpack() throws Exception {
    root = machine.folder.resolve("Zoë's tools/noodler");
    machine.write(root + "/lib/noodler-cli-1.jar", "shared\n");
    for (String system : List.of("linux-x86_64", "linux-aarch64", "macos-aarch64")) {
      machine.write(root + "/lib/" + system + "/native.jar", system.split("-", -1)[0] + "\n");
    }
    Files.move(machine.checkout.resolve("scripts"), root.resolve("scripts"));
    Files.copy(
        Path.of(System.getProperty("noodler.root"), "packaging", "noodler"),
        root.resolve("noodler"),
        COPY_ATTRIBUTES);
    machine.environment.put("HOME", machine.folder.resolve("home").toString());
  }

  private Run noodler(String... arguments) throws Exception {
    return machine.start(root + "/noodler", arguments).finish("");
  }

  private void bundleJava() throws Exception {
    machine.jdk(root + "/runtime", "17.0.2");
    machine.program(root + "/runtime/bin/java", ARCHIVING_JAVA);
  }

  @Test
  void runsThroughALinkWithThisSystemsNativeCodeAndALocaleForAccents() throws Exception {
    machine.withBuildTools().environment.put("LANG", "C");
    Path link = Files.createSymbolicLink(machine.folder.resolve("link"), root.resolve("noodler"));
    Run run = machine.start(link.toString(), "check", "two words").finish("");

    assertThat(run.reported("class")).containsExactly("shared", "linux");
    assertThat(run.reported("option"))
        .contains("-Dnoodler.root=" + root, "-Djava.awt.headless=true");
    assertThat(run.reported("argument")).containsExactly("check", "two words");
    assertThat(run.reported("charset")).containsExactly("UTF-8");
    assertThat(machine.calls("mvn")).isEmpty();
  }

  @Test
  void itsOwnJavaComesBeforeJavaHome() throws Exception {
    bundleJava();
    machine.environment.put("JAVA_HOME", machine.jdk("old", "11.0.21").toString());
    noodler("nodes");

    assertThat(machine.calls("java")).containsExactly(root + "/runtime/bin/java");
  }

  @Test
  void namesWhatIsMissingAndInstallsNothingEvenAsRoot() throws Exception {
    Run withoutJava = noodler("nodes");
    bundleJava();
    Run withoutMesa = noodler("render");

    assertThat(withoutJava.err()).contains("default-jre-headless", "Java 17 or newer");
    assertThat(withoutJava.exitCode()).isEqualTo(1);
    assertThat(withoutMesa.err()).contains("libegl1");
    assertThat(withoutMesa.exitCode()).isZero();
    assertThat(machine.calls("install")).isEmpty();
  }

  @Test
  void theClassArchiveIsInTheUsersCacheAndIsReplacedOnlyWithTheJars() throws Exception {
    bundleJava();
    Path first = archiveOf(noodler("nodes"));
    assertThat(first).startsWith(machine.folder.resolve("home/.cache"));
    assertThat(archiveOf(noodler("nodes"))).isEqualTo(first);
    assertThat(machine.calls("trained")).hasSize(1);

    Files.setLastModifiedTime(root.resolve("lib/noodler-cli-1.jar"), FileTime.fromMillis(0));
    assertThat(archiveOf(noodler("nodes"))).exists();
    assertThat(first).doesNotExist();
  }

  private static Path archiveOf(Run run) throws Exception {
    return run.reported("option").stream()
        .filter(option -> option.startsWith(SHARING))
        .map(option -> Path.of(option.substring(SHARING.length())))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aCacheThatCannotBeWrittenPassesInSilence() throws Exception {
    bundleJava();
    machine.write("home", "a file, under which not even root can make a folder");
    Run run = noodler("nodes");

    assertThat(run.reported("argument")).containsExactly("nodes");
    assertThat(run.err()).isEmpty();
    assertThat(machine.calls("trained")).isEmpty();
  }
}
