package dev.noodler.ui.app;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OnDisk;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.preset.Luggage;
import dev.noodler.ui.tabs.Tab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** New, open, save and close. One that fails says why and leaves the open work as it was. */
final class FileActions {
  private final Desk desk;
  private final Memory memory;
  private final Choosers choosers;
  private final Prompts prompts;

  FileActions(Desk desk, Memory memory, Choosers choosers, Prompts prompts) {
    this.desk = desk;
    this.memory = memory;
    this.choosers = choosers;
    this.prompts = prompts;
  }

  void create() {
    desk.create(newFolder());
  }

  void open() {
    choosers.materialToOpen(workFolder(desk.subject())).ifPresent(desk::open);
  }

  void save() {
    save(desk.front(), () -> {});
  }

  void saveAs() {
    saveAs(desk.front(), () -> {});
  }

  void saveAll() {
    save(unsaved(), () -> {});
  }

  /** Goes on only if every one is saved. */
  void save(List<Tab> tabs, Runnable next) {
    inTurn(tabs, this::save, next);
  }

  void close(Tab tab) {
    settle(tab, () -> desk.close(tab));
  }

  void closeOthers() {
    Tab kept = desk.front();
    List<Tab> others = desk.tabs().all().stream().filter(tab -> !tab.equals(kept)).toList();
    inTurn(
        others,
        this::settle,
        () -> {
          desk.tabs().show(kept);
          others.forEach(desk::close);
        });
  }

  /** Does something that gives up every tab, once the edits of each are saved or let go. */
  void afterSettlingAll(Runnable next) {
    inTurn(
        unsaved(),
        this::settle,
        () -> {
          desk.discardDrafts();
          next.run();
        });
  }

  /** The nearest folder of the artist's own, where a preset's copy or a new file is offered. */
  Path workFolder(Tab tab) {
    Path folder = requireNonNull(tab.file().getParent());
    if (Home.isPreset(folder)) {
      return memory
          .library()
          .getValue()
          .orElseGet(() -> Path.of(System.getProperty("user.home", "")).toAbsolutePath());
    }
    return folder;
  }

  /** Among the nodes, a new material would be taken for a subgraph. */
  private Path newFolder() {
    return desk.subject() instanceof GraphTab last && last.kind().getValue() == FileKind.SUBGRAPH
        ? last.document().home().library().root()
        : workFolder(desk.subject());
  }

  private List<Tab> unsaved() {
    return desk.tabs().latestFirst().stream().filter(tab -> tab.unsaved().getValue()).toList();
  }

  /** Takes a step for each tab. One that is cancelled or fails ends the run. */
  private void inTurn(List<Tab> tabs, BiConsumer<Tab, Runnable> step, Runnable last) {
    if (tabs.isEmpty()) {
      last.run();
    } else {
      step.accept(tabs.get(0), () -> inTurn(tabs.subList(1, tabs.size()), step, last));
    }
  }

  private void settle(Tab tab, Runnable next) {
    if (!tab.unsaved().getValue()) {
      next.run();
      return;
    }
    desk.tabs().show(tab);
    prompts.ask(
        "Save the changes to " + tab.file().getFileName() + "?",
        tab.preset().getValue()
            ? "It is a preset, so they go in a copy of your own. They will be lost otherwise."
            : "They will be lost otherwise.",
        new Prompts.Answer("Save", () -> save(tab, next)),
        new Prompts.Answer("Don't Save", next),
        Prompts.Answer.CANCEL);
  }

  private void save(Tab tab, Runnable next) {
    if (!tab.isTitled() || Home.isPreset(tab.file())) {
      saveAs(tab, next);
      return;
    }
    tab.changedOnDisk();
    if (tab.onDisk().getValue() instanceof OnDisk.InStep || !Files.exists(tab.file())) {
      write(tab, tab.file(), next);
    } else {
      prompts.ask(
          "Overwrite " + tab.file().getFileName() + "?",
          "Another program has changed it since it was opened. Those changes will be lost.",
          Prompts.Answer.CANCEL,
          new Prompts.Answer("Save As…", () -> saveAs(tab, next)),
          new Prompts.Answer("Overwrite", () -> write(tab, tab.file(), next)));
    }
  }

  private void saveAs(Tab tab, Runnable next) {
    desk.tabs().show(tab);
    choosers
        .materialToSave(workFolder(tab), String.valueOf(tab.file().getFileName()))
        .ifPresent(chosen -> writeNamed(tab, chosen, next));
  }

  private void writeNamed(Tab tab, Path chosen, Runnable next) {
    String extension = tab.kind().getValue().extension();
    boolean complete =
        tab instanceof PageTab ? FileKind.isCg(chosen) : chosen.toString().endsWith(extension);
    Path file = complete ? chosen : Path.of(chosen + extension);
    if (complete || !Files.exists(file)) {
      write(tab, file, next);
    } else {
      // The chooser asked only about the name without its extension.
      prompts.ask(
          "Replace " + file.getFileName() + "?",
          "There is a file of that name already.",
          Prompts.Answer.CANCEL,
          new Prompts.Answer("Replace", () -> write(tab, file, next)));
    }
  }

  /** The tab's own file may have changed while the failure was on show. */
  private void retry(Tab tab, Path file, Runnable next) {
    if (file.equals(tab.file())) {
      save(tab, next);
    } else {
      write(tab, file, next);
    }
  }

  private Map<Path, Graph> editedPresets() {
    return desk.documents().stream()
        .filter(each -> each.home().kind() == Home.Kind.PRESET && each.modified().getValue())
        .collect(Collectors.toMap(each -> each.home().file(), Document::graph, (one, twin) -> one));
  }

  private void write(Tab tab, Path chosen, Runnable next) {
    Path file = TexturePaths.withRealFolder(chosen);
    Optional<Tab> replaced =
        desk.tabs().find(file).filter(other -> !other.equals(tab) && !other.unsaved().getValue());
    Luggage luggage = new Luggage(file, editedPresets());
    List<Diagnostic> problems = tab.saveAs(luggage);
    if (Diagnostic.anyError(problems)) {
      desk.autosave().flush();
      prompts.report(
          tab.file().getFileName() + " could not be saved",
          problems,
          new Prompts.Answer("Try Again", () -> retry(tab, file, next)),
          new Prompts.Answer("Save As…", () -> saveAs(tab, next)));
      return;
    }
    replaced.ifPresent(desk::close);
    desk.saved(tab);
    luggage.news().ifPresent(desk::notify);
    if (!tab.file().equals(file)) {
      // A page stays with its file, so the copy gets a tab of its own.
      desk.close(tab);
      desk.open(file);
    }
    next.run();
  }
}
