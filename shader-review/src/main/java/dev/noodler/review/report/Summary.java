package dev.noodler.review.report;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.review.compare.Entry;
import dev.noodler.review.compare.Entry.Change;
import dev.noodler.review.compare.Entry.Status;
import dev.noodler.review.compare.Review;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A review in a few sentences, which hold nothing that a user wrote. */
public record Summary(Review review) {
  /** The verdict. */
  public String headline() {
    long over = count(Status.OVER_BUDGET);
    long broken = count(Status.BROKEN);
    if (over > 0) {
      return "Failed: "
          + are(over)
          + " over budget"
          + (broken > 0 ? ", and " + broken + " broken" : "");
    }
    if (!review.passes()) {
      return "Failed: " + (broken > 0 ? are(broken) + " broken" : "the library has errors");
    }
    if (count(Status.WAIVED) > 0) {
      return "Passed: " + are(count(Status.WAIVED)) + " over budget with a waiver";
    }
    return count(Status.WITHIN_BUDGET) > 0
        ? "Passed: nothing is over budget"
        : "Passed: no budget is set";
  }

  /** How many materials stand how, and how many differ from the baseline. */
  public String tally() {
    List<String> standing = new ArrayList<>();
    for (Status status : Status.values()) {
      if (status != Status.REMOVED && count(status) > 0) {
        standing.add(
            Limits.show(count(status))
                + (status == Status.NO_BUDGET ? " with " : " ")
                + words(status));
      }
    }
    long all = review.entries().size() - count(Status.REMOVED);
    String now = materials(all) + (all == 0 ? "" : ": ") + String.join(", ", standing) + ".";
    String changes =
        Stream.of(Change.CHANGED, Change.ADDED, Change.RENAMED, Change.REMOVED)
            .filter(change -> count(change) > 0)
            .map(change -> Limits.show(count(change)) + " " + words(change))
            .collect(joining(", "));
    return review.baseline().isEmpty()
        ? now
        : now + " Since the baseline: " + (changes.isEmpty() ? "no change" : changes) + ".";
  }

  /** Where the figures come from. */
  public String provenance() {
    return review
        .driver()
        .map(driver -> "Cycles are " + label() + ". The shares of nodes are estimated.")
        .orElse("Every figure is " + label() + ".");
  }

  /** The label of the review's cycles. */
  String label() {
    return review
        .driver()
        .map(driver -> "measured on " + review.chip() + " with " + driver)
        .orElse(estimated());
  }

  String estimated() {
    return "estimated for " + review.chip();
  }

  static String basis(boolean measured) {
    return measured ? "measured" : "estimated";
  }

  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private long count(Status status) {
    return review.entries().stream().map(Entry::status).filter(status::equals).count();
  }

  private long count(Change change) {
    return review.entries().stream().map(Entry::change).filter(change::equals).count();
  }

  private static String materials(long count) {
    return Limits.show(count) + (count == 1 ? " material" : " materials");
  }

  private static String are(long count) {
    return materials(count) + (count == 1 ? " is" : " are");
  }
}
