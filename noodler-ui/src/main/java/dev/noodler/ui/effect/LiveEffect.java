package dev.noodler.ui.effect;

import static java.util.stream.Collectors.toSet;

import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Staging;
import dev.noodler.ui.build.LatestOnly;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.document.Home;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an effect built and counted, with its materials as they stand in their tabs, saved or not.
 */
public final class LiveEffect {
  /** Where it plays, and for how many seconds. */
  public record Stage(ObservableValue<Preview> preview, ObservableValue<Double> span) {}

  /** All that decides a census. */
  private record Run(Effect effect, Ground ground, double span) {}

  private final EffectDocument document;
  private final ObservableList<Document> graphs;
  private final Stage stage;
  private final Caster caster = new Caster();
  private final LatestOnly<Result<Cast>> builder;
  private final LatestOnly<Optional<Census>> counter;
  private final ObjectProperty<Optional<Staging>> staging =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Diagnostic>> problems = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Map<String, Map<String, Parameter>>> parameters =
      new SimpleObjectProperty<>(Map.of());
  private final ObjectProperty<Census> census = new SimpleObjectProperty<>(Census.NONE);
  private final BooleanProperty broken = new SimpleBooleanProperty();
  private final Subscription tabs;
  private Subscription edits = Subscription.EMPTY;
  private Optional<Cast> playable = Optional.empty();
  private List<Diagnostic> found = List.of();
  private List<Path> materials = List.of();
  private Caster.@Nullable Order ordered;

  /** The census that is wanted. The simulator reads it, to give up any other. */
  private volatile @Nullable Run wanted;

  /** The {@code graphs} are all that are open. */
  public LiveEffect(
      EffectDocument document,
      ObservableList<Document> graphs,
      Stage stage,
      Threads compiler,
      Threads simulator) {
    this.document = document;
    this.graphs = graphs;
    this.stage = stage;
    builder = new LatestOnly<>(compiler, this::finish);
    counter = new LatestOnly<>(simulator, this::counted);
    tabs = graphs.subscribe(this::followTabs);
    Stream.of(document.revision(), document.adjusting())
        .forEach(part -> part.subscribe((before, now) -> rebuild()));
    Stream.of(document.hidden(), document.solo())
        .forEach(part -> part.subscribe((before, now) -> restage()));
    Stream.of(stage.preview(), stage.span())
        .forEach(part -> part.subscribe((before, now) -> count()));
    followTabs();
  }

  /** What to draw: the last effect whose scripts compiled, without the emitters that are hidden. */
  public ObservableValue<Optional<Staging>> staging() {
    return staging;
  }

  /**
   * Every problem, errors first, as of the last edit that is over. The effect's own have no file.
   */
  public ObservableValue<List<Diagnostic>> problems() {
    return problems;
  }

  /** Whether there are errors, so that {@link #staging} is out of date. */
  public ObservableValue<Boolean> broken() {
    return broken;
  }

  /** By emitter, those of its material, with paths relative to the effect. */
  public ObservableValue<Map<String, Map<String, Parameter>>> parameters() {
    return parameters;
  }

  public ObservableValue<Census> census() {
    return census;
  }

  /** The materials of the effect's library, and the presets' for particles. */
  public List<Path> materials() {
    return materials;
  }

  /** Lets go of the other tabs, and gives up any census. */
  public void close() {
    tabs.unsubscribe();
    edits.unsubscribe();
    playable = Optional.empty();
    ordered = null;
    wanted = null;
  }

  private void followTabs() {
    edits.unsubscribe();
    edits =
        Subscription.combine(
            graphs.stream()
                .flatMap(graph -> Stream.of(graph.revision(), graph.adjusting()))
                .map(part -> part.subscribe((before, now) -> rebuild()))
                .toArray(Subscription[]::new));
    rebuild();
  }

  private void rebuild() {
    EffectDocument.State state = document.revision().getValue();
    Set<Path> used =
        state.effect().emitters().stream()
            .map(each -> each.get(Emitter.MATERIAL))
            .distinct()
            .flatMap(path -> EffectPaths.resolve(state.home().file(), path).stream())
            .collect(toSet());
    List<Document> open =
        graphs.stream()
            .filter(
                graph ->
                    graph.home().kind() != Home.Kind.UNTITLED && used.contains(graph.home().file()))
            .toList();
    Map<Path, Graph> latest = new HashMap<>();
    // Moving a node changes no shader.
    open.forEach(graph -> latest.put(graph.home().file(), graph.graph().withLayout(Map.of())));
    Caster.Order order =
        new Caster.Order(
            state,
            latest,
            document.adjusting().getValue()
                || open.stream().anyMatch(graph -> graph.adjusting().getValue()));
    if (!order.equals(ordered)) {
      ordered = order;
      builder.submit(() -> LiveBuild.guarded(() -> Result.of(caster.cast(order))));
    }
  }

  private void finish(Result<Cast> result) {
    Caster.Order order = ordered;
    if (order == null) {
      return;
    }
    result
        .value()
        .ifPresent(
            cast -> {
              materials = cast.materials();
              parameters.set(cast.parameters());
              playable = cast.playable() ? Optional.of(cast) : playable;
            });
    restage();
    if (!order.hurried()
        && result.value().map(cast -> cast.state().equals(order.state())).orElse(true)) {
      found = result.value().map(Cast::problems).orElseGet(result::diagnostics);
      broken.set(result.value().map(Cast::broken).orElse(true));
      count();
      publishProblems();
    }
  }

  private void restage() {
    staging.set(
        playable.map(
            cast -> {
              Map<String, Staging.Look> looks = new HashMap<>(cast.looks());
              looks.keySet().removeIf(emitter -> !document.isDrawn(emitter));
              return new Staging(cast.state().effect(), cast.state().home().file(), looks);
            }));
  }

  private void count() {
    Run run =
        playable
            .map(
                cast ->
                    new Run(
                        cast.state().effect(),
                        stage.preview().getValue().scene().ground(),
                        stage.span().getValue()))
            .orElse(null);
    if (run != null && !run.equals(wanted) && !document.adjusting().getValue()) {
      wanted = run;
      counter.submit(
          () -> Census.take(run.effect(), run.ground(), run.span(), () -> run.equals(wanted)));
    }
  }

  private void counted(Optional<Census> result) {
    result.ifPresent(census::set);
    publishProblems();
  }

  private void publishProblems() {
    // What an earlier effect did at run time is at places that may have moved.
    boolean current = census.get().effect().equals(document.value());
    problems.set(
        Stream.concat(found.stream(), current ? census.get().problems().stream() : Stream.empty())
            .distinct()
            .sorted(Comparator.comparing(Diagnostic::severity))
            .toList());
  }
}
