package dev.noodler.ui.app;

import dev.noodler.graph.model.Instance;
import dev.noodler.ui.document.FileKind;
import java.nio.file.InvalidPathException;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Names the parent of the instance in front, and opens it. It takes no room for other tabs. */
final class ParentLink extends HBox {
  ParentLink(Desk desk) {
    getStyleClass().add("breadcrumbs");
    managedProperty().bind(visibleProperty());
    Button link = new Button("", new FontIcon(FileKind.MATERIAL.icon()));
    link.getStyleClass().setAll("crumb");
    link.setMnemonicParsing(false);
    link.setFocusTraversable(false);
    getChildren().addAll(new Label("Instance of"), link);
    ObservableValue<String> parent =
        desk.tabs()
            .front()
            .flatMap(tab -> tab instanceof GraphTab graph ? graph.document().revision() : null)
            .map(revision -> revision.graph().instance())
            .map(Instance::parent)
            .orElse("");
    visibleProperty().bind(parent.map(path -> !path.isEmpty()));
    link.textProperty().bind(parent.map(path -> path.substring(path.lastIndexOf('/') + 1)));
    link.setOnAction(
        event -> {
          try {
            desk.open(desk.front().file().resolveSibling(parent.getValue()));
          } catch (InvalidPathException e) {
            desk.notify("\"" + parent.getValue() + "\" is not a file's name.");
          }
        });
  }
}
