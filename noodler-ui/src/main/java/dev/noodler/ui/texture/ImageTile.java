package dev.noodler.ui.texture;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.util.Subscription;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** A square that shows an image file, or a sign that it cannot be read. */
final class ImageTile extends StackPane {
  private final ImageView view = new ImageView();
  private final FontIcon broken = new FontIcon(MaterialDesignI.IMAGE_BROKEN_VARIANT);
  private Subscription request = Subscription.EMPTY;

  ImageTile(int side) {
    getStyleClass().add("image-tile");
    setMinSize(side, side);
    setMaxSize(side, side);
    view.setFitWidth(side);
    view.setFitHeight(side);
    broken.setVisible(false);
    getChildren().addAll(view, broken);
  }

  /** The old picture stays until the new one has been read. */
  void show(Optional<Path> file) {
    request.unsubscribe();
    if (file.isPresent()) {
      request =
          ImageShelf.picture(
              file.get(),
              picture -> {
                view.setImage(picture.value().orElse(null));
                broken.setVisible(!picture.isOk());
              });
    } else {
      view.setImage(null);
      broken.setVisible(false);
    }
  }
}
