package dev.noodler.ui.inspector;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.build.LatestOnly;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Revision;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What an instance would be with no overrides of its own, read off the UI thread. */
final class Inheritance {
  private final ObjectProperty<Optional<Result<Graph>>> parent =
      new SimpleObjectProperty<>(Optional.empty());
  private final LatestOnly<Result<Graph>> reader;

  /** What was last read. The home is new whenever files have been read again. */
  private List<?> source = List.of();

  Inheritance(Document document, Threads threads) {
    reader = new LatestOnly<>(threads, found -> parent.set(Optional.of(found)));
    document.revision().subscribe(this::follow);
  }

  /** Empty until it has been read. Its texture paths are relative to the instance. */
  ObservableValue<Optional<Result<Graph>>> parent() {
    return parent;
  }

  private void follow(Revision revision) {
    Instance instance = revision.graph().instance();
    Home home = revision.home();
    if (instance != null && !source.equals(List.of(home, instance.parent()))) {
      source = List.of(home, instance.parent());
      Graph bare = Graph.EMPTY.withInstance(new Instance(instance.parent(), Map.of()));
      reader.submit(
          () -> home.library().resolve(home.file(), bare).map(MaterialLibrary.Whole::graph));
    }
  }
}
