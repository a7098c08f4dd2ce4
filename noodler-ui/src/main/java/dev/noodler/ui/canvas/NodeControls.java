package dev.noodler.ui.canvas;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Cell;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Readout;
import dev.noodler.ui.field.ColorPopup;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Works the values, the stage badge and the thumbnail of the node under the pointer. */
final class NodeControls {
  private record Click(Runnable action) implements Gesture {
    @Override
    public void drag(Point2D pixel) {}

    @Override
    public void click(Point2D pixel) {
      action.run();
    }
  }

  private static final List<Optional<Stage>> STAGES =
      List.of(Optional.empty(), Optional.of(Stage.VERTEX), Optional.of(Stage.FRAGMENT));
  private static final List<String> STAGE_NAMES =
      List.of("Let the Compiler Choose", "Run per Vertex", "Run per Fragment");

  private final Node canvas;
  private final CanvasState state;
  private final Insight insight;
  private final NumberEntry entry;
  private final ContextMenu menu = new ContextMenu();
  private boolean shiftDown;

  NodeControls(Node canvas, CanvasState state, Insight insight) {
    this.canvas = canvas;
    this.state = state;
    this.insight = insight;
    entry = new NumberEntry(canvas);
    state.view.subscribe(view -> entry.close());
    canvas.addEventFilter(MouseEvent.ANY, event -> shiftDown = event.isShiftDown());
    canvas.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          menu.hide();
          entry.close();
        });
    canvas.addEventHandler(
        MouseEvent.MOUSE_MOVED, event -> canvas.setCursor(cursorAt(pixel(event))));
    // A thumbnail is much of its node, so a drag on it moves the node, and only a click previews.
    canvas.addEventHandler(MouseEvent.MOUSE_CLICKED, this::preview);
  }

  /** Belongs over the canvas, at the same corner. */
  Node layer() {
    return entry.node();
  }

  /** What a press of the main button begins, if it is on a value or a badge. */
  Optional<Gesture> press(Point2D pixel) {
    return valueAt(pixel)
        .map(value -> press(value, pixel))
        .or(() -> badgeAt(pixel).map(box -> new Click(() -> chooseStage(box))));
  }

  /** What to say while the pointer rests on a badge. */
  Optional<String> describe(Point2D pixel) {
    return badgeAt(pixel)
        .map(
            box ->
                Stream.of(
                        Scenery.badge(state, insight, box).stream().map(Badge::reason),
                        Look.OfNode.problemsAt(state.problemsOf(box.id()), Badge.SETTING).stream()
                            .map(Diagnostic::message),
                        Stream.of("Click to choose its stage."))
                    .flatMap(lines -> lines)
                    .collect(Collectors.joining("\n")));
  }

  private Gesture press(CellValue value, Point2D pixel) {
    state.document.select(List.of(value.node()));
    Cell cell = value.cell();
    Rectangle2D area = state.diagram.get().box(value.node()).orElseThrow().place(cell.area());
    if (cell.value() instanceof Readout.Numbers numbers) {
      double number = numbers.value().get(cell.component());
      if (numbers.isSwitch()) {
        return new Click(() -> value.changesIn(numbers).set(1 - number));
      }
      Point2D middle = state.view.get().toPixel(Areas.centre(area));
      return new ScrubGesture(
          value,
          numbers,
          pixel,
          () -> shiftDown,
          () -> entry.open(middle, number, value.changesIn(numbers)::set));
    }
    if (cell.value() instanceof Readout.Choice choice) {
      List<String> names = choice.names().stream().map(Labels::title).toList();
      return new Click(
          () ->
              offer(area, names, choice.index(), i -> value.changes().set(Value.of(Type.INT, i))));
    }
    Value color = ((Readout.Swatch) cell.value()).color();
    return new Click(() -> ColorPopup.open(canvas, below(area), color, value.changes()));
  }

  private void chooseStage(NodeBox box) {
    Optional<Stage> forced = state.document.graph().node(box.id()).flatMap(Badge::forced);
    offer(
        box.badge().orElseThrow(),
        STAGE_NAMES,
        STAGES.indexOf(forced),
        index -> force(box.id(), STAGES.get(index)));
  }

  private void force(String id, Optional<Stage> stage) {
    if (state.document.graph().nodes().containsKey(id)) {
      state.document.edit(
          "Set Stage",
          Edits.change(
              state.document.graph(),
              id,
              node ->
                  stage
                      .map(chosen -> node.withSetting(Badge.SETTING, Keywords.of(chosen)))
                      .orElseGet(() -> node.withoutSetting(Badge.SETTING))));
    }
  }

  private void offer(Rectangle2D under, List<String> names, int current, IntConsumer onChoice) {
    menu.getItems().clear();
    for (String name : names) {
      int index = menu.getItems().size();
      RadioMenuItem item = new RadioMenuItem(name);
      item.setMnemonicParsing(false);
      item.setSelected(index == current);
      item.setOnAction(event -> onChoice.accept(index));
      menu.getItems().add(item);
    }
    Point2D corner = below(under);
    menu.show(canvas, corner.getX(), corner.getY());
  }

  private void preview(MouseEvent event) {
    boolean plain = !event.isShiftDown() && !event.isShortcutDown() && !event.isAltDown();
    if (plain && event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
      thumbnailAt(pixel(event))
          .ifPresent(
              box ->
                  box.face()
                      .output("")
                      .ifPresentOrElse(
                          pin -> insight.probe().toggle(box.id(), pin.id().name()),
                          insight.probe()::clear));
    }
  }

  private Cursor cursorAt(Point2D pixel) {
    Optional<Readout> value = valueAt(pixel).map(found -> found.cell().value());
    if (value.orElse(null) instanceof Readout.Numbers numbers && !numbers.isSwitch()) {
      return Cursor.H_RESIZE;
    }
    return value.isPresent() || badgeAt(pixel).isPresent() || thumbnailAt(pixel).isPresent()
        ? Cursor.HAND
        : Cursor.DEFAULT;
  }

  private Optional<CellValue> valueAt(Point2D pixel) {
    Point2D point = state.view.get().toCanvas(pixel);
    return state
        .boxAt(pixel)
        .filter(box -> detail() == Detail.FULL)
        .flatMap(
            box -> box.cellAt(point).map(cell -> new CellValue(state.document, box.id(), cell)));
  }

  private Optional<NodeBox> thumbnailAt(Point2D pixel) {
    Point2D point = state.view.get().toCanvas(pixel);
    return state
        .boxAt(pixel)
        .filter(box -> detail() == Detail.FULL)
        .filter(box -> box.thumbnail().filter(area -> area.contains(point)).isPresent());
  }

  private Optional<NodeBox> badgeAt(Point2D pixel) {
    if (detail() != Detail.FULL || state.boxAt(pixel).isPresent()) {
      return Optional.empty();
    }
    Point2D point = state.view.get().toCanvas(pixel);
    return state
        .stacked(new Rectangle2D(point.getX(), point.getY(), 1, NodeBox.BADGE.getHeight() + 1))
        .stream()
        .filter(box -> box.badge().filter(area -> area.contains(point)).isPresent())
        .filter(box -> Scenery.badge(state, insight, box).isPresent())
        .reduce((back, front) -> front);
  }

  /** The point on the screen at an area's lower left corner. */
  private Point2D below(Rectangle2D area) {
    return canvas.localToScreen(
        state.view.get().toPixel(new Point2D(area.getMinX(), area.getMaxY() + 2)));
  }

  private Detail detail() {
    return Detail.at(state.view.get().zoom());
  }

  private static Point2D pixel(MouseEvent event) {
    return new Point2D(event.getX(), event.getY());
  }
}
