package dev.noodler.ui.cost;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** All that decides a {@link Bill}. It is immutable, so other threads can work on it. */
sealed interface Order {
  /** A new library in it says that any file may have changed, the budgets' too. */
  Home home();

  Chip chip();

  /** The same file as it was last saved, unless it never was. */
  Optional<Order> asSaved();

  /**
   * A material, an instance or a subgraph.
   *
   * @param inside a subgraph of it, whose nodes are wanted in place of the graph's own
   */
  record OfGraph(Home home, Chip chip, Graph graph, Optional<Graph> saved, Optional<Entered> inside)
      implements Order {
    @Override
    public Optional<Order> asSaved() {
      return saved.map(old -> new OfGraph(home, chip, old, saved, inside.map(Entered::asSaved)));
    }

    FileKind kind() {
      return FileKind.of(home, graph);
    }
  }

  /**
   * An effect.
   *
   * @param unsaved the graphs that differ from their files
   */
  record OfEffect(Home home, Chip chip, Effect effect, Effect saved, Map<Path, Graph> unsaved)
      implements Order {
    @Override
    public Optional<Order> asSaved() {
      return Optional.of(new OfEffect(home, chip, saved, saved, Map.of()));
    }
  }
}
