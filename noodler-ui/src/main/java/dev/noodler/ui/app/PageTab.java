package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.document.DiskCopy;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OnDisk;
import dev.noodler.ui.preset.Luggage;
import dev.noodler.ui.recovery.Draft;
import dev.noodler.ui.tabs.Tab;
import dev.noodler.ui.workspace.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;

/** The tab of a text file. */
final class PageTab implements Tab {
  private final Page page;
  private final DiskCopy disk;
  private final ObservableValue<Boolean> unsaved;

  PageTab(Page page, Opened.Textual opened) {
    this.page = page;
    disk = new DiskCopy(page.file(), opened.text());
    unsaved = disk.state().flatMap(state -> page.modified().map(state::leavesUnsaved));
    opened
        .draft()
        .ifPresent(
            draft -> {
              page.edit(draft.text());
              disk.resume(draft);
              changedOnDisk();
            });
  }

  Page page() {
    return page;
  }

  @Override
  public Path file() {
    return page.file();
  }

  @Override
  public boolean isTitled() {
    return true;
  }

  @Override
  public ObservableValue<Boolean> preset() {
    return new SimpleBooleanProperty(Home.isPreset(file()));
  }

  @Override
  public ObservableValue<String> title() {
    return new SimpleStringProperty(page.title());
  }

  @Override
  public ObservableValue<FileKind> kind() {
    return new SimpleObjectProperty<>(FileKind.CG);
  }

  @Override
  public ObservableValue<OnDisk> onDisk() {
    return disk.state();
  }

  @Override
  public Region node() {
    return page.node();
  }

  @Override
  public List<Commands.Group> commands() {
    return page.commands().groups();
  }

  @Override
  public ObservableValue<?> content() {
    return page.text();
  }

  @Override
  public ObservableValue<Boolean> unsaved() {
    return unsaved;
  }

  @Override
  public Supplier<Draft> snapshot() {
    Draft draft = new Draft(file(), false, disk.base(), page.text().getValue());
    return () -> draft;
  }

  @Override
  public void changedOnDisk() {
    if (disk.shouldFollow(file(), TextFiles.read(file()), page.modified().getValue())) {
      reload();
    }
  }

  @Override
  public void reload() {
    TextFiles.read(file())
        .value()
        .ifPresent(
            text -> {
              disk.agree(text);
              page.reload(text);
            });
  }

  @Override
  public void keep() {
    TextFiles.read(file()).value().ifPresent(disk::agree);
  }

  /** Another file gets a copy, and the page stays with its own. */
  @Override
  public List<Diagnostic> saveAs(Luggage luggage) {
    if (!luggage.file().equals(file())) {
      return luggage.saveCg(file(), page.text().getValue());
    }
    List<Diagnostic> problems = page.save();
    if (!Diagnostic.anyError(problems)) {
      keep();
    }
    return problems;
  }

  @Override
  public void close() {
    page.close();
  }
}
