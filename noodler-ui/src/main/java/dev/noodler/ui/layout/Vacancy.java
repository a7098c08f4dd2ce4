package dev.noodler.ui.layout;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Diagram;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;

/** Finds room for a new node among the others. */
public final class Vacancy {
  /** How many steps up and down it looks before it gives up. */
  private static final int REACH = 40;

  private static final int STEP = 20;

  private final Diagram diagram;
  private final List<Rectangle2D> claimed = new ArrayList<>();

  public Vacancy(Diagram diagram) {
    this.diagram = diagram;
  }

  /** The nearest free place above or below a wanted one, which then counts as taken. */
  public Position claim(Position wanted, int width, int height) {
    Rectangle2D area =
        IntStream.range(0, 2 * REACH)
            .map(i -> (i % 2 == 0 ? -STEP : STEP) * ((i + 1) / 2))
            .mapToObj(shift -> new Rectangle2D(wanted.x(), wanted.y() + shift, width, height))
            .filter(this::isFree)
            .findFirst()
            .orElse(new Rectangle2D(wanted.x(), wanted.y(), width, height));
    claimed.add(area);
    return new Position(wanted.x(), (int) area.getMinY());
  }

  private boolean isFree(Rectangle2D area) {
    Rectangle2D padded =
        new Rectangle2D(
            area.getMinX(),
            area.getMinY() - Spacing.LEAST_DOWN,
            area.getWidth(),
            area.getHeight() + 2 * Spacing.LEAST_DOWN);
    return diagram.boxesIn(padded).isEmpty() && claimed.stream().noneMatch(area::intersects);
  }
}
