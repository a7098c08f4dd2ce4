package dev.noodler.ui.document;

import static java.util.stream.Collectors.toSet;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.recovery.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** An open effect. */
public final class EffectDocument extends OpenFile<Effect> {
  /**
   * The document at one moment. It is immutable, so other threads can work on it.
   *
   * @param home new whenever the files that the effect uses have been read again
   */
  public record State(Home home, Effect effect) {}

  private final ObjectProperty<State> state;
  private final ObjectProperty<Optional<String>> selection;
  private final ObjectProperty<Set<String>> hidden = new SimpleObjectProperty<>(Set.of());
  private final ObjectProperty<Optional<String>> solo =
      new SimpleObjectProperty<>(Optional.empty());

  public EffectDocument(Home home, Effect effect) {
    super(Format.EFFECT, home.file(), effect, effect);
    state = new SimpleObjectProperty<>(new State(home, effect));
    selection =
        new SimpleObjectProperty<>(effect.emitters().stream().findFirst().map(Emitter::name));
  }

  public static Result<EffectDocument> load(Path file) {
    return EffectFiles.load(file).map(effect -> new EffectDocument(Home.of(file), effect));
  }

  /** Opens a file, or a new effect where there is nothing yet. */
  public static Result<EffectDocument> open(Path file) {
    return Files.notExists(file)
        ? Result.of(new EffectDocument(Home.of(file), Starters.effect("")))
        : load(file);
  }

  /** Opens a draft's file with the draft as an unsaved edit, whatever has become of the file. */
  public static Result<EffectDocument> recover(Draft draft) {
    Path file = draft.file();
    return EffectFiles.parse(draft.text())
        .in(file)
        .map(
            unsaved -> {
              EffectDocument document =
                  load(file)
                      .value()
                      .orElseGet(() -> new EffectDocument(Home.of(file), Effect.EMPTY));
              document.resume(draft, unsaved);
              return document;
            });
  }

  @Override
  public ObservableValue<State> revision() {
    return state;
  }

  @Override
  public Effect value() {
    return state.get().effect();
  }

  @Override
  public Home home() {
    return state.get().home();
  }

  /**
   * The name of the selected emitter, which is in the effect; with none, the effect is selected.
   */
  public ObservableValue<Optional<String>> selection() {
    return selection;
  }

  public void select(Optional<String> emitter) {
    selection.set(emitter.filter(this::has));
  }

  /** The emitters that the artist has hidden. That is no edit, and they are still simulated. */
  public ObservableValue<Set<String>> hidden() {
    return hidden;
  }

  /** The one emitter that is drawn, whether or not it is hidden. */
  public ObservableValue<Optional<String>> solo() {
    return solo;
  }

  public boolean isDrawn(String emitter) {
    return solo.get().map(emitter::equals).orElseGet(() -> !hidden.get().contains(emitter));
  }

  public void toggleHidden(String emitter) {
    Set<String> next = new HashSet<>(hidden.get());
    if (!next.remove(emitter)) {
      next.add(emitter);
    }
    hidden.set(Set.copyOf(next));
  }

  public void toggleSolo(String emitter) {
    solo.set(Optional.of(emitter).filter(name -> !solo.get().equals(Optional.of(name))));
  }

  /** Has all that the effect uses read again. This is no edit. */
  public void reloadLibrary(MaterialLibrary library) {
    moveTo(new Home(home().file(), home().kind(), library), value());
  }

  @Override
  Optional<Diagnostic> refusalToSave(Home home, Effect effect) {
    return Optional.empty();
  }

  @Override
  void moveTo(Home home, Effect effect) {
    state.set(new State(home, effect));
  }

  /** What is selected, hidden or solo follows a rename, and so its undoing too. */
  @Override
  void show(Effect effect) {
    List<String> before = names(value());
    List<String> now = names(effect);
    Function<String, Optional<String>> followed =
        name -> {
          if (now.contains(name)) {
            return Optional.of(name);
          }
          return Optional.of(before.indexOf(name))
              .filter(index -> index >= 0 && before.size() == now.size())
              .map(now::get);
        };
    Optional<String> selected = selection.get().flatMap(followed);
    Optional<String> alone = solo.get().flatMap(followed);
    Set<String> unseen =
        hidden.get().stream().flatMap(name -> followed.apply(name).stream()).collect(toSet());
    // First, so that no listener sees a selected emitter that is gone.
    selection.set(selection.get().filter(now::contains));
    moveTo(home(), effect);
    selection.set(selected);
    solo.set(alone);
    hidden.set(Set.copyOf(unseen));
  }

  private boolean has(String emitter) {
    return value().emitter(emitter).isPresent();
  }

  private static List<String> names(Effect effect) {
    return effect.emitters().stream().map(Emitter::name).toList();
  }
}
