package dev.noodler.ui.thumbnail;

import dev.noodler.codegen.compile.Tunable;
import dev.noodler.codegen.lower.Room;
import dev.noodler.codegen.lower.Showing;
import dev.noodler.codegen.lower.Tile;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.model.WireOrder;
import dev.noodler.ui.build.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The shaders of a document's thumbnails. Each serves many nodes, so that drivers compile few. */
final class Sheets {
  /** Each draw works out every node of its sheet, which is what bounds a sheet. */
  private static final int MOST_NODES = 24;

  private static final int MOST_SHEETS = 48;

  /** A node's place on a sheet. */
  record Place(Tunable sheet, int index) {
    Tile tile() {
      return sheet.tile(index);
    }

    Shader shader() {
      return sheet.shader(index);
    }
  }

  /** The oldest comes first. */
  private final List<Tunable> sheets = new ArrayList<>();

  private final Map<String, Place> places = new HashMap<>();

  /** Nodes of a sheet that failed. They are tried one by one, so that only the culprit is lost. */
  private final Set<String> suspects = new HashSet<>();

  Optional<Place> placeOf(String id) {
    return Optional.ofNullable(places.get(id));
  }

  /** Gives every sheet a subject's numbers, and drops those that would need other code. */
  void tuneTo(Subject subject) {
    List<Tunable> tuned =
        sheets.stream()
            .flatMap(sheet -> sheet.tunedTo(subject.checked(), subject.nodes()).stream())
            .toList();
    sheets.clear();
    sheets.addAll(tuned);
    index();
  }

  /**
   * Compiles a sheet for the first of some nodes, and as many more as fit.
   *
   * @param visible the nodes whose sheets must be kept
   * @return false if the first node cannot be compiled even alone
   */
  boolean add(Subject subject, List<String> wanted, Room room, Set<String> visible) {
    List<String> ids =
        suspects.contains(wanted.get(0)) ? wanted.subList(0, 1) : batch(subject, wanted);
    Showing showing =
        new Showing.Pins(ids.stream().map(id -> new Wire(id, "", "")).toList(), false);
    Optional<Tunable> sheet = Tunable.of(subject.checked(), subject.nodes(), showing, room).value();
    if (sheet.isEmpty()) {
      return suspects.addAll(ids);
    }
    if (sheets.size() >= MOST_SHEETS) {
      sheets.stream()
          .filter(old -> nodesOf(old).stream().noneMatch(visible::contains))
          .findFirst()
          .ifPresent(sheets::remove);
    }
    sheets.add(sheet.get());
    index();
    return true;
  }

  /** Gives up a sheet that could not be drawn. Returns false if there is nothing more to try. */
  boolean split(Tunable sheet) {
    sheets.remove(sheet);
    index();
    return suspects.addAll(nodesOf(sheet));
  }

  /** Lets nodes that have changed share a sheet again. */
  void pardon(Set<String> ids) {
    suspects.removeAll(ids);
  }

  /** What feeds a sheet is worked out anyway, and so rides free in case it comes into sight. */
  private List<String> batch(Subject subject, List<String> wanted) {
    List<String> first =
        wanted.stream().filter(id -> !suspects.contains(id)).limit(MOST_NODES).toList();
    List<String> feeders = new ArrayList<>(WireOrder.upstreamOf(subject.graph(), first).ids());
    Collections.reverse(feeders);
    return Stream.concat(first.stream(), feeders.stream())
        .distinct()
        .filter(id -> !suspects.contains(id) && !places.containsKey(id))
        .filter(id -> NodePictures.canShow(subject, id))
        .limit(MOST_NODES)
        .toList();
  }

  private void index() {
    places.clear();
    for (Tunable sheet : sheets) {
      List<String> ids = nodesOf(sheet);
      for (int i = 0; i < ids.size(); i++) {
        places.put(ids.get(i), new Place(sheet, i));
      }
    }
  }

  private static List<String> nodesOf(Tunable sheet) {
    return ((Showing.Pins) sheet.showing()).pins().stream().map(Wire::node).toList();
  }
}
