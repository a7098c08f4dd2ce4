package dev.noodler.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.UserFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("settings.json");
  }

  private Settings open() {
    return new Settings(file(), Runnable::run);
  }

  @Test
  void twoEditorsKeepEachOthersChangesAndUnknownKeys() throws IOException {
    Files.writeString(file(), "{\"format\": 1, \"later\": [1, 2], \"share\": \"wide\"}");
    Settings one = open();
    Settings other = open();
    assertThat(one.number("share", 0.5).get()).isEqualTo(0.5);
    one.number("share", 0.5).set(0.25);
    other.paths("recent").set(List.of(folder.resolve("é.noodle")));

    assertThat(open().number("share", 0.5).get()).isEqualTo(0.25);
    assertThat(open().paths("recent").get()).containsExactly(folder.resolve("é.noodle"));
    assertThat(file()).content().contains("\"later\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"light\": true", "[true]"})
  void aDamagedFileGivesDefaultsAndIsKept(String damaged) throws IOException {
    Files.writeString(file(), damaged);
    Settings settings = open();
    assertThat(settings.warnings()).singleElement().asString().contains("is damaged");
    assertThat(settings.flag("light", false).get()).isFalse();
    settings.flag("light", false).set(true);

    assertThat(folder.resolve("settings.damaged-1.json")).hasContent(damaged);
    assertThat(open().flag("light", false).get()).isTrue();
  }

  @Test
  void aFileOfALaterFormatIsLeftAlone() throws IOException {
    String later = "{\"format\": 2, \"light\": true}";
    Files.writeString(file(), later);
    assertThat(open().flag("light", false).get()).isFalse();
    open().flag("other", false).set(true);
    assertThat(file()).hasContent(later);
  }

  @Test
  void settingsThatCannotBeWrittenStillApply() throws IOException {
    Settings settings =
        new Settings(
            Files.createFile(folder.resolve("home")).resolve("settings.json"), Runnable::run);
    settings.flag("light", false).set(true);
    assertThat(settings.flag("light", false).get()).isTrue();
    assertThat(settings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, NONE, me/.config/noodler",
    "Linux, XDG_CONFIG_HOME, set/noodler",
    "Linux, HOME, set/.config/noodler",
    "Mac OS X, NONE, me/Library/Application Support/Noodler",
    "Windows 11, APPDATA, set/Noodler",
    "Windows 11, NOODLER_USER_DIR, set"
  })
  void settingsLiveWhereTheSystemExpects(String system, String variable, String expected) {
    UserFolders folders =
        UserFolders.of(
            system, Map.of(variable, folder.resolve("set").toString()), folder.resolve("me"));
    assertThat(folders.config()).isEqualTo(folder.resolve(expected));
  }
}
