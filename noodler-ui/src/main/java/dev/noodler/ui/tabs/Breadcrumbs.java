package dev.noodler.ui.tabs;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The way back out of an entered subgraph. It takes no room while there is none. */
public final class Breadcrumbs extends HBox {
  public Breadcrumbs(Tabs tabs) {
    getStyleClass().add("breadcrumbs");
    managedProperty().bind(visibleProperty());
    tabs.trail().subscribe(trail -> show(tabs, trail));
  }

  private void show(Tabs tabs, List<Tabs.Crumb> trail) {
    setVisible(!trail.isEmpty());
    getChildren().clear();
    for (Tabs.Crumb crumb : trail) {
      Button step = new Button(crumb.label(), new FontIcon(crumb.tab().kind().getValue().icon()));
      step.getStyleClass().setAll("crumb");
      step.setMnemonicParsing(false);
      step.setFocusTraversable(false);
      step.setDisable(crumb.tab().equals(tabs.front().getValue()));
      step.setOnAction(event -> tabs.show(crumb.tab()));
      if (!getChildren().isEmpty()) {
        getChildren().add(new FontIcon(MaterialDesignC.CHEVRON_RIGHT));
      }
      getChildren().add(step);
    }
    Label note = new Label("Saving updates every material that uses it");
    note.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(note, Priority.ALWAYS);
    getChildren().add(note);
  }
}
