package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
  @TempDir Path folder;

  @Test
  void aMachineWithNoDisplayIsToldWhatWorksAndHowToGetTheRest() {
    assertThat(doctor(Map.of()))
        .containsPattern("(?m)^ok +Java +" + Runtime.version().feature())
        .containsPattern("(?m)^ok +OpenGL +.*OpenGL [34]")
        .containsPattern("(?m)^ok +GTK")
        .containsPattern("(?m)^lacking +Display +DISPLAY is not set\n +.*desktop session");
  }

  @Test
  void librariesThatDoNotLoadAreEachReportedWithARemedy() throws IOException {
    for (String name : List.of("libEGL.so.1", "libEGL.so", "libgtk-3.so.0", "radeon.json")) {
      Files.writeString(folder.resolve(name), "broken");
    }

    assertThat(
            doctor(
                Map.of(
                    "LD_LIBRARY_PATH",
                    folder.toString(),
                    "NOODLER_DRIVER",
                    folder.resolve("radeon.json").toString())))
        .containsPattern("(?m)^lacking +OpenGL .*\n +.*libegl1")
        .containsPattern("(?m)^lacking +GTK +libgtk-3.so.0 .*\n +.*libgtk-3-0")
        .containsPattern("(?m)^lacking +Cycle driver .*\n +.*mesa-vulkan-drivers");
  }

  private static String doctor(Map<String, String> environment) {
    StringWriter printed = new StringWriter();
    PrintWriter both = new PrintWriter(printed);
    assertThat(Main.run(environment, both, both, "doctor")).isZero();
    return printed.toString();
  }
}
