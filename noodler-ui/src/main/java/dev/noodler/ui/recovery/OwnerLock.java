package dev.noodler.ui.recovery;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Proof that the owner of some drafts is alive. */
final class OwnerLock {
  /** On POSIX, closing any channel to a file drops the whole process's lock on it. */
  private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private OwnerLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static OwnerLock take(Path folder, String owner) throws IOException {
    Path file = fileOf(folder, owner);
    OwnerLock lock =
        new OwnerLock(
            file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    HELD.add(file.toString());
    try {
      lock.channel.lock();
      return lock;
    } catch (IOException e) {
      lock.release();
      throw e;
    }
  }

  /** Whether an owner is dead, in which case its lock's file goes, if the folder lets it. */
  static boolean clearIfDead(Path folder, String owner) {
    try {
      Path file = fileOf(folder, owner);
      if (HELD.contains(file.toString())) {
        return false;
      }
      try (FileChannel probe = FileChannel.open(file, StandardOpenOption.READ)) {
        if (probe.tryLock(0, Long.MAX_VALUE, true) == null) {
          return false;
        }
      }
      file.toFile().delete();
      return true;
    } catch (IOException e) {
      // It has let go, or nobody can tell. Work that comes back twice is better than none.
      return true;
    }
  }

  void release() {
    try {
      channel.close();
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // A file that nobody has locked stands for a dead owner, just as no file does.
    }
    HELD.remove(file.toString());
  }

  private static Path fileOf(Path folder, String owner) throws IOException {
    return folder.toRealPath().resolve(owner + ".lock");
  }
}
