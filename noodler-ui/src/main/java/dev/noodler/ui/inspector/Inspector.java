package dev.noodler.ui.inspector;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.form.FormPane;
import dev.noodler.ui.form.Surroundings;
import dev.noodler.ui.texture.TextureField;
import dev.noodler.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The pane that edits whatever is selected. */
public final class Inspector extends FormPane<Graph, GraphForm> {
  private final Document document;
  private final Surroundings around;
  private final Inheritance inheritance;

  public Inspector(
      Document document, TextureField.Browser images, Workspace workspace, Threads threads) {
    super(refusals -> new GraphForm(document, refusals));
    this.document = document;
    around = new Surroundings(workspace, images);
    inheritance = new Inheritance(document, threads);
    document.revision().subscribe(revision -> update());
    document.selection().subscribe(selection -> update());
    document.selectedFrame().subscribe(frame -> update());
    inheritance.parent().subscribe(parent -> update());
  }

  /** Puts the cursor in the selected frame's title, if a frame is selected. */
  public void editFrameTitle() {
    startTyping(FrameForm.TITLE_ID);
  }

  /** Puts the cursor in the selected node's code, if it is an expression. */
  public void editCode() {
    startTyping(NodeForm.CODE_ID);
  }

  private void update() {
    show(plan());
  }

  private Plan<GraphForm> plan() {
    Graph graph = document.graph();
    Set<String> selection = document.selection().getValue();
    Optional<String> frame = document.selectedFrame().getValue();
    if (graph.instance() != null) {
      Optional<Result<Graph>> parent = inheritance.parent().getValue();
      return new Plan<>(
          "instance",
          InstanceForm.shape(graph, parent),
          built -> new InstanceForm(built, around).fill(parent));
    }
    if (frame.isPresent()) {
      return new Plan<>(
          "frame " + frame.get(), List.of(), built -> FrameForm.fill(built, frame.get()));
    }
    if (selection.size() == 1) {
      String id = selection.iterator().next();
      return new Plan<>(
          "node " + id,
          NodeForm.shape(document, id),
          built -> new NodeForm(built, around, id).fill());
    }
    return SubgraphForm.suits(document)
        ? new Plan<>(
            "subgraph", SubgraphForm.shape(document), built -> SubgraphForm.fill(built, around))
        : new Plan<>(
            "material", ParameterList.shape(graph), built -> MaterialForm.fill(built, around));
  }
}
