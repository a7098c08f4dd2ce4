package dev.noodler.ui.app;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.cg.Sources;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.export.ExportDialog;
import dev.noodler.ui.export.Exports;
import dev.noodler.ui.export.Farewell;
import dev.noodler.ui.export.LinkSwitch;
import dev.noodler.ui.export.Route;
import dev.noodler.ui.export.Routes;
import dev.noodler.ui.tabs.Tab;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;

/** Ties the export dialog and the live link to the window's library, tabs and menus. */
final class ExportDesk implements ExportDialog.Host {
  private final Desk desk;
  private final Memory memory;
  private final FileActions files;
  private final Choosers choosers;
  private final Prompts prompts;
  private final Routes routes;
  private final Exports exports;
  private final ExportDialog dialog;

  ExportDesk(Desk desk, Profile profile, FileActions files, Choosers choosers, Prompts prompts) {
    this.desk = desk;
    this.files = files;
    this.choosers = choosers;
    this.prompts = prompts;
    memory = profile.memory();
    routes = new Routes(profile.settings());
    exports = new Exports(desk, routes, profile.folders());
    dialog = new ExportDialog(exports, routes, prompts, this);
  }

  Command exportCommand() {
    return Command.of("Export…", () -> dialog.show(library()))
        .withKeys("Shortcut+Shift+X")
        .withIcon(MaterialDesignE.EXPORT);
  }

  Command linkCommand() {
    return Command.of("Live Link", this::flipLink)
        .withKeys("Shortcut+K")
        .checkedWhen(exports.state().map(Exports.State::isLinked))
        .enabledWhen(exports.state().map(now -> now == Exports.State.OFF || now.isLinked()));
  }

  /** {@code run} runs a command as the menus do. */
  Region linkSwitch(Consumer<Command> run) {
    return new LinkSwitch(exports, linkCommand(), exportCommand(), run);
  }

  /** Tells of the folders that a link of an earlier run could not take its edits back from. */
  void warnOfLeftovers() {
    for (Path folder : routes.unsettled()) {
      prompts.ask(
          "The game's folder may hold unsaved edits",
          "The live link to "
              + folder
              + " did not get to put the saved files back: the editor was killed or is still"
              + " running, or those files had errors. Export again to put them back.",
          new Prompts.Answer("Export…", exportCommand()::run),
          new Prompts.Answer("Leave It", () -> routes.settle(folder)));
    }
  }

  /** Quits, once the link has taken its edits back. */
  void beforeQuitting(Runnable quit) {
    Farewell.bid(exports, prompts, quit);
  }

  /** Ends the link. The future completes on the UI thread, when the saved files are exported. */
  CompletableFuture<Void> close() {
    return exports.close();
  }

  @Override
  public Optional<Path> chooseFolder(Path from) {
    return choosers.exportFolder(from);
  }

  @Override
  public List<Path> unsaved(Path library) {
    return unsavedTabs(library).stream().map(Tab::file).toList();
  }

  @Override
  public void save(Path library, Runnable next) {
    files.save(unsavedTabs(library), next);
  }

  @Override
  public boolean canShow(Place place) {
    return Sources.inCg(place).isPresent()
        || Stream.of(GraphFiles.EXTENSION, EffectFiles.EXTENSION)
            .anyMatch(end -> Folders.hasExtension(place.file(), end));
  }

  @Override
  public void show(Place place) {
    Sources.inCg(place)
        .filter(code -> !Folders.hasExtension(code.file(), EffectFiles.EXTENSION))
        .ifPresentOrElse(
            code -> Sources.open(code, desk),
            () -> desk.open(Path.of(place.file()), tab -> reveal(tab, place)));
  }

  private void reveal(Tab tab, Place place) {
    // A tab that has only just opened has no size yet to centre a node in.
    prompts.applyCss();
    prompts.layout();
    if (tab instanceof GraphTab graph) {
      graph.bench().canvas().reveal(graph.document().nodesAt(place));
    } else if (tab instanceof EffectTab effect) {
      EmitterPlace.from(place).ifPresent(effect.bench().timeline()::reveal);
    }
  }

  @Override
  public void unlink() {
    exports.linked().ifPresent(this::unlink);
  }

  private void flipLink() {
    Path library = library();
    if (exports.linked().isPresent()) {
      unlink();
    } else {
      routes.of(library).ifPresentOrElse(this::link, () -> dialog.show(library));
    }
  }

  private void link(Route route) {
    exports.link(route);
    desk.notify("Each edit now goes to " + route.folder() + ".");
  }

  private void unlink(Route route) {
    exports.unlink(
        whole -> {
          if (whole) {
            desk.notify(route.folder() + " holds the saved files again.");
          } else {
            dialog.show(route.library());
          }
        });
  }

  /** The one in the browser. An artist who has none yet can try the presets. */
  private Path library() {
    return memory.library().getValue().orElseGet(() -> TexturePaths.real(Presets.folder()));
  }

  private List<Tab> unsavedTabs(Path library) {
    return desk.tabs().all().stream()
        .filter(tab -> tab.isTitled() && tab.unsaved().getValue())
        .filter(tab -> tab.file().startsWith(library) && !Home.isPreset(tab.file()))
        .toList();
  }
}
