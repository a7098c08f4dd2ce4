package dev.noodler.ui.chrome;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Rectangle;

/** Noodler's mark: a wire between two pins. */
public final class Logo {
  private static final double DRAWN_SIZE = 32;

  private Logo() {}

  /** Pictures for a window's icon, in the colours of these style sheets. */
  public static List<Image> icons(List<String> styleSheets) {
    SnapshotParameters clear = new SnapshotParameters();
    clear.setFill(Color.TRANSPARENT);
    List<Image> icons = new ArrayList<>();
    for (int size : List.of(32, 128)) {
      Group logo = of(size);
      new Scene(new Group(logo)).getStylesheets().addAll(styleSheets);
      icons.add(logo.snapshot(clear, null));
    }
    return icons;
  }

  static Group of(double size) {
    Rectangle plate = new Rectangle(DRAWN_SIZE, DRAWN_SIZE);
    plate.getStyleClass().add("plate");
    CubicCurve wire = new CubicCurve(8, 22, 22, 22, 10, 10, 24, 10);
    wire.getStyleClass().add("wire");
    Group drawing = new Group(plate, wire, pin(8, 22), pin(24, 10));
    drawing.getStyleClass().add("logo");
    drawing.setScaleX(size / DRAWN_SIZE);
    drawing.setScaleY(size / DRAWN_SIZE);
    return new Group(drawing);
  }

  private static Circle pin(double x, double y) {
    Circle pin = new Circle(x, y, 3.8);
    pin.getStyleClass().add("pin");
    return pin;
  }
}
