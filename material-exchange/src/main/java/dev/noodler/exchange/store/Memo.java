package dev.noodler.exchange.store;

import dev.noodler.graph.file.AtomicFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;

/**
 * What the last export to a folder worked out. It holds only what that one used, so it never
 * outgrows the library. One that is damaged, or from another build of Noodler, is empty. Any thread
 * may get and put.
 */
public final class Memo {
  private final Path file;
  private final String build;
  private final Map<String, byte[]> old = new ConcurrentHashMap<>();
  private final Map<String, byte[]> used = new ConcurrentHashMap<>();

  /** Loads the memo in a file, which need not exist. */
  public Memo(Path file, String build) {
    this.file = file;
    this.build = build;
    old.putAll(load(file, build));
  }

  public <T> Optional<T> get(String key, Function<Scan, T> reader) {
    return Optional.ofNullable(used.computeIfAbsent(key, old::get))
        .map(bytes -> reader.apply(new Scan(bytes)));
  }

  public void put(String key, Consumer<Pen> writer) {
    used.put(key, Pen.bytes(writer));
  }

  /** Ends a run whose findings cannot be trusted. */
  public void abandon() {
    used.clear();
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
    used.clear();
    if (!same || dropped) {
      byte[] content = Pen.bytes(pen -> pen.text(build).map(old, Pen::block));
      AtomicFiles.write(file, Pen.bytes(pen -> pen.number(checksum(content, 0)).block(content)));
    }
  }

  private static Map<String, byte[]> load(Path file, String build) {
    int head = Long.BYTES + Integer.BYTES;
    try {
      byte[] bytes = Files.readAllBytes(file);
      if (bytes.length <= head || ByteBuffer.wrap(bytes).getLong() != checksum(bytes, head)) {
        return Map.of();
      }
      Scan scan = new Scan(Arrays.copyOfRange(bytes, head, bytes.length));
      return scan.text().equals(build) ? scan.map(Scan::block) : Map.of();
    } catch (IOException e) {
      return Map.of();
    }
  }

  private static long checksum(byte[] bytes, int from) {
    CRC32 sum = new CRC32();
    sum.update(bytes, from, bytes.length - from);
    return sum.getValue();
  }
}
