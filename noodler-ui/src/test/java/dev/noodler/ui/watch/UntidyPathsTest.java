package dev.noodler.ui.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.TexturePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UntidyPathsTest {
  @TempDir Path folder;

  private static Graph showing(String image) {
    String text = "{'format': 1, 'parameters': {'image': {'type': 'sampler2D', 'default': '%s'}}}";
    return GraphFiles.parse(text.formatted(image).replace('\'', '"')).orElseThrow();
  }

  @Test
  void aTextureIsWatchedUnderItsRealNameEvenBeforeItIsThere() throws IOException {
    Path root = folder.toRealPath();
    Files.createDirectory(root.resolve("art"));

    Needs needs = Needs.of(root.resolve("rock.noodle"), showing("Art\\\\ROCK.png"));

    assertThat(needs.includes(root.resolve("art/rock.png"))).isTrue();
    assertThat(needs.includes(root.resolve("art/rock.pn"))).isFalse();
  }

  @Test
  void aCopyInAnotherFolderNamesTheTextureAsItIsOnDisk() {
    AtomicFiles.write(folder.resolve("art/rock.png"), "").orElseThrow();

    assertThat(TexturePaths.rebase(showing("Art\\\\ROCK.png"), folder, folder.resolve("props")))
        .isEqualTo(showing("../art/rock.png"));
  }
}
