package dev.noodler.ui.inspector;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.texture.TextureField;
import dev.noodler.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.BorderPane;

/** The pane that edits whatever is selected. */
public final class Inspector extends BorderPane {
  private final Document document;
  private final Surroundings around;
  private final Inheritance inheritance;
  private final ScrollPane scroller = new ScrollPane();
  private final Label refusal = Form.label("refusal", "");
  private Form form;
  private Plan plan = new Plan("", List.of(), empty -> {});

  /**
   * A form that could be built.
   *
   * @param subject what it is about
   * @param shape all else that decides which controls it has
   */
  private record Plan(String subject, List<?> shape, Consumer<Form> fill) {}

  public Inspector(
      Document document, TextureField.Browser images, Workspace workspace, Threads threads) {
    this.document = document;
    around = new Surroundings(workspace, images);
    inheritance = new Inheritance(document, threads);
    form = new Form(document, refusal::setText);
    getStyleClass().add("inspector");
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setCenter(scroller);
    refusal.textProperty().subscribe(text -> setTop(text.isEmpty() ? null : refusal));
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

  private void startTyping(String id) {
    if (form.view().lookup("#" + id) instanceof TextInputControl field) {
      applyCss();
      field.requestFocus();
      field.selectAll();
    }
  }

  private void update() {
    refusal.setText("");
    Plan next = plan();
    boolean sameSubject = next.subject().equals(plan.subject());
    if (!sameSubject || !next.shape().equals(plan.shape())) {
      plan = next;
      Form built = new Form(document, refusal::setText);
      next.fill().accept(built);
      form = built;
      scroller.setContent(built.view());
      scroller.setVvalue(sameSubject ? scroller.getVvalue() : 0);
    }
    form.refresh();
  }

  private Plan plan() {
    Graph graph = document.graph();
    Set<String> selection = document.selection().getValue();
    Optional<String> frame = document.selectedFrame().getValue();
    if (graph.instance() != null) {
      Optional<Result<Graph>> parent = inheritance.parent().getValue();
      return new Plan(
          "instance",
          InstanceForm.shape(graph, parent),
          built -> new InstanceForm(built, around).fill(parent));
    }
    if (frame.isPresent()) {
      return new Plan(
          "frame " + frame.get(), List.of(), built -> FrameForm.fill(built, frame.get()));
    }
    if (selection.size() == 1) {
      String id = selection.iterator().next();
      return new Plan(
          "node " + id,
          NodeForm.shape(document, id),
          built -> new NodeForm(built, around, id).fill());
    }
    return SubgraphForm.suits(document)
        ? new Plan(
            "subgraph", SubgraphForm.shape(document), built -> SubgraphForm.fill(built, around))
        : new Plan(
            "material", ParameterList.shape(graph), built -> MaterialForm.fill(built, around));
  }
}
