package dev.noodler.exchange.materialx.library;

import dev.noodler.exchange.materialx.translate.Translator.Translated;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Gives an imported graph its title, its headings, its frames and its preview. */
final class Presentation {
  private static final Set<String> NUMBERS =
      Set.of(
          "boolean",
          "integer",
          "float",
          "color2",
          "color3",
          "color4",
          "vector2",
          "vector3",
          "vector4",
          "matrix33",
          "matrix44");

  /** Nodes that give one value all over a quad. */
  private static final Set<String> OF_THE_SHAPE = Set.of("normal", "tangent", "bitangent");

  private Presentation() {}

  static Graph of(Translated subject) {
    Graph graph = subject.graph().orElseThrow().withName(subject.path().replace('/', ' '));
    graph = Sections.framed(graph.withParameters(grouped(graph.parameters())));
    boolean flat =
        NUMBERS.contains(subject.type())
            && graph.nodes().values().stream()
                .noneMatch(node -> OF_THE_SHAPE.contains(node.type()));
    return flat
        ? graph.withOther(graph.other().with("preview", Json.object().with("mesh", "quad")))
        : graph;
  }

  /** Where there are headings, images get one too, so that they come after the rest. */
  private static Map<String, Parameter> grouped(Map<String, Parameter> parameters) {
    Map<String, Parameter> all = new LinkedHashMap<>(parameters);
    if (parameters.values().stream().anyMatch(each -> !each.group().isEmpty())) {
      all.replaceAll(
          (name, each) ->
              each instanceof Parameter.Texture && each.group().isEmpty()
                  ? each.withGroup("Images")
                  : each);
    }
    return all;
  }
}
