package dev.noodler.exchange.source;

import static java.util.stream.Collectors.toSet;

import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.lower.Shape;
import dev.noodler.exchange.store.Digests;
import dev.noodler.exchange.store.Pen;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A material as it is drawn, with its nodes.
 *
 * @param emitter empty for a material by itself
 * @param particles null for a plain mesh
 */
public record Drawn(
    String emitter,
    MaterialLibrary.Sound material,
    Shape shape,
    @Nullable ParticleShape particles,
    boolean shares) {
  /** The file that holds its nodes. */
  public Path source() {
    return material.lineage().get(material.lineage().size() - 1);
  }

  Outline outline(Path file, Origins origins) {
    Graph graph = material.graph().graph();
    Set<String> types = shape.nodes().stream().map(node -> node.node().type()).collect(toSet());
    String family =
        Digests.of(
            pen ->
                pen.text(shape.structure())
                    .text(origins.of(types).digest())
                    .text(String.valueOf(particles)));
    String naming =
        Digests.of(
            pen ->
                pen.list(shape.nodes(), (same, node) -> pen.text(node.id()))
                    .list(graph.parameters().keySet(), Pen::text));
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    parameters
        .values()
        .removeIf(each -> each instanceof Parameter.Numeric numeric && numeric.isStatic());
    parameters.replaceAll(
        (name, each) ->
            each instanceof Parameter.Texture texture && !texture.path().isEmpty()
                ? texture.withPath(
                    AssetPaths.resolveSibling(material.lineage().get(0), texture.path()).toString())
                : each);
    return new Outline(
        file,
        emitter,
        graph.name(),
        graph.tags(),
        family,
        naming,
        shape.constants(),
        parameters,
        graph.state().alphaClip(),
        shares);
  }
}
