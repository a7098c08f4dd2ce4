package dev.noodler.ui.viewport;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Sun;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Moves the camera, the sun and the player with the pointer. */
final class StageControls {
  private static final double ZOOM_PER_WHEEL_UNIT = 1.003;

  private final Region area;
  private final ObservableValue<Staging> staging;
  private final Supplier<Optional<Shot>> shot;
  private final Region handle = new Region();
  private Point2D last = Point2D.ZERO;
  private boolean leadingPlayer;

  StageControls(Region area, ObservableValue<Staging> staging, Supplier<Optional<Shot>> shot) {
    this.area = area;
    this.staging = staging;
    this.shot = shot;
    handle.getStyleClass().add("player");
    handle.setManaged(false);
    handle.setVisible(false);
    handle.resize(26, 26);
    Tooltip.install(handle, new Tooltip("The player. Drag it over the ground."));
    area.setOnMousePressed(this::press);
    area.setOnMouseDragged(this::drag);
    area.setOnScroll(
        event -> orbit(camera -> camera.zoom(Math.pow(ZOOM_PER_WHEEL_UNIT, event.getDeltaY()))));
  }

  /** The ring at the player's feet, to be laid over the picture. */
  Region handle() {
    return handle;
  }

  /** Puts the ring where the player is, if the material reads that and it is in sight. */
  void placeHandle() {
    Optional<Point2D> spot =
        shot.get()
            .filter(now -> now.shader().reads(EngineUniform.PLAYER_POSITION))
            .flatMap(now -> new Projection(now).of(now.preview().player()));
    handle.setVisible(spot.isPresent());
    spot.ifPresent(
        at ->
            handle.relocate(
                at.getX() * area.getWidth() - handle.getWidth() / 2,
                at.getY() * area.getHeight() - handle.getHeight() / 2));
  }

  private void press(MouseEvent event) {
    last = new Point2D(event.getX(), event.getY());
    leadingPlayer =
        event.isPrimaryButtonDown() && (handle.equals(event.getTarget()) || event.isShortcutDown());
    if (event.getClickCount() == 2) {
      orbit(camera -> OrbitCamera.DEFAULT);
    }
  }

  private void drag(MouseEvent event) {
    Point2D now = new Point2D(event.getX(), event.getY());
    Point2D heights = now.subtract(last).multiply(1 / area.getHeight());
    Point2D turn = heights.multiply(Math.PI);
    last = now;
    if (leadingPlayer) {
      leadPlayer(new Point2D(now.getX() / area.getWidth(), now.getY() / area.getHeight()));
    } else if (event.isShiftDown()) {
      staging.getValue().change(preview -> preview.withSun(turned(preview.sun(), turn)));
    } else if (event.isPrimaryButtonDown()) {
      orbit(camera -> camera.orbit(turn.getX(), turn.getY()));
    } else {
      orbit(camera -> camera.pan(heights.getX(), heights.getY()));
    }
  }

  private void leadPlayer(Point2D spot) {
    shot.get()
        .flatMap(now -> new Projection(now).atHeight(now.preview().player().get(1), spot))
        .ifPresent(point -> staging.getValue().change(preview -> preview.withPlayer(point)));
  }

  /** The highlight follows the pointer. */
  private static Sun turned(Sun sun, Point2D radians) {
    return new Sun(
        Math.IEEEremainder(sun.yaw() + radians.getX(), 2 * Math.PI),
        Math.max(-Math.PI / 2, Math.min(Math.PI / 2, sun.pitch() - radians.getY())),
        sun.intensity());
  }

  private void orbit(UnaryOperator<OrbitCamera> move) {
    ObjectProperty<OrbitCamera> camera = staging.getValue().orbit;
    camera.set(move.apply(camera.get()));
  }
}
