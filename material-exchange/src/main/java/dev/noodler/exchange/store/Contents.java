package dev.noodler.exchange.store;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.file.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The digests of files, as one run first saw them. As in git, a file is read again only if its
 * size, dates or inode have changed.
 */
public final class Contents {
  /** The digest of a file that is absent or cannot be read. */
  public static final String NONE = "";

  /** A file may change again within one tick of its clock, which on FAT is this long. */
  private static final Duration TICK = Duration.ofSeconds(2);

  private static final boolean UNIX =
      Path.of("").getFileSystem().supportedFileAttributeViews().contains("unix");

  private record Seen(String stamp, String digest) {}

  private record Stamp(String text, Instant changed) {}

  private final Memo memo;
  private final Map<Path, Seen> seen = new ConcurrentHashMap<>();

  public Contents(Memo memo) {
    this.memo = memo;
  }

  public String digest(Path file) {
    Seen known = seen.get(file);
    if (known != null) {
      return known.digest();
    }
    // Outside the map's lock, since a texture takes a while.
    Seen read = read(file);
    return Objects.requireNonNullElse(seen.putIfAbsent(file, read), read).digest();
  }

  /** The files that it has read, sorted. */
  public List<Path> files() {
    return seen.entrySet().stream()
        .filter(entry -> !entry.getValue().digest().equals(NONE))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** A file that has changed since this first saw it, if there is one. */
  public Optional<Path> changed() {
    return seen.entrySet().stream()
        .filter(entry -> !stamp(entry.getKey()).text().equals(entry.getValue().stamp()))
        .map(Map.Entry::getKey)
        .findAny();
  }

  /** Notes what a file that was just written holds. */
  void wrote(Path file, String digest) {
    remember(file, new Seen(stamp(file).text(), digest));
  }

  private Seen read(Path file) {
    Stamp stamp = stamp(file);
    Optional<Seen> kept =
        memo.get(key(file), scan -> new Seen(scan.text(), scan.text()))
            .filter(last -> last.stamp().equals(stamp.text()));
    if (kept.isPresent() || stamp.text().isEmpty()) {
      return kept.orElse(new Seen("", NONE));
    }
    try {
      boolean settled = stamp.changed().plus(TICK).isBefore(Instant.now());
      Seen found = new Seen(stamp.text(), Sha256.of(file));
      if (settled) {
        remember(file, found);
      }
      return found;
    } catch (IOException e) {
      return new Seen(stamp.text(), NONE);
    }
  }

  private void remember(Path file, Seen found) {
    memo.put(key(file), pen -> pen.text(found.stamp()).text(found.digest()));
  }

  private static String key(Path file) {
    return "file " + file.toAbsolutePath();
  }

  /** Empty for anything but a file, since a pipe or a device may never end. */
  private static Stamp stamp(Path file) {
    try {
      Map<String, Object> facts =
          Files.readAttributes(
              file,
              UNIX
                  ? "unix:isRegularFile,size,lastModifiedTime,ctime,ino"
                  : "isRegularFile,size,lastModifiedTime");
      Instant modified = ((FileTime) requireNonNull(facts.get("lastModifiedTime"))).toInstant();
      Instant changed = facts.get("ctime") instanceof FileTime time ? time.toInstant() : modified;
      String text =
          facts.get("size")
              + " "
              + facts.get("ino")
              + " "
              + digits(modified)
              + " "
              + digits(changed);
      return new Stamp(Boolean.TRUE.equals(facts.get("isRegularFile")) ? text : "", changed);
    } catch (IOException e) {
      return new Stamp("", Instant.EPOCH);
    }
  }

  private static String digits(Instant time) {
    return time.getEpochSecond() + "." + time.getNano();
  }
}
