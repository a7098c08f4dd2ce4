package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.edit.Layers;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.diagram.View;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.layout.Insertion;
import dev.noodler.ui.search.Offer;
import dev.noodler.ui.search.SearchBox;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The canvas of one document, with the search and the notices that float over it. */
public final class GraphPane extends Region {
  private static final PseudoClass ALARMING = PseudoClass.getPseudoClass("alarming");

  /** The least zoom at which a node that is jumped to can be read. */
  private static final double READING_ZOOM = 0.85;

  private final Document document;
  private final CanvasState state;
  private final Canvas canvas = new Canvas();
  private final CanvasPainter painter;
  private final VBox notice = new VBox();
  private final Label hint =
      new Label("Space adds a node  ·  Right-drag pans  ·  Wheel zooms  ·  F frames all");
  private final RandomGenerator random = new Random();
  private @Nullable SearchBox search;
  private Point2D searchPixel = Point2D.ZERO;
  private @Nullable Point2D pointer;

  /** Whether the view still is the one that frames everything, which then follows a resize. */
  private boolean framing = true;

  public GraphPane(Document document, ObservableValue<List<Diagnostic>> problems) {
    this.document = document;
    state = new CanvasState(document, problems);
    // Painting is part of layout, so any number of changes cost one painting in each frame.
    Palette palette = new Palette(this::requestLayout);
    painter = new CanvasPainter(canvas.getGraphicsContext2D(), state, palette);
    state.onChange(this::requestLayout);
    state.notice.subscribe(this::showNotice);
    getStyleClass().add("graph-pane");
    notice.getStyleClass().add("notice");
    canvas.setManaged(false);
    canvas.setFocusTraversable(true);
    hint.getStyleClass().add("hint");
    hint.setMouseTransparent(true);
    getChildren().addAll(palette, canvas, hint, notice);

    canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> closeSearch());
    canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> framing = false);
    canvas.addEventFilter(ScrollEvent.SCROLL, event -> framing = false);
    addEventFilter(MouseEvent.ANY, this::track);
    new Gestures(canvas, state, this::openSearch);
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
    openSearch(
        pointer == null ? new Point2D(getWidth() / 2, getHeight() / 3) : pointer, Optional.empty());
  }

  public void frameAll() {
    framing = true;
    state
        .diagram
        .get()
        .bounds()
        .ifPresent(all -> state.view.set(View.framing(all, getWidth(), getHeight())));
  }

  /** Selects nodes and brings the first into the middle, large enough to read. */
  public void reveal(List<String> ids) {
    document.select(ids);
    framing = false;
    double zoom = Math.max(READING_ZOOM, state.view.get().zoom());
    ids.stream()
        .findFirst()
        .flatMap(state.diagram.get()::box)
        .ifPresent(
            box -> state.view.set(View.centring(box.bounds(), getWidth(), getHeight(), zoom)));
  }

  /** Where everything is, in canvas units. */
  public Diagram diagram() {
    return state.diagram.get();
  }

  /** How canvas units become this pane's pixels. */
  public View view() {
    return state.view.get();
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    painter.paint(getWidth(), getHeight());
    place(hint, new Point2D(0, getHeight()));
    state.notice.get().ifPresent(shown -> place(notice, shown.pixel().add(14, 16)));
    if (search != null) {
      place(search, searchPixel);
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
        && search == null
        && getScene() != null
        && !(getScene().getFocusOwner() instanceof TextInputControl)) {
      requestFocus();
    }
  }

  private void showNotice(Optional<CanvasState.Notice> shown) {
    notice.setVisible(shown.isPresent());
    notice.getChildren().setAll(shown.map(each -> new Label(each.text())).stream().toList());
    notice.pseudoClassStateChanged(
        ALARMING, shown.filter(CanvasState.Notice::alarming).isPresent());
    Optional<CanvasState.Remedy> remedy = shown.map(CanvasState.Notice::remedy);
    notice.setMouseTransparent(remedy.isEmpty());
    if (remedy.isPresent()) {
      Button accept = new Button(remedy.get().label());
      accept.setFocusTraversable(false);
      accept.setOnAction(event -> document.edit("Connect", remedy.get().graph()));
      notice.getChildren().add(accept);
    }
  }

  private void openSearch(Point2D pixel, Optional<PinId> wireTo) {
    closeSearch();
    framing = false;
    state.notice.set(Optional.empty());
    Point2D point = state.view.get().toCanvas(pixel);
    SearchBox box =
        new SearchBox(
            Offer.all(document.graph(), document.home().catalog()),
            offer -> add(offer, point, wireTo),
            this::closeSearch);
    search = box;
    searchPixel = pixel;
    getChildren().add(box);
    box.applyCss();
    box.requestFocus();
    box.focusWithinProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused && box.equals(search) && getScene().getWindow().isFocused()) {
                dropSearch();
              }
            });
  }

  private void closeSearch() {
    dropSearch();
    requestFocus();
  }

  private void dropSearch() {
    SearchBox closing = search;
    search = null;
    getChildren().remove(closing);
  }

  private void add(Offer offer, Point2D point, Optional<PinId> wireTo) {
    closeSearch();
    String id = offer.freshId(document.graph(), random);
    int shift = wireTo.filter(PinId::isInput).isPresent() ? Face.WIDTH : 0;
    Position at = new Position((int) point.getX() - shift, (int) point.getY() - Face.HEADER / 2);
    String label = "Add " + offer.title();
    Graph added = offer.addTo(document.graph(), id, at);
    Graph framed =
        diagram()
            .frameAt(point)
            .map(frame -> FrameEdits.enclose(added, frame.id(), List.of(id)))
            .orElse(added);
    NodeCatalog catalog = document.home().catalog();
    document.adjust(
        label,
        wireTo.isEmpty() ? Insertion.settle(Layers.splice(framed, catalog, id), id) : framed);
    if (wireTo.flatMap(diagram()::pin).isPresent()) {
      Plug plug = new Plug(document.graph(), catalog, diagram(), wireTo.orElseThrow(), "");
      plug.firstFit(diagram().box(id).orElseThrow().face())
          .ifPresent(pin -> document.adjust(label, plug.into(pin.id()).orElseThrow()));
    }
    document.settle();
    document.select(List.of(id));
    NodeBox box = diagram().box(id).orElseThrow();
    if (!box.touches(view().area(Point2D.ZERO, new Point2D(getWidth(), getHeight())))) {
      state.view.set(View.centring(box.bounds(), getWidth(), getHeight(), view().zoom()));
    }
  }
}
