package dev.noodler.review.compare;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.json.Json;
import dev.noodler.review.budget.Breach;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.survey.MaterialCost;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Something that a reviewer should know about a material.
 *
 * @param excess the figures behind the text, where a limit is broken
 */
public record Finding(Kind kind, String text, Optional<Excess> excess) {
  /**
   * A broken limit, and how it came to that.
   *
   * @param before the baseline's figure, if it is of the same kind and differs
   */
  public record Excess(Breach breach, Optional<Double> before, Optional<Blame> blame) {}

  /** The first two fail a review. */
  public enum Kind {
    BROKEN,
    OVER_BUDGET,
    WAIVED,
    NEEDLESS_WAIVER;

    public boolean fails() {
      return this == BROKEN || this == OVER_BUDGET;
    }
  }

  /** All that there is to say, where {@code waiverIsNeeded} by it or by another that it covers. */
  static List<Finding> of(Entry entry, Chip chip, boolean waiverIsNeeded) {
    List<Finding> findings = new ArrayList<>();
    entry.after().stream()
        .flatMap(reading -> reading.problems().stream())
        .filter(Diagnostic::isError)
        .forEach(it -> findings.add(new Finding(Kind.BROKEN, it.toString(), Optional.empty())));
    if (entry.cost().isEmpty()) {
      return findings;
    }
    MaterialCost cost = entry.cost().get();
    Optional<String> waiver = cost.budget().waiver();
    cost.breaches().forEach(breach -> findings.add(of(entry, breach, chip, waiver)));
    if (waiver.isPresent() && !waiverIsNeeded) {
      String text =
          "is within its budget ("
              + cost.figures().label()
              + "), so its waiver is no longer needed: \""
              + waiver.get()
              + "\". Take it out of noodler.json.";
      findings.add(new Finding(Kind.NEEDLESS_WAIVER, text, Optional.empty()));
    }
    return findings;
  }

  /** As the command line prints it. */
  Diagnostic diagnostic(Reading reading) {
    String file = reading.subject().toString();
    Place place =
        excess
            .flatMap(Excess::blame)
            .<Place>map(it -> Place.node(it.node()))
            .orElse(Place.WHOLE)
            .in(file);
    return kind.fails() ? Diagnostic.error(place, text) : Diagnostic.warning(place, text);
  }

  private static Finding of(Entry entry, Breach breach, Chip chip, Optional<String> waiver) {
    Optional<Blame> blame = Blame.of(entry, breach.limit().stage(), breach.limit().metric());
    Optional<Double> before =
        entry.before().flatMap(Reading::figures).flatMap(old -> figureIn(old, breach));
    return new Finding(
        waiver.isPresent() ? Kind.WAIVED : Kind.OVER_BUDGET,
        breach.message()
            + before.map(old -> " It was " + Json.of(old) + ".").orElse("")
            + blame.map(it -> " " + sentence(it, chip)).orElse("")
            + waiver.map(reason -> " It is waived: \"" + reason + "\"").orElse(""),
        Optional.of(new Excess(breach, before, blame)));
  }

  private static Optional<Double> figureIn(Figures old, Breach breach) {
    Metric metric = breach.limit().metric();
    return metric.of(old, breach.limit().stage()).stream()
        .filter(value -> metric.isMeasuredIn(old) == breach.measured() && value != breach.value())
        .boxed()
        .findFirst();
  }

  private static String sentence(Blame blame, Chip chip) {
    return "The node \""
        + blame.node()
        + (blame.grew() ? "\" grew most, by " : "\" is the dearest, with ")
        + Limits.show(Math.round(blame.amount()))
        + " "
        + blame.unit()
        + " (estimated, "
        + chip
        + ").";
  }
}
