package dev.noodler.ui.timeline;

import dev.noodler.ui.effect.Census;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.Pane;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.VLineTo;

/** An emitter's bar. It lies where the emitter has particles, and its height shows how many. */
final class Track extends Pane {
  private static final double MARGIN = 3;

  private final Ruler ruler;
  private final javafx.scene.shape.Path bars = new javafx.scene.shape.Path();
  private final Polygon counts = new Polygon();
  private Census.Counts shown = Census.Counts.NONE;

  Track(Ruler ruler) {
    this.ruler = ruler;
    getStyleClass().add("track");
    bars.getStyleClass().add("bars");
    counts.getStyleClass().add("counts");
    getChildren().addAll(bars, counts);
    getChildren().forEach(part -> part.setManaged(false));
    setMinWidth(0);
    setPrefWidth(0);
    ruler.scrubFrom(this);
  }

  void show(Census.Counts now) {
    shown = now;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    List<Integer> live = shown.live();
    double floor = getHeight() - MARGIN;
    double rise = (floor - MARGIN) / Math.max(1, shown.most());
    List<Double> points = new ArrayList<>(List.of(0.0, floor));
    List<PathElement> outline = new ArrayList<>();
    double from = 0;
    for (int i = 0; i < live.size(); i++) {
      double x = ruler.x(i * shown.step());
      points.addAll(List.of(x, floor - rise * live.get(i)));
      if (live.get(i) == 0) {
        from = x;
      } else if (i == live.size() - 1 || live.get(i + 1) == 0) {
        outline.addAll(
            List.of(
                new MoveTo(from, MARGIN),
                new HLineTo(x),
                new VLineTo(floor),
                new HLineTo(from),
                new ClosePath()));
      }
    }
    points.addAll(List.of(points.get(points.size() - 2), floor));
    counts.getPoints().setAll(points);
    bars.getElements().setAll(outline);
  }
}
