package dev.noodler.graph.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssetPathsTest {
  @TempDir Path folder;

  private Path file(String name) {
    return AtomicFiles.write(folder.resolve(name), "").orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"art/Rock.png", "art\\Rock.png", "ART/rock.PNG", ".\\Art\\..\\art\\\\ROCK.png"})
  void backslashesAndCaseLeadToTheOneFile(String path) {
    Path rock = file("art/Rock.png");

    assertThat(AssetPaths.resolve(folder, path).normalize()).isEqualTo(rock);
  }

  @Test
  void aNameAsWrittenWinsAndOneThatFitsTwoIsNotGuessed() {
    Path lower = file("art/rock.png");
    file("Art/rock.png");

    assertThat(AssetPaths.resolve(folder, "art/ROCK.png")).isEqualTo(lower);
    assertThat(TextFiles.read(AssetPaths.resolve(folder, "ART/rock.png")).diagnostics())
        .singleElement()
        .asString()
        .contains("\"ART\" could be \"Art\" or \"art\"");
  }

  @Test
  void aFileThatComesLaterIsFound() throws IOException {
    Files.setLastModifiedTime(folder, FileTime.fromMillis(0));
    assertThat(AssetPaths.resolve(folder, "ROCK.png")).doesNotExist();

    Path rock = file("rock.png");

    assertThat(AssetPaths.resolve(folder, "ROCK.png")).isEqualTo(rock);
  }

  @Test
  void aPathIsRespeltOnlyIfItsFileIsThere() {
    file("art/Rock.png");

    assertThat(AssetPaths.respelt(folder.resolve("art"), "..\\ART\\rock.png"))
        .isEqualTo("../art/Rock.png");
    assertThat(AssetPaths.respelt(folder, "ART\\sand.png")).isEqualTo("ART\\sand.png");
  }
}
