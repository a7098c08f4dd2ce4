package dev.noodler.ui.canvas;

import dev.noodler.ui.document.Document;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Shows the canvas's notice, with a button for each way out. */
final class NoticeBox extends VBox {
  private static final PseudoClass ALARMING = PseudoClass.getPseudoClass("alarming");

  private final Document document;

  NoticeBox(CanvasState state) {
    document = state.document;
    getStyleClass().add("notice");
    state.notice.subscribe(this::show);
  }

  private void show(Optional<CanvasState.Notice> shown) {
    setVisible(shown.isPresent());
    getChildren().setAll(shown.map(each -> new Label(each.text())).stream().toList());
    pseudoClassStateChanged(ALARMING, shown.filter(CanvasState.Notice::alarming).isPresent());
    List<CanvasState.Remedy> remedies = shown.map(CanvasState.Notice::remedies).orElse(List.of());
    setMouseTransparent(remedies.isEmpty());
    if (!remedies.isEmpty()) {
      HBox buttons = new HBox();
      buttons.getStyleClass().add("remedies");
      for (CanvasState.Remedy remedy : remedies) {
        Button accept =
            new Button((buttons.getChildren().isEmpty() ? "Connect as " : "") + remedy.label());
        accept.setFocusTraversable(false);
        accept.setOnAction(event -> document.edit("Connect", remedy.graph()));
        buttons.getChildren().add(accept);
      }
      getChildren().add(buttons);
    }
  }
}
