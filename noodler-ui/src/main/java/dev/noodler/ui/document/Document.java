package dev.noodler.ui.document;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.layout.AutoLayout;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** An open material. */
public final class Document extends OpenFile<Graph> {
  private final ObjectProperty<Revision> revision;
  private final ObjectProperty<Set<String>> selection = new SimpleObjectProperty<>(Set.of());
  private final ObjectProperty<Optional<String>> selectedFrame =
      new SimpleObjectProperty<>(Optional.empty());

  /** Opens a graph. Placing the nodes that have no layout is not counted as an edit. */
  public Document(Home home, Graph graph) {
    this(Revision.of(home, graph));
  }

  private Document(Revision loaded) {
    super(
        Format.GRAPH,
        loaded.home().file(),
        loaded.graph(),
        AutoLayout.complete(loaded.graph(), loaded.report()));
    revision = new SimpleObjectProperty<>(loaded.with(saved()));
  }

  @Override
  public ObservableValue<Revision> revision() {
    return revision;
  }

  public Graph graph() {
    return revision.get().graph();
  }

  public CheckReport report() {
    return revision.get().report();
  }

  @Override
  public Graph value() {
    return graph();
  }

  @Override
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

  @Override
  Optional<Diagnostic> refusalToSave(Home home, Graph graph) {
    return home.library().cycleIfSavedAs(home.file(), graph);
  }

  @Override
  void moveTo(Home home, Graph graph) {
    revision.set(Revision.of(home, graph));
  }

  @Override
  void show(Graph graph) {
    // First, so that no listener sees a selected node that is gone.
    selection.set(Set.copyOf(selection.get().stream().filter(graph.nodes()::containsKey).toList()));
    selectedFrame.set(selectedFrame.get().filter(graph.frames()::containsKey));
    revision.set(revision.get().with(graph));
  }
}
