package dev.noodler.graph.signature;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What became of the pins that a subgraph once had, so that files which still name them keep
 * working. Each table goes from a former name to today's, or to the empty text for a pin that was
 * deleted. A pin that exists always wins over an entry of its name.
 */
public record FormerPins(Map<String, String> inputs, Map<String, String> outputs) {
  public static final FormerPins NONE = new FormerPins(Map.of(), Map.of());

  private static final String KEY = "formerPins";
  private static final String INPUTS = "inputs";
  private static final String OUTPUTS = "outputs";

  public FormerPins {
    inputs = Map.copyOf(inputs);
    outputs = Map.copyOf(outputs);
  }

  /** What a subgraph's file remembers. */
  public static FormerPins of(Graph subgraph) {
    Json.Obj both = member(subgraph.other(), KEY);
    return new FormerPins(table(member(both, INPUTS)), table(member(both, OUTPUTS)));
  }

  /** The subgraph, remembering that a pin has another name now, or with the empty one is gone. */
  public static Graph note(Graph subgraph, boolean input, String name, String newName) {
    Json.Obj both = member(subgraph.other(), KEY);
    String side = input ? INPUTS : OUTPUTS;
    Map<String, Json> table = new TreeMap<>(member(both, side).members());
    table.replaceAll((former, now) -> now.equals(Json.of(name)) ? Json.of(newName) : now);
    table.put(name, Json.of(newName));
    table.remove(newName);
    return subgraph.withOther(subgraph.other().with(KEY, both.with(side, new Json.Obj(table))));
  }

  public boolean isEmpty() {
    return inputs.isEmpty() && outputs.isEmpty();
  }

  private static Json.Obj member(Json.Obj parent, String key) {
    return parent.members().get(key) instanceof Json.Obj found ? found : Json.object();
  }

  private static Map<String, String> table(Json.Obj json) {
    Map<String, String> table = new HashMap<>();
    json.members().keySet().forEach(name -> json.text(name).ifPresent(now -> table.put(name, now)));
    return table;
  }
}
