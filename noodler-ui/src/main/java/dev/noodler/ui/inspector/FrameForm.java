package dev.noodler.ui.inspector;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Icons;
import javafx.scene.control.TextField;

/** The form of a comment frame. */
final class FrameForm {
  static final String TITLE_ID = "frame-title";

  private FrameForm() {}

  static void fill(GraphForm form, String id) {
    Document document = form.document();
    form.heading(
        "title",
        "Comment Frame",
        Icons.button("cross", "Remove the frame, and keep its nodes", document::deleteSelection));
    form.note("Drag a node into the frame to add it. Shift+C takes the selected nodes out.");
    TextField title =
        form.text(
            new TextField(),
            graph -> frame(graph, id).title(),
            entered ->
                document.edit(
                    "Set Title",
                    FrameEdits.change(
                        document.graph(), id, frame -> frame.withTitle(entered.strip()))));
    title.setId(TITLE_ID);
    form.row("Title", "", title);
    form.prose(
        "Text",
        "frame-text",
        graph -> frame(graph, id).text(),
        entered ->
            document.edit(
                "Set Text",
                FrameEdits.change(document.graph(), id, frame -> frame.withText(entered.strip()))));
  }

  private static Frame frame(Graph graph, String id) {
    return requireNonNull(graph.frames().get(id));
  }
}
