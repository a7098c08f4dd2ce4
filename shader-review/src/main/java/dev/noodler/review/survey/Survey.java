package dev.noodler.review.survey;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.cost.Estimate;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.bake.BakeList;
import dev.noodler.review.budget.Budget;
import dev.noodler.review.cache.Key;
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
import java.util.function.Supplier;

/** Costs the materials and effects in some files and folders. It runs once, on one thread. */
public final class Survey {
  private static final CompileOptions OPTIONS = CompileOptions.of(Target.VULKAN);

  /** How many shaders may wait for the driver while more are compiled on the other core. */
  private static final int AHEAD = 64;

  private final Measurer measurer;
  private final Map<Path, Shelf> shelves = new HashMap<>();
  private final Map<Path, Path> files = new LinkedHashMap<>();
  private final Set<Path> named = new HashSet<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final List<MaterialCost> materials = new ArrayList<>();
  private final List<Costs.Failure> failures = new ArrayList<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  /** What is left to do, in order, once the driver has answered. */
  private record Pending(CompletableFuture<?> answer, Runnable finish) {}

  /** A {@link MaterialCost} that lacks its figures. */
  private record Draft(
      Subject subject,
      MaterialLibrary library,
      Path material,
      Graph graph,
      Budget budget,
      Supplier<Build> builder) {
    MaterialCost with(Figures figures) {
      return new MaterialCost(subject, library, material, graph, figures, budget, builder);
    }
  }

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
        material(file);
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
      take(shelf(path).library().materialsIn(path)).ifPresent(found::addAll);
      take(Effects.in(path)).ifPresent(found::addAll);
      // A library inside this one has a folder of nodes too.
      found.removeIf(file -> shelf(file).library().isNodeFile(file));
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

  private void material(Path file) {
    Subject subject = new Subject(file, Optional.empty());
    Result<Graph> loaded = GraphFiles.load(file);
    if (!loaded.isOk()) {
      fail(subject, loaded.diagnostics());
      return;
    }
    diagnostics.addAll(loaded.diagnostics());
    Graph graph = loaded.orElseThrow();
    Shelf shelf = shelf(file);
    MaterialLibrary library = shelf.library();
    if (BakeList.isOnlyBaked(graph, library.nodes())) {
      if (named.contains(file)) {
        diagnostics.add(
            Diagnostic.warning(
                subject.place(), "it is only baked and never drawn, so it has no cost."));
      }
      return;
    }
    Result<MaterialLibrary.Whole> resolved = library.resolve(file, graph).in(file);
    if (!resolved.isOk()) {
      fail(subject, resolved.diagnostics());
      return;
    }
    diagnostics.addAll(resolved.diagnostics());
    Graph whole = resolved.orElseThrow().graph();
    Budget budget = shelf.budget(file, whole, measurer.chip());
    Draft draft =
        new Draft(subject, library, file, whole, budget, () -> library.build(file, graph, OPTIONS));
    Optional<Key> key = shelf.key(file, resolved.orElseThrow(), measurer);
    Optional<Figures> kept =
        key.flatMap(
            found -> measurer.cache().get(found, in -> FiguresFormat.read(in, measurer.chip())));
    if (kept.isPresent()) {
      later(() -> materials.add(draft.with(kept.get())));
      return;
    }
    Result<Compilation> compiled = draft.builder().get().compilation();
    if (compiled.isOk()) {
      diagnostics.addAll(compiled.diagnostics());
      // Warnings come from a build, so a material that has some is built each time.
      cost(draft, compiled.orElseThrow(), key.filter(any -> compiled.diagnostics().isEmpty()));
    } else {
      diagnostics.addAll(library.diagnostics());
      fail(subject, compiled.diagnostics());
    }
  }

  private void effect(Path file) {
    Shelf shelf = shelf(file);
    Effects effects = new Effects(shelf.library());
    EffectBuild built = effects.load(file, OPTIONS);
    if (Diagnostic.anyError(built.diagnostics())) {
      diagnostics.addAll(shelf.library().diagnostics());
      fail(new Subject(file, Optional.empty()), built.diagnostics());
    }
    diagnostics.addAll(built.diagnostics());
    for (Emitter emitter : built.effect().map(Effect::emitters).orElse(List.of())) {
      Build build = built.materials().get(emitter.name());
      if (build != null && build.compilation().isOk()) {
        Effect effect = built.effect().orElseThrow();
        Path material = Effects.materialOf(file, emitter).orElse(file);
        Graph graph = build.report().result().orElseThrow().graph();
        CheckReport report = build.report();
        Build gone =
            new Build(
                report, Result.failure(Diagnostic.error(material, "it can no longer be read.")));
        cost(
            new Draft(
                new Subject(file, Optional.of(emitter.name())),
                shelf(material).library(),
                material,
                graph,
                shelf.budget(file, graph, measurer.chip()),
                () ->
                    effects
                        .build(file, effect, OPTIONS)
                        .materials()
                        .getOrDefault(emitter.name(), gone)),
            build.compilation().orElseThrow(),
            Optional.empty());
      }
    }
  }

  private void cost(Draft draft, Compilation compilation, Optional<Key> key) {
    boolean hadDriver = measurer.driver().isOk();
    CompletableFuture<Result<Measurement>> answer = measurer.submit(compilation.shader());
    Estimate estimate = compilation.estimate(measurer.chip());
    Runnable finish =
        () -> {
          Result<Measurement> measured = answer.join();
          Figures figures = new Figures(estimate, measured.value());
          materials.add(draft.with(figures));
          if (measured.isOk() || !hadDriver) {
            key.ifPresent(
                found -> measurer.cache().put(found, out -> FiguresFormat.write(out, figures)));
          } else if (measurer.driver().isOk()) {
            warn(draft.subject().place(), "its figures are estimates, since ", measured);
          }
        };
    pending.add(new Pending(answer, finish));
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

  private Shelf shelf(Path path) {
    Shelf shelf = shelves.computeIfAbsent(MaterialLibrary.rootOf(path), Shelf::open);
    diagnostics.addAll(shelf.budgets().diagnostics());
    return shelf;
  }

  private void fail(Subject subject, List<Diagnostic> problems) {
    failures.add(new Costs.Failure(subject, problems));
    diagnostics.addAll(problems);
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
