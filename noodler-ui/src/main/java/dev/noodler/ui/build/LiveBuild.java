package dev.noodler.ui.build;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.shader.Placement;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.probe.Probe;
import dev.noodler.ui.probe.Thumbnails;
import dev.noodler.ui.problems.Brevity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Keeps a document compiled, and remembers the last revision that did compile. During a drag only
 * its {@link Previews} follow; the shader that ships is built when the drag ends.
 */
public final class LiveBuild {
  /** The language that problems and placements are found for. */
  private static final Target PREVIEW_TARGET = Target.GLSL330;

  private record Outcome(
      Revision revision,
      Result<Shader> shader,
      Map<String, Placement> placements,
      List<Diagnostic> side) {}

  private final Document document;
  private final LatestOnly<Outcome> compiler;
  private final ObjectProperty<Optional<Compiled>> lastGood =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Diagnostic>> problems = new SimpleObjectProperty<>(List.of());
  private final BooleanProperty broken = new SimpleBooleanProperty();

  private final ObjectProperty<Map<String, Placement>> placements =
      new SimpleObjectProperty<>(Map.of());
  private final Probe probe = new Probe();
  private final Thumbnails thumbnails = new Thumbnails();

  private final Previews previews;
  private final BooleanProperty animated = new SimpleBooleanProperty();
  private final AtomicInteger compiles = new AtomicInteger();

  /** Whether the document has changed since its last build began. */
  private boolean behind;

  /** What the last build found that the type check cannot, such as a missing image. */
  private List<Diagnostic> laterProblems = List.of();

  private List<Diagnostic> sideProblems = List.of();

  public LiveBuild(Document document, Threads threads) {
    this.document = document;
    compiler = new LatestOnly<>(threads, this::finish);
    previews = new Previews(document, probe, threads, compiles::incrementAndGet);
    rebuild();
    document
        .revision()
        .subscribe(
            (before, now) -> {
              if (!now.hasLogicOf(before) || !now.graph().other().equals(before.graph().other())) {
                rebuild();
              }
            });
    document.adjusting().subscribe((before, now) -> buildUnlessDragging());
    previews.whole().subscribe(now -> findAnimated());
  }

  /** Compiles a revision on the calling thread. */
  public static Result<Shader> compile(Revision revision, Target target) {
    return compilation(revision, target).map(Compilation::shader);
  }

  private static Result<Compilation> compilation(Revision revision, Target target) {
    Home home = revision.home();
    return guarded(() -> home.library().build(home.file(), revision.graph(), target).compilation());
  }

  /** What a compile gives, or a problem in place of its exception. */
  public static <T> Result<T> guarded(Supplier<Result<T>> compile) {
    try {
      return compile.get();
    } catch (RuntimeException fault) {
      // The artist must see that the picture is out of date, and be able to save.
      return Result.failure(
          Diagnostic.error(
              Place.WHOLE,
              "the compiler failed, which is a fault of Noodler and not of the graph: " + fault));
    }
  }

  /** Empty until the document has compiled once. */
  public ObservableValue<Optional<Compiled>> lastGood() {
    return lastGood;
  }

  /** Whether the document has errors, so that {@link #lastGood} is out of date. */
  public ObservableValue<Boolean> broken() {
    return broken;
  }

  /** Every problem, errors first. Those of the type check come at once, and the rest when found. */
  public ObservableValue<List<Diagnostic>> problems() {
    return problems;
  }

  /** Where each node of the last good revision runs and why, by its id. */
  public ObservableValue<Map<String, Placement>> placements() {
    return placements;
  }

  public Previews previews() {
    return previews;
  }

  /** Whether the material's picture changes with time. */
  public ObservableValue<Boolean> animated() {
    return animated;
  }

  /** Whether a drag is under way. */
  public ObservableValue<Boolean> adjusting() {
    return document.adjusting();
  }

  /** How many times it has run the compiler, for the preview or for the shader that ships. */
  public int compiles() {
    return compiles.get();
  }

  public Probe probe() {
    return probe;
  }

  public void select(String node) {
    document.select(List.of(node));
  }

  /** Shows the first output of the one selected node, or else goes back to the material. */
  public void probeSelection() {
    Set<String> selected = document.selection().getValue();
    String id = selected.size() == 1 ? selected.iterator().next() : "";
    document
        .report()
        .signature(id)
        .filter(signature -> !signature.isMaterialOutput())
        .flatMap(signature -> signature.outputs().stream().findFirst())
        .ifPresentOrElse(output -> probe.toggle(id, output.name()), probe::clear);
  }

  public Thumbnails thumbnails() {
    return thumbnails;
  }

  /** Compiles again, as is needed when a file that the material uses may have changed. */
  public void rebuild() {
    behind = true;
    publishProblems();
    previews.follow(document.revision().getValue());
    buildUnlessDragging();
  }

  private void buildUnlessDragging() {
    if (behind && !document.adjusting().getValue()) {
      behind = false;
      Revision revision = document.revision().getValue();
      compiler.submit(
          () -> {
            compiles.incrementAndGet();
            return build(revision);
          });
    }
  }

  /** A speed of 0 folds the time away in the shader that ships, but not in the preview's. */
  private void findAnimated() {
    animated.set(
        previews.whole().getValue().filter(whole -> whole.shader().isAnimated()).isPresent()
            && (behind || lastGood.get().map(good -> good.shader().isAnimated()).orElse(true)));
  }

  private static Outcome build(Revision revision) {
    Result<Compilation> compiled = compilation(revision, PREVIEW_TARGET);
    Map<String, Placement> placed = new HashMap<>();
    compiled
        .value()
        .map(Compilation::placements)
        .ifPresent(
            all -> revision.graph().nodes().keySet().forEach(id -> placed.put(id, all.of(id))));
    return new Outcome(revision, compiled.map(Compilation::shader), placed, sideProblems(revision));
  }

  /** The problems that do not stop the material from compiling. */
  private static List<Diagnostic> sideProblems(Revision revision) {
    Home home = revision.home();
    return Stream.concat(
            home.library().diagnostics().stream(),
            PreviewFormat.read(home.file(), revision.graph()).diagnostics().stream())
        .toList();
  }

  private void finish(Outcome outcome) {
    Revision revision = outcome.revision();
    sideProblems = outcome.side();
    Set<Diagnostic> checked = new HashSet<>(revision.report().diagnostics());
    laterProblems =
        outcome.shader().diagnostics().stream()
            .map(each -> each.within(revision.home().file()))
            .filter(each -> !checked.contains(each))
            .toList();
    publishProblems();
    if (outcome.shader().isOk()) {
      placements.set(outcome.placements());
    }
    outcome
        .shader()
        .value()
        .ifPresent(shader -> lastGood.set(Optional.of(new Compiled(revision, shader))));
    findAnimated();
  }

  private void publishProblems() {
    List<Diagnostic> all = new ArrayList<>(document.report().diagnostics());
    all.addAll(laterProblems);
    broken.set(Diagnostic.anyError(all));
    // A fault in one of the library's nodes explains a node that is missing, but stops no other.
    all.addAll(sideProblems);
    Brevity brevity = new Brevity(document.home().library().root());
    problems.set(
        all.stream().map(brevity::of).sorted(Comparator.comparing(Diagnostic::severity)).toList());
  }
}
