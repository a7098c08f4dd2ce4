package dev.noodler.ui.layout;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import java.util.ArrayList;
import java.util.List;

/** How hard a layout is to read, counted in wire crossings. */
final class Clutter {
  /** The canvas of a laptop's window, in pixels. */
  private static final double SCREEN_WIDTH = 1150;

  private static final double SCREEN_HEIGHT = 640;

  private static final double PER_SCREEN_OF_ZOOM = 24;
  private static final double PER_SCREEN_OF_SIDE = 6;
  private static final double PER_SWAPPED_PAIR = 5;
  private static final double PER_HIDDEN_WIRE = 7;
  private static final double PER_STEEPNESS = 0.12;
  private static final double PER_BACKWARD_WIRE = 8;
  private static final double PER_UNIT_OF_WIRE = 1 / 400.0;
  private static final int SAMPLES = 24;

  /** A wire this near a node's top or bottom seems to touch it. */
  private static final int BERTH = 5;

  private static final int NEIGHBOURING_PINS = 2 * Face.ROW;

  private record Line(Position from, Position to) {
    /** Which side of the line a point is on: -1, 0 or 1. */
    int side(Position point) {
      return Long.signum(
          ((long) to.x() - from.x()) * (point.y() - from.y())
              - ((long) to.y() - from.y()) * (point.x() - from.x()));
    }

    boolean crosses(Line other) {
      return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
    }

    /** Whether both go to neighbouring pins, from sources that are in the opposite order. */
    boolean swapsWith(Line other) {
      return to.x() == other.to.x()
          && Math.abs(to.y() - other.to.y()) <= NEIGHBOURING_PINS
          && Integer.signum(to.y() - other.to.y()) * Integer.signum(from.y() - other.from.y()) < 0;
    }

    /** Whether it passes behind an area when drawn as a curve that is level at both ends. */
    boolean passesBehind(Sheet.Area area) {
      if (Math.max(from.x(), to.x()) <= area.x()
          || Math.min(from.x(), to.x()) >= area.right()
          || Math.max(from.y(), to.y()) < area.y() - BERTH
          || Math.min(from.y(), to.y()) > area.bottom() + BERTH) {
        return false;
      }
      for (int i = 1; i < SAMPLES; i++) {
        double t = (double) i / SAMPLES;
        double x = from.x() + (to.x() - from.x()) * t * (1.5 - t * (1.5 - t));
        double y = from.y() + (to.y() - from.y()) * t * t * (3 - 2 * t);
        if (x > area.x() && x < area.right() && y > area.y() - BERTH && y < area.bottom() + BERTH) {
          return true;
        }
      }
      return false;
    }

    /** How far its slope is past that at which neighbouring wires run together. */
    double steepness() {
      return Math.max(
          0,
          Math.abs(to.y() - from.y()) / (double) Math.max(Spacing.ACROSS, to.x() - from.x()) - 2);
    }

    double length() {
      double run = to.x() - from.x();
      double rise = to.y() - from.y();
      return Math.sqrt(run * run + rise * rise);
    }
  }

  private Clutter() {}

  static double of(Sheet sheet, List<Position> places) {
    Sheet.Area bounds = sheet.bounds(places);
    double across = bounds.width() / SCREEN_WIDTH;
    double down = bounds.height() / (SCREEN_HEIGHT * sheet.share());
    double cost =
        PER_SCREEN_OF_ZOOM * sheet.share() * Math.max(across, down)
            + PER_SCREEN_OF_SIDE * (across + down);
    List<Sheet.Area> solids = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Position place = places.get(i);
      sheet.blocks().get(i).solids().forEach(solid -> solids.add(solid.from(place)));
    }
    List<Line> earlier = new ArrayList<>();
    for (Sheet.Edge edge : sheet.edges()) {
      Line line = new Line(edge.from().in(places), edge.to().in(places));
      for (Line other : earlier) {
        cost += line.swapsWith(other) ? PER_SWAPPED_PAIR : line.crosses(other) ? 1 : 0;
      }
      for (Sheet.Area solid : solids) {
        cost += line.passesBehind(solid) ? PER_HIDDEN_WIRE : 0;
      }
      cost += line.to().x() < line.from().x() ? PER_BACKWARD_WIRE : 0;
      cost += PER_UNIT_OF_WIRE * line.length() + PER_STEEPNESS * line.steepness();
      earlier.add(line);
    }
    return cost;
  }
}
