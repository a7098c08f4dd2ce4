package dev.noodler.ui.thumbnail;

import dev.noodler.codegen.lower.Room;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.WireOrder;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.build.Subject;
import dev.noodler.ui.probe.Swatch;
import dev.noodler.ui.probe.Thumbnails;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings one document's thumbnails up to date, a short step at a time, off the UI thread. */
final class NodePictures {
  /** A step draws no more once it has taken this long. */
  private static final long STEP_NANOS = 6_000_000;

  /**
   * How things stand.
   *
   * @param epoch goes up when a file that nodes read may have changed
   */
  record Order(Subject subject, Set<String> visible, double time, int epoch) {}

  /**
   * What a step did.
   *
   * @param drawn pixels as {@link Swatch} gives them, by node
   * @param dropped nodes that can have no picture now
   * @param done whether only the passing of time can leave more to do
   * @param behind whether some picture is not yet at the order's time
   * @param animated whether a node in sight changes with time
   */
  record Progress(
      Map<String, int[]> drawn,
      Set<String> dropped,
      boolean done,
      boolean behind,
      boolean animated) {}

  private final Sheets sheets = new Sheets();

  /** The time that each picture shows. The one drawn longest ago comes first. */
  private final Map<String, Double> shown = new LinkedHashMap<>();

  private final Set<String> outdated = new HashSet<>();
  private final Set<String> hopeless = new HashSet<>();
  private Set<String> lastEdited = Set.of();
  private @Nullable Order last;

  /** Whether a node is sound and has an output. */
  static boolean canShow(Subject subject, String id) {
    return subject
        .checked()
        .find(id)
        .filter(node -> !node.outputs().isEmpty() && !node.signature().isMaterialOutput())
        .isPresent();
  }

  /** Compiles one sheet, or draws a few pictures. */
  Progress step(Renderer renderer, Order order) {
    catchUp(order);
    Map<String, int[]> drawn = new HashMap<>();
    List<String> homeless = homeless(order);
    if (homeless.isEmpty()) {
      long start = System.nanoTime();
      for (String id : due(order)) {
        draw(renderer, order, id).ifPresent(pixels -> drawn.put(id, pixels));
        if (System.nanoTime() - start > STEP_NANOS) {
          break;
        }
      }
    } else {
      // Neighbours share most of their work, and so belong on one sheet.
      List<String> inOrder =
          new ArrayList<>(WireOrder.upstreamOf(order.subject().graph(), homeless).ids());
      inOrder.retainAll(Set.copyOf(homeless));
      String first = inOrder.get(0);
      if (sheets.add(order.subject(), inOrder, Room.LEAST.favouring(lastEdited), order.visible())) {
        // The driver compiles at the first draw, which must not be left for a drag to set off.
        draw(renderer, order, first).ifPresent(pixels -> drawn.put(first, pixels));
      } else {
        hopeless.add(first);
      }
    }
    return progress(order, drawn);
  }

  private Progress progress(Order order, Map<String, int[]> drawn) {
    Set<String> dropped = new HashSet<>(shown.keySet());
    dropped.removeIf(id -> canShow(order.subject(), id) && !hopeless.contains(id));
    shown.keySet().removeAll(dropped);
    List<String> due = due(order);
    return new Progress(
        drawn,
        dropped,
        homeless(order).isEmpty() && due.stream().noneMatch(this::isStale),
        !due.isEmpty(),
        wanted(order).anyMatch(this::isAnimated));
  }

  private void catchUp(Order order) {
    Order before = last;
    last = order;
    Subject subject = order.subject();
    if (before == null || (before.subject().equals(subject) && before.epoch() == order.epoch())) {
      return;
    }
    lastEdited = subject.changedSince(before.subject());
    boolean allNew =
        before.epoch() != order.epoch()
            || !before.subject().nodes().equals(subject.nodes())
            || !before.subject().folder().equals(subject.folder());
    Set<String> changed =
        allNew ? subject.graph().nodes().keySet() : andDownstream(subject.graph(), lastEdited);
    outdated.addAll(changed);
    outdated.retainAll(shown.keySet());
    hopeless.removeAll(changed);
    hopeless.retainAll(subject.graph().nodes().keySet());
    sheets.tuneTo(subject);
    sheets.pardon(changed);
  }

  private static Set<String> andDownstream(Graph graph, Set<String> ids) {
    Set<String> reached = new HashSet<>(ids);
    for (String id : WireOrder.of(graph).ids()) {
      if (graph.node(id).orElseThrow().wires().stream()
          .anyMatch(wire -> reached.contains(wire.node()))) {
        reached.add(id);
      }
    }
    return reached;
  }

  private Stream<String> wanted(Order order) {
    return order.visible().stream()
        .filter(id -> canShow(order.subject(), id) && !hopeless.contains(id))
        .sorted();
  }

  private List<String> homeless(Order order) {
    return wanted(order).filter(id -> sheets.placeOf(id).isEmpty()).toList();
  }

  /** The pictures to draw, in turns, so that a long drag leaves none behind. */
  private List<String> due(Order order) {
    Set<String> wanted = wanted(order).collect(Collectors.toCollection(LinkedHashSet::new));
    return Stream.concat(
            wanted.stream().filter(id -> !shown.containsKey(id)),
            shown.keySet().stream().filter(wanted::contains))
        .filter(
            id -> isStale(id) || (isAnimated(id) && !Objects.equals(shown.get(id), order.time())))
        .toList();
  }

  private boolean isStale(String id) {
    return !shown.containsKey(id) || outdated.contains(id);
  }

  private boolean isAnimated(String id) {
    return sheets.placeOf(id).filter(place -> place.tile().animated()).isPresent();
  }

  private Optional<int[]> draw(Renderer renderer, Order order, String id) {
    Sheets.Place place = sheets.placeOf(id).orElse(null);
    if (place == null) {
      return Optional.empty();
    }
    Preview preview =
        Preview.DEFAULT
            .withMesh(place.tile().shaped() ? MeshSource.Shape.SPHERE : MeshSource.Shape.QUAD)
            .withFloor(Preview.Floor.OFF)
            .withTime(order.time());
    Shot shot =
        Shot.of(place.shader(), order.subject().folder())
            .withSize(Thumbnails.SIDE, Thumbnails.SIDE)
            .withPreview(preview);
    Optional<LinearImage> image = renderer.linear(shot).join().value();
    if (image.isPresent()) {
      outdated.remove(id);
      shown.remove(id);
      shown.put(id, order.time());
    } else if (!sheets.split(place.sheet())) {
      hopeless.add(id);
    }
    return image.map(Swatch::of);
  }
}
