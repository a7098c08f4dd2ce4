package dev.noodler.ui.browser;

import dev.noodler.ui.document.FileKind;
import java.nio.file.Path;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.javafx.FontIcon;

/** A file's picture over its name. Its kind stands in until there is a picture. */
final class Tile extends VBox {
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
  private static final double CORNER = 12;

  private final Entry entry;
  private final ImageView picture = new ImageView();
  private final FontIcon badge;

  Tile(Entry entry, double side) {
    this.entry = entry;
    getStyleClass().add("file-tile");
    picture.setFitWidth(side);
    picture.setFitHeight(side);
    Rectangle round = new Rectangle(side, side);
    round.setArcWidth(CORNER);
    round.setArcHeight(CORNER);
    picture.setClip(round);
    badge = new FontIcon(entry.kind().icon());
    StackPane frame = new StackPane(picture, badge);
    frame.getStyleClass().add("frame");
    frame.setMinSize(side, side);
    frame.setMaxSize(side, side);
    Label name = new Label(entry.name());
    name.setMnemonicParsing(false);
    name.setMaxWidth(side + 4);
    getChildren().addAll(frame, name);
    setMinWidth(side + 4);
    Tooltip.install(this, new Tooltip((entry.file().getFileName() + "\n" + entry.help()).strip()));
  }

  void show(Image image) {
    picture.setImage(image);
    badge.setVisible(entry.kind() != FileKind.MATERIAL);
    if (!badge.getStyleClass().contains("badge")) {
      badge.getStyleClass().add("badge");
    }
    StackPane.setAlignment(badge, Pos.BOTTOM_RIGHT);
    StackPane.setMargin(badge, new Insets(3));
  }

  void markIf(Path current) {
    pseudoClassStateChanged(CURRENT, entry.file().equals(current));
  }
}
