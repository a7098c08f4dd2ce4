package dev.noodler.exchange.materialx.library;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What a folder held when the import was planned, by name in any letter case. */
final class Listing {
  private final Path folder;
  private final Map<String, String> spellings = new HashMap<>();

  Listing(Path folder) {
    this.folder = folder;
    // A folder that cannot be listed is reported when it is written to.
    Stream.ofNullable(folder.toAbsolutePath().toFile().list())
        .flatMap(Stream::of)
        .sorted()
        .forEach(name -> spellings.putIfAbsent(SafeNames.key(name), name));
  }

  boolean has(String name) {
    return spellings.containsKey(SafeNames.key(name));
  }

  /** The file of that name, spelt as the folder already spells it. */
  Path resolve(String name) {
    Path exact = folder.resolve(name);
    return Files.exists(exact)
        ? exact
        : folder.resolve(spellings.getOrDefault(SafeNames.key(name), name));
  }
}
