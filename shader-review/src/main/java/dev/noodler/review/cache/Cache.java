package dev.noodler.review.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * One file for each entry, on 256 shelves. A full shelf drops what was used longest ago. Where the
 * folder cannot be written, nothing is kept.
 */
public final class Cache {
  static final int SHELF_ENTRIES = 160;

  /** In bytes. An entry is some hundred bytes for a measurement, and a few thousand with nodes. */
  private static final int LARGEST = 64 * 1024;

  /** How stale the date of use may be, which spares most reads a write. */
  private static final Duration GRAIN = Duration.ofHours(1);

  /** Writes a value. */
  public interface Writer {
    void write(DataOutput out) throws IOException;
  }

  /** Reads what a {@link Writer} wrote. */
  public interface Reader<T> {
    T read(DataInput in) throws IOException;
  }

  /** One that keeps nothing. */
  public static final Cache NONE = new Cache(null);

  private final @Nullable Path folder;

  public Cache(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The value, unless it is absent or damaged. */
  public <T> Optional<T> get(Key key, Reader<T> reader) {
    if (folder == null) {
      return Optional.empty();
    }
    Path file = fileOf(folder, key);
    try (InputStream stream = Files.newInputStream(file)) {
      DataInputStream in = new DataInputStream(stream);
      long expected = in.readLong();
      byte[] content = in.readNBytes(LARGEST);
      if (checksum(key, content) != expected) {
        return Optional.empty();
      }
      markUsed(file.toFile());
      return Optional.of(reader.read(new DataInputStream(new ByteArrayInputStream(content))));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Keeps a value, and tells whether it could. */
  public boolean put(Key key, Writer writer) {
    if (folder == null) {
      return false;
    }
    Path file = fileOf(folder, key);
    Path shelf = file.resolveSibling("");
    Path draft = shelf.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      writer.write(new DataOutputStream(bytes));
      byte[] content = bytes.toByteArray();
      if (content.length > LARGEST) {
        return false;
      }
      makeRoom(shelf);
      // There is no wait for the disk: the checksum finds what a power cut has torn.
      ByteBuffer entry = ByteBuffer.allocate(Long.BYTES + content.length);
      Files.write(draft, entry.putLong(checksum(key, content)).put(content).array());
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (IOException e) {
      draft.toFile().delete();
      return false;
    }
  }

  private static Path fileOf(Path folder, Key key) {
    return folder.resolve(key.hex().substring(0, 2)).resolve(key.hex().substring(2));
  }

  private static void markUsed(File file) {
    long now = System.currentTimeMillis();
    if (now - file.lastModified() > GRAIN.toMillis()) {
      file.setLastModified(now);
    }
  }

  /** Drafts that a killed process left behind age out with the entries. */
  private static void makeRoom(Path shelf) throws IOException {
    File[] files = shelf.toFile().listFiles();
    if (files == null) {
      Files.createDirectories(shelf);
      return;
    }
    if (files.length < SHELF_ENTRIES) {
      return;
    }
    // Each date is read once, since another process may change it during the sort.
    Arrays.stream(files)
        .map(file -> Map.entry(file, file.lastModified()))
        .sorted(Map.Entry.comparingByValue())
        .limit(files.length - SHELF_ENTRIES * 3L / 4)
        .forEach(entry -> entry.getKey().delete());
  }

  private static long checksum(Key key, byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(key.hex().getBytes(UTF_8));
    sum.update(content);
    return sum.getValue();
  }
}
