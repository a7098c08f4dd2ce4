package dev.noodler.review.report;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.json.Json;
import dev.noodler.review.advice.Advice;
import dev.noodler.review.advice.Remedy;
import dev.noodler.review.budget.Limit;
import dev.noodler.review.compare.Entry;
import dev.noodler.review.compare.NodeChange;
import dev.noodler.review.compare.Reading;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.measure.StageMeasurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the page shows when a material is opened, but for its code. */
record Details(Entry entry, Summary summary, Artwork artwork) {
  Data data(List<Advice> advice) {
    List<Data> tables = new ArrayList<>();
    Optional<Figures> figures = entry.latest().figures();
    figures.flatMap(Figures::measured).ifPresent(any -> tables.add(measured()));
    figures.ifPresent(any -> tables.add(estimated()));
    boolean differs = !entry.nodes().isEmpty() || entry.cost().isEmpty();
    return new Data()
        .put("checks", Check.of(entry).stream().map(Check::data))
        .put("figures", tables.stream())
        .put("unchecked", unchecked())
        .put("advice", advice.stream().map(Details::tip))
        .put("causes", entry.causes().stream())
        .put("nodes", nodes())
        .put("graph", sketch(entry.after()))
        .put("graphBefore", sketch(entry.before().filter(any -> differs)));
  }

  private Stream<String> unchecked() {
    return entry.cost().stream()
        .flatMap(cost -> cost.budget().unchecked(cost.figures()).stream())
        .map(Limit::subject);
  }

  private static Data tip(Advice advice) {
    return new Data()
        .put("title", advice.title())
        .put("text", advice.text())
        .put("nodes", advice.nodes().stream())
        .put("saving", advice.saving().describe())
        .put("remedy", advice.remedy().map(Remedy::label));
  }

  private Data measured() {
    return table(
        "The driver",
        summary.label(),
        measured("Cycles", StageMeasurement::cycles),
        measured("Instructions", StageMeasurement::instructions),
        measured("Latency", StageMeasurement::latency),
        measured("Registers", StageMeasurement::registers),
        measured("Scalar registers", StageMeasurement::scalarRegisters),
        measured("Occupancy", StageMeasurement::occupancy).put("moreIsBetter", true),
        measured("Spills", StageMeasurement::spills));
  }

  private Data estimated() {
    return table(
        "The model",
        summary.estimated(),
        estimated("Cycles", Cost::cycles),
        estimated("Arithmetic", Cost::arithmetic),
        estimated("Transcendentals", Cost::transcendentals),
        estimated("Samples", Cost::samples),
        estimated("Dependent samples", Cost::dependentSamples),
        estimated("Interpolators", Cost::interpolators));
  }

  private Data measured(String name, Function<StageMeasurement, Number> figure) {
    return row(name, (all, stage) -> all.measured().map(it -> figure.apply(it.stage(stage))));
  }

  private Data estimated(String name, Function<Cost, Number> figure) {
    return row(
        name, (all, stage) -> Optional.of(figure.apply(all.estimate().stage(stage).total())));
  }

  private static Data table(String title, String label, Data... rows) {
    return new Data().put("title", title).put("label", label).put("rows", Stream.of(rows));
  }

  private Data row(String name, BiFunction<Figures, Stage, Optional<Number>> figure) {
    Data row = new Data().put("name", name);
    for (Stage stage : Stage.values()) {
      Function<Reading, Optional<Number>> of =
          reading -> reading.figures().flatMap(all -> figure.apply(all, stage));
      row.put(
          Summary.words(stage),
          new Data()
              .put("before", entry.before().flatMap(of))
              .put("after", of.apply(entry.latest())));
    }
    return row;
  }

  /** Today's nodes, and then those that only the baseline has. */
  private Stream<Data> nodes() {
    Stream<String> gone =
        entry.cost().isEmpty()
            ? entry.before().stream().flatMap(old -> old.graph().nodes().keySet().stream())
            : entry.nodes().stream().filter(it -> it.after().isEmpty()).map(NodeChange::id);
    return Stream.concat(
        entry.after().stream()
            .flatMap(now -> now.graph().nodes().keySet().stream().map(id -> present(now, id))),
        gone.map(this::former));
  }

  private Data present(Reading now, String id) {
    Figures figures = now.figures().orElseThrow();
    Cost vertex = figures.estimate().vertex().of(id);
    Cost fragment = figures.estimate().fragment().of(id);
    Cost both = vertex.plus(fragment);
    Optional<String> former = entry.formerId(id);
    return change(id)
        .put("id", id)
        .put("idBefore", former)
        .put("type", now.graph().node(id).orElseThrow().type())
        .put("before", entry.before().flatMap(old -> former.map(old::cyclesOf)))
        .put("after", both.cycles())
        .put("vertex", vertex.cycles())
        .put("fragment", fragment.cycles())
        .put("arithmetic", both.arithmetic())
        .put("transcendentals", both.transcendentals())
        .put("samples", both.samples());
  }

  private Data former(String id) {
    Reading old = entry.before().orElseThrow();
    return change(id)
        .put("idBefore", id)
        .put("type", old.graph().node(id).orElseThrow().type())
        .put("before", old.cyclesOf(id));
  }

  private Data change(String id) {
    Optional<NodeChange> change =
        entry.nodes().stream().filter(it -> it.id().equals(id)).findFirst();
    return new Data()
        .put("change", change.map(it -> Summary.words(it.kind()).replace(' ', '-')))
        .put("what", change.map(NodeChange::what));
  }

  private Optional<Json> sketch(Optional<Reading> reading) {
    return reading
        .flatMap(Reading::built)
        .map(built -> artwork.sketch(built.cost().graph(), built.report()).json());
  }
}
