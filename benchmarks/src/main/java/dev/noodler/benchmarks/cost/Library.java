package dev.noodler.benchmarks.cost;

import static java.util.Objects.requireNonNull;

import dev.noodler.benchmarks.compile.Workloads;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A kind of library to time. No two of its materials have the same shader. */
enum Library {
  /** The presets at the top of their folder, over and over. */
  PRESETS,
  /** Ladders of one lane, on which the driver is quickest, and so any overhead shows most. */
  LADDERS,
  /** Each of the two in turn. */
  MIXED;

  /** Writes so many materials, and gives their files in the order of their names. */
  List<Path> write(Path folder, int count) throws IOException {
    List<Graph> originals = originals(folder);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Graph graph = tinted(originals.get(i % originals.size()), 0.5 + (i + 1) / 4096.0);
      Path file = folder.resolve(String.format(Locale.ROOT, "m%05d%s", i, GraphFiles.EXTENSION));
      files.add(Files.writeString(file, GraphFiles.format(graph)));
    }
    return files;
  }

  private List<Graph> originals(Path folder) throws IOException {
    Graph ladder = Workloads.ladder(1);
    return switch (this) {
      case PRESETS -> presets(folder);
      case LADDERS -> List.of(ladder);
      case MIXED -> presets(folder).stream().flatMap(each -> Stream.of(each, ladder)).toList();
    };
  }

  private static List<Graph> presets(Path folder) throws IOException {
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
  private static Graph tinted(Graph graph, double factor) {
    Node output = graph.node("result").orElseThrow();
    String pin = output.inputs().containsKey("color") ? "color" : "baseColor";
    Node tint =
        Node.of("multiply")
            .withInput("a", requireNonNull(output.inputs().get(pin)))
            .withInput("b", Literal.of(factor));
    return graph
        .withNode("distinct", tint)
        .withNode("result", output.withInput(pin, Wire.parse("distinct")));
  }
}
