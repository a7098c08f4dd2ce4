package dev.noodler.review.report;

import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A graph as the editor lays it out, in the canvas's units. A {@code role} names one of the
 * canvas's colours, such as {@code header-math}.
 */
public record Sketch(List<Card> cards, List<Cable> cables, List<Panel> panels) {
  /** A rectangle. */
  public record Area(double x, double y, double width, double height) {
    Json json() {
      return numbers(x, y, width, height);
    }
  }

  /**
   * A node. Its parts are placed from its top left corner.
   *
   * @param room where the editor has its thumbnail; may be empty
   */
  public record Card(
      String id,
      String title,
      String role,
      Area area,
      Area room,
      List<Dot> dots,
      List<Word> words) {
    Json json() {
      return Json.object()
          .with("id", id)
          .with("title", title)
          .with("role", role)
          .with("area", area.json())
          .with("room", room.json())
          .with("dots", Json.array(dots.stream().map(it -> at(it.x(), it.y(), it.role()))))
          .with("words", Json.array(words.stream().map(Word::json)));
    }
  }

  /** A pin. */
  public record Dot(double x, double y, String role) {}

  /** How a word is set. */
  public enum Style {
    INPUT,
    OUTPUT,
    VALUE,
    CODE
  }

  /** Text on a node, with the height of its middle. */
  public record Word(double x, double y, String text, Style style) {
    Json json() {
      return at(x, y, text, Keywords.of(style));
    }
  }

  /** A wire, whose control points lie {@code reach} to the side of its ends. */
  public record Cable(double x1, double y1, double x2, double y2, double reach, String role) {
    Json json() {
      return Json.object().with("path", numbers(x1, y1, x2, y2, reach)).with("role", role);
    }
  }

  /** A comment frame. */
  public record Panel(String title, List<String> lines, String role, Area area) {
    Json json() {
      return Json.object()
          .with("title", title)
          .with("lines", Json.array(lines.stream().map(Json::of)))
          .with("role", role)
          .with("area", area.json());
    }
  }

  Json json() {
    return Json.object()
        .with("cards", Json.array(cards.stream().map(Card::json)))
        .with("cables", Json.array(cables.stream().map(Cable::json)))
        .with("panels", Json.array(panels.stream().map(Panel::json)));
  }

  private static Json.Arr numbers(double... values) {
    return Json.array(DoubleStream.of(values).mapToObj(value -> Json.of(Math.rint(value))));
  }

  private static Json at(double x, double y, String... words) {
    return Json.array(
        Stream.concat(numbers(x, y).items().stream(), Stream.of(words).map(Json::of)));
  }
}
