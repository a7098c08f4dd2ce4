package dev.noodler.cli.command;

import dev.noodler.cli.cost.Breakdown;
import dev.noodler.cli.cost.CostCsv;
import dev.noodler.cli.cost.CostJson;
import dev.noodler.cli.cost.Overview;
import dev.noodler.cli.progress.Progress;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.review.measure.Measurer;
import dev.noodler.review.survey.Costs;
import dev.noodler.review.survey.MaterialCost;
import dev.noodler.review.survey.Subject;
import dev.noodler.review.survey.Survey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code noodler cost}. */
@Command(
    name = "cost",
    description = {
      "Says what materials and effects cost on a GPU, and which nodes are to blame.",
      "It measures with Mesa's AMD Vulkan driver, which needs no GPU, and estimates without it."
    },
    sortOptions = false)
final class CostCommand implements Callable<Integer> {
  /** Fewer files than this are done before a word of progress could be read. */
  private static final int LONG_RUN = 10;

  private final Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .noodle or .effect file, or a folder.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private GpuOption gpu = new GpuOption();

  @ArgGroup private Format format = new Format();

  /** At most one of these. */
  private static final class Format {
    @Option(
        names = "--nodes",
        description = "Prints each material in full: all figures, nodes, loops and advice.")
    boolean nodes;

    @Option(names = "--disassembly", description = "Prints the driver's machine code.")
    boolean disassembly;

    @Option(
        names = "--json",
        description = "Prints an array of {file, estimate, measured, budget}.")
    boolean json;

    @Option(names = "--csv", description = "Prints a row for each stage of each material.")
    boolean csv;
  }

  CostCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    try (Measurer measurer = Measurer.of(gpu.chip(), console.environment())) {
      Survey survey = Survey.of(measurer, paths);
      Costs costs;
      try (Progress progress =
          survey.size() < LONG_RUN ? Progress.SILENT : console.progress("Costing", survey.size())) {
        costs = survey.run(progress::step);
      }
      console.report(costs.diagnostics());
      print(costs.materials(), measurer);
    }
    return console.exitCode();
  }

  private void print(List<MaterialCost> materials, Measurer measurer) {
    if (format.json) {
      console.print(CostJson.of(materials));
    } else if (format.csv) {
      console.print(CostCsv.of(materials));
    } else if (format.nodes) {
      console.print(String.join("\n\n", materials.stream().map(Breakdown::of).toList()));
    } else if (format.disassembly) {
      materials.forEach(material -> disassemble(material, measurer));
    } else if (!materials.isEmpty()) {
      console.print(Overview.of(materials, this::name));
    }
  }

  private void disassemble(MaterialCost material, Measurer measurer) {
    if (!measurer.driver().isOk()) {
      console.report(Diagnostic.error(Place.WHOLE, "there is no disassembly without the driver."));
      return;
    }
    console
        .take(
            material
                .build()
                .compilation()
                .flatMap(compiled -> measurer.disassemble(compiled.shader()))
                .in(material.subject().file()))
        .ifPresent(code -> console.print(Breakdown.disassembly(material, code)));
  }

  /** The files of one folder need not all repeat its path. */
  private String name(Subject subject) {
    return paths.size() == 1 && Files.isDirectory(paths.get(0))
        ? subject.name(paths.get(0))
        : subject.toString();
  }
}
