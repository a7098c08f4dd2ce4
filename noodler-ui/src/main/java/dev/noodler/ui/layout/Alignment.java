package dev.noodler.ui.layout;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.NodeBox;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Ways to line some nodes up. */
public enum Alignment {
  LEFT,
  RIGHT,
  TOP,
  BOTTOM,
  /** Equal gaps from left to right. */
  ACROSS,
  /** Equal gaps from top to bottom. */
  DOWN;

  /** The new places of nodes. Where lining up would pile them on each other, they make room. */
  public Map<String, Position> of(Collection<NodeBox> boxes) {
    boolean movesX = this == LEFT || this == RIGHT || this == ACROSS;
    List<Span> along = spans(boxes, movesX);
    List<Span> other = spans(boxes, !movesX);
    boolean spreads = this == ACROSS || this == DOWN;
    Map<String, Integer> first =
        spreads ? spread(along, gap(movesX)) : flush(along, this == LEFT || this == TOP);
    Map<String, Integer> second = apart(other, spreads ? Integer.MIN_VALUE : gap(!movesX));
    Map<String, Position> places = new HashMap<>();
    first.forEach(
        (id, one) -> {
          int two = requireNonNull(second.get(id));
          places.put(id, movesX ? new Position(one, two) : new Position(two, one));
        });
    return places;
  }

  /** A node's extent along one axis. */
  private record Span(String id, int start, int size) {
    int end() {
      return start + size;
    }
  }

  private static int gap(boolean horizontal) {
    return horizontal ? Spacing.BESIDE : Spacing.DOWN;
  }

  private static List<Span> spans(Collection<NodeBox> boxes, boolean horizontal) {
    return boxes.stream()
        .map(
            box ->
                horizontal
                    ? new Span(box.id(), box.at().x(), (int) box.bounds().getWidth())
                    : new Span(box.id(), box.at().y(), (int) box.bounds().getHeight()))
        .sorted(Comparator.comparingInt(Span::start).thenComparing(Span::id))
        .toList();
  }

  private static Map<String, Integer> flush(List<Span> spans, boolean atStart) {
    int start = spans.stream().mapToInt(Span::start).min().orElse(0);
    int end = spans.stream().mapToInt(Span::end).max().orElse(0);
    return spans.stream()
        .collect(Collectors.toMap(Span::id, span -> atStart ? start : end - span.size()));
  }

  private static Map<String, Integer> spread(List<Span> spans, int leastGap) {
    double next = spans.stream().mapToInt(Span::start).min().orElse(0);
    double room =
        spans.stream().mapToInt(Span::end).max().orElse(0)
            - next
            - spans.stream().mapToInt(Span::size).sum();
    double gap = Math.max(leastGap, room / Math.max(1, spans.size() - 1));
    Map<String, Integer> starts = new HashMap<>();
    for (Span span : spans) {
      starts.put(span.id(), (int) Math.round(next));
      next += span.size() + gap;
    }
    return starts;
  }

  /** Each stays where it is, unless that is less than a gap after the one before. */
  private static Map<String, Integer> apart(List<Span> spans, int gap) {
    Map<String, Integer> starts = new HashMap<>();
    long least = Integer.MIN_VALUE;
    for (Span span : spans) {
      int start = (int) Math.max(span.start(), least);
      starts.put(span.id(), start);
      least = (long) start + span.size() + gap;
    }
    return starts;
  }
}
