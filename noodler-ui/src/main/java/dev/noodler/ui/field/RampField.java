package dev.noodler.ui.field;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.ramp.Picked;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.Polyline;

/**
 * A gradient bar or a curve plot. Drag a knob to move it, click to add one, right-click to remove.
 * The arrow keys then move the selected one, and Delete removes it.
 */
public final class RampField extends Region {
  private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
  private static final int SAMPLES = 200;
  private static final int GRID = 4;
  private static final double NUDGE = 0.01;

  /** In pixels, how near a knob a press must be. */
  private static final double REACH = 9;

  private final Changes<Picked> changes;
  private final Region well = new Region();
  private final Region bar = new Region();
  private final Path grid = new Path();
  private final Group lines = new Group();
  private final Label top = new Label();
  private final Label end = new Label();
  private final Group knobs = new Group();
  private Picked picked;

  /**
   * What the edges stand for. They hold still during a drag, or the knob would flee the pointer.
   */
  private Range places;

  private Range heights;
  private boolean dragging;

  /** Which number of the picked key is in hand, where a curve has several. */
  private int channel;

  public RampField(Picked initial, Changes<Picked> changes) {
    this.changes = changes;
    picked = initial;
    places = initial.ramp().places();
    heights = initial.ramp().heights();
    getStyleClass().addAll("ramp-field", initial.ramp().isGradient() ? "gradient" : "curve");
    well.getStyleClass().add("well");
    grid.getStyleClass().add("grid");
    for (int i = 0; i < plotted(); i++) {
      Polyline line = new Polyline();
      line.getStyleClass().addAll("line", plotted() == 1 ? "only" : "axis" + i);
      lines.getChildren().add(line);
    }
    List.of(top, end).forEach(label -> label.getStyleClass().add("scale"));
    getChildren().addAll(well, bar, grid, top, end, lines, knobs);
    getChildren().forEach(part -> part.setManaged(false));
    setOnMousePressed(this::press);
    setOnMouseDragged(this::drag);
    setOnKeyPressed(this::key);
    setOnMouseReleased(
        event -> {
          dragging = false;
          changes.settle().run();
          show(picked);
        });
  }

  public void show(Picked now) {
    picked = now;
    if (!dragging) {
      places = now.ramp().places();
      heights = now.ramp().heights();
    }
    List<Stops.Stop> stops = now.ramp().stops().stops();
    // The knobs stay while their number does, and ignore the pointer, so none is taken from under
    // it.
    if (knobs.getChildren().size() != stops.size() * plotted()) {
      knobs
          .getChildren()
          .setAll(Stream.generate(RampField::knob).limit((long) stops.size() * plotted()).toList());
    }
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    Rectangle2D area = area();
    for (Region part : List.of(well, bar)) {
      part.resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    }
    List<Value> samples = picked.ramp().samples(places, SAMPLES);
    if (picked.ramp().isGradient()) {
      bar.setBackground(Background.fill(LinearColor.gradient(samples)));
    } else {
      plot(samples, area);
    }
    List<Stops.Stop> stops = picked.ramp().stops().stops();
    for (int i = 0; i < knobs.getChildren().size(); i++) {
      Circle knob = (Circle) knobs.getChildren().get(i);
      knob.setCenterX(centre(i).getX());
      knob.setCenterY(centre(i).getY());
      knob.pseudoClassStateChanged(SELECTED, i == picked.index() * plotted() + channel);
      if (picked.ramp().isGradient()) {
        knob.setFill(LinearColor.of(stops.get(i).value()).display());
      }
    }
  }

  /** How many knobs a stop has. */
  private int plotted() {
    return picked.ramp().isGradient() ? 1 : picked.ramp().channels();
  }

  private void plot(List<Value> samples, Rectangle2D area) {
    for (int line = 0; line < plotted(); line++) {
      List<Double> points = new ArrayList<>();
      for (int i = 0; i < SAMPLES; i++) {
        points.add(area.getMinX() + area.getWidth() * i / (SAMPLES - 1));
        points.add(y(samples.get(i).get(line)));
      }
      ((Polyline) lines.getChildren().get(line)).getPoints().setAll(points);
    }
    top.setText(Numbers.format(heights.max()));
    end.setText(Numbers.format(places.max()));
    List.of(top, end).forEach(Label::autosize);
    top.relocate(area.getMinX(), area.getMinY());
    end.relocate(area.getMaxX() - end.getWidth(), area.getMaxY() - end.getHeight());
    double span = picked.ramp().end();
    List<PathElement> rules = new ArrayList<>();
    for (int i = 0; i <= GRID; i++) {
      double x = Math.floor(x(span * i / GRID)) + 0.5;
      double y = Math.floor(y((double) i / GRID)) + 0.5;
      rules.addAll(
          List.of(
              new MoveTo(x, y(0)),
              new LineTo(x, y(1)),
              new MoveTo(x(0), y),
              new LineTo(x(span), y)));
    }
    grid.getElements().setAll(rules);
  }

  /** These keys would otherwise move or delete the whole node. */
  private void key(KeyEvent event) {
    KeyCode key = event.getCode();
    if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
      changes.set(picked.removed());
    } else if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
      changes.set(picked.movedTo(nudged(picked.stop().at(), key == KeyCode.RIGHT)));
    } else if (key.isArrowKey() && !picked.ramp().isGradient()) {
      changes.set(
          withHeight(picked, nudged(picked.stop().value().get(channel), key == KeyCode.UP)));
    } else if (key == KeyCode.ESCAPE || key == KeyCode.ENTER) {
      fireEvent(new Event(TextEntry.DONE));
    } else if (!key.isArrowKey()) {
      return;
    }
    event.consume();
  }

  private static double nudged(double number, boolean up) {
    return Numbers.tidy(number + (up ? NUDGE : -NUDGE), 1);
  }

  private void press(MouseEvent event) {
    requestFocus();
    event.consume();
    Point2D pixel =
        new Point2D(event.getX(), picked.ramp().isGradient() ? area().getMaxY() : event.getY());
    Optional<Integer> knob =
        IntStream.range(0, knobs.getChildren().size())
            .boxed()
            .filter(i -> centre(i).distance(pixel) <= REACH)
            .min(Comparator.comparingDouble(i -> centre(i).distance(pixel)));
    Optional<Picked> near = knob.map(i -> new Picked(picked.ramp(), i / plotted()));
    channel = knob.map(i -> i % plotted()).orElseGet(() -> nearestLine(event));
    dragging = event.getButton() == MouseButton.PRIMARY;
    if (dragging) {
      changes.adjust().accept(near.orElseGet(() -> lifted(picked.added(place(event)), event)));
    } else if (event.getButton() == MouseButton.SECONDARY) {
      near.map(Picked::removed).ifPresent(changes.adjust());
    }
  }

  private void drag(MouseEvent event) {
    if (dragging && !event.isStillSincePress()) {
      changes.adjust().accept(lifted(picked.movedTo(place(event)), event));
    }
  }

  /** A curve's key takes the pointer's height too. */
  private Picked lifted(Picked key, MouseEvent event) {
    return key.ramp().isGradient()
        ? key
        : withHeight(key, along(heights, (area().getMaxY() - event.getY()) / area().getHeight()));
  }

  private Picked withHeight(Picked key, double height) {
    Value old = key.stop().value();
    return key.withValue(Value.generate(old.type(), i -> i == channel ? height : old.get(i)));
  }

  private int nearestLine(MouseEvent event) {
    Value there = picked.ramp().at(place(event));
    return IntStream.range(0, plotted())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(y(there.get(i)) - event.getY())))
        .orElseThrow();
  }

  private double place(MouseEvent event) {
    return along(places, (event.getX() - area().getMinX()) / area().getWidth());
  }

  private Point2D centre(int knob) {
    Stops.Stop stop = picked.ramp().stops().stops().get(knob / plotted());
    return new Point2D(
        x(stop.at()),
        picked.ramp().isGradient() ? area().getMaxY() : y(stop.value().get(knob % plotted())));
  }

  private double x(double place) {
    return area().getMinX()
        + area().getWidth() * (place - places.min()) / (places.max() - places.min());
  }

  private double y(double height) {
    return area().getMaxY()
        - area().getHeight() * (height - heights.min()) / (heights.max() - heights.min());
  }

  private Rectangle2D area() {
    return new Rectangle2D(
        snappedLeftInset(),
        snappedTopInset(),
        Math.max(1, getWidth() - snappedLeftInset() - snappedRightInset()),
        Math.max(1, getHeight() - snappedTopInset() - snappedBottomInset()));
  }

  private static double along(Range range, double share) {
    double span = range.max() - range.min();
    return Numbers.tidy(range.min() + span * Math.max(0, Math.min(1, share)), span);
  }

  private static Circle knob() {
    Circle knob = new Circle(5.5);
    knob.getStyleClass().add("knob");
    knob.setMouseTransparent(true);
    return knob;
  }
}
