package dev.noodler.exchange.store;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/**
 * The folder that an export goes to, for one run. Most files are named after their content, and so
 * never change. They arrive first, then the few that name them replace the old ones in one step
 * each, and only then do stale files go. So a reader finds a whole export wherever a run is killed.
 */
public final class OutFolder implements AutoCloseable {
  static final String DRAFT = "draft";
  private static final String OWN = ".noodler";

  /** A lock on a file is the whole process's, and does not keep two of its threads apart. */
  private static final Map<Path, ReentrantLock> IN_PROCESS = new ConcurrentHashMap<>();

  /** How many files a run put into the folder, and how many it took out. */
  public record Changes(int written, int removed) {}

  private final Path folder;
  private final Path own;
  private final Ledger ledger;
  private final Staging staging;
  private final Contents contents;
  private final ReentrantLock threads;
  private final FileChannel lock;

  /** Makes the folder, and waits for any other export to it to end. */
  public OutFolder(Path folder, String target, Staging staging, Memo memo) throws IOException {
    this.folder = folder;
    this.staging = staging;
    own =
        Files.createDirectories(
            (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).resolve(OWN));
    ledger = new Ledger(own, target);
    contents = new Contents(memo);
    threads = IN_PROCESS.computeIfAbsent(own.toRealPath(), any -> new ReentrantLock());
    threads.lock();
    try {
      lock = locked(own.resolve("lock"));
    } catch (IOException e) {
      threads.unlock();
      throw e;
    }
  }

  /** Whether a file needs no making: it is in the folder already, or waits to go there. */
  public boolean has(Piece piece) {
    return holds(piece) || staging.has(piece);
  }

  /** Whether this target has been exported here before. */
  public boolean isUsed() throws IOException {
    return !ledger.read().isEmpty();
  }

  /** Makes these files the export, in their order. Each is one that this {@link #has}. */
  public Result<Changes> replaceWith(Collection<Piece> pieces) throws IOException {
    NavigableSet<String> before = ledger.read();
    Set<String> others = ledger.others();
    List<Piece> fresh = pieces.stream().filter(piece -> !holds(piece)).toList();
    List<Diagnostic> inTheWay =
        fresh.stream()
            .filter(piece -> !before.contains(piece.path()) && !others.contains(piece.path()))
            .map(piece -> folder.resolve(piece.path()))
            .filter(file -> Files.isRegularFile(file) || Files.isSymbolicLink(file))
            .map(
                file ->
                    Diagnostic.error(
                        file,
                        "is in the way, and no export wrote it. Move it, or export to another folder."))
            .toList();
    List<Diagnostic> problems = Stream.concat(inTheWay.stream(), unfit(pieces, fresh)).toList();
    if (!problems.isEmpty()) {
      return Result.failure(problems);
    }
    NavigableSet<String> after = new TreeSet<>(pieces.stream().map(Piece::path).toList());
    NavigableSet<String> both = new TreeSet<>(before);
    if (both.addAll(after)) {
      ledger.write(both);
    }
    for (Piece piece : fresh) {
      place(piece);
    }
    int removed = 0;
    for (String path : before) {
      removed += !after.contains(path) && !others.contains(path) && remove(path) ? 1 : 0;
    }
    if (!both.equals(after)) {
      ledger.write(after);
    }
    Files.deleteIfExists(own.resolve(DRAFT));
    staging.clear();
    return Result.of(new Changes(fresh.size(), removed));
  }

  @Override
  public void close() throws IOException {
    try {
      lock.close();
    } finally {
      threads.unlock();
    }
  }

  /** What would stop the files half way in, found before the first is placed. */
  private Stream<Diagnostic> unfit(Collection<Piece> pieces, List<Piece> fresh) {
    Path root = folder.toAbsolutePath().normalize();
    return Stream.concat(
        pieces.stream()
            .filter(
                piece ->
                    piece.path().chars().anyMatch(Character::isISOControl)
                        || !root.resolve(piece.path()).normalize().startsWith(root))
            .map(
                piece ->
                    Diagnostic.error(
                        folder,
                        "an export cannot hold a file named \""
                            + piece.path()
                            + "\". Rename its source.")),
        fresh.stream()
            .map(piece -> folder.resolve(piece.path()))
            .filter(file -> Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
            .map(file -> Diagnostic.error(file, "is a folder, where a file must go. Move it.")));
  }

  private boolean holds(Piece piece) {
    return contents.digest(folder.resolve(piece.path())).equals(piece.digest());
  }

  /** By way of a draft, since the staging may be on another disk. */
  private void place(Piece piece) throws IOException {
    Path file = folder.resolve(piece.path());
    Path draft = own.resolve(DRAFT);
    Path parent = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    Files.move(staging.fileOf(piece), draft, StandardCopyOption.REPLACE_EXISTING);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    contents.wrote(file, piece.digest());
  }

  /**
   * The ledger is a file that anyone may have changed, so nothing outside the folder is touched.
   */
  private boolean remove(String path) throws IOException {
    Path root = folder.toRealPath();
    Path file;
    try {
      file = root.resolve(path);
    } catch (InvalidPathException e) {
      return false;
    }
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        || !file.toRealPath().startsWith(root)) {
      return false;
    }
    Files.delete(file);
    Path parent = file.normalize().getParent();
    // Only an empty folder lets itself be deleted.
    while (parent != null
        && !parent.equals(root)
        && !Files.isSymbolicLink(parent)
        && parent.toFile().delete()) {
      parent = parent.getParent();
    }
    return true;
  }

  private static FileChannel locked(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      channel.lock();
      return channel;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }
}
