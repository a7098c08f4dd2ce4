package dev.noodler.benchmarks.export;

import dev.noodler.benchmarks.compile.Samples;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A library of the presets with their colours changed. Any 200 materials in a row hold the same
 * presets, so libraries of two sizes differ only in size.
 */
final class Library {
  private static final int PRESETS = 20;

  final Path folder;
  private final int perShape;
  private final List<Graph> presets;
  private int edits;

  Library(Path folder, int materials, int perShape) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.perShape = perShape;
    presets = Samples.presets(folder).subList(0, PRESETS);
    Files.writeString(MaterialLibrary.settingsOf(folder), "{}");
    for (int i = 0; i < materials; i++) {
      write(i, graph(i));
    }
  }

  /** Adds a node to the first material of a shape, which also renews the program of the rest. */
  void edit() throws IOException {
    int material = perShape * (1 + 7 * edits++ % (PRESETS - 1));
    write(material, Samples.recolored(graph(material), "edited", "subtract", 0.01 * edits));
  }

  /** The bits of a shape's number choose among nodes, so that no two shapes have the same code. */
  private Graph graph(int material) {
    int shape = material / perShape;
    Graph graph = presets.get(shape % PRESETS);
    for (int bit = 0; bit < 7; bit++) {
      String type = (((shape / PRESETS) >> bit) & 1) == 0 ? "add" : "multiply";
      graph = Samples.recolored(graph, "bit" + bit, type, 0.3 + bit / 16.0);
    }
    return Samples.tinted(graph, 0.25 + (material + 1) / 4096.0);
  }

  private void write(int material, Graph graph) throws IOException {
    Files.writeString(
        folder.resolve(String.format(Locale.ROOT, "m%05d%s", material, GraphFiles.EXTENSION)),
        GraphFiles.format(graph));
  }
}
