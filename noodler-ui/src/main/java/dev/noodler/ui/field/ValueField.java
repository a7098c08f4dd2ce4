package dev.noodler.ui.field;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Edits a scalar, vector, matrix or colour, with a slider for a scalar that has a range. */
public final class ValueField extends VBox {
  private final Type.Numeric type;
  private final Changes<Value> changes;
  private final List<Consumer<Value>> displays = new ArrayList<>();
  private final Slider slider = new Slider();
  private Value value;

  /** Whether the controls are being told the value, which is then no news. */
  private boolean showing;

  /** A field for one type; {@code color} asks for a swatch that opens the chooser. */
  public ValueField(Type.Numeric type, boolean color, Changes<Value> changes) {
    this.type = type;
    this.changes = changes;
    value = Value.of(type, 0);
    getStyleClass().add("value-field");
    if (color && (type.equals(Type.FLOAT3) || type.equals(Type.FLOAT4))) {
      ColorField field = new ColorField(type, changes);
      displays.add(field::show);
      getChildren().add(field);
    } else {
      addNumbers();
    }
  }

  private void addNumbers() {
    int columns = type instanceof Type.Matrix matrix ? matrix.columns() : type.size();
    for (int first = 0; first < type.size(); first += columns) {
      HBox row = new HBox();
      row.getStyleClass().add("components");
      IntStream.range(first, first + columns)
          .mapToObj(this::component)
          .forEach(row.getChildren()::add);
      getChildren().add(row);
    }
    if (type.size() == 1 && type.scalar() != Scalar.BOOL) {
      addSlider((HBox) getChildren().get(0));
    }
  }

  /** Shows a value of this field's type. */
  public void show(Value newValue, @Nullable Range range) {
    showing = true;
    value = newValue;
    boolean ranged = range != null && range.min() < range.max();
    slider.setVisible(ranged);
    if (range != null && ranged) {
      slider.setMin(range.min());
      slider.setMax(range.max());
      slider.setValue(value.get(0));
    }
    displays.forEach(display -> display.accept(newValue));
    showing = false;
  }

  private Control component(int index) {
    Changes<Double> part = changes.ofPart(number -> with(index, number));
    if (type.scalar() == Scalar.BOOL) {
      CheckBox box = new CheckBox();
      box.setOnAction(event -> part.set(box.isSelected() ? 1.0 : 0.0));
      displays.add(shown -> box.setSelected(shown.get(index) != 0));
      return box;
    }
    NumberField field = new NumberField(type.scalar().isInteger(), part);
    HBox.setHgrow(field, type.size() == 1 ? Priority.SOMETIMES : Priority.ALWAYS);
    displays.add(shown -> field.show(shown.get(index)));
    return field;
  }

  private Value with(int index, double number) {
    double allowed = type.scalar() == Scalar.UINT ? Math.max(0, number) : number;
    return Value.generate(type, i -> i == index ? allowed : value.get(i));
  }

  private void addSlider(HBox row) {
    HBox.setHgrow(slider, Priority.ALWAYS);
    slider.setSkin(new ProgressSliderSkin(slider));
    slider.getStyleClass().add(Styles.SMALL);
    slider.setFocusTraversable(false);
    slider.managedProperty().bind(slider.visibleProperty());
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (!showing) {
                double number = Numbers.tidy(now.doubleValue(), slider.getMax() - slider.getMin());
                changes
                    .adjust()
                    .accept(with(0, type.scalar().isInteger() ? Math.rint(number) : number));
              }
            });
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> changes.settle().run());
    slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> changes.settle().run());
    row.getChildren().add(0, slider);
  }
}
