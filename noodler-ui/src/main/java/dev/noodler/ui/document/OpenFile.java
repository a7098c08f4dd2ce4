package dev.noodler.ui.document;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.ui.recovery.Draft;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * An open file with immutable contents: its undo history, and how it stands to its copy on disk.
 */
public abstract class OpenFile<T> {
  private final Format<T> format;
  private final History<T> history;
  private final BooleanProperty modified = new SimpleBooleanProperty();
  private final BooleanProperty adjusting = new SimpleBooleanProperty();
  private final StringProperty undoLabel = new SimpleStringProperty("");
  private final StringProperty redoLabel = new SimpleStringProperty("");
  private final DiskCopy disk;
  private T saved;

  /** The last look at the file, whose layout need not be worked out again. */
  private @Nullable Stored<T> seen;

  /** Going from what was {@code loaded} to what is {@code completed} is not counted as an edit. */
  OpenFile(Format<T> format, Path file, T loaded, T completed) {
    this.format = format;
    saved = completed;
    disk = new DiskCopy(file, format.text(loaded));
    history = new History<>(completed);
  }

  public abstract Home home();

  /** The present contents. */
  public abstract T value();

  /** Changes whenever the contents or the home do. */
  public abstract ObservableValue<?> revision();

  /** Makes these the present contents. */
  abstract void show(T value);

  /** Makes these the present home and contents. */
  abstract void moveTo(Home home, T value);

  /** Why the contents must not be saved in another home, if they must not. */
  abstract Optional<Diagnostic> refusalToSave(Home home, T value);

  /** Whether it differs from what was opened or last saved. */
  public ObservableValue<Boolean> modified() {
    return modified;
  }

  /** The name of the edit that undo would take back; empty if there is none. */
  public ObservableValue<String> undoLabel() {
    return undoLabel;
  }

  public ObservableValue<String> redoLabel() {
    return redoLabel;
  }

  /** Makes one undo step. */
  public void edit(String label, T next) {
    history.settle();
    history.draft(label, next);
    settle();
  }

  /** Shows a stage of a drag. All the stages up to {@link #settle} are one undo step. */
  public void adjust(String label, T next) {
    history.draft(label, next);
    adjusting.set(true);
    show();
  }

  /** Whether a drag is under way. */
  public ObservableValue<Boolean> adjusting() {
    return adjusting;
  }

  public void settle() {
    history.settle();
    publish();
  }

  /** Goes back to where the drag began. */
  public void cancelAdjustment() {
    history.discardDraft();
    publish();
  }

  public void undo() {
    history.undo();
    publish();
  }

  public void redo() {
    history.redo();
    publish();
  }

  /**
   * Writes the contents to a file, which becomes their home. A failure changes nothing.
   *
   * @return what went wrong, or nothing
   */
  public List<Diagnostic> saveAs(Path file) {
    return saveAs(file, Map.of());
  }

  /** The same, with the paths to some files leading to their copies from then on. */
  public List<Diagnostic> saveAs(Path file, Map<Path, Path> copies) {
    Home from = home();
    Home to = from.movedTo(file);
    if (to.kind() == Home.Kind.PRESET) {
      return List.of(Home.amongPresets(file));
    }
    Relocation paths = new Relocation(from.file(), to.file(), copies);
    UnaryOperator<T> move =
        from.folder().equals(to.folder()) && copies.isEmpty()
            ? UnaryOperator.identity()
            : value -> format.withPaths(value, paths);
    // Saving in place is never refused, or the work could not be kept at all.
    Optional<Diagnostic> refusal =
        to.file().equals(from.file()) ? Optional.empty() : refusalToSave(to, move.apply(value()));
    if (refusal.isPresent()) {
      return List.of(refusal.get());
    }
    Result<Path> written = format.save(move.apply(value()), to.file());
    if (written.isOk()) {
      history.rewrite(move);
      saved = history.value();
      disk.agree(format.text(saved));
      if (!to.equals(from)) {
        moveTo(to, saved);
      }
      publish();
    }
    return written.diagnostics();
  }

  /**
   * Takes in that this file, or one that it names, has a new name. Undo does not take that back.
   *
   * @param rewrite what was done to this file on disk, if anything
   */
  public void followRename(Home home, UnaryOperator<T> mend, Optional<Rewrite> rewrite) {
    history.rewrite(mend);
    saved = mend.apply(saved);
    rewrite.ifPresent(disk::follow);
    moveTo(home, history.value());
    publish();
  }

  /** Whether the file needs the artist's attention. */
  public ObservableValue<OnDisk> onDisk() {
    return disk.state();
  }

  /**
   * Looks at the file again. New contents there replace these, unless that would cost unsaved
   * edits. It is harmless to call when nothing has changed, as after the document's own save.
   */
  public void changedOnDisk() {
    follow(lookAtDisk().get());
  }

  /** The slow half of {@link #changedOnDisk}, which any thread may run. */
  public Supplier<Stored<T>> lookAtDisk() {
    Home home = home();
    String base = disk.base();
    Stored<T> earlier = seen;
    return () -> new Stored<>(format, home, base, earlier);
  }

  /** The other half. It is false, and does nothing, if a save or a reload has come in between. */
  public boolean follow(Stored<T> stored) {
    if (!stored.home.file().equals(home().file()) || !stored.base.equals(disk.base())) {
      return false;
    }
    seen = stored;
    if (home().kind() != Home.Kind.UNTITLED
        && disk.shouldFollow(home().file(), stored.text, modified.get())
        && accept(stored)) {
      edit("Reload", saved);
    }
    return true;
  }

  /** Replaces the contents with the file's, as a step that undo takes back. */
  public void reload() {
    if (accept(lookAtDisk().get())) {
      edit("Reload", saved);
    }
  }

  /** Goes on with these contents, as an unsaved edit of whatever the file holds now. */
  public void keep() {
    if (accept(lookAtDisk().get())) {
      publish();
    }
  }

  private boolean accept(Stored<T> stored) {
    if (stored.text.isOk()) {
      saved = stored.placed();
      disk.agree(stored.text.orElseThrow());
    }
    return stored.text.isOk();
  }

  /** The present state for autosave, which any thread may turn into text. */
  public Supplier<Draft> snapshot() {
    Home home = home();
    T value = value();
    String base = disk.base();
    return () ->
        new Draft(home.file(), home.kind() == Home.Kind.UNTITLED, base, format.text(value));
  }

  void resume(Draft draft, T unsaved) {
    edit("Recover", unsaved);
    disk.resume(draft);
    changedOnDisk();
  }

  /** The contents as they were opened or last saved. */
  public T saved() {
    return saved;
  }

  private void publish() {
    show();
    adjusting.set(false);
  }

  private void show() {
    T value = history.value();
    show(value);
    modified.set(!value.equals(saved));
    undoLabel.set(history.undoLabel());
    redoLabel.set(history.redoLabel());
  }
}
