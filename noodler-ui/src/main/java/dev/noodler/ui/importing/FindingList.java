package dev.noodler.ui.importing;

import dev.noodler.ui.field.Icons;
import dev.noodler.ui.form.Form;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** What an import has to say, each thing over the names of what it is said of. */
final class FindingList extends ScrollPane {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

  /** More than anyone reads. The copy has them all. */
  private static final int MOST = 200;

  private final VBox rows = new VBox();

  FindingList() {
    getStyleClass().add("findings");
    rows.getStyleClass().add("rows");
    setContent(rows);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
  }

  void show(List<Finding> findings) {
    rows.getChildren().setAll(findings.stream().limit(MOST).map(FindingList::row).toList());
    if (findings.size() > MOST) {
      rows.getChildren().add(Form.label("where", "… and " + (findings.size() - MOST) + " more."));
    }
    setVisible(!findings.isEmpty());
  }

  @Override
  protected double computePrefHeight(double width) {
    // A scroll pane would measure its lines unwrapped.
    return rows.prefHeight(rows.getPrefWidth()) + snappedTopInset() + snappedBottomInset();
  }

  private static Region row(Finding finding) {
    Region mark = Icons.icon("problem");
    mark.pseudoClassStateChanged(ERROR, finding.isError());
    Label message = Form.label("what", finding.message());
    message.setGraphic(mark);
    return new VBox(message, Form.label("where", finding.where()));
  }
}
