package dev.noodler.ui.layout;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.edit.Clips;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Faces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lays a graph out from left to right. */
public final class AutoLayout {
  /** Past so many nodes, a graph is too large to take in, and speed matters more than looks. */
  private static final int MOST_FOR_BEST = 150;

  private static final int MOST_FOR_ELK = 500;

  private final Graph graph;
  private final Map<String, Face> faces;
  private final List<Cable> cables;
  private final Map<String, List<String>> framed;
  private final Map<String, String> frameOfNode = new HashMap<>();

  private AutoLayout(Graph graph, CheckReport report) {
    this(graph, Faces.of(graph, report, Set.of()));
  }

  private AutoLayout(Graph graph, Map<String, Face> faces) {
    this.graph = graph;
    this.faces = faces;
    cables = Cable.all(graph, faces);
    framed = graph.framedNodes();
    framed.forEach((frame, ids) -> ids.forEach(id -> frameOfNode.put(id, frame)));
  }

  /** The graph with every node placed anew, wherever it was before. */
  public static Graph tidy(Graph graph, CheckReport report) {
    return graph.withLayout(
        graph.nodes().isEmpty() ? Map.of() : new AutoLayout(graph, report).places());
  }

  /** The same for a graph of built-in nodes alone. */
  public static Graph tidy(Graph graph) {
    return tidy(graph, TypeChecker.check(graph, NodeLibrary.builtIn()));
  }

  /** The graph with some nodes placed anew, from the same top left corner. The others stay. */
  public static Graph tidy(Graph graph, CheckReport report, Set<String> ids) {
    Graph part = Clips.copy(graph, ids);
    if (part.nodes().isEmpty()) {
      return graph;
    }
    Map<String, Face> faces = new LinkedHashMap<>(Faces.of(graph, report, Set.of()));
    faces.keySet().retainAll(ids);
    Map<String, Position> places = new AutoLayout(part, faces).places();
    Position from = Clips.corner(places.values());
    Position to = Clips.corner(part.layout().values());
    places.replaceAll(
        (id, at) -> new Position(at.x() - from.x() + to.x(), at.y() - from.y() + to.y()));
    return Edits.move(graph, places);
  }

  /** The graph with a place for every node. Those that had one stay. */
  public static Graph complete(Graph graph, CheckReport report) {
    if (graph.layout().keySet().containsAll(graph.nodes().keySet())) {
      return graph;
    }
    // A new material is only its output, and should not wait for ELK to load.
    if (graph.nodes().size() == 1) {
      return Edits.move(
          graph, Map.of(graph.nodes().keySet().iterator().next(), new Position(0, 0)));
    }
    AutoLayout layout = new AutoLayout(graph, report);
    return Edits.move(
        graph, Newcomers.place(graph.layout(), layout.places(), layout.faces, layout.cables));
  }

  private Map<String, Position> places() {
    if (faces.size() > MOST_FOR_ELK) {
      return pass(Map.of(), Arranger.Effort.COLUMNS);
    }
    // A first pass tells each frame where its wires come from and go to.
    return pass(
        framed.isEmpty() ? Map.of() : pass(Map.of(), Arranger.Effort.ONCE),
        faces.size() > MOST_FOR_BEST ? Arranger.Effort.ONCE : Arranger.Effort.BEST);
  }

  private Map<String, Position> pass(Map<String, Position> earlier, Arranger.Effort effort) {
    List<Group> groups = groups(earlier, effort);
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      for (String id : groups.get(i).places().keySet()) {
        numbers.put(id, i);
      }
    }
    List<Sheet.Edge> edges = new ArrayList<>();
    for (Cable cable : cables) {
      int from = requireNonNull(numbers.get(cable.from()));
      int to = requireNonNull(numbers.get(cable.to()));
      if (from != to) {
        edges.add(
            new Sheet.Edge(
                groups.get(from).end(from, cable.from(), Face.WIDTH, cable.fromY()),
                groups.get(to).end(to, cable.to(), 0, cable.toY())));
      }
    }
    Sheet sheet = new Sheet(groups.stream().map(Group::block).toList(), edges, 1);
    List<Position> corners = Arranger.arrange(sheet, effort);
    Sheet.Area bounds = sheet.bounds(corners);
    Map<String, Position> places = new HashMap<>();
    numbers.forEach(
        (id, number) -> {
          Position place = groups.get(number).end(number, id, -bounds.x(), -bounds.y()).in(corners);
          places.put(id, place);
        });
    return places;
  }

  private List<Group> groups(Map<String, Position> earlier, Arranger.Effort effort) {
    Map<String, List<Cable>> touching = new HashMap<>();
    for (Cable cable : cables) {
      Stream.of(cable.from(), cable.to())
          .flatMap(id -> Stream.ofNullable(frameOfNode.get(id)))
          .distinct()
          .forEach(frame -> touching.computeIfAbsent(frame, key -> new ArrayList<>()).add(cable));
    }
    List<Group> groups = new ArrayList<>();
    framed.forEach(
        (frame, ids) -> {
          Map<String, Face> inside = new LinkedHashMap<>();
          ids.forEach(id -> inside.put(id, requireNonNull(faces.get(id))));
          groups.add(
              Group.framed(
                  requireNonNull(graph.frames().get(frame)),
                  inside,
                  touching.getOrDefault(frame, List.of()),
                  earlier,
                  effort));
        });
    faces.forEach(
        (id, face) -> {
          if (!frameOfNode.containsKey(id)) {
            groups.add(Group.loose(id, face));
          }
        });
    return groups;
  }
}
