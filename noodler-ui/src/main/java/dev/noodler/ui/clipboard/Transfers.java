package dev.noodler.ui.clipboard;

import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Clips;
import dev.noodler.graph.edit.ImageClips;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.layout.AutoLayout;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Copies nodes to text, and brings text and images into a document's graph. */
public final class Transfers {
  /** The file that the text's paths are relative to. */
  private static final String SOURCE = "copiedFrom";

  /** Canvas units from one dropped image's nodes down to the next's. */
  private static final int IMAGE_STEP = 260;

  private final Document document;
  private final RandomGenerator random;

  public Transfers(Document document, RandomGenerator random) {
    this.document = document;
    this.random = random;
  }

  /** Some nodes as text, with the parameters, frames and layout that they need. */
  public String copy(Set<String> ids) {
    return GraphFiles.format(
        Clips.copy(document.graph(), ids)
            .withOther(Json.object().with(SOURCE, document.home().file().toString())));
  }

  /** The document's graph with the nodes of a text added, or why the text holds none. */
  public Result<Clips.Pasted> paste(String text, Position at) {
    if (!text.stripLeading().startsWith("{")) {
      return refuse("the clipboard holds no nodes. Copy some, or the text of a .noodle file.");
    }
    Result<Graph> parsed = GraphFiles.parse(text);
    if (!parsed.isOk()) {
      Diagnostic first =
          parsed.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
      return refuse("the clipboard's text is not a graph: " + first.message());
    }
    Graph clip = parsed.orElseThrow();
    if (clip.instance() != null) {
      return refuse("the clipboard holds an instance, which has no nodes. Copy from its parent.");
    }
    Home home = document.home();
    Optional<Path> source = clip.other().text(SOURCE).flatMap(Transfers::path);
    Graph rebased =
        source
            .map(Path::getParent)
            .map(folder -> TexturePaths.rebase(clip, folder, home.folder()))
            .orElse(clip);
    Graph placed =
        rebased.layout().keySet().containsAll(rebased.nodes().keySet())
            ? rebased
            : AutoLayout.complete(rebased, TypeChecker.check(rebased, home.catalog()));
    return into(document.graph(), placed, source.equals(Optional.of(home.file())), at);
  }

  /** The document's graph with nodes that sample each of some images, one below another. */
  public Result<Clips.Pasted> sample(List<Path> images, Position at) {
    Result<Clips.Pasted> all = Result.of(new Clips.Pasted(document.graph(), Set.of()));
    for (int i = 0; i < images.size(); i++) {
      String path = TexturePaths.relative(document.home().folder(), images.get(i));
      Position place = new Position(at.x(), at.y() + i * IMAGE_STEP);
      all =
          all.flatMap(
              earlier ->
                  into(
                          earlier.graph(),
                          ImageClips.sampling(earlier.graph(), path, random),
                          false,
                          place)
                      .map(
                          more ->
                              new Clips.Pasted(
                                  more.graph(),
                                  Stream.concat(earlier.ids().stream(), more.ids().stream())
                                      .collect(Collectors.toSet()))));
    }
    return all;
  }

  public Result<Clips.Pasted> duplicate(Set<String> ids, Position at) {
    return Clips.duplicate(document.graph(), document.home().catalog(), ids, at, random);
  }

  private Result<Clips.Pasted> into(Graph graph, Graph clip, boolean own, Position at) {
    Home home = document.home();
    Clips.Destination elsewhere =
        home.library().isNodeFile(home.file())
            ? Clips.Destination.SUBGRAPH
            : Clips.Destination.MATERIAL;
    return Clips.paste(
        graph, home.catalog(), clip, own ? Clips.Destination.ORIGIN : elsewhere, at, random);
  }

  private static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text)).filter(Path::isAbsolute);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Result<Clips.Pasted> refuse(String why) {
    return Result.failure(Diagnostic.error(Place.WHOLE, why));
  }
}
