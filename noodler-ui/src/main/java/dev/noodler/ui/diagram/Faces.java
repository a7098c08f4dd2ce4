package dev.noodler.ui.diagram;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The faces of a graph's nodes. After an edit, only those that it touched are made again. */
public final class Faces {
  /** A way of looking at a graph, which is not saved with it. */
  record Options(Set<String> unfolded, boolean thumbnails) {
    Options {
      unfolded = Set.copyOf(unfolded);
    }
  }

  private record Made(FacePlan plan, Face face) {}

  private final Graph graph;
  private final CheckReport report;
  private final Options options;
  private final Map<String, Made> made;
  private final Set<String> changed;
  private final boolean keptItsNodes;

  private Faces(Graph graph, CheckReport report, Options options, Map<String, Made> before) {
    this.graph = graph;
    this.report = report;
    this.options = options;
    made = new HashMap<>();
    changed = new HashSet<>();
    Map<String, Set<String>> wanted = wantedOutputs(graph);
    for (String id : graph.nodes().keySet()) {
      FacePlan plan = FacePlan.of(id, graph, report, wanted.getOrDefault(id, Set.of()), options);
      Made face = before.get(id);
      if (face == null || !face.plan().equals(plan)) {
        face = new Made(plan, plan.face());
        changed.add(id);
      }
      made.put(id, face);
    }
    keptItsNodes = made.keySet().equals(before.keySet());
  }

  private Faces(Faces same) {
    graph = same.graph;
    report = same.report;
    options = same.options;
    made = same.made;
    changed = Set.of();
    keptItsNodes = true;
  }

  /**
   * The face of every node, by id, with room for its thumbnail. Those that are {@code unfolded}
   * show all their pins.
   */
  public static Map<String, Face> of(Graph graph, CheckReport report, Set<String> unfolded) {
    Faces faces = first(graph, report, new Options(unfolded, true));
    Map<String, Face> all = new LinkedHashMap<>();
    graph.nodes().keySet().forEach(id -> all.put(id, faces.get(id)));
    return all;
  }

  /** The pins that are not hidden, and any other that the file gives something to. */
  public static List<InputPin> shownInputs(Node node, Optional<Signature> signature) {
    List<InputPin> pins = new ArrayList<>(signature.map(Signature::inputs).orElse(List.of()));
    pins.removeIf(pin -> pin.hidden() && !node.inputs().containsKey(pin.name()));
    for (String name : node.inputs().keySet()) {
      if (signature.map(found -> found.inputIndex(name) < 0).orElse(true)) {
        pins.add(InputPin.of(name, PinType.Open.ANY, new Fallback.Required()));
      }
    }
    return pins;
  }

  static Faces first(Graph graph, CheckReport report, Options options) {
    return new Faces(graph, report, options, Map.of());
  }

  Faces after(Graph next, CheckReport nextReport, Options nextOptions) {
    boolean same =
        nextReport.equals(report)
            && nextOptions.equals(options)
            && next.nodes().equals(graph.nodes())
            && next.parameters().equals(graph.parameters());
    return same ? new Faces(this) : new Faces(next, nextReport, nextOptions, made);
  }

  Face get(String id) {
    return requireNonNull(made.get(id)).face();
  }

  CheckReport report() {
    return report;
  }

  Options options() {
    return options;
  }

  /** The nodes whose faces or wires may differ from those before. */
  Set<String> changed() {
    return changed;
  }

  /** Whether no node came or went. */
  boolean keptItsNodes() {
    return keptItsNodes;
  }

  /** For each node, the outputs that visible wires ask it for. */
  private static Map<String, Set<String>> wantedOutputs(Graph graph) {
    Map<String, Set<String>> wanted = new HashMap<>();
    for (Node node : graph.nodes().values()) {
      if (!FacePlan.readsPortal(graph, node)) {
        for (Wire wire : node.wires()) {
          wanted.computeIfAbsent(wire.node(), id -> new TreeSet<>()).add(wire.pin());
        }
      }
    }
    return wanted;
  }
}
