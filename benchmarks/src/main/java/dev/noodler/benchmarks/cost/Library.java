package dev.noodler.benchmarks.cost;

import dev.noodler.benchmarks.compile.Samples;
import dev.noodler.benchmarks.compile.Workloads;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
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
      Graph graph = Samples.tinted(originals.get(i % originals.size()), 0.5 + (i + 1) / 4096.0);
      Path file = folder.resolve(String.format(Locale.ROOT, "m%05d%s", i, GraphFiles.EXTENSION));
      files.add(Files.writeString(file, GraphFiles.format(graph)));
    }
    return files;
  }

  private List<Graph> originals(Path folder) throws IOException {
    Graph ladder = Workloads.ladder(1);
    return switch (this) {
      case PRESETS -> Samples.presets(folder);
      case LADDERS -> List.of(ladder);
      case MIXED ->
          Samples.presets(folder).stream().flatMap(each -> Stream.of(each, ladder)).toList();
    };
  }
}
