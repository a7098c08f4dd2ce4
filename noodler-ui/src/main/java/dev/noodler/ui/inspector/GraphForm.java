package dev.noodler.ui.inspector;

import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.form.Form;
import java.util.function.Consumer;

/** A form about a graph. */
final class GraphForm extends Form<Graph> {
  private final Document document;

  GraphForm(Document document, Consumer<String> refusals) {
    super(document, refusals);
    this.document = document;
  }

  Document document() {
    return document;
  }
}
