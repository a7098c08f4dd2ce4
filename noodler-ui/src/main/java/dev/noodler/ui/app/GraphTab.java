package dev.noodler.ui.app;

import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.FileKind;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The tab of a material, an instance or a subgraph. Its panes are made when it is first shown. */
final class GraphTab extends FileTab<Document> {
  private final Function<Document, Workbench> furnish;
  private @Nullable Workbench bench;

  GraphTab(Document document, Function<Document, Workbench> furnish) {
    super(document);
    this.furnish = furnish;
  }

  Workbench bench() {
    if (bench == null) {
      bench = furnish.apply(document());
    }
    return bench;
  }

  @Override
  public ObservableValue<FileKind> kind() {
    return document().revision().map(now -> FileKind.of(now.home(), now.graph()));
  }

  @Override
  public Region node() {
    return bench().canvas();
  }

  @Override
  public List<Commands.Group> commands() {
    // An instance has no graph to edit.
    Set<MenuName> idle =
        document().graph().instance() == null
            ? Set.of()
            : Set.of(MenuName.EDIT, MenuName.GRAPH, MenuName.ARRANGE);
    return Stream.of(
            Stream.of(history()),
            GraphCommands.of(bench()).groups().stream(),
            bench().commands().groups().stream().filter(group -> !idle.contains(group.menu())))
        .flatMap(groups -> groups)
        .toList();
  }

  @Override
  public void close() {
    bench = null;
  }
}
