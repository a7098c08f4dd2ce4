package dev.noodler.ui.document;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import java.nio.file.Path;

/**
 * Where a document lives, which decides its nodes and what its texture paths are relative to.
 *
 * @param file absolute; it need not exist
 */
public record Home(Path file, Kind kind, MaterialLibrary library) {
  /** For those who maintain the presets, this variable makes them a library like any other. */
  private static final boolean EDITS_PRESETS = "1".equals(System.getenv("NOODLER_EDIT_PRESETS"));

  /** Only a {@code FILE} is saved without asking where. */
  public enum Kind {
    FILE,
    PRESET,
    UNTITLED
  }

  public static Home of(Path file) {
    Path absolute = TexturePaths.withRealFolder(file);
    return new Home(
        absolute, isPreset(absolute) ? Kind.PRESET : Kind.FILE, MaterialLibrary.of(absolute));
  }

  /** The home of a new material, which has a folder but has not been given a name. */
  public static Home untitled(Path folder) {
    Path file = TexturePaths.withRealFolder(folder.resolve("untitled" + GraphFiles.EXTENSION));
    return new Home(file, Kind.UNTITLED, MaterialLibrary.of(file));
  }

  /** Whether a file or folder is among the presets, even by way of a link. */
  public static boolean isPreset(Path path) {
    return !EDITS_PRESETS
        && TexturePaths.real(path).startsWith(TexturePaths.real(Presets.folder()));
  }

  /** The refusal to write a file that {@linkplain #isPreset is among the presets}. */
  public static Diagnostic amongPresets(Path file) {
    return Diagnostic.error(
        file, "is among the presets, which stay as they are. Choose another folder.");
  }

  public Path folder() {
    return requireNonNull(file.getParent());
  }

  public String name() {
    return requireNonNull(file.getFileName()).toString();
  }

  public NodeCatalog catalog() {
    return library.nodes();
  }

  /** The home of a new material in the same library. */
  public Home untitledBeside() {
    Path folder = library.isNodeFile(file) ? library.root() : folder();
    return new Home(folder.resolve("untitled" + GraphFiles.EXTENSION), Kind.UNTITLED, library);
  }

  Home movedTo(Path other) {
    return kind == Kind.FILE && other.equals(file) ? this : of(other);
  }
}
