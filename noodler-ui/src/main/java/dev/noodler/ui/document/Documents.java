package dev.noodler.ui.document;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.recovery.Draft;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens what an artist names. */
public final class Documents {
  private Documents() {}

  /** Opens a file, a library's first material, or a new material where there is nothing yet. */
  public static Result<Document> open(Path path) {
    if (Files.isDirectory(path)) {
      return MaterialLibrary.of(path)
          .materials()
          .flatMap(files -> files.isEmpty() ? Result.of(untitled(path)) : load(files.get(0)));
    }
    return Files.notExists(path) && Folders.hasExtension(path, GraphFiles.EXTENSION)
        ? Result.of(new Document(Home.of(path), starter()))
        : load(path);
  }

  public static Result<Document> load(Path file) {
    return GraphFiles.load(file).map(graph -> new Document(Home.of(file), graph));
  }

  public static Document untitled(Path folder) {
    return new Document(Home.untitled(folder), starter());
  }

  /** Opens a draft's file with the draft as an unsaved edit, whatever has become of the file. */
  public static Result<Document> recover(Draft draft) {
    Path file = draft.file();
    return GraphFiles.parse(draft.text())
        .in(file)
        .map(
            unsaved -> {
              Document document =
                  draft.untitled()
                      ? untitled(requireNonNull(file.getParent()))
                      : load(file).value().orElseGet(() -> new Document(Home.of(file), starter()));
              document.resume(draft, unsaved);
              return document;
            });
  }

  /** The graph of a new material. */
  public static Graph starter() {
    return Graph.EMPTY.withNode("output", Node.of("litOutput"));
  }
}
