package dev.noodler.exchange.store;

import dev.noodler.graph.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What the last export to a folder worked out. It holds only what that one used, so it never
 * outgrows the library. One that is damaged, or from another build of Noodler, is empty. Any thread
 * may get and put.
 */
public final class Memo {
  private final Optional<Path> file;
  private final String build;
  private final Map<String, byte[]> old = new ConcurrentHashMap<>();
  private final Map<String, byte[]> lent = new ConcurrentHashMap<>();
  private final Map<String, byte[]> used = new ConcurrentHashMap<>();

  /** Loads the memo in a file, which need not exist. */
  public Memo(Path file, String build) {
    this.file = Optional.of(file);
    this.build = build;
    old.putAll(load(file, build));
  }

  /** An empty one that is kept nowhere. */
  public Memo() {
    file = Optional.empty();
    build = "";
  }

  public <T> Optional<T> get(String key, Function<Scan, T> reader) {
    return Optional.ofNullable(
            used.computeIfAbsent(key, any -> lent.getOrDefault(key, old.get(key))))
        .map(bytes -> reader.apply(new Scan(bytes)));
  }

  public void put(String key, Consumer<Pen> writer) {
    used.put(key, Pen.bytes(writer));
  }

  /** Ends a run whose findings cannot be trusted. */
  public void abandon() {
    used.clear();
    lent.clear();
  }

  /**
   * Ends a run. After one that stopped early, what it did not reach is kept too. Where the file
   * cannot be written, the next export only takes longer.
   */
  public void save(boolean complete) {
    boolean same =
        used.entrySet().stream()
            .allMatch(entry -> Arrays.equals(entry.getValue(), old.get(entry.getKey())));
    boolean dropped = complete && old.keySet().retainAll(used.keySet());
    old.putAll(used);
    abandon();
    if (!same || dropped) {
      file.ifPresent(
          to -> AtomicFiles.write(to, Sealed.bytes(pen -> pen.text(build).map(old, Pen::block))));
    }
  }

  /** What this run has worked out or used, by key. */
  SortedMap<String, byte[]> findings() {
    return new TreeMap<>(used);
  }

  /** Offers this run another's findings, of which it keeps those that it uses. */
  void borrow(Map<String, byte[]> findings) {
    lent.putAll(findings);
  }

  private static Map<String, byte[]> load(Path file, String build) {
    try {
      return Sealed.open(Files.readAllBytes(file))
          .filter(scan -> scan.text().equals(build))
          .map(scan -> scan.map(Scan::block))
          .orElse(Map.of());
    } catch (IOException e) {
      return Map.of();
    }
  }
}
