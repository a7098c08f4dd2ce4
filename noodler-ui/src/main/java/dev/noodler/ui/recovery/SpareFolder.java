package dev.noodler.ui.recovery;

import dev.noodler.graph.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;

/**
 * Where drafts go while their usual folder is full or read-only. It is among the temporary files,
 * which all users share, so it counts only while it is this user's alone.
 */
record SpareFolder(Path path) {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  /** Every editor with the same usual folder finds the same one. */
  static SpareFolder of(Path usual) {
    return new SpareFolder(
        Path.of(
            System.getProperty("java.io.tmpdir"),
            "noodler-recovery-" + Draft.digest(usual.toAbsolutePath().toString())));
  }

  /** Makes it if need be, and says whether it can be used. */
  boolean prepare() {
    try {
      if (isPosix()) {
        Files.createDirectory(path, PosixFilePermissions.asFileAttribute(PRIVATE));
      } else {
        Files.createDirectory(path);
      }
      return true;
    } catch (IOException e) {
      return isOurs();
    }
  }

  boolean isOurs() {
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try {
      if (isPosix()) {
        PosixFileAttributes found = Files.readAttributes(path, PosixFileAttributes.class);
        Optional<String> user = ProcessHandle.current().info().user();
        return found.permissions().equals(PRIVATE)
            && user.map(found.owner().getName()::equals).orElse(Files.isWritable(path));
      }
      // Windows gives each user a folder of temporary files.
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Notes that a draft of the usual folder is out of date, in a file that takes no space. */
  void strikeOut(Path draft) {
    if (Files.exists(draft) && prepare()) {
      // If even this fails, an old draft comes back beside the new.
      AtomicFiles.write(markOf(draft), "");
    }
  }

  boolean isStruckOut(Path draft) {
    return Files.exists(markOf(draft)) && isOurs();
  }

  void unmark(Path draft) {
    if (isStruckOut(draft)) {
      markOf(draft).toFile().delete();
    }
  }

  /** Removes the folder if it holds nothing. */
  void tidy() {
    if (isOurs()) {
      path.toFile().delete();
    }
  }

  private Path markOf(Path draft) {
    return path.resolve(draft.getFileName() + ".stale");
  }

  private boolean isPosix() {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
