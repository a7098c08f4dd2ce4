package dev.noodler.ui.document;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.ui.recovery.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What is known of an open file's copy on disk, to tell other programs' writes from our own. */
public final class DiskCopy {
  private final ObjectProperty<OnDisk> state = new SimpleObjectProperty<>(new OnDisk.InStep());
  private String base;
  private boolean existed;

  /** Starts from the text that was loaded. The file need not exist. */
  public DiskCopy(Path file, String text) {
    base = Draft.digest(text);
    existed = Files.exists(file);
  }

  public ObservableValue<OnDisk> state() {
    return state;
  }

  /** A digest of the text that the open copy was edited from. */
  public String base() {
    return base;
  }

  /** Takes up where an editor that was killed left off. */
  public void resume(Draft draft) {
    base = draft.base();
  }

  /** Notes that the file holds this text, and that the artist knows. */
  public void agree(String text) {
    base = Draft.digest(text);
    existed = true;
    state.set(new OnDisk.InStep());
  }

  /** Notes the editor's own change to the file, unless another program's lies under it. */
  void follow(Rewrite rewrite) {
    if (base.equals(Draft.digest(rewrite.before()))) {
      agree(rewrite.after());
    }
  }

  /** Takes in what a file holds now, and says whether the open copy should simply follow it. */
  public boolean shouldFollow(Path file, Result<String> now, boolean modified) {
    if (!now.isOk()) {
      state.set(
          existed || Files.exists(file)
              ? new OnDisk.Unreadable(now.diagnostics())
              : new OnDisk.InStep());
      return false;
    }
    boolean changed = !Draft.digest(now.orElseThrow()).equals(base);
    state.set(changed && modified ? new OnDisk.Diverged() : new OnDisk.InStep());
    return changed && !modified;
  }
}
