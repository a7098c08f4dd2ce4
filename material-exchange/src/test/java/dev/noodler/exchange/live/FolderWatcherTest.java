package dev.noodler.exchange.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderWatcherTest {
  private final BlockingQueue<Path> heard = new LinkedBlockingQueue<>();

  @TempDir Path folder;

  private void awaitNewsOf(Path path) throws InterruptedException {
    Path next;
    do {
      next = heard.poll(90, TimeUnit.SECONDS);
      assertThat(next).as("news of " + path).isNotNull();
    } while (!next.equals(path));
  }

  @Test
  void itKeepsUpWithRenamesAndWithFoldersThatComeAndGo() throws Exception {
    Path root = Files.createDirectory(folder.toRealPath().resolve("library"));
    Path outside = root.resolveSibling("shared/maps/rock.png");
    try (FolderWatcher watcher = FolderWatcher.start(heard::addAll)) {
      watcher.watch(Set.of(root), Set.of(outside));

      for (String text : List.of("first", "second")) {
        awaitNewsOf(AtomicFiles.write(root.resolve("a.cg"), text).orElseThrow());
      }
      Files.createDirectories(root.resolve("nodes/deep"));
      awaitNewsOf(root.resolve("nodes"));
      awaitNewsOf(Files.writeString(root.resolve("nodes/deep/b.cg"), ""));
      awaitNewsOf(Files.move(root.resolve("nodes"), root.resolve("moved")));
      awaitNewsOf(Files.writeString(root.resolve("moved/deep/c.cg"), ""));

      Files.createDirectories(root.resolveSibling("shared/maps"));
      awaitNewsOf(root.resolveSibling("shared"));
      awaitNewsOf(Files.writeString(outside, ""));
    }
  }
}
