package dev.noodler.ui.field;

import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;

/**
 * A square of saturation and brightness over strips for hue and alpha, with the colour in hex and
 * how many stops brighter than that it is.
 */
final class ColorChooser extends VBox {
  /** The end of the slider. More can be typed. */
  private static final int SLIDER_STOPS = 8;

  /** Well inside what a 32-bit float holds. */
  private static final int MOST_STOPS = 30;

  private final Pane square = area("square");
  private final Pane strip = area("strip");
  private final Pane alphaStrip = area("alpha");
  private final Region tint = new Region();
  private final Region fade = new Region();
  private final TextEntry<TextField> hex = new TextEntry<>(new TextField(), this::enterHex);
  private final ValueField intensity;
  private final Type type;
  private final Changes<Value> changes;

  // Kept apart from the colour, which has no hue when it is grey and no saturation when black.
  private double hue;
  private double saturation;
  private double brightness;
  private double stops;

  /** What was last shown or chosen. When it comes back, the knobs stay where they were put. */
  private Value value;

  /** A chooser for a {@code float3} or a {@code float4}. */
  ColorChooser(Type type, Changes<Value> changes) {
    this.type = type;
    this.changes = changes;
    value = Value.of(type, 0);
    intensity =
        new ValueField(
            Type.FLOAT,
            false,
            new Changes<>(entered -> setStops(entered.get(0)), changes.settle()));
    intensity.getStyleClass().add("intensity");
    hex.control().getStyleClass().add("hex");
    getStyleClass().add("color-chooser");
    getChildren().addAll(new StackPane(tint, square), strip);
    if (type.size() == 4) {
      StackPane layers = new StackPane(fade, alphaStrip);
      layers.getStyleClass().add("checkered");
      getChildren().add(layers);
    }
    getChildren().add(numbers());
    onPointer(
        square,
        point -> {
          saturation = point.getX();
          brightness = 1 - point.getY();
          choose();
        });
    onPointer(
        strip,
        point -> {
          hue = 360 * point.getX();
          choose();
        });
    onPointer(
        alphaStrip,
        point ->
            report(
                Value.generate(type, i -> i < 3 ? value.get(i) : Numbers.tidy(point.getX(), 1))));
  }

  void show(Value color) {
    if (!color.equals(value)) {
      value = color;
      take(LinearColor.of(color).display());
      stops = Math.log(LinearColor.of(color).intensity()) / Math.log(2);
    }
    refresh();
  }

  private HBox numbers() {
    hex.control().setTooltip(new Tooltip("The sRGB colour, as a paint program writes it."));
    Label label = new Label("Stops");
    label.setMinWidth(USE_PREF_SIZE);
    label.setTooltip(new Tooltip("HDR intensity: each stop doubles the light."));
    HBox.setHgrow(intensity, Priority.ALWAYS);
    HBox row = new HBox(hex.control(), label, intensity);
    row.getStyleClass().add("numbers");
    return row;
  }

  private void enterHex(String text) {
    LinearColor.parseHex(text)
        .ifPresent(
            display -> {
              take(display);
              choose();
              changes.settle().run();
            });
  }

  private void setStops(double entered) {
    stops = Math.max(-MOST_STOPS, Math.min(MOST_STOPS, entered));
    choose();
  }

  private void take(Color display) {
    hue = display.getSaturation() > 0 ? display.getHue() : hue;
    saturation = display.getSaturation();
    brightness = display.getBrightness();
  }

  private void choose() {
    LinearColor color = LinearColor.of(Color.hsb(hue, saturation, brightness), Math.pow(2, stops));
    double[] channels = {color.red(), color.green(), color.blue()};
    report(Value.generate(type, i -> i < 3 ? Numbers.significant(channels[i]) : value.get(i)));
  }

  private void report(Value chosen) {
    value = chosen;
    refresh();
    changes.adjust().accept(chosen);
  }

  private void onPointer(Pane area, Consumer<Point2D> choose) {
    EventHandler<MouseEvent> handler =
        event ->
            choose.accept(
                new Point2D(
                    share(event.getX(), area.getWidth()), share(event.getY(), area.getHeight())));
    area.setOnMousePressed(handler);
    area.setOnMouseDragged(handler);
    area.setOnMouseReleased(event -> changes.settle().run());
    area.layoutBoundsProperty().subscribe((before, now) -> refresh());
  }

  private void refresh() {
    Color display = Color.hsb(hue, saturation, brightness);
    tint.setBackground(Background.fill(Color.hsb(hue, 1, 1)));
    hex.show(LinearColor.hex(display));
    intensity.show(Value.floats(Math.rint(stops * 100) / 100), new Range(0, SLIDER_STOPS));
    placeKnob(square, saturation, 1 - brightness);
    placeKnob(strip, hue / 360, 0.5);
    if (type.size() == 4) {
      fade.setBackground(
          Background.fill(
              LinearColor.gradient(
                  IntStream.of(0, 1)
                      .mapToObj(alpha -> Value.generate(type, i -> i < 3 ? value.get(i) : alpha))
                      .toList())));
      placeKnob(alphaStrip, share(value.get(3), 1), 0.5);
    }
  }

  private static void placeKnob(Pane area, double x, double y) {
    area.getChildren().get(0).setTranslateX(x * area.getWidth());
    area.getChildren().get(0).setTranslateY(y * area.getHeight());
  }

  private static Pane area(String styleClass) {
    Circle knob = new Circle(5);
    knob.getStyleClass().add("knob");
    knob.setManaged(false);
    Pane area = new Pane(knob);
    area.getStyleClass().add(styleClass);
    return area;
  }

  private static double share(double part, double whole) {
    return Math.max(0, Math.min(1, part / whole));
  }
}
