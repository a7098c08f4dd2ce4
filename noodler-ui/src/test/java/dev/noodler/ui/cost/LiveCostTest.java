package dev.noodler.ui.cost;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.render.Renderer;
import dev.noodler.review.advice.Remedy;
import dev.noodler.review.budget.Limit;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.budget.Verdict;
import dev.noodler.review.measure.Driver;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OpenFile;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.document.Starters;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pricing of open files, with no window. The test decides when workers run and edits pause. */
class LiveCostTest {
  private static final String NOISY =
      """
      'nodes': {
        'uv': {'type': 'uv'},
        'wave': {'type': 'sin', 'inputs': {'x': 'uv'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'wave.out.xyx'}}
      }
      """;

  @TempDir Path folder;

  private final Queue<Runnable> work = new ArrayDeque<>();
  private final Queue<Runnable> pauses = new ArrayDeque<>();
  private final ObjectProperty<Chip> chip = new SimpleObjectProperty<>(Chip.RDNA2);
  private final List<Document> open = new ArrayList<>();
  private final List<LiveCost> started = new ArrayList<>();

  @AfterEach
  void endChildren() {
    started.forEach(LiveCost::close);
    work();
  }

  private LiveCost price(OpenFile<?> file, Optional<Document> inside, boolean driver) {
    Threads threads = new Threads(work::add, Runnable::run);
    LiveCost cost =
        new LiveCost(
            new SimpleObjectProperty<>(new Focus(file, inside, nodes -> {})),
            chip,
            open,
            new Crew(threads, threads, threads, pauses::add),
            Map.of(
                "NOODLER_USER_DIR",
                folder.resolve(".user").toString(),
                Driver.VARIABLE,
                driver ? "" : "off"));
    started.add(cost);
    work();
    return cost;
  }

  private LiveCost estimate(OpenFile<?> file) {
    return price(file, Optional.empty(), false);
  }

  private void work() {
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  private void pause() {
    work();
    while (!pauses.isEmpty()) {
      pauses.remove().run();
    }
    work();
  }

  private static Item item(LiveCost cost) {
    return cost.chief().getValue().orElseThrow();
  }

  private static Bill bill(LiveCost cost) {
    return cost.bill().getValue().orElseThrow();
  }

  private static Standing standing(LiveCost cost) {
    return Standing.of(bill(cost), item(cost));
  }

  /** The same graph, in which the sine is taken twice over. */
  private static Graph dearer(Graph graph) {
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    Node wave = requireNonNull(nodes.get("wave"));
    nodes.put("first", wave);
    nodes.put("wave", new Node(wave.type(), Map.of("x", new Wire("first", "", "")), Json.object()));
    return graph.withNodes(nodes);
  }

  private static double sines(LiveCost cost, String name) {
    return bill(cost).rows().stream()
        .filter(row -> row.name().equals(name))
        .mapToDouble(row -> row.cost().transcendentals())
        .sum();
  }

  private Path write(String name, String members) {
    return GraphFiles.save(Samples.graph(members), folder.resolve(name)).orElseThrow();
  }

  private void budgets(String json) {
    AtomicFiles.write(
            folder.resolve("noodler.json"), ("{'budgets': " + json + "}").replace('\'', '"'))
        .orElseThrow();
  }

  private static long children() {
    return ProcessHandle.current().children().filter(ProcessHandle::isAlive).count();
  }

  @Test
  void theEstimateComesAtOnceAndOneChildMeasuresWhenEditsPause() {
    Document document = Samples.open(folder, NOISY);
    long before = children();
    LiveCost cost = price(document, Optional.empty(), true);
    assertThat(item(cost).now().figures().label()).isEqualTo("estimated for RDNA2");
    assertThat(children()).isEqualTo(before);

    pause();
    assertThat(item(cost).now().figures().label()).startsWith("measured on RDNA2 with Mesa ");
    double measured = item(cost).cycles(Stage.FRAGMENT).value();
    double estimated = item(cost).estimated(Stage.FRAGMENT, Metric.CYCLES).value();

    document.edit("Edit", dearer(document.graph()));
    work();
    Reading early = item(cost).cycles(Stage.FRAGMENT);
    assertThat(item(cost).now().figures().label()).isEqualTo("estimated for RDNA2");
    assertThat(early.change()).contains(early.value() - estimated);

    pause();
    Reading late = item(cost).cycles(Stage.FRAGMENT);
    assertThat(late.value()).isGreaterThan(measured);
    assertThat(late.change()).contains(late.value() - measured);

    document.undo();
    work();
    assertThat(item(cost).now().figures().measured()).as("known without a pause").isPresent();

    chip.set(Chip.GCN2);
    pause();
    assertThat(item(cost).now().figures().label()).startsWith("measured on GCN2");
    assertThat(children()).isEqualTo(before + 1);
    cost.close();
    work();
    assertThat(children()).isEqualTo(before);
  }

  @Test
  void aSaveMakesTheChangeNothing() {
    Document document = Samples.open(folder, NOISY);
    LiveCost cost = estimate(document);
    document.edit("Edit", dearer(document.graph()));
    work();
    assertThat(item(cost).estimated(Stage.FRAGMENT, Metric.TRANSCENDENTALS).changeText())
        .isEqualTo("+2");

    document.saveAs(document.home().file());
    work();
    assertThat(item(cost).cycles(Stage.FRAGMENT).change()).contains(0.0);
  }

  @Test
  void nothingRunsDuringADragOrForAMoveOrAtRest() {
    Document document = Samples.open(folder, NOISY);
    LiveCost cost = estimate(document);
    document.adjust("Drag", dearer(document.graph()));
    pauses.remove().run();
    assertThat(work).isEmpty();

    document.settle();
    pause();
    assertThat(sines(cost, "first")).isEqualTo(2);
    assertThat(cost.advised().getValue()).isTrue();

    document.edit("Move", document.graph().withLayout(Map.of("uv", new Position(5, 5))));
    assertThat(work).isEmpty();
    assertThat(pauses).isEmpty();
  }

  @Test
  void withoutTheDriverItSaysWhyAndStillJudges() {
    budgets("{'rdna2': {'default': {'fragment': {'cycles': 1000, 'registers': 8}}}}");
    LiveCost cost = estimate(Samples.open(folder, NOISY));
    pause();
    assertThat(item(cost).now().answer().orElseThrow().excuse())
        .contains("estimates", Driver.VARIABLE);
    assertThat(standing(cost).words()).isEqualTo("Within budget");
    assertThat(standing(cost).notes())
        .containsExactly("Only the driver can check the budget's fragment registers.");
  }

  @Test
  void theBudgetFollowsTagsAndTheDisk() {
    budgets("{'rdna2': {'tags': {'far': {'fragment': {'transcendentals': 1}}}}}");
    Document document = Samples.open(folder, NOISY);
    LiveCost cost = estimate(document);
    assertThat(standing(cost).words()).isEqualTo("No budget");

    document.edit("Tag", document.graph().withTags(List.of("far")));
    work();
    assertThat(standing(cost).words()).isEqualTo("Over budget: fragment transcendentals");

    budgets("{'rdna2': {'defualt': {}}}");
    document.reloadLibrary(MaterialLibrary.of(document.home().file()));
    work();
    assertThat(standing(cost).words()).isEqualTo("Budgets have errors");
    assertThat(standing(cost).notes().get(0)).contains("noodler.json", "defualt");
  }

  @Test
  void aBrokenGraphKeepsItsLastPriceAndSaysSo() {
    Document document = Samples.open(folder, NOISY);
    LiveCost cost = estimate(document);
    document.edit("Break", Samples.graph(NOISY.replace("'sin'", "'sine of'")));
    pause();
    assertThat(cost.errors().getValue()).isNotEmpty();
    assertThat(sines(cost, "wave")).isEqualTo(2);
    assertThat(cost.advised().getValue()).isFalse();

    document.undo();
    pause();
    assertThat(cost.errors().getValue()).isEmpty();
  }

  @Test
  void anInstanceHasItsParentsNodesAndTags() {
    budgets("{'rdna2': {'tags': {'far': {'fragment': {'cycles': 1}}}}}");
    write("parent.noodle", "'tags': ['far'], " + NOISY);
    Graph child = Graph.EMPTY.withInstance(new Instance("parent.noodle", Map.of()));
    LiveCost cost = estimate(new Document(Home.of(folder.resolve("child.noodle")), child));
    pause();
    assertThat(sines(cost, "wave")).isEqualTo(2);
    assertThat(item(cost).verdict()).isEqualTo(Verdict.OVER);
    assertThat(cost.counsel().getValue().orElseThrow().isActionable()).isFalse();
  }

  @Test
  void anEnteredSubgraphIsPricedInItsMaterialOverAllUsesAndBeforeItIsSaved() {
    String pins =
        "'p': {'type': 'subgraphInput'}, 'out': {'type': 'subgraphOutput', 'inputs': {'value': 'wave'}}";
    Path inner =
        write(
            "nodes/inner.noodle",
            "'nodes': {'wave': {'type': 'sin', 'inputs': {'x': 'p'}}, " + pins + "}");
    write(
        "nodes/outer.noodle",
        "'nodes': {'once': {'type': 'inner', 'inputs': {'p': 'p'}}, 'wave': {'type': 'inner', 'inputs': {'p': 'once'}}, "
            + pins
            + "}");
    Document material =
        Samples.open(folder, NOISY.replace("'sin'", "'outer'").replace("'x':", "'p':"));
    Document subgraph = Documents.load(inner).orElseThrow();
    LiveCost cost = price(material, Optional.of(subgraph), false);
    assertThat(cost.errors().getValue()).isEmpty();
    assertThat(sines(cost, "wave")).isEqualTo(4);

    subgraph.edit("Edit", dearer(subgraph.graph()));
    work();
    assertThat(sines(cost, "first")).isEqualTo(4);
    assertThat(bill(cost).heat(Stage.FRAGMENT).marks())
        .containsKeys("first", "wave")
        .doesNotContainKey("once");
    assertThat(item(cost).estimated(Stage.FRAGMENT, Metric.TRANSCENDENTALS).changeText())
        .isEqualTo("+4");
  }

  @Test
  void anEffectHasAnItemForEachEmitterAndShowsTheSelectedOne() {
    Path material = write("spark.noodle", NOISY);
    write("plain.noodle", "'nodes': {'out': {'type': 'unlitOutput'}}");
    EffectDocument effect =
        new EffectDocument(
            Home.of(folder.resolve("fx.effect")),
            Effect.EMPTY.withEmitters(
                List.of(
                    Starters.emitter("dust").with(Emitter.MATERIAL, "plain.noodle"),
                    Starters.emitter("sparks").with(Emitter.MATERIAL, "spark.noodle"))));
    Document unsaved = Documents.load(material).orElseThrow();
    unsaved.edit("Edit", dearer(unsaved.graph()));
    open.add(unsaved);
    LiveCost cost = estimate(effect);
    assertThat(item(cost).now().emitter()).isEqualTo("dust");

    effect.select(Optional.of("sparks"));
    Reading reading = item(cost).estimated(Stage.FRAGMENT, Metric.TRANSCENDENTALS);
    assertThat(reading.value()).isEqualTo(4);
    assertThat(reading.changeText()).isEqualTo("+2");
  }

  @Test
  void aBakeIsOneUndoStepAndIsNotWiredIntoAGraphThatHasChanged() {
    Document document = Samples.open(folder, NOISY);
    LiveCost cost = estimate(document);
    pause();
    Counsel counsel = cost.counsel().getValue().orElseThrow();
    List<String> said = new ArrayList<>();
    Remedies remedies =
        new Remedies(
            Renderer::open,
            new Threads(work::add, Runnable::run),
            said::add,
            (title, why) -> said.add(title));
    Remedy bake =
        new Remedy.Bake(
            "Bake", (renderer, file) -> Result.of(new Remedy.Edit("Bake", LiveCostTest::dearer)));
    Graph before = document.graph();

    remedies.follow(bake, counsel, document);
    work();
    assertThat(document.selection().getValue()).containsExactly("first");
    document.undo();
    assertThat(document.graph()).isEqualTo(before);

    remedies.follow(bake, counsel, document);
    document.edit("Delete", Edits.remove(before, Set.of("uv")));
    work();
    assertThat(document.undoLabel().getValue()).isEqualTo("Delete");
    assertThat(said).last().asString().contains("not wired in");
    remedies.close();
    work();
  }

  @Test
  void aFigureJustOverItsLimitIsNotRoundedToIt() {
    Optional<Limit> limit = Optional.of(new Limit(Stage.FRAGMENT, Metric.CYCLES, 1200, "a rule"));
    assertThat(new Reading(1200.3, limit, Optional.empty()).valueText()).isEqualTo("1,200.3");
    assertThat(new Reading(1199.7, limit, Optional.of(-2.5)))
        .extracting(Reading::valueText, Reading::limitText, Reading::changeText)
        .containsExactly("1,200", "of 1,200", "−2.5");
  }
}
