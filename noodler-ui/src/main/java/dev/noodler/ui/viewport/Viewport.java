package dev.noodler.ui.viewport;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.build.Compiled;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.thumbnail.LibraryThumbnails;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Shows the last shader that compiled, staged as the artist chooses. */
public final class Viewport extends BorderPane {
  /** Asks the artist for files, starting from a folder. Empty means that they cancelled. */
  public interface Pickers {
    Optional<Path> mesh(Path folder);

    Optional<Path> panorama(Path folder);

    Optional<Path> lut(Path folder);
  }

  private static final PseudoClass PAUSED = PseudoClass.getPseudoClass("paused");

  private final ObservableValue<Optional<Compiled>> compiled;
  private final ObservableValue<Boolean> broken;
  private final ObservableValue<Staging> staging;
  private final StageControls controls;
  private final StagePanel panel;
  private final FramePump pump;

  private final StackPane stage = new StackPane();
  private final ImageView image = new ImageView();
  private final Label stale = new Label("Last good picture");
  private final Label message = new Label();
  private final Button play = Icons.button("pause", "Pause or play", this::togglePlaying);

  /** Why the renderer last gave no picture; empty if it gave one. */
  private String failure = "";

  public Viewport(
      ObservableValue<LiveBuild> build,
      ObservableValue<Staging> staging,
      Supplier<Result<Renderer>> openGl,
      Pickers pickers) {
    this.staging = staging;
    compiled = build.flatMap(LiveBuild::lastGood);
    broken = build.flatMap(LiveBuild::broken);
    pump = new FramePump(openGl, this::shot, this::show);
    getStyleClass().add("viewport");
    SourceMenus menus = new SourceMenus(staging, pickers);
    controls = new StageControls(stage, staging, this::shot);
    panel = new StagePanel(menus, this::storeView);
    setTop(bar(menus));
    setCenter(stage());
    setMinSize(0, 0);
    for (ObservableValue<?> part :
        List.of(
            compiled,
            broken,
            staging,
            staging.flatMap(each -> each.preview),
            staging.flatMap(each -> each.orbit),
            stage.layoutBoundsProperty())) {
      part.subscribe(value -> redraw());
    }
  }

  /** The settings, which a button here shows and hides. The window lays them beside the picture. */
  public Region settings() {
    return panel;
  }

  /** The pictures of a library's files, which are kept in a folder from run to run. */
  public LibraryThumbnails libraryThumbnails(Path cache) {
    return (file, onPicture) -> () -> {};
  }

  /** Makes the present view the material's own, if there is a picture. */
  public void storeView() {
    shot().ifPresent(staging.getValue()::store);
  }

  /** Asks for a new frame, as is needed when an image or mesh may have changed on disk. */
  public void redraw() {
    pump.request();
    describe();
  }

  /** Stops drawing. The future completes when OpenGL has been let go. */
  public CompletableFuture<Void> close() {
    return pump.close();
  }

  private Region stage() {
    stage.getStyleClass().add("stage");
    stage.setMinSize(0, 0);
    image.setManaged(false);
    image.fitWidthProperty().bind(stage.widthProperty());
    image.fitHeightProperty().bind(stage.heightProperty());
    stale.getStyleClass().add("stale");
    message.getStyleClass().add("message");
    StackPane.setAlignment(stale, Pos.BOTTOM_CENTER);
    stage.getChildren().addAll(image, controls.handle(), stale, message);
    return stage;
  }

  private Region bar(SourceMenus menus) {
    MenuButton meshes = menus.meshes();
    meshes.setId("mesh");
    MenuButton scenes = menus.scenes();
    List.of(meshes, scenes).forEach(menu -> menu.getStyleClass().add(Styles.FLAT));
    ToggleButton settings = new ToggleButton("", Icons.icon("dials"));
    settings.setId("stage-settings");
    settings.setTooltip(new Tooltip("Floor, sun, exposure, fog and wind"));
    settings.setAccessibleText("Preview settings");
    settings.setFocusTraversable(false);
    panel.visibleProperty().bind(settings.selectedProperty());
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    play.setId("play");
    HBox bar =
        new HBox(
            settings,
            meshes,
            scenes,
            gap,
            play,
            Icons.button(
                "reset",
                "Reset the camera",
                () -> staging.getValue().orbit.set(OrbitCamera.DEFAULT)));
    bar.getStyleClass().add("bar");
    return bar;
  }

  private void togglePlaying() {
    staging.getValue().playhead.toggle();
    redraw();
  }

  private boolean isPlaying() {
    return staging.getValue().playhead.isPlaying();
  }

  private Optional<Shot> shot() {
    double scale =
        getScene() == null || getScene().getWindow() == null
            ? 0
            : getScene().getWindow().getOutputScaleX();
    int width = (int) Math.round(stage.getWidth() * scale);
    int height = (int) Math.round(stage.getHeight() * scale);
    return compiled
        .getValue()
        .filter(any -> width > 0 && height > 0)
        .map(
            good ->
                staging
                    .getValue()
                    .dress(
                        Shot.of(good.shader(), good.revision().home().folder())
                            .withSize(width, height)));
  }

  private void show(Result<Picture> result) {
    failure =
        result.isOk()
            ? ""
            : result.diagnostics().stream().map(Diagnostic::toString).collect(joining("\n"));
    result.value().ifPresent(this::paint);
    describe();
    if (result.isOk() && isAnimated() && isPlaying()) {
      pump.request();
    }
  }

  private void paint(Picture picture) {
    int width = picture.width();
    int height = picture.height();
    WritableImage target =
        image.getImage() instanceof WritableImage old
                && old.getWidth() == width
                && old.getHeight() == height
            ? old
            : new WritableImage(width, height);
    target
        .getPixelWriter()
        .setPixels(
            0, 0, width, height, PixelFormat.getIntArgbPreInstance(), picture.argb(), 0, width);
    image.setImage(target);
  }

  private void describe() {
    boolean hasShader = compiled.getValue().isPresent();
    if (!hasShader) {
      // The picture is another document's.
      image.setImage(null);
    }
    String waiting =
        broken.getValue() && !hasShader
            ? "There will be a picture once the problems are mended."
            : "";
    message.setText(failure.isEmpty() ? waiting : failure);
    message.setVisible(!message.getText().isEmpty());
    stale.setVisible(broken.getValue() && image.getImage() != null);
    play.setVisible(isAnimated());
    play.getGraphic().pseudoClassStateChanged(PAUSED, !isPlaying());
    controls.placeHandle();
  }

  private boolean isAnimated() {
    return compiled.getValue().filter(good -> good.shader().isAnimated()).isPresent();
  }
}
