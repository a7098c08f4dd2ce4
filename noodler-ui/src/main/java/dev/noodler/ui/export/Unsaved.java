package dev.noodler.ui.export;

import static java.util.stream.Collectors.toMap;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OpenFile;
import dev.noodler.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Follows the unsaved edits of the open graphs and effects. */
final class Unsaved {
  private final Workspace workspace;
  private final Runnable onChange;
  private final Subscription ofLists;
  private Subscription ofFiles = Subscription.EMPTY;

  /** {@code onChange} hears of each edit, save and closed tab. */
  Unsaved(Workspace workspace, Runnable onChange) {
    this.workspace = workspace;
    this.onChange = onChange;
    Runnable again =
        () -> {
          follow();
          onChange.run();
        };
    ofLists = workspace.documents().subscribe(again).and(workspace.effects().subscribe(again));
    follow();
  }

  /** The files as they are now, which any thread may turn into texts. */
  static Supplier<Map<Path, String>> of(Workspace workspace) {
    Map<Path, Supplier<String>> texts = new HashMap<>();
    for (Document document : workspace.documents()) {
      Graph graph = document.graph();
      if (counts(document)) {
        // With no layout, so that moving a node exports nothing.
        texts.put(document.home().file(), () -> GraphFiles.format(graph.withLayout(Map.of())));
      }
    }
    for (EffectDocument document : workspace.effects()) {
      Effect effect = document.value();
      if (counts(document)) {
        texts.put(document.home().file(), () -> EffectFiles.format(effect));
      }
    }
    return () ->
        texts.entrySet().stream().collect(toMap(Map.Entry::getKey, each -> each.getValue().get()));
  }

  void close() {
    ofLists.and(ofFiles).unsubscribe();
  }

  /** An untitled one only borrows its name, which a real file may have. */
  private static boolean counts(OpenFile<?> file) {
    return file.modified().getValue() && file.home().kind() != Home.Kind.UNTITLED;
  }

  private void follow() {
    ofFiles.unsubscribe();
    ofFiles =
        Stream.<OpenFile<?>>concat(workspace.documents().stream(), workspace.effects().stream())
            .flatMap(file -> Stream.<ObservableValue<?>>of(file.revision(), file.modified()))
            .map(value -> value.subscribe((before, now) -> onChange.run()))
            .reduce(Subscription.EMPTY, Subscription::and);
  }
}
