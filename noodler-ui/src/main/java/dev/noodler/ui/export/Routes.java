package dev.noodler.ui.export;

import dev.noodler.exchange.export.Destination;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;

/** Where each library was last exported to, from one run of the editor to the next. */
public final class Routes {
  private final Settings settings;
  private final Map<Path, ObjectProperty<Destination>> targets = new HashMap<>();

  public Routes(Settings settings) {
    this.settings = settings;
  }

  public Optional<Route> of(Path library) {
    return folder(library).get().stream()
        .filter(folder -> !Home.isPreset(folder))
        .findFirst()
        .map(folder -> new Route(library, target(library).get(), folder));
  }

  /** The folders that a link has written to, and that no build of saved files has since. */
  public List<Path> unsettled() {
    return linked().get();
  }

  public void settle(Path folder) {
    linked().set(unsettled().stream().filter(other -> !other.equals(folder)).toList());
  }

  void unsettle(Path folder) {
    linked().set(Stream.concat(unsettled().stream(), Stream.of(folder)).distinct().toList());
  }

  void remember(Route route) {
    target(route.library()).set(route.target());
    folder(route.library()).set(List.of(route.folder()));
  }

  private ObjectProperty<List<Path>> linked() {
    return settings.paths("export.linked");
  }

  private ObjectProperty<List<Path>> folder(Path library) {
    return settings.paths("export.folder." + library);
  }

  private ObjectProperty<Destination> target(Path library) {
    return targets.computeIfAbsent(
        library, any -> settings.choice("export.target." + library, Destination.BUNDLE));
  }
}
