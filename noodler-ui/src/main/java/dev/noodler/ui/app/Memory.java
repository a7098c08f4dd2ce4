package dev.noodler.ui.app;

import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.settings.Settings;
import dev.noodler.ui.tabs.Tab;
import dev.noodler.ui.tabs.Tabs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/** The files and the library that the artist has worked on, from one run to the next. */
final class Memory {
  private static final int MOST_RECENT = 12;

  private final Settings settings;

  Memory(Settings settings) {
    this.settings = settings;
  }

  /** The newest first. */
  ObjectProperty<List<Path>> recent() {
    return settings.paths("recent");
  }

  void used(Path file) {
    recent()
        .set(
            Stream.concat(Stream.of(file), recent().get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
  }

  void forget(Path file) {
    recent().set(recent().get().stream().filter(other -> !other.equals(file)).toList());
  }

  /** The root of the library that the browser shows beside the presets. */
  ObservableValue<Optional<Path>> library() {
    return settings
        .paths("library")
        .map(roots -> roots.stream().filter(root -> !Home.isPreset(root)).findFirst());
  }

  void openLibrary(Path root) {
    if (!Home.isPreset(root)) {
      settings.paths("library").set(List.of(TexturePaths.real(root)));
    }
  }

  List<Path> tabs() {
    return settings.paths("tabs").get();
  }

  /** The graph that was seen last, or the next of them that can still be opened. */
  Optional<Document> lastGraph() {
    return Stream.concat(settings.paths("front").get().stream(), tabs().stream())
        .filter(file -> !FileKind.isCg(file) && !FileKind.isEffect(file))
        .flatMap(file -> Documents.load(file).value().stream())
        .findFirst();
  }

  /** The effect that was in front, if one was and it can still be opened. */
  Optional<EffectDocument> lastEffect() {
    return settings.paths("front").get().stream()
        .filter(FileKind::isEffect)
        .flatMap(file -> EffectDocument.load(file).value().stream())
        .findFirst();
  }

  void remember(Tabs tabs) {
    settings.paths("tabs").set(tabs.all().stream().filter(Tab::isTitled).map(Tab::file).toList());
    settings
        .paths("front")
        .set(
            tabs.latestFirst().stream()
                .filter(tab -> tab instanceof FileTab && tab.isTitled())
                .map(Tab::file)
                .limit(1)
                .toList());
  }
}
