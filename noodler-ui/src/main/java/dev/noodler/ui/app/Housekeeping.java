package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Phrases;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.browser.NewFiles;
import dev.noodler.ui.browser.Renaming;
import dev.noodler.ui.browser.Trash;
import dev.noodler.ui.browser.Users;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.tabs.Tab;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** Renames and deletes the files of the open library, after asking. Open tabs follow. */
final class Housekeeping {
  private static final int MOST_NAMED = 6;

  private final Desk desk;
  private final Workers workers;
  private final Memory memory;
  private final Prompts prompts;

  Housekeeping(Desk desk, Profile profile, Prompts prompts) {
    this.desk = desk;
    this.prompts = prompts;
    workers = profile.workers();
    memory = profile.memory();
  }

  /** None for a preset. */
  List<Command> commands(Path file, FileKind kind) {
    return memory
        .library()
        .getValue()
        .filter(root -> file.startsWith(root) && !Home.isPreset(file))
        .map(
            root ->
                List.of(
                    Command.of("Rename…", () -> askName(root, file, kind))
                        .withIcon(MaterialDesignP.PENCIL_OUTLINE),
                    Command.of("Delete…", () -> askToDelete(root, file))
                        .withIcon(MaterialDesignT.TRASH_CAN_OUTLINE)))
        .orElse(List.of());
  }

  private void askName(Path root, Path file, FileKind kind) {
    if (tabOf(file).filter(tab -> tab instanceof PageTab && tab.unsaved().getValue()).isPresent()) {
      desk.notify("Save " + file.getFileName() + " first, and then rename it.");
      return;
    }
    Path from = TexturePaths.withRealFolder(file);
    workers.read(
        () -> MaterialLibrary.of(root).nodes(),
        nodes ->
            prompts.askName(
                new Prompts.Question(
                    "Rename " + file.getFileName(),
                    "The files of this library that use it will follow.",
                    "Rename"),
                Folders.stem(file),
                name -> NewFiles.refusalToRename(from, name, kind, nodes),
                name -> rename(new Renaming(root, from, NewFiles.renamed(from, name)))));
  }

  private void rename(Renaming renaming) {
    if (renaming.from().equals(renaming.to())) {
      return;
    }
    record Outcome(Result<Renaming.Done> done, MaterialLibrary library) {}
    workers.read(
        () -> new Outcome(renaming.run(), MaterialLibrary.of(renaming.root())),
        outcome -> {
          if (outcome.done().isOk()) {
            follow(renaming, outcome.done().orElseThrow(), outcome.library());
          } else {
            prompts.report("Nothing was renamed", outcome.done().diagnostics());
          }
        });
  }

  private void follow(Renaming renaming, Renaming.Done done, MaterialLibrary library) {
    Optional<Tab> own = desk.tabs().find(renaming.from());
    Function<Home, Home> moved =
        home ->
            new Home(
                own.isPresent() && home.file().equals(renaming.from())
                    ? renaming.to()
                    : home.file(),
                home.kind(),
                home.library().root().equals(library.root()) ? library : home.library());
    for (Document document : List.copyOf(desk.documents())) {
      Home home = moved.apply(document.home());
      document.followRename(
          home, renaming.mending(home.file()), Optional.ofNullable(done.mended().get(home.file())));
    }
    for (EffectDocument document : List.copyOf(desk.effects())) {
      Home home = moved.apply(document.home());
      document.followRename(
          home,
          renaming.mendingEffect(home.file()),
          Optional.ofNullable(done.mended().get(home.file())));
    }
    memory.forget(renaming.from());
    own.filter(FileTab.class::isInstance).ifPresent(desk::saved);
    // A page stays with its file, so the new name gets a tab of its own.
    own.filter(PageTab.class::isInstance)
        .ifPresent(
            page -> {
              desk.close(page);
              desk.open(renaming.to());
            });
    desk.wrote(renaming.to());
    done.mended().keySet().forEach(desk::changedOnDisk);
    if (!done.problems().isEmpty()) {
      prompts.report("Some files still use the old name", done.problems());
    } else if (!done.mended().isEmpty()) {
      desk.notify("Renamed it in " + names(renaming.root(), done.mended().keySet()) + " too.");
    }
  }

  private void askToDelete(Path root, Path file) {
    workers.read(
        () -> Users.of(root, TexturePaths.withRealFolder(file)),
        users -> {
          Prompts.Answer delete =
              new Prompts.Answer(
                  "Delete",
                  () -> workers.read(() -> Trash.put(root, file), at -> deleted(root, file, at)));
          String title = "Delete " + file.getFileName() + "?";
          String where = "A deleted file is kept in the library's " + Trash.FOLDER + " folder.";
          if (users.isEmpty()) {
            prompts.ask(
                title, "Nothing in this library uses it. " + where, delete, Prompts.Answer.CANCEL);
          } else {
            prompts.ask(
                title,
                "This will break " + names(root, users) + ". " + where,
                Prompts.Answer.CANCEL,
                delete);
          }
        });
  }

  private void deleted(Path root, Path file, Result<Path> place) {
    if (!place.isOk()) {
      prompts.report("Nothing was deleted", place.diagnostics());
      return;
    }
    // Unsaved edits are not in the trash, so their tab stays.
    tabOf(file)
        .filter(
            tab ->
                !(tab instanceof FileTab<?> own
                        ? own.document().modified()
                        : ((PageTab) tab).page().modified())
                    .getValue())
        .ifPresent(desk::close);
    memory.forget(file);
    desk.wrote(file);
    desk.notify("Moved to " + TexturePaths.relative(root, place.orElseThrow()) + ".");
  }

  private Optional<Tab> tabOf(Path file) {
    return desk.tabs().find(TexturePaths.withRealFolder(file));
  }

  private static String names(Path root, Collection<Path> files) {
    return Phrases.firstFew(
        files.stream().map(file -> TexturePaths.relative(root, file)).toList(), MOST_NAMED);
  }
}
