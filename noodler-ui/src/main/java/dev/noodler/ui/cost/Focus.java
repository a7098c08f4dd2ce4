package dev.noodler.ui.cost;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OpenFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/**
 * What the artist is looking at, as far as cost goes.
 *
 * @param file what is priced: a graph or an effect
 * @param inside the subgraph in front, if it was entered from {@code file}
 * @param reveal selects nodes of the graph in front, and brings them into sight
 */
public record Focus(OpenFile<?> file, Optional<Document> inside, Consumer<List<String>> reveal) {
  /** Runs something whenever the {@link #order} may differ, or a drag begins or ends. */
  Subscription onChange(Runnable listener) {
    return Subscription.combine(
        Stream.of(file, front())
            .distinct()
            .flatMap(
                each ->
                    Stream.of(each.revision(), each.modified(), each.onDisk(), each.adjusting()))
            .map(part -> part.subscribe((before, now) -> listener.run()))
            .toArray(Subscription[]::new));
  }

  OpenFile<?> front() {
    return inside.isPresent() ? inside.get() : file;
  }

  /** The {@code open} graphs stand in for their files, where an effect draws with them. */
  Order order(Chip chip, List<Document> open) {
    Home home = file.home();
    boolean isSaved = home.kind() != Home.Kind.UNTITLED;
    if (file instanceof Document document) {
      return new Order.OfGraph(
          home,
          chip,
          logic(document.graph()),
          Optional.of(document.saved()).filter(any -> isSaved).map(Focus::logic),
          inside.map(
              part -> new Entered(part.home().file(), logic(part.graph()), logic(part.saved()))));
    }
    EffectDocument effect = (EffectDocument) file;
    Map<Path, Graph> unsaved = new HashMap<>();
    open.stream()
        .filter(each -> each.modified().getValue() && each.home().kind() != Home.Kind.UNTITLED)
        .forEach(each -> unsaved.put(each.home().file(), logic(each.graph())));
    return new Order.OfEffect(home, chip, effect.value(), effect.saved(), unsaved);
  }

  /** The selected nodes, or the selected emitter. */
  ObservableValue<Set<String>> selection() {
    return front() instanceof Document document
        ? document.selection()
        : ((EffectDocument) file).selection().map(name -> name.map(Set::of).orElse(Set.of()));
  }

  /** Shows nodes; an effect has none, and selects the emitter instead. */
  void show(String emitter, List<String> nodes) {
    if (file instanceof EffectDocument effect) {
      effect.select(Optional.of(emitter));
    } else if (!nodes.isEmpty()) {
      reveal.accept(nodes);
    }
  }

  /** Moving a node changes no shader. */
  private static Graph logic(Graph graph) {
    return graph.withLayout(Map.of());
  }
}
