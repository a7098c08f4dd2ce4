package dev.noodler.ui.inspector;

import dev.noodler.ui.document.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;

/** The pane that edits whatever is selected. */
public final class Inspector extends BorderPane {
  private final Document document;
  private final ImagePicker images;
  private final ScrollPane scroller = new ScrollPane();
  private final Label refusal = Form.label("refusal", "");

  /** It outlives the form, which an edit in that section may replace. */
  private final BooleanProperty advancedOpen = new SimpleBooleanProperty();

  private Form form;

  /** All that decides which controls the form has. */
  private List<?> shape = List.of();

  /** Asks the artist for an image. */
  public interface ImagePicker {
    Optional<Path> pickImage(Path folder);
  }

  public Inspector(Document document, ImagePicker images) {
    this.document = document;
    this.images = images;
    form = new Form(document, refusal::setText);
    getStyleClass().add("inspector");
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setCenter(scroller);
    refusal.textProperty().subscribe(text -> setTop(text.isEmpty() ? null : refusal));
    document.revision().subscribe(revision -> update());
    document.selection().subscribe(selection -> update());
    document.selectedFrame().subscribe(frame -> update());
  }

  /** Puts the cursor in the selected frame's title, if a frame is selected. */
  public void editFrameTitle() {
    if (form.view().lookup("#" + FrameForm.TITLE_ID) instanceof TextField title) {
      applyCss();
      title.requestFocus();
      title.selectAll();
    }
  }

  private void update() {
    refusal.setText("");
    Set<String> selection = document.selection().getValue();
    Optional<String> only =
        selection.size() == 1 ? selection.stream().findFirst() : Optional.empty();
    Optional<String> frame = document.selectedFrame().getValue();
    List<?> next =
        frame
            .<List<?>>map(List::of)
            .or(() -> only.map(id -> NodeForm.shape(document, id)))
            .orElseGet(() -> MaterialForm.shape(document.graph()));
    if (!next.equals(shape)) {
      shape = next;
      Form built = new Form(document, refusal::setText);
      ParameterRows parameters = new ParameterRows(built, images);
      if (frame.isPresent()) {
        FrameForm.fill(built, frame.get());
      } else if (only.isPresent()) {
        new NodeForm(built, only.get()).fill(parameters, advancedOpen);
      } else {
        MaterialForm.fill(built, parameters);
      }
      form = built;
      scroller.setContent(built.view());
    }
    form.refresh();
  }
}
