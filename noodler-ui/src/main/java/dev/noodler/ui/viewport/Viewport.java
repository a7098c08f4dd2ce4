package dev.noodler.ui.viewport;

import dev.noodler.codegen.compile.Tunable;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Type;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Previews;
import dev.noodler.ui.build.Subject;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.thumbnail.Darkroom;
import dev.noodler.ui.thumbnail.LibraryThumbnails;
import dev.noodler.ui.thumbnail.NodeThumbnails;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the last shader that compiled, staged as the artist chooses. */
public final class Viewport extends BorderPane {
  /** Asks the artist for files, starting from a folder. Empty means that they cancelled. */
  public interface Pickers {
    Optional<Path> mesh(Path folder);

    Optional<Path> panorama(Path folder);

    Optional<Path> lut(Path folder);

    /** Where to write a PNG. */
    Optional<Path> screenshot(Path folder);
  }

  /** In seconds: early in the life of the particle that stands in on a plain mesh. */
  private static final double STILL_TIME = 0.6;

  private final ObservableValue<LiveBuild> build;
  private final ObservableValue<Staging> staging;
  private final FramePump pump;
  private final Darkroom darkroom;
  private final NodeThumbnails thumbnails;
  private final OutputThumbnail outputThumbnail;
  private final StageControls controls;
  private final StagePanel panel;
  private final Tools tools;
  private final Notices notices;
  private final PixelReadout readout;
  private final Transport transport;
  private final Screen screen = new Screen();
  private final Status status = new Status(screen);
  private final LongProperty frames = new SimpleLongProperty();
  private Consumer<String> notice = text -> {};

  private BooleanSupplier otherInMotion = () -> false;

  /** Whose picture the screen holds. */
  private @Nullable LiveBuild pictured;

  /** It calls {@code openGl} for itself, and once more if there are thumbnails to draw. */
  public Viewport(
      ObservableValue<LiveBuild> build,
      ObservableValue<Staging> staging,
      Supplier<Result<Renderer>> openGl,
      Pickers pickers) {
    this.build = build;
    this.staging = staging;
    pump = new FramePump(openGl, this::take, this::show, this::wakeDarkroom);
    darkroom = new Darkroom(openGl, new Pace());
    thumbnails = new NodeThumbnails(darkroom, build, this::thumbnailTime);
    outputThumbnail = new OutputThumbnail(darkroom, build, this::dress);
    SourceMenus menus = new SourceMenus(staging, pickers);
    controls = new StageControls(screen, staging, () -> take().map(Take::shot));
    panel = new StagePanel(menus, false, this::storeView);
    Screenshots screenshots =
        new Screenshots(pump, this::take, screen, text -> notice.accept(text));
    tools = new Tools(build, staging, pickers, screenshots);
    notices = new Notices(build.map(LiveBuild::probe), id -> build.getValue().select(id));
    readout = new PixelReadout(screen, darkroom, this::pinWidth);
    transport = new Transport(() -> staging.getValue().playhead, this::timeChanged);
    // Every scroll pane has a part of the first class too.
    getStyleClass().addAll("viewport", "preview-pane");
    setTop(tools.bar(menus, panel));
    setCenter(stage());
    setMinSize(0, 0);
    follow();
  }

  /** Puts the viewport's commands in the menus. Their outcomes are told to {@code onNotice}. */
  public void offer(Commands commands, Consumer<String> onNotice) {
    notice = onNotice;
    tools.addTo(commands, Command.of("Play or Pause", transport::toggle).withKeys("Shift+Space"));
  }

  /** The settings, which a button here shows and hides. The window lays them beside the picture. */
  public Region settings() {
    return panel;
  }

  /** The pictures of a library's files, which are kept in a folder from run to run. Ask once. */
  public LibraryThumbnails libraryThumbnails(Path cache) {
    return new LibraryThumbnails(
        darkroom, cache, () -> !build.getValue().adjusting().getValue() && !screen.isPressed());
  }

  /** Has thumbnails give way to another viewport too, while that is in motion. */
  public void giveWayTo(BooleanSupplier inMotion) {
    otherInMotion = inMotion;
  }

  /** Makes the present view the material's own, if there is a picture. */
  public void storeView() {
    previews()
        .whole()
        .getValue()
        .map(whole -> dress(whole.shader()))
        .ifPresent(staging.getValue()::store);
  }

  /** Draws all again, as is needed when an image or mesh may have changed on disk. */
  public void redraw() {
    pump.refresh();
    thumbnails.refresh();
  }

  /** How many pictures it has shown. */
  public ObservableValue<Number> frames() {
    return frames;
  }

  /** Whether neither it nor the thumbnails have anything under way. */
  public boolean isAtRest() {
    return !previews().compiling().getValue() && !pump.isInMotion() && darkroom.isIdle();
  }

  /** Stops drawing. The future completes when OpenGL has been let go. */
  public CompletableFuture<Void> close() {
    return CompletableFuture.allOf(pump.close(), darkroom.close());
  }

  private Region stage() {

    screen.getChildren().add(controls.handle());
    VBox below = new VBox(status.stale(), readout, transport);
    below.getStyleClass().add("below");
    below.setPickOnBounds(false);
    transport.managedProperty().bind(transport.visibleProperty());
    StackPane stage = new StackPane(screen, notices, below, status.message());
    stage.getStyleClass().add("stage");
    stage.setMinSize(0, 0);
    return stage;
  }

  private void follow() {
    ObservableValue<Previews> previews = build.map(LiveBuild::previews);
    List<ObservableValue<?>> parts =
        new ArrayList<>(
            List.of(
                staging,
                staging.flatMap(each -> each.preview),
                staging.flatMap(each -> each.orbit),
                screen.layoutBoundsProperty(),
                build.flatMap(LiveBuild::animated)));
    // By their shaders, so that an edit which reaches no pixel draws no frame.
    Stream.<Function<Previews, ObservableValue<Optional<Tunable>>>>of(
            Previews::whole, Previews::pin, Previews::saved, Previews::nonFinite)
        .forEach(part -> parts.add(previews.flatMap(part).map(now -> now.map(Tunable::shader))));
    parts.forEach(part -> part.subscribe(value -> changed()));
    sceneProperty().subscribe((before, now) -> timeChanged());
    build.subscribe(now -> tellLimit());
    pump.uniformLimit().subscribe(now -> tellLimit());
    build.flatMap(LiveBuild::broken).subscribe(now -> describe());
    thumbnails.animated().subscribe(now -> describe());
    build.flatMap(LiveBuild::adjusting).subscribe(now -> wakeDarkroom());
    screen.pressedProperty().subscribe(now -> wakeDarkroom());
    previews.flatMap(Previews::compiling).subscribe(now -> wakeDarkroom());
  }

  private void tellLimit() {
    previews().setUniformLimit(pump.uniformLimit().getValue().intValue());
  }

  private void changed() {
    pump.request();
    describe();
  }

  private void timeChanged() {
    thumbnails.timeChanged();
    changed();
  }

  /** It stands still while the viewport is in no window, where nobody could pause it. */
  private double thumbnailTime() {
    return getScene() == null ? STILL_TIME : staging.getValue().time();
  }

  private Previews previews() {
    return build.getValue().previews();
  }

  private Optional<Take> take() {
    return Take.of(previews(), this::dress)
        .filter(take -> take.shot().width() > 0 && take.shot().height() > 0);
  }

  private Shot dress(Shader shader) {

    Staging now = staging.getValue();
    return now.dress(screen.fit(Shot.of(shader, now.folder())));
  }

  /** What the pin that is shown carries, unless there is none or its node is broken. */
  private Optional<Type> pinType() {
    Optional<Subject> subject = previews().subject().getValue();
    return build
        .getValue()
        .probe()
        .pin()
        .getValue()
        .flatMap(pin -> subject.flatMap(now -> now.typeOf(pin)));
  }

  private int pinWidth() {
    return pinType().orElse(null) instanceof Type.Vector vector ? vector.width() : 3;
  }

  private void show(Result<Print> result) {
    status.drawn(result);
    result.value().ifPresent(this::paint);
    if (!result.isOk() && !build.getValue().equals(pictured)) {
      screen.clear();
    }
    describe();
    if (result.isOk() && isAnimated() && staging.getValue().playhead.isPlaying()) {
      pump.requestAtPulse();
    }
  }

  /** After whatever else the present event sets off, so that the viewport has asked first. */
  private void wakeDarkroom() {
    Platform.runLater(darkroom::wake);
  }

  private void paint(Print print) {
    screen.show(print);
    // A frame that was under way may be that of the tab that has just left the front.
    if (take().filter(print.take()::hasCodeOf).isPresent()) {
      pictured = build.getValue();
      readout.follow(print.take());
      outputThumbnail.follow(print);
      notices.show(print.findings());
      build.getValue().probe().blame(print.findings().flatMap(Findings::first));
    }
    frames.set(frames.get() + 1);
  }

  private void describe() {
    boolean hasShader =
        previews().whole().getValue().isPresent() || previews().pin().getValue().isPresent();
    boolean showsSoundPin = hasShader && pinType().isPresent();
    status.update(hasShader, build.getValue().broken().getValue() && !showsSoundPin);
    if (!hasShader) {
      notices.show(Optional.empty());
    }
    transport.setVisible(screen.hasPicture() && (isAnimated() || thumbnails.animated().getValue()));
    transport.update(staging.getValue().preview.get().time());
    controls.placeHandle();
  }

  private boolean isAnimated() {
    return previews()
        .pin()
        .getValue()
        .map(pin -> pin.shader().isAnimated())
        .orElseGet(
            () ->
                build.getValue().animated().getValue()
                    || previews()
                        .saved()
                        .getValue()
                        .filter(saved -> saved.shader().isAnimated())
                        .isPresent());
  }

  /** Tells the darkroom when to give way. */
  private final class Pace implements Darkroom.Foreground {
    @Override
    public boolean awaitsShader() {
      return previews().compiling().getValue() || pump.awaitsDriver();
    }

    @Override
    public boolean isInMotion() {
      return pump.isInMotion() || otherInMotion.getAsBoolean();
    }
  }
}
