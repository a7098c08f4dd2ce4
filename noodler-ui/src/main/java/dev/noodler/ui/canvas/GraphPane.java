package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.model.Node;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.diagram.View;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.layout.Clearing;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The canvas of one document, with the minimap, the search and the notices that float over it. */
public final class GraphPane extends Region {
  /** The least zoom at which a node that is jumped to can be read. */
  private static final double READING_ZOOM = 0.85;

  private final Document document;
  private final CanvasState state;
  private final Canvas canvas = new Canvas();
  private final CanvasPainter painter;
  private final NoticeBox notice;
  private final Minimap minimap;
  private final Adder adder;
  private final ContextMenus menus;
  private final Label hint =
      new Label("Space adds a node  ·  Right-drag pans  ·  Wheel zooms  ·  F frames");
  private final BooleanProperty showsMinimap = new SimpleBooleanProperty(true);
  private Consumer<String> onEnter = id -> {};
  private BiConsumer<Path, Point2D> onFile = (file, pixel) -> {};
  private Runnable onEditCode = () -> {};

  /** The search, or another box that has the keys. */
  private @Nullable Region box;

  private Point2D boxPixel = Point2D.ZERO;
  private @Nullable Point2D pointer;

  /** Whether the view still is the one that frames everything, which then follows a resize. */
  private boolean framing = true;

  public GraphPane(Document document, ObservableValue<List<Diagnostic>> problems, Insight insight) {
    this.document = document;
    state = new CanvasState(document, problems);
    // Painting is part of layout, so any number of changes cost one painting in each frame.
    Palette palette = new Palette(this::restyle);
    painter = new CanvasPainter(canvas.getGraphicsContext2D(), state, insight, palette);
    notice = new NoticeBox(state);
    minimap = new Minimap(state, palette, this::centreOn);
    adder = new Adder(this, state);
    menus = new ContextMenus(canvas, state, adder);
    NodeControls controls = new NodeControls(canvas, state, insight);
    menus.add(spot -> insight.commandsAt(spot, diagram()));
    insight
        .showsThumbnails()
        // Not isNotNull(), which the scene holds only weakly.
        .when(sceneProperty().map(scene -> true).orElse(false))
        .subscribe(shown -> state.diagram.set(diagram().withThumbnails(shown)));
    insight.onChange(this::requestLayout);
    state.onChange(this::requestLayout);
    document.adjusting().subscribe(adjusting -> requestLayout());
    showsMinimap.subscribe(shown -> requestLayout());

    getStyleClass().add("graph-pane");
    canvas.setManaged(false);
    canvas.setFocusTraversable(true);
    hint.getStyleClass().add("hint");
    hint.setMouseTransparent(true);
    getChildren().addAll(palette, painter.layer(), canvas, controls.layer(), hint, minimap, notice);

    canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dismiss());
    canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> framing = false);
    canvas.addEventFilter(ScrollEvent.SCROLL, event -> framing = false);
    addEventFilter(MouseEvent.ANY, this::track);
    new Gestures(canvas, state, adder, menus, controls, this::enter);
    new Nudges(canvas, state);
    layoutBoundsProperty()
        .subscribe(
            bounds -> {
              if (framing) {
                frameAll();
              }
            });
  }

  @Override
  public void requestFocus() {
    canvas.requestFocus();
  }

  /** Opens the search at the pointer, or in the middle if the pointer is elsewhere. */
  public void openSearch() {
    adder.search(pointer());
  }

  /**
   * Adds a node at a point of the screen, in a wire that is there, or else at a free spot in sight.
   */
  public void addNode(String type, Optional<Point2D> screenPoint) {
    framing = false;
    screenPoint
        .map(this::screenToLocal)
        .ifPresentOrElse(pixel -> adder.drop(type, pixel), () -> adder.addNear(type, middle()));
  }

  /** Treats a file as if it were dropped at a point of the screen, or else in the middle. */
  public void addFile(Path file, Optional<Point2D> screenPoint) {
    onFile.accept(file, screenPoint.map(this::screenToLocal).orElse(middle()));
  }

  /** Says what a file that is added at a pixel does. */
  public void setOnFile(BiConsumer<Path, Point2D> action) {
    onFile = action;
  }

  /** Adds a group of commands to the menus of nodes, pins and wires. */
  public void addContextCommands(Function<Spot, List<Command>> source) {
    menus.add(source);
  }

  /** Says what a double click on a node does. */
  public void setOnEnter(Consumer<String> action) {
    onEnter = action;
  }

  /** Says how to put the cursor in the code of the selected expression. */
  public void setOnEditCode(Runnable action) {
    onEditCode = action;
  }

  /** Starts editing a node's code, if it is an expression, and says whether it was. */
  boolean editCode(String id) {
    boolean hasCode =
        document.graph().node(id).filter(node -> node.type().equals(Node.EXPRESSION)).isPresent();
    if (hasCode) {
      onEditCode.run();
    }
    return hasCode;
  }

  public BooleanProperty showsMinimap() {
    return showsMinimap;
  }

  public void frameAll() {
    framing = true;
    diagram().bounds().ifPresent(this::frame);
  }

  /** Fills the view with the selection, or with everything if nothing is selected. */
  public void frameSelection() {
    framing = false;
    diagram().boundsOf(chosen()).ifPresentOrElse(this::frame, this::frameAll);
  }

  /** Selects nodes and brings the first into the middle, large enough to read. */
  public void reveal(List<String> ids) {
    document.select(ids);
    framing = false;
    double zoom = Math.max(READING_ZOOM, view().zoom());
    ids.stream()
        .findFirst()
        .flatMap(diagram()::box)
        .ifPresent(
            first -> state.view.set(View.centring(first.bounds(), getWidth(), getHeight(), zoom)));
  }

  /** Pans as little as brings some nodes wholly into sight, and out from under the minimap. */
  public void keepInSight(Collection<String> ids) {
    framing = false;
    Rectangle2D corner =
        hasMinimap()
            ? new Rectangle2D(minimap.getLayoutX(), minimap.getLayoutY(), getWidth(), getHeight())
            : Rectangle2D.EMPTY;
    Sight sight = new Sight(getWidth(), getHeight(), corner);
    Clearing.extent(diagram(), ids).ifPresent(area -> state.view.set(sight.showing(area, view())));
  }

  /** The selected nodes, or those of the selected frame. */
  public Set<String> chosen() {
    return state.chosen();
  }

  /** The wires that are drawn to or from a pin. */
  public List<Link> linksAt(PinId pin) {
    return state.linksAt(pin);
  }

  /** The pixel under the pointer, or one near the middle if the pointer is elsewhere. */
  public Point2D pointer() {
    return pointer == null ? middle() : pointer;
  }

  /** Where everything is, in canvas units. */
  public Diagram diagram() {
    return state.diagram.get();
  }

  /** How canvas units become this pane's pixels. */
  public View view() {
    return state.view.get();
  }

  /** Floats a box at a pixel and gives it the keys, until it is dismissed or loses them. */
  public void show(Region floating, Point2D pixel) {
    dismiss();
    framing = false;
    state.notice.set(Optional.empty());
    box = floating;
    boxPixel = pixel;
    getChildren().add(floating);
    floating.applyCss();
    floating.requestFocus();
    floating
        .focusWithinProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused
                  && floating.equals(box)
                  && getScene() != null
                  && getScene().getWindow().isFocused()) {
                dropBox();
              }
            });
  }

  /** Moves the floating box to the left of its pixel, clear of a node that is to the right. */
  void flipBox() {
    if (box != null) {
      boxPixel = boxPixel.subtract(box.prefWidth(-1), 0);
    }
  }

  /** Takes the floating box away, and the keys back. */
  public void dismiss() {
    dropBox();
    requestFocus();
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    painter.paint(getWidth(), getHeight());
    place(hint, new Point2D(0, getHeight()));
    minimap.relocate(
        snapPositionX(getWidth() - Minimap.WIDTH - 8),
        snapPositionY(getHeight() - Minimap.HEIGHT - 8));
    minimap.update(sight(), hasMinimap());
    state.notice.get().ifPresent(shown -> place(notice, shown.pixel().add(14, 16)));
    if (box != null) {
      place(box, boxPixel);
    }
  }

  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    return 0;
  }

  private void enter(String id) {
    if (!editCode(id)) {
      onEnter.accept(id);
    }
  }

  private boolean hasMinimap() {
    return showsMinimap.get() && getHeight() > 2 * Minimap.HEIGHT;
  }

  private void restyle() {
    minimap.repaint();
    requestLayout();
  }

  private Point2D middle() {
    return new Point2D(getWidth() / 2, getHeight() / 3);
  }

  private Rectangle2D sight() {
    return view().area(Point2D.ZERO, new Point2D(getWidth(), getHeight()));
  }

  private void frame(Rectangle2D area) {
    state.view.set(View.framing(area, getWidth(), getHeight()));
  }

  private void centreOn(Point2D point) {
    framing = false;
    state.view.set(
        View.centring(
            new Rectangle2D(point.getX(), point.getY(), 0, 0),
            getWidth(),
            getHeight(),
            view().zoom()));
  }

  /** Puts something at a pixel, or as near as keeps it whole. */
  private void place(Region floating, Point2D pixel) {
    double width = Math.min(getWidth(), Math.min(floating.prefWidth(-1), floating.maxWidth(-1)));
    double height = Math.min(floating.prefHeight(width), getHeight());
    floating.resizeRelocate(
        snapPositionX(Math.max(0, Math.min(pixel.getX(), getWidth() - width - 4))),
        snapPositionY(Math.max(0, Math.min(pixel.getY(), getHeight() - height - 4))),
        snapSizeX(width),
        snapSizeY(height));
  }

  private void track(MouseEvent event) {
    Point2D pixel = new Point2D(event.getX(), event.getY());
    pointer = getLayoutBounds().contains(pixel) ? pixel : null;
    // Keys follow the pointer here, so that Space is not taken by the last button clicked.
    boolean entering = event.getEventType() == MouseEvent.MOUSE_ENTERED;
    if (entering
        && box == null
        && getScene() != null
        && !(getScene().getFocusOwner() instanceof TextInputControl)) {
      requestFocus();
    }
  }

  private void dropBox() {
    Region closing = box;
    box = null;
    getChildren().remove(closing);
  }
}
