package dev.noodler.exchange.store;

import dev.noodler.graph.file.UserFolders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** Where the exports to one folder keep their memo and their staged files. */
public final class Scratch {
  /** What no export has used for this long is removed. */
  private static final Duration KEPT = Duration.ofDays(30);

  private Scratch() {}

  /** In the user's cache, or for want of one in a temporary folder. */
  public static Path of(UserFolders folders, String export) {
    Path own = folders.exports().resolve(Digests.of(export).substring(0, 16));
    try {
      Files.createDirectories(own);
      Files.setLastModifiedTime(own, FileTime.from(Instant.now()));
      prune(folders.exports().toFile());
      return own;
    } catch (IOException e) {
      return temporary(own);
    }
  }

  private static void prune(File all) {
    long oldest = Instant.now().minus(KEPT).toEpochMilli();
    File[] unused = all.listFiles(each -> each.lastModified() < oldest);
    Arrays.stream(unused == null ? new File[0] : unused).map(File::toPath).forEach(Scratch::remove);
  }

  private static Path temporary(Path otherwise) {
    try {
      Path folder = Files.createTempDirectory("noodler-export");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(folder)));
      return folder;
    } catch (IOException e) {
      // The first write to it then says what is wrong.
      return otherwise;
    }
  }

  /** Removes a folder with all that is in it, and says whether it could. */
  public static boolean remove(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted(Comparator.reverseOrder()).allMatch(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
