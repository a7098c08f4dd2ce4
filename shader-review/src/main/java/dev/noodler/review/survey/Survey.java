package dev.noodler.review.survey;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.cost.Estimate;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.bake.BakeList;
import dev.noodler.review.budget.Budget;
import dev.noodler.review.budget.Budgets;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.measure.Measurer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Costs the materials and effects in some files and folders. It runs once, on one thread. */
public final class Survey {
  /** How many shaders may wait for the driver while more are compiled on the other core. */
  private static final int AHEAD = 64;

  private final Measurer measurer;
  private final Map<Path, Shelf> shelves = new HashMap<>();
  private final Map<Path, Shelf> shelvesByFolder = new HashMap<>();
  private final Map<Path, Path> files = new LinkedHashMap<>();
  private final Set<Path> named = new HashSet<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final List<MaterialCost> materials = new ArrayList<>();
  private final List<Costs.Failure> failures = new ArrayList<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  /** What is left to do, in order, once the driver has answered. */
  private record Pending(CompletableFuture<?> answer, Runnable finish) {}

  private Survey(Measurer measurer) {
    this.measurer = measurer;
  }

  /** Finds the files. One that is named twice counts once. */
  public static Survey of(Measurer measurer, List<Path> filesOrFolders) {
    Survey survey = new Survey(measurer);
    filesOrFolders.forEach(survey::find);
    return survey;
  }

  /** How many files there are. */
  public int size() {
    return files.size();
  }

  /** Calls {@code step} on this thread after each file; an exception from it ends the run. */
  public Costs run(Runnable step) {
    for (Path file : files.values()) {
      if (Effects.isEffect(file)) {
        effect(file);
      } else {
        material(new Subject(file, Optional.empty()));
      }
      later(step);
      finish(AHEAD);
    }
    finish(0);
    if (!materials.isEmpty()) {
      warn(Place.WHOLE, "", measurer.driver());
    }
    return new Costs(materials, failures, List.copyOf(diagnostics));
  }

  private void find(Path path) {
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(path)) {
      diagnostics.addAll(shelfOfFolder(path).diagnostics());
      List<Path> all = take(Folders.find(path, "")).orElse(List.of());
      all.stream()
          .filter(file -> Folders.hasExtension(file, GraphFiles.EXTENSION))
          .forEach(found::add);
      all.stream().filter(Effects::isEffect).forEach(found::add);
      found.removeIf(file -> shelf(file).isNodeFile(file));
      if (found.isEmpty()) {
        diagnostics.add(
            Diagnostic.warning(
                new Place.InFile(path.toString()),
                "there is no material or effect in this folder."));
      }
    } else {
      found.add(path);
      named.add(path);
    }
    found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
  }

  private void material(Subject subject) {
    Path file = subject.file();
    Result<String> read = TextFiles.read(file);
    if (!isSound(subject, read)) {
      return;
    }
    String text = read.orElseThrow();
    Shelf shelf = shelf(file);
    // Only a text that has compiled is ever kept, so this one parses.
    Supplier<Source> reader =
        () -> {
          Graph graph = GraphFiles.parse(text).orElseThrow();
          return Source.of(shelf.library(), file, graph, graph);
        };
    if (recall(subject, text, reader)) {
      return;
    }
    Result<Graph> parsed = GraphFiles.parse(text).in(file);
    if (!isSound(subject, parsed)) {
      return;
    }
    Graph graph = parsed.orElseThrow();
    if (graph.instance() != null) {
      instance(subject, graph);
    } else if (!BakeList.isOnlyBaked(graph, shelf.library().nodes())) {
      compile(
          subject,
          Source.of(shelf.library(), file, graph, graph),
          Optional.of(text).filter(any -> parsed.diagnostics().isEmpty()));
    } else if (named.contains(file)) {
      diagnostics.add(
          Diagnostic.warning(
              subject.place(), "it is only baked and never drawn, so it has no cost."));
    }
  }

  /** It is cached as the material that it stands for, if that has this library's nodes. */
  private void instance(Subject subject, Graph graph) {
    Path file = subject.file();
    MaterialLibrary library = shelf(file).library();
    Result<MaterialLibrary.Whole> resolved = library.resolve(file, graph).in(file);
    if (isSound(subject, resolved)) {
      MaterialLibrary.Whole whole = resolved.orElseThrow();
      Source source = Source.of(library, file, graph, whole.graph());
      Optional<String> text =
          Optional.of(whole.graph())
              .filter(any -> whole.nodes().equals(library.nodes()))
              .map(GraphFiles::format);
      if (text.isEmpty() || !recall(subject, text.get(), () -> source)) {
        compile(subject, source, text);
      }
    }
  }

  private boolean recall(Subject subject, String text, Supplier<Source> reader) {
    Optional<Findings> kept = shelf(subject.file()).recall(subject.file(), text);
    kept.ifPresent(findings -> later(() -> add(subject, subject.file(), findings, reader)));
    return kept.isPresent();
  }

  /** The findings are kept under {@code text}, but not if there are warnings to give again. */
  private void compile(Subject subject, Source source, Optional<String> text) {
    Path file = subject.file();
    Result<Compilation> compiled = source.builder().get().compilation();
    if (!compiled.isOk()) {
      diagnostics.addAll(source.library().diagnostics());
    }
    if (isSound(subject, compiled)) {
      measure(
          subject,
          source.graph(),
          compiled.orElseThrow(),
          findings -> {
            add(subject, file, findings, () -> source);
            if (text.isPresent() && compiled.diagnostics().isEmpty()) {
              shelf(file).keep(file, text.get(), findings);
            }
          });
    }
  }

  private void effect(Path file) {
    MaterialLibrary library = shelf(file).library();
    Effects effects = new Effects(library);
    EffectBuild built = effects.load(file, Source.OPTIONS);
    if (Diagnostic.anyError(built.diagnostics())) {
      diagnostics.addAll(library.diagnostics());
      failures.add(new Costs.Failure(new Subject(file, Optional.empty()), built.diagnostics()));
    }
    diagnostics.addAll(built.diagnostics());
    for (Emitter emitter : built.effect().map(Effect::emitters).orElse(List.of())) {
      Build build = built.materials().get(emitter.name());
      if (build != null && build.compilation().isOk()) {
        Effect effect = built.effect().orElseThrow();
        Subject subject = new Subject(file, Optional.of(emitter.name()));
        Path material = Effects.materialOf(file, emitter).orElse(file);
        Build gone =
            new Build(
                build.report(),
                Result.failure(Diagnostic.error(material, "it can no longer be read.")));
        Source source =
            new Source(
                shelf(material).library(),
                build.report().result().orElseThrow().graph(),
                () ->
                    effects
                        .build(file, effect, Source.OPTIONS)
                        .materials()
                        .getOrDefault(emitter.name(), gone));
        measure(
            subject,
            source.graph(),
            build.compilation().orElseThrow(),
            findings -> add(subject, material, findings, () -> source));
      }
    }
  }

  private void measure(
      Subject subject, Graph graph, Compilation compilation, Consumer<Findings> then) {
    CompletableFuture<Result<Measurement>> answer = measurer.submit(compilation.shader());
    Estimate estimate = compilation.estimate(measurer.chip());
    Runnable finish =
        () -> {
          Result<Measurement> measured = answer.join();
          // The want of a driver is told once, at the end.
          if (measurer.driver().isOk()) {
            warn(subject.place(), "its figures are estimates, since ", measured);
          }
          then.accept(Findings.of(new Figures(estimate, measured.value()), graph));
        };
    pending.add(new Pending(answer, finish));
  }

  private void add(Subject subject, Path material, Findings findings, Supplier<Source> reader) {
    Budgets budgets = shelf(subject.file()).budgets();
    diagnostics.addAll(budgets.slips(material, findings.tags()));
    Budget budget = budgets.of(subject.file(), findings.tags(), measurer.chip());
    materials.add(new MaterialCost(subject, material, findings, budget, reader));
  }

  private void later(Runnable work) {
    pending.add(new Pending(CompletableFuture.completedFuture(true), work));
  }

  /** Finishes what is ready, and waits until no more than {@code most} are left. */
  private void finish(int most) {
    while (!pending.isEmpty() && (pending.size() > most || pending.getFirst().answer().isDone())) {
      pending.removeFirst().finish().run();
    }
  }

  private Shelf shelf(Path file) {
    return shelfOfFolder(file.resolveSibling(""));
  }

  private Shelf shelfOfFolder(Path folder) {
    return shelvesByFolder.computeIfAbsent(
        folder,
        unknown -> {
          Path root = MaterialLibrary.rootOf(folder);
          Shelf shelf = shelves.computeIfAbsent(root, unopened -> new Shelf(root, measurer));
          diagnostics.addAll(shelf.diagnostics());
          return shelf;
        });
  }

  /** Reports a step's problems, and if it has failed, the subject as a failure. */
  private boolean isSound(Subject subject, Result<?> step) {
    diagnostics.addAll(step.diagnostics());
    if (!step.isOk()) {
      failures.add(new Costs.Failure(subject, step.diagnostics()));
    }
    return step.isOk();
  }

  private void warn(Place place, String start, Result<?> result) {
    result
        .diagnostics()
        .forEach(each -> diagnostics.add(Diagnostic.warning(place, start + each.message())));
  }

  private <T> Optional<T> take(Result<T> result) {
    diagnostics.addAll(result.diagnostics());
    return result.value();
  }
}
