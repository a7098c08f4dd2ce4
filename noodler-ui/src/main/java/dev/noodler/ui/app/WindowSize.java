package dev.noodler.ui.app;

import dev.noodler.ui.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Opens the window where it was last closed, or else at a size that suits the screen. */
final class WindowSize {
  private static final Dimension2D BEST = new Dimension2D(1600, 1000);
  private static final Dimension2D LEAST = new Dimension2D(800, 520);

  private static final Duration FRAMING_TIME = Duration.seconds(2);

  private WindowSize() {}

  /** Gives a stage its scene. */
  static Scene fit(Stage stage, Parent content, Settings settings) {
    List<DoubleProperty> stored =
        Stream.of("x", "y", "width", "height")
            .map(part -> settings.number("window." + part, 0))
            .toList();
    BooleanProperty maximized = settings.flag("window.maximized", false);
    Rectangle2D place =
        place(
            new Rectangle2D(
                stored.get(0).get(),
                stored.get(1).get(),
                Math.max(0, stored.get(2).get()),
                Math.max(0, stored.get(3).get())),
            Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .map(Screen::getVisualBounds)
                .toList());
    double width = place.getWidth();
    double height = place.getHeight();
    Scene scene = new Scene(content, width, height);
    stage.setScene(scene);
    // The size with its frame, which is the one that comes back unchanged.
    stage.setWidth(width);
    stage.setHeight(height);
    stage.setX(place.getMinX());
    stage.setY(place.getMinY());
    stage.setMaximized(maximized.get());
    stage.setOnHiding(
        event -> {
          maximized.set(stage.isMaximized());
          if (!stage.isMaximized() && !stage.isIconified()) {
            stored.get(0).set(stage.getX());
            stored.get(1).set(stage.getY());
            stored.get(2).set(stage.getWidth());
            stored.get(3).set(stage.getHeight());
          }
        });

    // Under some X11 window managers, JavaFX 21 shrinks a window to its least size while the frame
    // is put on, and no event says when that is over.
    stage.setMinWidth(width);
    stage.setMinHeight(height);
    PauseTransition framing = new PauseTransition(FRAMING_TIME);
    framing.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(LEAST.getWidth(), width));
          stage.setMinHeight(Math.min(LEAST.getHeight(), height));
        });
    stage.setOnShown(event -> framing.play());
    return scene;
  }

  /**
   * The last place, brought wholly onto the screen that has its middle, or else the middle of the
   * first.
   */
  static Rectangle2D place(Rectangle2D last, List<Rectangle2D> screens) {
    Optional<Rectangle2D> touched =
        screens.stream()
            .filter(
                screen ->
                    last.getWidth() > 0
                        && screen.contains(
                            last.getMinX() + last.getWidth() / 2,
                            last.getMinY() + last.getHeight() / 2))
            .findFirst();
    Rectangle2D screen = touched.orElse(screens.get(0));
    Dimension2D wanted =
        touched.isPresent()
            ? new Dimension2D(
                Math.max(last.getWidth(), LEAST.getWidth()),
                Math.max(last.getHeight(), LEAST.getHeight()))
            : BEST;
    double width = Math.min(wanted.getWidth(), screen.getWidth());
    double height = Math.min(wanted.getHeight(), screen.getHeight());
    double spareX = screen.getWidth() - width;
    double spareY = screen.getHeight() - height;
    double x = touched.isPresent() ? last.getMinX() - screen.getMinX() : spareX / 2;
    double y = touched.isPresent() ? last.getMinY() - screen.getMinY() : spareY / 2;
    return new Rectangle2D(
        screen.getMinX() + Math.max(0, Math.min(x, spareX)),
        screen.getMinY() + Math.max(0, Math.min(y, spareY)),
        width,
        height);
  }
}
