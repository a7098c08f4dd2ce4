package dev.noodler.ui.settings;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Remembered values, as properties for the UI thread. A value of the wrong kind is passed over. */
public final class Settings {
  private final SettingsFile file;
  private final Result<Json.Obj> stored;
  private final Executor disk;
  private final AtomicReference<Json.Obj> unwritten = new AtomicReference<>(Json.object());
  private final Map<String, BooleanProperty> flags = new HashMap<>();
  private final Map<String, DoubleProperty> numbers = new HashMap<>();
  private final Map<String, ObjectProperty<List<Path>>> pathLists = new HashMap<>();

  /** Reads the file on this thread. Changes are written on {@code disk}, which is one thread. */
  public Settings(Path path, Executor disk) {
    file = new SettingsFile(path);
    stored = file.read();
    this.disk = disk;
  }

  /** Why the stored settings do not apply, if they do not. */
  public List<Diagnostic> warnings() {
    return stored.diagnostics();
  }

  public BooleanProperty flag(String key, boolean initially) {
    return flags.computeIfAbsent(
        key,
        unused -> {
          BooleanProperty flag =
              new SimpleBooleanProperty(
                  stored(key) instanceof Json.Bool bool ? bool.value() : initially);
          flag.subscribe((before, now) -> store(key, Json.of(now)));
          return flag;
        });
  }

  public DoubleProperty number(String key, double initially) {
    return numbers.computeIfAbsent(
        key,
        unused -> {
          DoubleProperty number =
              new SimpleDoubleProperty(
                  stored(key) instanceof Json.Num num && Double.isFinite(num.asDouble())
                      ? num.asDouble()
                      : initially);
          number.subscribe((before, now) -> store(key, Json.of(now.doubleValue())));
          return number;
        });
  }

  /** One of an enum's constants. Each call makes a new property, so ask once for a key. */
  public <E extends Enum<E>> ObjectProperty<E> choice(String key, E initially) {
    ObjectProperty<E> choice =
        new SimpleObjectProperty<>(
            stored(key) instanceof Json.Text text
                ? Keywords.parse(initially.getDeclaringClass(), text.value()).orElse(initially)
                : initially);
    choice.subscribe((before, now) -> store(key, Json.of(Keywords.of(now))));
    return choice;
  }

  /** A list of absolute paths, which is empty at first. */
  public ObjectProperty<List<Path>> paths(String key) {
    return pathLists.computeIfAbsent(
        key,
        unused -> {
          List<Json> items = stored(key) instanceof Json.Arr array ? array.items() : List.of();
          ObjectProperty<List<Path>> paths =
              new SimpleObjectProperty<>(items.stream().flatMap(Settings::path).toList());
          paths.subscribe(
              (before, now) ->
                  store(key, Json.array(now.stream().map(each -> Json.of(each.toString())))));
          return paths;
        });
  }

  private @Nullable Json stored(String key) {
    return stored.orElseThrow().get(key).orElse(null);
  }

  private static Stream<Path> path(Json item) {
    try {
      return item instanceof Json.Text text
          ? Stream.of(Path.of(text.value())).filter(Path::isAbsolute)
          : Stream.empty();
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }

  private void store(String key, Json value) {
    if (unwritten.getAndUpdate(changes -> changes.with(key, value)).members().isEmpty()) {
      disk.execute(() -> file.update(unwritten.getAndSet(Json.object())));
    }
  }
}
