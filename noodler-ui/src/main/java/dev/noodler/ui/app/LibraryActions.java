package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.browser.Librarian;
import dev.noodler.ui.browser.NewFiles;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Makes new files in the open library, after asking for their names. */
final class LibraryActions implements Librarian {
  private final Desk desk;
  private final Profile profile;
  private final Choosers choosers;
  private final Prompts prompts;
  private final Housekeeping housekeeping;

  LibraryActions(Desk desk, Profile profile, Choosers choosers, Prompts prompts) {
    this.desk = desk;
    this.profile = profile;
    this.choosers = choosers;
    this.prompts = prompts;
    housekeeping = new Housekeeping(desk, profile, prompts);
  }

  @Override
  public void glanceAt(Path file) {
    desk.glanceAt(file);
  }

  @Override
  public void open(Path file) {
    desk.open(file);
  }

  @Override
  public void chooseLibrary() {
    chooseRoot();
  }

  @Override
  public List<Command> makers(Optional<Path> folder) {
    return List.of(
        maker("New Material…", FileKind.MATERIAL, folder, "material", NewFiles::material),
        effectMaker(folder),
        maker("New Subgraph…", FileKind.SUBGRAPH, folder, "mySubgraph", NewFiles::subgraph),
        maker("New Cg Node…", FileKind.CG, folder, "myNode", NewFiles::cgNode));
  }

  @Override
  public List<Command> commands(Path file, FileKind kind) {
    return Stream.concat(derivers(file, kind).stream(), housekeeping.commands(file, kind).stream())
        .toList();
  }

  Command effectMaker(Optional<Path> folder) {
    return maker("New Effect…", FileKind.EFFECT, folder, "effect", NewFiles::effect);
  }

  List<Command> derivers(Path file, FileKind kind) {
    Optional<Path> folder = Optional.ofNullable(file.getParent());
    String stem = Folders.stem(file);
    Command instance =
        maker(
            "New Instance…",
            FileKind.INSTANCE,
            folder,
            stem + "-variant",
            made -> NewFiles.instance(made, file));
    Command duplicate =
        maker(
                "Duplicate…",
                kind,
                folder,
                stem + (kind == FileKind.SUBGRAPH ? "Copy" : "-copy"),
                made -> NewFiles.duplicate(made, file))
            .withIcon(MaterialDesignC.CONTENT_DUPLICATE);
    return switch (kind) {
      case MATERIAL, INSTANCE -> List.of(instance, duplicate);
      case SUBGRAPH, EFFECT -> List.of(duplicate);
      // A copy would define each of its nodes a second time.
      case CG -> List.of();
      case IMAGE -> List.of();
    };
  }

  private Command maker(
      String text,
      FileKind kind,
      Optional<Path> near,
      String suggestion,
      Function<Path, Result<Path>> make) {
    String title = text.replace("…", "");
    return Command.of(
            text,
            () ->
                folderFor(kind, near)
                    .ifPresent(folder -> askName(title, kind, folder, suggestion, make)))
        .withIcon(kind.icon());
  }

  private void askName(
      String title,
      FileKind kind,
      Path folder,
      String suggestion,
      Function<Path, Result<Path>> make) {
    profile
        .workers()
        .read(
            () -> MaterialLibrary.of(rootOf(folder)).nodes(),
            nodes -> {
              Function<String, Optional<String>> refusal =
                  name -> NewFiles.refusal(folder, name, kind, nodes);
              String free =
                  IntStream.range(1, 100)
                      .mapToObj(number -> suggestion + (number == 1 ? "" : number))
                      .filter(name -> refusal.apply(name).isEmpty())
                      .findFirst()
                      .orElse(suggestion);
              prompts.askName(
                  new Prompts.Question(title, "In " + folder, "Create"),
                  free,
                  refusal,
                  name ->
                      profile
                          .workers()
                          .read(() -> make.apply(NewFiles.path(folder, name, kind)), this::made));
            });
  }

  private void made(Result<Path> file) {
    if (file.isOk()) {
      desk.wrote(file.orElseThrow());
      desk.open(file.orElseThrow());
    } else {
      prompts.report("The file could not be made", file.diagnostics());
    }
  }

  /**
   * Nodes go in the library's folder of nodes, materials anywhere else, and nothing in the presets.
   */
  private Optional<Path> folderFor(FileKind kind, Optional<Path> near) {
    boolean isNode = kind == FileKind.SUBGRAPH || kind == FileKind.CG;
    return profile
        .memory()
        .library()
        .getValue()
        .or(this::chooseRoot)
        .map(
            root -> {
              Path nodes = root.resolve(NewFiles.NODES);
              return near.filter(
                      folder ->
                          folder.startsWith(root)
                              && !Home.isPreset(folder)
                              && folder.startsWith(nodes) == isNode)
                  .orElse(isNode ? nodes : root);
            });
  }

  /** The folder of nodes may not be there yet, and the open library's root is. */
  private Path rootOf(Path folder) {
    return profile.memory().library().getValue().orElse(folder);
  }

  private Optional<Path> chooseRoot() {
    Optional<Path> chosen =
        choosers.library(rootOf(Path.of("").toAbsolutePath())).map(MaterialLibrary::rootOf);
    if (chosen.filter(Home::isPreset).isPresent()) {
      desk.notify("The presets stay as they are. Choose a folder of your own.");
      return Optional.empty();
    }
    chosen.ifPresent(profile.memory()::openLibrary);
    return chosen.map(TexturePaths::real);
  }
}
