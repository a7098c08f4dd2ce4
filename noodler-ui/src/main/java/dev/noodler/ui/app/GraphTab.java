package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.Folders;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OnDisk;
import dev.noodler.ui.recovery.Draft;
import dev.noodler.ui.tabs.Tab;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The tab of a material, an instance or a subgraph. Its panes are made when it is first shown. */
final class GraphTab implements Tab {
  private final Document document;
  private final Function<Document, Workbench> furnish;
  private final ObservableValue<Boolean> unsaved;
  private @Nullable Workbench bench;

  GraphTab(Document document, Function<Document, Workbench> furnish) {
    this.document = document;
    this.furnish = furnish;
    unsaved = document.onDisk().flatMap(state -> document.modified().map(state::leavesUnsaved));
  }

  Document document() {
    return document;
  }

  Workbench bench() {
    if (bench == null) {
      bench = furnish.apply(document);
    }
    return bench;
  }

  /** Whether it is a new material that nothing has been done to. */
  boolean isBlank() {
    return !isTitled()
        && document.undoLabel().getValue().isEmpty()
        && document.redoLabel().getValue().isEmpty();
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
  public ObservableValue<String> title() {
    return document.revision().map(now -> Folders.stem(now.home().file()));
  }

  @Override
  public ObservableValue<FileKind> kind() {
    return document.revision().map(now -> FileKind.of(now.home(), now.graph()));
  }

  @Override
  public ObservableValue<OnDisk> onDisk() {
    return document.onDisk();
  }

  @Override
  public Region node() {
    return bench().canvas();
  }

  @Override
  public List<Commands.Group> commands() {
    // An instance has no graph to edit.
    Set<MenuName> idle =
        document.graph().instance() == null
            ? Set.of()
            : Set.of(MenuName.EDIT, MenuName.GRAPH, MenuName.ARRANGE);
    return Stream.concat(
            GraphCommands.of(bench()).groups().stream(),
            bench().commands().groups().stream().filter(group -> !idle.contains(group.menu())))
        .toList();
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
  public List<Diagnostic> saveAs(Path file) {
    return document.saveAs(file);
  }

  @Override
  public void close() {
    bench = null;
  }
}
