package dev.noodler.ui.viewport;

import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.Shot;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** The picture, and on its left the saved one, up to a divider that can be dragged. */
final class Screen extends Pane {
  private static final double GRIP = 16;
  private static final double MARGIN = 6;

  /** Clear of a row of notices. */
  private static final double TAG_TOP = 32;

  private final ImageView present = new ImageView();
  private final ImageView saved = new ImageView();
  private final Rectangle left = new Rectangle();
  private final StackPane divider = new StackPane(new FontIcon(MaterialDesignA.ARROW_LEFT_RIGHT));
  private final Label savedTag = new Label("Saved");
  private final Label presentTag = new Label("Now");

  /** Where the divider is, as a share of the width. */
  private double share = 0.5;

  Screen() {
    setMinSize(0, 0);
    saved.setClip(left);
    saved.getStyleClass().setAll("saved-view");
    saved.setVisible(false);
    divider.getStyleClass().add("compare-divider");
    divider.addEventHandler(MouseEvent.ANY, this::grip);
    for (Label tag : List.of(savedTag, presentTag)) {
      tag.getStyleClass().add("chip");
      tag.setMouseTransparent(true);
    }
    getChildren().addAll(present, saved, divider, savedTag, presentTag);
    getChildren().forEach(child -> child.setManaged(false));
    List.of(divider, savedTag, presentTag)
        .forEach(part -> part.visibleProperty().bind(saved.visibleProperty()));
  }

  double share() {
    return share;
  }

  boolean hasPicture() {
    return present.getImage() != null;
  }

  /** A shot with as many pixels as it has: none while it is in no window. */
  Shot fit(Shot shot) {
    double scale =
        getScene() == null || getScene().getWindow() == null
            ? 0
            : getScene().getWindow().getOutputScaleX();
    return shot.withSize(
        (int) Math.round(getWidth() * scale), (int) Math.round(getHeight() * scale));
  }

  void show(Print print) {
    paint(present, print.picture());
    print.saved().ifPresent(picture -> paint(saved, picture));
    saved.setVisible(print.saved().isPresent());
  }

  void clear() {
    present.setImage(null);
    saved.setVisible(false);
  }

  @Override
  protected void layoutChildren() {
    for (ImageView view : List.of(present, saved)) {
      view.setFitWidth(getWidth());
      view.setFitHeight(getHeight());
    }
    double x = Math.round(share * getWidth());
    left.setWidth(x);
    left.setHeight(getHeight());
    divider.resizeRelocate(x - GRIP / 2, 0, GRIP, getHeight());
    savedTag.autosize();
    presentTag.autosize();
    savedTag.relocate(Math.max(0, x - MARGIN - savedTag.getWidth()), TAG_TOP);
    presentTag.relocate(Math.min(getWidth() - presentTag.getWidth(), x + MARGIN), TAG_TOP);
  }

  private void grip(MouseEvent event) {
    if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
      double x = sceneToLocal(event.getSceneX(), event.getSceneY()).getX();
      share = Math.max(0, Math.min(1, x / getWidth()));
      requestLayout();
    }
    // The camera stays where it is.
    event.consume();
  }

  private static void paint(ImageView view, Picture picture) {
    int width = picture.width();
    int height = picture.height();
    WritableImage target =
        view.getImage() instanceof WritableImage old
                && old.getWidth() == width
                && old.getHeight() == height
            ? old
            : new WritableImage(width, height);
    target
        .getPixelWriter()
        .setPixels(
            0, 0, width, height, PixelFormat.getIntArgbPreInstance(), picture.argb(), 0, width);
    view.setImage(target);
  }
}
