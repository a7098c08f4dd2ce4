package dev.noodler.graph.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The new content of a file, in a hidden file beside it until it is whole. Its writer holds a lock
 * on it, which the system lets go of if the writer is killed: so litter can be told from work.
 */
final class Replacement implements AutoCloseable {
  private static final String PREFIX = ".noodler-";
  private static final String SUFFIX = ".tmp";

  /** This process never opens its own: on POSIX, closing one would drop its lock. */
  private static final String OWN = PREFIX + token() + "-";

  private final Path target;
  private final Path folder;
  private final Path hidden;
  private final FileChannel channel;

  private Replacement(Path target) throws IOException {
    this.target = target;
    folder = requireNonNull(target.getParent());
    hidden = folder.resolve(OWN + token() + SUFFIX);
    channel = FileChannel.open(hidden, CREATE_NEW, WRITE);
  }

  /** Starts an empty one for an absolute path in a folder that exists. */
  static Replacement of(Path target) throws IOException {
    Replacement made = new Replacement(target);
    if (made.lock()) {
      return made;
    }
    made.close();
    return of(target);
  }

  /** Removes from a folder those whose writers were killed, as far as it can. */
  static void sweep(Path folder) {
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, Replacement::isOthers)) {
      all.forEach(Replacement::removeIfAbandoned);
    } catch (IOException | DirectoryIteratorException e) {
      // Litter harms nothing, and a write to this folder will say what is wrong with it.
    }
  }

  /** Returns once the bytes are on the disk, with the target's permissions. */
  void fill(byte[] bytes) throws IOException {
    inheritAccess();
    ByteBuffer remaining = ByteBuffer.wrap(bytes);
    while (remaining.hasRemaining()) {
      channel.write(remaining);
    }
    channel.force(true);
  }

  /** Takes the target's place in one step. */
  void commit() throws IOException {
    Files.move(hidden, target, StandardCopyOption.ATOMIC_MOVE);
    // Or a power cut could bring the old file back after the save was reported.
    try (FileChannel names = FileChannel.open(folder, READ)) {
      names.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and some network file systems cannot sync one.
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(hidden);
    }
  }

  /** False if another process swept the file away in the moment before it was locked. */
  private boolean lock() {
    try {
      channel.lock();
      return Files.exists(hidden);
    } catch (IOException e) {
      // Where the file system has no locks, nobody sweeps either.
      return true;
    }
  }

  private void inheritAccess() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(hidden, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    PosixFileAttributes now = view.readAttributes();
    if (!now.permissions().equals(old.permissions())) {
      view.setPermissions(old.permissions());
    }
    try {
      if (!now.group().equals(old.group())) {
        view.setGroup(old.group());
      }
      if (!now.owner().equals(old.owner())) {
        view.setOwner(old.owner());
      }
    } catch (FileSystemException e) {
      // Only a member may choose a group, and only root an owner.
    }
  }

  private static boolean isOthers(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(PREFIX)
        && name.endsWith(SUFFIX)
        && !name.startsWith(OWN)
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  private static void removeIfAbandoned(Path file) {
    try (FileChannel probe = FileChannel.open(file, READ)) {
      if (probe.tryLock(0, Long.MAX_VALUE, true) != null) {
        Files.delete(file);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It is another user's, or another thread is removing it.
    }
  }

  private static String token() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }
}
