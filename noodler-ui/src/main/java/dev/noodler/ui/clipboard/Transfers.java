package dev.noodler.ui.clipboard;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Clips;
import dev.noodler.graph.edit.ImageClips;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Copies nodes to text, and brings text and images into a document's graph. */
public final class Transfers {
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
    return Clip.format(Clips.copy(document.graph(), ids), document.home().file());
  }

  /** The document's graph with a clip's nodes added. */
  public Result<Clips.Pasted> paste(Clip clip, Position at) {
    Home home = document.home();
    Graph placed = clip.placed(home.catalog()).graph();
    Graph rebased =
        clip.source()
            .map(Path::getParent)
            .map(folder -> TexturePaths.rebase(placed, folder, home.folder()))
            .orElse(placed);
    return into(document.graph(), rebased, clip.source().equals(Optional.of(home.file())), at);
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
}
