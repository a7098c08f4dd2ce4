package dev.noodler.cli.command;

import dev.noodler.cli.gallery.Exhibit;
import dev.noodler.cli.gallery.Exhibits;
import dev.noodler.cli.gallery.Gallery;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.Libraries;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code noodler gallery}. */
@Command(
    name = "gallery",
    description =
        "Renders every material and effect of a library, and writes a Markdown page that shows them.",
    sortOptions = false)
final class GalleryCommand implements Callable<Integer> {
  private static final int LARGEST = 2048;

  private final Console console;
  private final Libraries libraries = new Libraries();

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A library, or one of its folders.")
  private Path folder;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Gets gallery.md, and the pictures in gallery/.")
  private Path out;

  @Option(names = "--size", paramLabel = "N", description = "Pixels a side. Default: 384.")
  private int size = 384;

  GalleryCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (size < 1 || size > LARGEST) {
      throw new ParameterException(
          spec.commandLine(), "--size must be from 1 to " + Limits.show(LARGEST));
    }
    console
        .take(materials())
        .ifPresent(
            files -> console.draw(renderer -> show(files, new Gallery(renderer, out, size))));
    return console.exitCode();
  }

  private Result<List<Path>> materials() {
    if (!Files.isDirectory(folder)) {
      return Result.failure(Diagnostic.error(folder, "there is no such folder."));
    }
    return Exhibits.in(libraries.of(folder), folder)
        .map(files -> files.stream().filter(file -> !libraries.of(file).isNodeFile(file)).toList())
        .flatMap(
            files ->
                files.isEmpty()
                    ? Result.failure(Diagnostic.error(folder, "there is no material here."))
                    : Result.of(files));
  }

  private void show(List<Path> files, Gallery gallery) {
    List<Exhibit> exhibits = new ArrayList<>();
    List<Path> failed = new ArrayList<>();
    for (Path file : files) {
      String name = folder.relativize(file).toString().replaceAll("\\p{Cc}", " ");
      console.note("[" + (exhibits.size() + failed.size() + 1) + "/" + files.size() + "] " + name);
      console
          .take(gallery.draw(libraries.of(file), file), libraries.of(file))
          .ifPresentOrElse(exhibits::add, () -> failed.add(file));
    }
    console.take(gallery.write(exhibits, failed)).ifPresent(page -> console.print(page + "\n"));
  }
}
