package dev.noodler.ui.field;

import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.Srgb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;

/** A colour as files and shaders hold it: linear, and perhaps brighter than a screen can show. */
public record LinearColor(double red, double green, double blue) {
  /** The first three components of a value. */
  public static LinearColor of(Value value) {
    return new LinearColor(value.get(0), value.get(1), value.get(2));
  }

  /** A paint that runs from left to right through two or more linear RGBA colours. */
  public static LinearGradient gradient(List<Value> colors) {
    List<Stop> stops = new ArrayList<>();
    for (Value color : colors) {
      double opacity = Math.max(0, Math.min(1, color.get(3)));
      stops.add(
          new Stop(
              stops.size() / (colors.size() - 1.0),
              of(color).display().deriveColor(0, 1, 1, opacity)));
    }
    return new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops);
  }

  /** A screen's sRGB colour, made so many times brighter. */
  static LinearColor of(Color display, double intensity) {
    return new LinearColor(
        Srgb.decode(display.getRed()) * intensity,
        Srgb.decode(display.getGreen()) * intensity,
        Srgb.decode(display.getBlue()) * intensity);
  }

  /** A screen's colour as {@code #RRGGBB}. */
  static String hex(Color display) {
    return String.format(
        Locale.ROOT,
        "#%02X%02X%02X",
        Math.round(display.getRed() * 255),
        Math.round(display.getGreen() * 255),
        Math.round(display.getBlue() * 255));
  }

  /** Three or six hex digits, with or without a {@code #}. */
  static Optional<Color> parseHex(String text) {
    return Optional.of(text.strip().replaceFirst("^#", ""))
        .filter(digits -> digits.matches("(\\p{XDigit}{3}){1,2}"))
        .map(digits -> Color.web("#" + digits));
  }

  /** How many times brighter it is than what {@link #display} shows. */
  double intensity() {
    return Math.max(1, Math.max(red, Math.max(green, blue)));
  }

  /** Its sRGB colour, dimmed to fit a screen so that it keeps its hue. */
  public Color display() {
    double intensity = intensity();
    return Color.color(
        encode(red / intensity), encode(green / intensity), encode(blue / intensity));
  }

  private static double encode(double linear) {
    return Math.max(0, Math.min(1, Srgb.encode(linear)));
  }
}
