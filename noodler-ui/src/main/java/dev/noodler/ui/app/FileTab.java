package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.Folders;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OnDisk;
import dev.noodler.ui.document.OpenFile;
import dev.noodler.ui.preset.Luggage;
import dev.noodler.ui.recovery.Draft;
import dev.noodler.ui.tabs.Tab;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The tab of a file that has an undo history of its own. */
abstract class FileTab<D extends OpenFile<?>> implements Tab {
  private final D document;
  private final ObservableValue<Boolean> unsaved;

  FileTab(D document) {
    this.document = document;
    unsaved = document.onDisk().flatMap(state -> document.modified().map(state::leavesUnsaved));
  }

  D document() {
    return document;
  }

  /** Whether it is a new file that nothing has been done to. */
  boolean isBlank() {
    return !isTitled()
        && document.undoLabel().getValue().isEmpty()
        && document.redoLabel().getValue().isEmpty();
  }

  /** Undo and Redo. */
  Commands.Group history() {
    return new Commands.Group(
        MenuName.EDIT,
        Optional.empty(),
        List.of(
            step("Undo", document.undoLabel(), document::undo)
                .withKeys("Shortcut+Z")
                .withIcon(MaterialDesignU.UNDO),
            step("Redo", document.redoLabel(), document::redo)
                .withKeys("Shortcut+Shift+Z", "Shortcut+Y")
                .withIcon(MaterialDesignR.REDO)));
  }

  @Override
  public Path file() {
    return document.home().file();
  }

  @Override
  public boolean isTitled() {
    return document.home().kind() != Home.Kind.UNTITLED;
  }

  @Override
  public ObservableValue<Boolean> preset() {
    return document.revision().map(now -> document.home().kind() == Home.Kind.PRESET);
  }

  @Override
  public ObservableValue<String> title() {
    return document.revision().map(now -> Folders.stem(file()));
  }

  @Override
  public ObservableValue<OnDisk> onDisk() {
    return document.onDisk();
  }

  @Override
  public ObservableValue<?> content() {
    return document.revision();
  }

  @Override
  public ObservableValue<Boolean> unsaved() {
    return unsaved;
  }

  @Override
  public Supplier<Draft> snapshot() {
    return document.snapshot();
  }

  @Override
  public void changedOnDisk() {
    document.changedOnDisk();
  }

  @Override
  public void reload() {
    document.reload();
  }

  @Override
  public void keep() {
    document.keep();
  }

  @Override
  public List<Diagnostic> saveAs(Luggage luggage) {
    return luggage.save(document);
  }

  private static Command step(String verb, ObservableValue<String> edit, Runnable action) {
    return Command.of(verb, action)
        .withText(edit.map(name -> (verb + " " + name).strip()))
        .enabledWhen(edit.map(name -> !name.isEmpty()));
  }
}
