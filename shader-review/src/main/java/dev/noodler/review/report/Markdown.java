package dev.noodler.review.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.json.Json;
import dev.noodler.review.budget.Breach;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.compare.Blame;
import dev.noodler.review.compare.Entry;
import dev.noodler.review.compare.Finding;
import dev.noodler.review.compare.NodeChange;
import dev.noodler.review.compare.Review;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A review as a comment on a pull request. All that a user wrote is in code spans. */
public final class Markdown {
  private static final int MOST_ROWS = 20;
  private static final int MOST_REASONS = 2;
  private static final int LONGEST_TEXT = 300;

  /** Six of these stay under the 65,536 characters that GitHub lets a comment have. */
  private static final int MOST_BYTES_A_PART = 10_000;

  private final Review review;
  private final StringBuilder out = new StringBuilder();

  private Markdown(Review review) {
    this.review = review;
  }

  public static String of(Review review) {
    return new Markdown(review).write();
  }

  private String write() {
    Summary summary = new Summary(review);
    out.append("### ").append(summary.headline()).append("\n\nCost review of ");
    out.append(span(review.library()));
    review.baseline().ifPresent(baseline -> out.append(" against ").append(span(baseline.label())));
    out.append(". ").append(summary.tally()).append("\n");
    part(
        "Over budget",
        "| Material | Figure | Has | Budget | Most to blame (estimated) |\n|---|---|--:|--:|---|\n",
        with(Entry.Status.OVER_BUDGET).flatMap(Markdown::breaches));
    part(
        "Errors",
        "",
        Stream.concat(
            review.problems().stream()
                .filter(problem -> problem.isError())
                .map(problem -> "- " + span(problem.toString())),
            with(Entry.Status.BROKEN)
                .flatMap(entry -> review.findings(entry).stream().limit(1))
                .map(finding -> "- " + span(finding.text()))));
    part(
        "Changes, in cycles",
        "| Material | Change | Fragment | Vertex | Grew most (estimated) | Why |\n|---|---|--:|--:|---|---|\n",
        review.entries().stream()
            .filter(entry -> entry.change() != Entry.Change.NONE)
            .sorted(Comparator.comparingDouble(Markdown::movement).reversed())
            .map(this::change));
    part("Waived", "", with(Entry.Status.WAIVED).map(Markdown::waiver));
    part(
        "Waivers that are no longer needed",
        "",
        review.entries().stream().filter(this::hasNeedlessWaiver).map(Markdown::waiver));
    return out.append("\n").append(summary.provenance()).append("\n").toString();
  }

  private void part(String title, String head, Stream<String> all) {
    List<String> rows = all.toList();
    if (rows.isEmpty()) {
      return;
    }
    out.append("\n**").append(title).append("**\n\n").append(head);
    int shown = 0;
    int bytes = 0;
    for (String row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
      bytes += row.getBytes(UTF_8).length;
      if (bytes <= MOST_BYTES_A_PART) {
        out.append(row).append("\n");
        shown++;
      }
    }
    if (shown < rows.size()) {
      out.append("\nThe full report has ").append(Limits.show(rows.size() - shown));
      out.append(" more.\n");
    }
  }

  private Stream<Entry> with(Entry.Status status) {
    return review.entries().stream().filter(entry -> entry.status() == status);
  }

  private boolean hasNeedlessWaiver(Entry entry) {
    return review.findings(entry).stream()
        .anyMatch(it -> it.kind() == Finding.Kind.NEEDLESS_WAIVER);
  }

  private static Stream<String> breaches(Entry entry) {
    return entry.cost().orElseThrow().breaches().stream().map(breach -> breach(entry, breach));
  }

  private static String breach(Entry entry, Breach breach) {
    Stage stage = breach.limit().stage();
    Metric metric = breach.limit().metric();
    return row(
        cell(entry.name()),
        breach.limit().subject(),
        "**" + exact(breach.value()) + "** " + Summary.basis(breach.measured()),
        exact(breach.limit().value()),
        blame(Blame.of(entry, stage, metric)));
  }

  private String change(Entry entry) {
    return row(
        cell(entry.name()),
        entry.change() == Entry.Change.RENAMED
            ? "was " + cell(entry.before().orElseThrow().name())
            : Summary.words(entry.change()),
        cycles(entry, Stage.FRAGMENT),
        cycles(entry, Stage.VERTEX),
        blame(Blame.of(entry, Stage.FRAGMENT, Metric.CYCLES).filter(Blame::grew)),
        why(entry));
  }

  /** What differs outside the graph, and then the edits that moved the cost most. */
  private static String why(Entry entry) {
    Stream<String> edits =
        entry.nodes().stream()
            .filter(node -> node.kind() != NodeChange.Kind.KNOCK_ON)
            .sorted(Comparator.comparingDouble(node -> -Math.abs(entry.growthOf(node))))
            .map(
                it ->
                    it.id() + ": " + (it.what().isEmpty() ? Summary.words(it.kind()) : it.what()));
    List<String> all = Stream.concat(entry.causes().stream(), edits).toList();
    return all.stream().limit(MOST_REASONS).map(Markdown::cell).collect(joining(", "))
        + (all.size() > MOST_REASONS ? " and " + (all.size() - MOST_REASONS) + " more" : "");
  }

  private String cycles(Entry entry, Stage stage) {
    return entry
        .shift(stage)
        .filter(shift -> Math.round(shift.before()) != Math.round(shift.after()))
        .map(
            shift ->
                number(shift.before()) + " → " + number(shift.after()) + unlike(shift.measured()))
        .or(
            () ->
                entry
                    .latest()
                    .figures()
                    .map(it -> number(it.cycles(stage)) + unlike(it.measured().isPresent())))
        .orElse("broken");
  }

  /** A figure of another kind than the review's says so. */
  private String unlike(boolean measured) {
    return measured == review.driver().isPresent() ? "" : " " + Summary.basis(measured);
  }

  private static double movement(Entry entry) {
    return entry.shift(Stage.FRAGMENT).map(shift -> Math.abs(shift.growth())).orElse(0.5);
  }

  private static String waiver(Entry entry) {
    String reason = entry.cost().flatMap(cost -> cost.budget().waiver()).orElseThrow();
    return "- " + span(entry.name()) + ": " + span(reason);
  }

  private static String blame(Optional<Blame> blame) {
    return blame
        .map(
            it ->
                cell(it.node()) + (it.grew() ? " +" : " ") + number(it.amount()) + " " + it.unit())
        .orElse("");
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  private static String number(double value) {
    return Limits.show(Math.round(value));
  }

  /** Rounded to a whole number, a figure that is just over its limit would seem to meet it. */
  private static String exact(double value) {
    return value == Math.rint(value) ? number(value) : Json.of(value).toString();
  }

  private static String span(String text) {
    return Escapes.span(brief(text));
  }

  private static String cell(String text) {
    return Escapes.cell(brief(text));
  }

  private static String brief(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }
}
