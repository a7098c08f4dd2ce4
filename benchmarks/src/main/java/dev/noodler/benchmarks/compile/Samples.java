package dev.noodler.benchmarks.compile;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.presets.library.Presets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the benchmarks' libraries are made of. */
public final class Samples {
  private Samples() {}

  /** The presets at the top of their folder, whose textures are copied into another. */
  public static List<Graph> presets(Path folder) throws IOException {
    Path textures = Files.createDirectory(folder.resolve("textures"));
    for (Path image : Folders.find(Presets.folder().resolve("textures"), "").orElseThrow()) {
      Files.copy(image, textures.resolve(image.getFileName()));
    }
    return Folders.find(Presets.folder(), GraphFiles.EXTENSION).orElseThrow().stream()
        .filter(file -> Presets.folder().equals(file.getParent()))
        .map(file -> GraphFiles.load(file).orElseThrow())
        .toList();
  }

  /** With its colour multiplied by a constant, which ends up in the fragment stage. */
  public static Graph tinted(Graph graph, double factor) {
    return recolored(graph, "distinct", "multiply", factor);
  }

  /** With its colour passed through one more node, as pin a, with a constant as pin b. */
  public static Graph recolored(Graph graph, String id, String type, double constant) {
    Node output = graph.node("result").orElseThrow();
    String pin = output.inputs().containsKey("color") ? "color" : "baseColor";
    Node node =
        Node.of(type)
            .withInput("a", requireNonNull(output.inputs().get(pin)))
            .withInput("b", Literal.of(constant));
    return graph.withNode(id, node).withNode("result", output.withInput(pin, Wire.parse(id)));
  }
}
