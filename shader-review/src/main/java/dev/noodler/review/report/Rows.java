package dev.noodler.review.report;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.file.Folders;
import dev.noodler.review.budget.Breach;
import dev.noodler.review.budget.Limit;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.compare.Blame;
import dev.noodler.review.compare.Entry;
import dev.noodler.review.compare.Finding;
import dev.noodler.review.compare.Reading;
import dev.noodler.review.compare.Review;
import dev.noodler.review.measure.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What the page's table and chart show of a material. */
final class Rows {
  private Rows() {}

  static Data of(Review review, Entry entry) {
    Reading latest = entry.latest();
    Optional<Figures> figures = entry.after().flatMap(Reading::figures);
    Optional<Check> tightest =
        Check.of(entry).stream().max(Comparator.comparingDouble(Check::share));
    return new Data()
        .put("name", entry.name())
        .put(
            "short",
            Folders.stem(latest.file()) + latest.subject().emitter().map(it -> "#" + it).orElse(""))
        .put("about", about(entry))
        .put("status", Summary.words(entry.status()))
        .put(
            "change",
            Optional.of(entry.change()).filter(it -> it != Entry.Change.NONE).map(Summary::words))
        .put("basis", figures.map(it -> Summary.basis(it.measured().isPresent())))
        .put("fragment", cycles(entry, Stage.FRAGMENT))
        .put("vertex", cycles(entry, Stage.VERTEX))
        .put("share", tightest.map(Check::share))
        .put("tightest", tightest.map(check -> check.limit().subject()))
        .put("samples", figures.map(it -> it.estimate().fragment().total().samples()))
        .put("dearest", entry.after().flatMap(Rows::dearest))
        .put("findings", review.findings(entry).stream().map(it -> finding(entry, it)));
  }

  private static String about(Entry entry) {
    Reading latest = entry.latest();
    List<String> parts = new ArrayList<>();
    if (entry.change() == Entry.Change.RENAMED) {
      parts.add("was " + entry.before().orElseThrow().name());
    }
    String relation = latest.subject().emitter().isPresent() ? "draws " : "instance of ";
    parts.add(latest.parent().map(parent -> relation + parent).orElse(latest.graph().name()));
    latest.graph().tags().forEach(tag -> parts.add("#" + tag));
    parts.removeIf(String::isBlank);
    return String.join(" · ", parts);
  }

  /** The earlier figure is left out unless it is of the same kind as today's. */
  private static Data cycles(Entry entry, Stage stage) {
    Optional<Figures> figures = entry.after().flatMap(Reading::figures);
    boolean measured = figures.flatMap(Figures::measured).isPresent();
    return new Data()
        .put("after", figures.map(it -> it.cycles(stage)))
        .put(
            "before",
            entry.shift(stage).filter(it -> it.measured() == measured).map(Entry.Shift::before))
        .put(
            "limit",
            entry.cost().flatMap(it -> it.budget().limit(stage, Metric.CYCLES)).map(Limit::value));
  }

  private static Optional<String> dearest(Reading reading) {
    return reading.graph().nodes().keySet().stream()
        .filter(id -> reading.cyclesOf(id) > 0)
        .max(Comparator.comparingDouble(reading::cyclesOf));
  }

  private static Data finding(Entry entry, Finding finding) {
    return new Data()
        .put("level", finding.kind().fails() ? "error" : "warning")
        .put("text", finding.text())
        .put("breach", finding.excess().map(excess -> breach(entry, excess)));
  }

  private static Data breach(Entry entry, Finding.Excess excess) {
    Breach breach = excess.breach();
    return new Check(breach.limit(), breach.value(), breach.measured())
        .data()
        .put("before", excess.before())
        .put("blame", excess.blame().map(Rows::blame))
        .put("waiver", entry.cost().flatMap(cost -> cost.budget().waiver()));
  }

  private static Data blame(Blame blame) {
    return new Data()
        .put("node", blame.node())
        .put("amount", blame.amount())
        .put("unit", blame.unit())
        .put("grew", blame.grew());
  }
}
