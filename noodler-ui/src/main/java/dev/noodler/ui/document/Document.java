package dev.noodler.ui.document;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.layout.AutoLayout;
import dev.noodler.ui.recovery.Draft;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** An open material. */
public final class Document {
  private final History history;
  private final ObjectProperty<Revision> revision;
  private final ObjectProperty<Set<String>> selection = new SimpleObjectProperty<>(Set.of());
  private final ObjectProperty<Optional<String>> selectedFrame =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty modified = new SimpleBooleanProperty();
  private final BooleanProperty adjusting = new SimpleBooleanProperty();
  private final StringProperty undoLabel = new SimpleStringProperty("");
  private final StringProperty redoLabel = new SimpleStringProperty("");
  private final DiskCopy disk;
  private Graph saved;

  /** The last look at the file, whose layout need not be worked out again. */
  private @Nullable Stored seen;

  /** Opens a graph. Placing the nodes that have no layout is not counted as an edit. */
  public Document(Home home, Graph graph) {
    Revision loaded = Revision.of(home, graph);
    saved = AutoLayout.complete(graph, loaded.report());
    disk = new DiskCopy(home.file(), GraphFiles.format(graph));
    history = new History(saved);
    revision = new SimpleObjectProperty<>(loaded.with(saved));
  }

  public ObservableValue<Revision> revision() {
    return revision;
  }

  public Graph graph() {
    return revision.get().graph();
  }

  public CheckReport report() {
    return revision.get().report();
  }

  public Home home() {
    return revision.get().home();
  }

  /** The ids of the selected nodes, all of which are in the graph. */
  public ObservableValue<Set<String>> selection() {
    return selection;
  }

  public void select(Collection<String> ids) {
    selection.set(Set.copyOf(ids.stream().filter(graph().nodes()::containsKey).toList()));
    selectedFrame.set(Optional.empty());
  }

  /** The id of the selected comment frame. No node is selected while a frame is. */
  public ObservableValue<Optional<String>> selectedFrame() {
    return selectedFrame;
  }

  public void selectFrame(String id) {
    selectedFrame.set(Optional.of(id).filter(graph().frames()::containsKey));
    selection.set(Set.of());
  }

  /** The nodes that a problem is about: its own, or those that read its parameter. */
  public List<String> nodesAt(Place place) {
    if (place instanceof Place.InParameter parameter) {
      Optional<String> name = Optional.of(parameter.name());
      return graph().nodes().entrySet().stream()
          .filter(node -> node.getValue().parameterName().equals(name))
          .map(Map.Entry::getKey)
          .toList();
    }
    return place instanceof Place.InGraph at && graph().nodes().containsKey(at.node())
        ? List.of(at.node())
        : List.of();
  }

  /** Whether the graph differs from the one that was opened or last saved. */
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
  public void edit(String label, Graph next) {
    history.settle();
    history.draft(label, next);
    settle();
  }

  /** Shows a stage of a drag. All the stages up to {@link #settle} are one undo step. */
  public void adjust(String label, Graph next) {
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

  /** Deletes the selected nodes, or the selected frame without its nodes. */
  public void deleteSelection() {
    selectedFrame
        .get()
        .ifPresentOrElse(
            id -> edit("Remove Frame", FrameEdits.remove(graph(), id)),
            () -> edit("Delete", Edits.remove(graph(), selection.get())));
  }

  /** Puts a new comment frame round the selected nodes, if there are any, and selects it. */
  public void frameSelection() {
    if (!selection.get().isEmpty()) {
      String id = FrameEdits.freshId(graph(), new Random());
      edit("Add Frame", FrameEdits.add(graph(), id, Frame.of("Comment", selection.get())));
      selectFrame(id);
    }
  }

  public void unframeSelection() {
    edit("Take Out of Frame", FrameEdits.release(graph(), selection.get()));
  }

  /**
   * Writes the graph to a file, which becomes its home. A failure changes nothing.
   *
   * @return what went wrong, or nothing
   */
  public List<Diagnostic> saveAs(Path file) {
    Home from = home();
    Home to = from.movedTo(file);
    if (to.kind() == Home.Kind.PRESET) {
      return List.of(
          Diagnostic.error(
              file, "is among the presets, which stay as they are. Choose another folder."));
    }
    UnaryOperator<Graph> move = graph -> TexturePaths.rebase(graph, from.folder(), to.folder());
    // Saving in place is never refused, or the work could not be kept at all.
    Optional<Diagnostic> cycle =
        to.file().equals(from.file())
            ? Optional.empty()
            : to.library().cycleIfSavedAs(to.file(), move.apply(graph()));
    if (cycle.isPresent()) {
      return List.of(cycle.get());
    }
    Result<Path> written = GraphFiles.save(move.apply(graph()), to.file());
    if (written.isOk()) {
      history.rewrite(move);
      saved = history.graph();
      disk.agree(GraphFiles.format(saved));
      revision.set(to.equals(from) ? revision.get().with(saved) : Revision.of(to, saved));
      publish();
    }
    return written.diagnostics();
  }

  /** Reads the library's nodes again on this thread, and checks the graph against them. */
  public void reloadLibrary() {
    reloadLibrary(MaterialLibrary.of(home().file()));
  }

  /** Checks the graph against a library that was read again elsewhere. This is no edit. */
  public void reloadLibrary(MaterialLibrary library) {
    reloadLibrary(revision.get().checkedAgainst(library));
  }

  /**
   * The same, with an earlier revision checked elsewhere too, so that only later edits are here.
   */
  public void reloadLibrary(Revision checked) {
    revision.set(checked.with(graph()));
  }

  /**
   * Takes in that this file, or one that it names, has a new name. Undo does not take that back.
   *
   * @param rewrite what was done to this file on disk, if anything
   */
  public void followRename(Home home, UnaryOperator<Graph> mend, Optional<Rewrite> rewrite) {
    history.rewrite(mend);
    saved = mend.apply(saved);
    rewrite.ifPresent(disk::follow);
    revision.set(Revision.of(home, history.graph()));
    publish();
  }

  /** Whether the file needs the artist's attention. */
  public ObservableValue<OnDisk> onDisk() {
    return disk.state();
  }

  /**
   * Looks at the file again. A new graph there replaces this one, unless that would cost unsaved
   * edits. It is harmless to call when nothing has changed, as after the document's own save.
   */
  public void changedOnDisk() {
    follow(lookAtDisk().get());
  }

  /** The slow half of {@link #changedOnDisk}, which any thread may run. */
  public Supplier<Stored> lookAtDisk() {
    Home home = home();
    String base = disk.base();
    Stored earlier = seen;
    return () -> new Stored(home, base, earlier);
  }

  /** The other half. It is false, and does nothing, if a save or a reload has come in between. */
  public boolean follow(Stored stored) {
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

  /** Replaces the graph with the file's, as a step that undo takes back. */
  public void reload() {
    if (accept(lookAtDisk().get())) {
      edit("Reload", saved);
    }
  }

  /** Goes on with this graph, as an unsaved edit of whatever the file holds now. */
  public void keep() {
    if (accept(lookAtDisk().get())) {
      publish();
    }
  }

  private boolean accept(Stored stored) {
    if (stored.text.isOk()) {
      saved = stored.placed();
      disk.agree(stored.text.orElseThrow());
    }
    return stored.text.isOk();
  }

  /** The present state for autosave, which any thread may turn into text. */
  public Supplier<Draft> snapshot() {
    Home home = home();
    Graph graph = graph();
    String base = disk.base();
    return () ->
        new Draft(home.file(), home.kind() == Home.Kind.UNTITLED, base, GraphFiles.format(graph));
  }

  void resume(Draft draft, Graph unsaved) {
    edit("Recover", unsaved);
    disk.resume(draft);
    changedOnDisk();
  }

  /** The graph as it was opened or last saved. */
  public Graph saved() {
    return saved;
  }

  private void publish() {
    show();
    adjusting.set(false);
  }

  private void show() {
    Graph graph = history.graph();
    // First, so that no listener sees a selected node that is gone.
    selection.set(Set.copyOf(selection.get().stream().filter(graph.nodes()::containsKey).toList()));
    selectedFrame.set(selectedFrame.get().filter(graph.frames()::containsKey));
    revision.set(revision.get().with(graph));
    modified.set(!graph.equals(saved));
    undoLabel.set(history.undoLabel());
    redoLabel.set(history.redoLabel());
  }
}
