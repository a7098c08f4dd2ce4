package dev.noodler.ui.canvas;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** An unseen part of the scene, through which the style sheet gives the canvas its colours. */
final class Palette extends Region {
  private static final StyleablePropertyFactory<Palette> PROPERTIES =
      new StyleablePropertyFactory<>(Region.getClassCssMetaData());

  private final Map<Role, ObservableValue<Color>> colors = new EnumMap<>(Role.class);
  private final Map<String, StyleableProperty<Color>> properties = new HashMap<>();
  private int version;

  Palette(Runnable onChange) {
    getStyleClass().add("canvas-palette");
    setManaged(false);
    for (Role role : Role.values()) {
      String name = role.cssProperty();
      SimpleStyleableObjectProperty<Color> color =
          new SimpleStyleableObjectProperty<>(
              PROPERTIES.createColorCssMetaData(name, palette -> palette.properties.get(name)),
              this,
              name);
      color.subscribe(
          (before, after) -> {
            version++;
            onChange.run();
          });
      colors.put(role, color);
      properties.put(name, color);
    }
  }

  Color get(Role role) {
    return requireNonNull(colors.get(role)).getValue();
  }

  /** Changes whenever a colour does. */
  int version() {
    return version;
  }

  @Override
  public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
    return PROPERTIES.getCssMetaData();
  }
}
