package dev.noodler.cli.command;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.Libraries;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.layout.AutoLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code noodler tidy}. */
@Command(
    name = "tidy",
    description =
        "Lays out the nodes of materials and subgraphs from left to right, and saves them and effects canonically.")
final class TidyCommand implements Callable<Integer> {
  private final Console console;
  private final Libraries libraries = new Libraries();

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .noodle or .effect file, or a folder.")
  private List<Path> paths = new ArrayList<>();

  TidyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    for (Path path : paths) {
      List<Path> files =
          Files.isDirectory(path)
              ? Stream.of(Folders.find(path, GraphFiles.EXTENSION), Effects.in(path))
                  .flatMap(found -> console.take(found).orElse(List.of()).stream())
                  .toList()
              : List.of(path);
      if (files.isEmpty()) {
        console.report(
            Diagnostic.warning(
                new Place.InFile(path.toString()), "there is no .noodle file in this folder."));
      }
      files.forEach(this::tidy);
    }
    return console.exitCode();
  }

  private void tidy(Path file) {
    if (Effects.isEffect(file)) {
      console.take(EffectFiles.load(file)).ifPresent(effect -> tidy(file, effect));
    } else {
      console.take(GraphFiles.load(file)).ifPresent(graph -> tidy(file, graph));
    }
  }

  private void tidy(Path file, Effect effect) {
    if (!TextFiles.read(file).value().equals(Optional.of(EffectFiles.format(effect)))) {
      console.take(EffectFiles.save(effect, file)).ifPresent(saved -> console.print(file + "\n"));
    }
  }

  /** Prints the name of a file that changes, and leaves any other untouched. */
  private void tidy(Path file, Graph graph) {
    MaterialLibrary library = libraries.of(file);
    Graph tidied = AutoLayout.tidy(graph, library.check(file, graph));
    if (!tidied.equals(graph)) {
      console.take(GraphFiles.save(tidied, file)).ifPresent(saved -> console.print(file + "\n"));
    }
  }
}
