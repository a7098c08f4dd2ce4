package dev.noodler.cli.command;

import dev.noodler.cli.progress.Progress;
import dev.noodler.cli.review.Studio;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.review.compare.Baseline;
import dev.noodler.review.compare.Review;
import dev.noodler.review.compare.Tasks;
import dev.noodler.review.measure.Measurer;
import dev.noodler.review.report.JunitXml;
import dev.noodler.review.report.Markdown;
import dev.noodler.review.report.Page;
import dev.noodler.review.report.Summary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code noodler review}. */
@Command(
    name = "review",
    description =
        "Holds a library to its budgets, compares it with a baseline, and writes reports of what it costs.",
    sortOptions = false)
final class ReviewCommand implements Callable<Integer>, Tasks {
  private final Console console;

  @Parameters(paramLabel = "DIR", description = "A library, or one of its folders.")
  private Path folder;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Gets index.html, review.md and junit.xml.")
  private Path out;

  @Option(
      names = "--baseline",
      paramLabel = "DIR|GIT-REF",
      description = "The earlier library: a folder, or else a ref of the library's repository.")
  private @Nullable String baseline;

  @Mixin private GpuOption gpu = new GpuOption();

  @Option(names = "--no-thumbnails", description = "Draws nothing, which is far quicker.")
  private boolean noThumbnails;

  ReviewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (!Files.isDirectory(folder)) {
      console.report(
          Diagnostic.error(
              folder, "there is no such folder. Name a library, or one of its folders."));
    } else if (Files.exists(out) && !Files.isDirectory(out)) {
      console.report(Diagnostic.error(out, "this is a file. --out takes a folder."));
    } else if (baseline == null) {
      review(Optional.empty(), List.of());
    } else {
      Result<Baseline> opened = Baseline.open(baseline, folder);
      if (console.take(opened).isPresent()) {
        try (Baseline earlier = opened.orElseThrow()) {
          review(Optional.of(earlier), opened.diagnostics());
        }
      }
    }
    return console.exitCode();
  }

  @Override
  public <T> T run(String task, int steps, Function<Runnable, T> work) {
    try (Progress progress = console.progress(task, steps)) {
      return work.apply(progress::step);
    }
  }

  private void review(Optional<Baseline> earlier, List<Diagnostic> warnings) {
    try (Measurer measurer = Measurer.of(gpu.chip(), console.environment());
        Studio studio = noThumbnails ? Studio.withoutThumbnails() : Studio.open()) {
      Review review = Review.of(folder, earlier, measurer, this);
      if (review.entries().isEmpty()) {
        console.report(review.problems().stream().filter(Diagnostic::isError).toList());
        console.report(Diagnostic.error(folder, "there is no material to review here."));
        return;
      }
      List<Diagnostic> notes = new ArrayList<>(warnings);
      notes.addAll(studio.problems());
      String page = Page.of(review, measurer, studio, notes, this);
      console.report(studio.problems());
      console.report(review.diagnostics());
      List<Boolean> written =
          List.of(
              write("index.html", page),
              write("review.md", Markdown.of(review)),
              write("junit.xml", JunitXml.of(review)));
      if (written.contains(false)) {
        return;
      }
      Summary summary = new Summary(review);
      console.print(
          summary.headline() + ".\n" + summary.tally() + "\n" + summary.provenance() + "\n");
    }
  }

  private boolean write(String name, String text) {
    Optional<Path> written = console.take(AtomicFiles.write(out.resolve(name), text));
    written.ifPresent(file -> console.print(file + "\n"));
    return written.isPresent();
  }
}
