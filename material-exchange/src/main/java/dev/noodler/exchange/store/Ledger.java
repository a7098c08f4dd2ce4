package dev.noodler.exchange.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.noodler.graph.file.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The list of the files in a folder that one target's exports wrote, and so may remove. */
final class Ledger {
  private static final String EXTENSION = ".files";

  private final Path file;

  Ledger(Path ownFolder, String target) {
    file = ownFolder.resolve(target + EXTENSION);
  }

  NavigableSet<String> read() throws IOException {
    return read(file);
  }

  /** What other targets have in the same folder. */
  Set<String> others() throws IOException {
    Set<String> paths = new HashSet<>();
    try (Stream<Path> files = Files.list(file.resolveSibling(""))) {
      for (Path other :
          files
              .filter(each -> !each.equals(file) && Folders.hasExtension(each, EXTENSION))
              .toList()) {
        paths.addAll(read(other));
      }
    }
    return paths;
  }

  void write(NavigableSet<String> paths) throws IOException {
    Path draft = file.resolveSibling(OutFolder.DRAFT);
    Files.deleteIfExists(draft);
    Files.writeString(draft, paths.stream().map(path -> path + "\n").collect(joining()));
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static NavigableSet<String> read(Path file) throws IOException {
    NavigableSet<String> paths = new TreeSet<>();
    if (Files.exists(file)) {
      new String(Files.readAllBytes(file), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty())
          .forEach(paths::add);
    }
    return paths;
  }
}
