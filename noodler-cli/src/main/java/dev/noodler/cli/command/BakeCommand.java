package dev.noodler.cli.command;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.TextureSources;
import dev.noodler.preview.bake.Bake;
import dev.noodler.preview.bake.BakeList;
import dev.noodler.preview.bake.Baker;
import dev.noodler.preview.render.Renderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code noodler bake}. */
@Command(
    name = "bake",
    description = {
      "Renders a node's output over UV 0..1 to an image, with no lighting or tone mapping.",
      "Without --node, it makes every image that the graphs list under \"bake\"."
    },
    sortOptions = false)
final class BakeCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE|DIR", description = "A graph, which needs no output node.")
  private Path path;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Overrides a parameter, as in seed=2, tint=1,0.5,0 or grain=rock.png.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @ArgGroup(exclusive = false, heading = "One image:%n")
  private @Nullable BakeOptions one;

  private record Job(Path file, Graph graph, List<Bake> bakes) {}

  BakeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Bake> asked = one == null ? List.of() : List.of(one.bake());
    for (Bake bake : asked) {
      if (!bake.faults().isEmpty()) {
        throw new ParameterException(spec.commandLine(), String.join(" ", bake.faults()));
      }
    }
    boolean isFolder = Files.isDirectory(path);
    if (isFolder && (one != null || !settings.isEmpty())) {
      throw new ParameterException(
          spec.commandLine(), "--node and --set need a file, not a folder");
    }
    List<Job> jobs =
        jobs(
            isFolder ? console.take(TextureSources.in(path)).orElse(List.of()) : List.of(path),
            asked);
    if (!jobs.isEmpty()) {
      console.draw(renderer -> jobs.forEach(job -> run(job, renderer)));
    } else if (console.errors() == 0) {
      console.report(
          Diagnostic.error(
              path,
              "no image is listed under \"bake\" here. To make one, give a file with --node and --out."));
    }
    return console.exitCode();
  }

  private List<Job> jobs(List<Path> files, List<Bake> asked) {
    List<Job> jobs = new ArrayList<>();
    Map<Path, Path> makers = new HashMap<>();
    for (Path file : files) {
      console
          .take(
              GraphFiles.load(file)
                  .flatMap(
                      graph ->
                          (asked.isEmpty() ? BakeList.of(file, graph) : Result.of(asked))
                              .flatMap(bakes -> claim(file, bakes, makers))
                              .map(bakes -> new Job(file, graph, bakes))))
          .filter(job -> !job.bakes().isEmpty())
          .ifPresent(jobs::add);
    }
    return jobs;
  }

  /** Refuses a bake that would overwrite what another of this run makes. */
  private static Result<List<Bake>> claim(Path file, List<Bake> bakes, Map<Path, Path> makers) {
    List<Diagnostic> clashes = new ArrayList<>();
    for (Bake bake : bakes) {
      Path other = makers.putIfAbsent(bake.image().toAbsolutePath().normalize(), file);
      if (other != null) {
        clashes.add(
            Diagnostic.error(
                file,
                other + " bakes " + bake.image() + " already. Give one of them another name."));
      }
    }
    return Result.unlessErrors(clashes, () -> bakes);
  }

  private void run(Job job, Renderer renderer) {
    MaterialLibrary library = MaterialLibrary.of(job.file());
    Result<Baker> baker =
        library
            .resolve(job.file(), job.graph())
            .flatMap(
                whole ->
                    Arguments.override(whole.graph(), settings)
                        .map(graph -> new Baker(renderer, job.file(), graph, whole.nodes())))
            .in(job.file());
    for (Bake bake : job.bakes()) {
      console
          .take(baker.flatMap(ready -> ready.write(bake)), library)
          .ifPresent(image -> console.print(image + "\n"));
    }
  }
}
