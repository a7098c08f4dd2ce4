package dev.noodler.runtime;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * A bundle's files. An export writes new ones under new names and then replaces the manifest, so
 * only the manifest ever changes.
 */
final class Folder {
  private static final String MANIFEST = "manifest.json";

  /** A file's content. */
  static final class File {
    private final Path path;
    private final byte[] bytes;

    private File(Path path, byte[] bytes) {
      this.path = path;
      this.bytes = bytes;
    }

    /** In native memory, which the caller frees. */
    ByteBuffer copy() {
      return MemoryUtil.memAlloc(bytes.length).put(bytes).flip();
    }

    BundleException fault(String what) {
      return new BundleException(path + ": " + what);
    }
  }

  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  private final Path root;

  /** The manifest and the files that could not be used, each as it was then. */
  private final Map<Path, Optional<Stamp>> watched = new HashMap<>();

  Folder(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /**
   * Whether reading again might give something else. A copy may bring the manifest ahead of its
   * files.
   */
  boolean hasChanged() {
    return watched.entrySet().stream()
        .anyMatch(file -> !stamp(file.getKey()).equals(file.getValue()));
  }

  /** Reads the manifest, and watches it alone from now on. */
  Manifest open() {
    Path file = root.resolve(MANIFEST);
    watched.clear();
    watched.put(file, stamp(file));
    return peek();
  }

  /** Reads the manifest, which will still count as changed. */
  Manifest peek() {
    Path file = root.resolve(MANIFEST);
    return new Manifest(Node.parse(file, read(file).bytes));
  }

  /** Makes something of files that the manifest names, and watches them if that fails. */
  <T> T load(List<String> names, Function<List<File>, T> make) {
    List<Path> files = names.stream().map(this::resolve).toList();
    Map<Path, Optional<Stamp>> before = new HashMap<>();
    files.forEach(file -> before.put(file, stamp(file)));
    try {
      return make.apply(files.stream().map(Folder::read).toList());
    } catch (BundleException e) {
      watched.putAll(before);
      throw e;
    }
  }

  private Path resolve(String name) {
    String fault = "is outside the bundle. Export it again.";
    try {
      Path file = root.resolve(name).normalize();
      if (file.startsWith(root)) {
        return file;
      }
    } catch (InvalidPathException e) {
      fault = "is a name that this system cannot spell. Use a UTF-8 locale.";
    }
    throw new BundleException(root.resolve(MANIFEST) + ": the file \"" + name + "\" " + fault);
  }

  private static File read(Path file) {
    try {
      return new File(file, Files.readAllBytes(file));
    } catch (NoSuchFileException e) {
      throw new BundleException(
          file
              + ": there is no such file. Write the bundle with \"noodler export --target bundle\".");
    } catch (IOException e) {
      throw new BundleException(file + ": cannot be read (" + e + ").");
    }
  }

  private static Optional<Stamp> stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(new Stamp(now.lastModifiedTime(), now.size(), now.fileKey()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
