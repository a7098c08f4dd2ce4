package dev.noodler.graph.edit;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Edits of the parameter list, which keep the nodes that read it in step. */
public final class ParameterEdits {
  private ParameterEdits() {}

  /** The stem itself if no parameter has that name, or else the stem with a number. */
  public static String freshName(Graph graph, String stem) {
    return Names.free(stem, stem, graph.parameters()::containsKey);
  }

  /** Renames a parameter where it stands in the list. */
  public static Result<Graph> rename(Graph graph, String name, String newName) {
    if (newName.isBlank()) {
      return Result.failure(
          Diagnostic.error(Place.parameter(name), "a parameter's name cannot be empty."));
    }
    if (!newName.equals(name) && graph.parameters().containsKey(newName)) {
      return Result.failure(
          Diagnostic.error(
              Place.parameter(name), "another parameter is already called \"" + newName + "\"."));
    }
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    graph
        .parameters()
        .forEach((key, parameter) -> parameters.put(key.equals(name) ? newName : key, parameter));
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.replaceAll(
        (id, node) -> node.reads(name) ? node.withSetting(Node.PARAMETER_NAME, newName) : node);
    return Result.of(graph.withParameters(parameters).withNodes(nodes));
  }

  /**
   * The names in each group. Those in none come first, under the empty name, and then the groups as
   * they first appear.
   */
  public static Map<String, List<String>> groups(Map<String, Parameter> parameters) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    groups.put("", new ArrayList<>());
    parameters.forEach(
        (name, parameter) ->
            groups.computeIfAbsent(parameter.group(), key -> new ArrayList<>()).add(name));
    groups.values().removeIf(List::isEmpty);
    return groups;
  }

  /**
   * Moves a parameter into a group, which may be new.
   *
   * @param index how many of the group's other parameters stay before it; too many means all
   */
  public static Graph move(Graph graph, String name, String group, int index) {
    Map<String, List<String>> groups = groups(graph.parameters());
    List<List<String>> before = groups.values().stream().map(List::copyOf).toList();
    groups.values().forEach(names -> names.remove(name));
    List<String> joined = groups.computeIfAbsent(group, key -> new ArrayList<>());
    joined.add(Math.min(index, joined.size()), name);
    if (before.equals(List.copyOf(groups.values()))) {
      return graph;
    }
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    groups.values().stream()
        .flatMap(List::stream)
        .forEach(each -> parameters.put(each, requireNonNull(graph.parameters().get(each))));
    parameters.computeIfPresent(name, (key, parameter) -> parameter.withGroup(group));
    return graph.withParameters(parameters);
  }

  /** Gives a group another name. If that is taken, the two become one. */
  public static Graph renameGroup(Graph graph, String group, String newGroup) {
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    parameters.replaceAll(
        (name, parameter) ->
            parameter.group().equals(group) ? parameter.withGroup(newGroup) : parameter);
    return graph.withParameters(parameters);
  }

  /**
   * Turns what an unwired input reads into a new parameter, with the pin's range, colour and help,
   * and wires a node of it there. The picture stays as it is.
   */
  public static Result<Graph> promote(Graph graph, CheckReport report, String id, String pin) {
    return Promotion.promote(graph, report, id, pin);
  }

  /** Whether {@link #promote} would do something. */
  public static boolean canPromote(Graph graph, CheckReport report, String id, String pin) {
    return Promotion.parameterFor(graph, report, id, pin).isPresent();
  }

  /** Writes a parameter's value on every pin that it feeds, and removes it. */
  public static Result<Graph> demote(Graph graph, CheckReport report, String name) {
    return Promotion.demote(graph, report, name);
  }

  /** The graph with other values for some of its parameters. */
  public static Result<Graph> override(Graph graph, Map<String, Json> values) {
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    List<Diagnostic> problems = new ArrayList<>();
    new TreeMap<>(values)
        .forEach(
            (name, value) -> {
              Result<Parameter> changed = override(parameters, name, value);
              problems.addAll(changed.diagnostics());
              changed.value().ifPresent(parameter -> parameters.put(name, parameter));
            });
    return Result.unlessErrors(problems, () -> graph.withParameters(parameters));
  }

  /** One of these parameters with another value: a literal, or for a texture a path. */
  public static Result<Parameter> override(
      Map<String, Parameter> parameters, String name, Json value) {
    Parameter parameter = parameters.get(name);
    if (parameter == null) {
      String hint =
          parameters.isEmpty() ? " It has none." : Spelling.hintOrList(name, parameters.keySet());
      return Result.failure(
          Diagnostic.error(
              Place.parameter(name),
              "is overridden, but the material has no such parameter." + hint));
    }
    Optional<Parameter> changed =
        parameter instanceof Parameter.Numeric numeric
            ? new Literal(value).as(numeric.type()).map(numeric::withValue)
            : value instanceof Json.Text path
                ? Optional.of(((Parameter.Texture) parameter).withPath(path.value()))
                : Optional.empty();
    Json example =
        parameter instanceof Parameter.Numeric numeric
            ? Json.of(numeric.value())
            : Json.of("rock.png");
    return changed
        .map(Result::of)
        .orElseGet(
            () ->
                Result.failure(
                    Diagnostic.error(
                        Place.parameter(name),
                        "is overridden with "
                            + value
                            + ", which is not a "
                            + parameter.type()
                            + ". Write it like "
                            + example
                            + ".")));
  }

  /** Removes a parameter and the nodes that read it. */
  public static Graph remove(Graph graph, String name) {
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    parameters.remove(name);
    Set<String> readers = Set.copyOf(graph.idsOf(node -> node.reads(name)));
    return Edits.remove(graph, readers).withParameters(parameters);
  }
}
