package dev.noodler.review.report;

import static dev.noodler.review.report.Escapes.markup;
import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.review.compare.Entry;
import dev.noodler.review.compare.Finding;
import dev.noodler.review.compare.Review;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A review as test results, with a case for each material. One over budget is a failure, a broken
 * one an error, and a waived one skipped.
 */
public final class JunitXml {
  private static final Map<Entry.Status, String> OUTCOMES =
      Map.of(
          Entry.Status.BROKEN, "error",
          Entry.Status.OVER_BUDGET, "failure",
          Entry.Status.WAIVED, "skipped");

  /** An empty outcome is a pass. */
  private record Case(String name, String outcome, List<String> messages, List<String> output) {}

  private JunitXml() {}

  public static String of(Review review) {
    List<Case> cases = new ArrayList<>();
    List<String> errors =
        review.problems().stream().filter(Diagnostic::isError).map(Diagnostic::toString).toList();
    if (!errors.isEmpty()) {
      cases.add(new Case("The library's settings and nodes", "error", errors, List.of()));
    }
    review.entries().stream()
        .filter(entry -> entry.after().isPresent())
        .forEach(entry -> cases.add(caseOf(review, entry)));
    String suite = markup(review.library());
    String counts =
        (" tests=\"" + cases.size() + "\"")
            + count("failures", "failure", cases)
            + count("errors", "error", cases)
            + count("skipped", "skipped", cases);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + ("<testsuites name=\"noodler review\"" + counts + ">\n")
        + ("  <testsuite name=\"" + suite + "\"" + counts + ">\n")
        + cases.stream().map(each -> element(each, suite)).collect(joining())
        + "  </testsuite>\n</testsuites>\n";
  }

  private static Case caseOf(Review review, Entry entry) {
    String outcome = OUTCOMES.getOrDefault(entry.status(), "");
    List<String> findings = review.findings(entry).stream().map(Finding::text).toList();
    List<String> output = new ArrayList<>(outcome.isEmpty() ? findings : List.of());
    entry
        .latest()
        .figures()
        .map(
            figures ->
                Math.round(figures.cycles(Stage.FRAGMENT))
                    + " fragment and "
                    + Math.round(figures.cycles(Stage.VERTEX))
                    + " vertex cycles ("
                    + figures.label()
                    + ")")
        .ifPresent(output::add);
    return new Case(entry.name(), outcome, findings, output);
  }

  private static String element(Case test, String suite) {
    StringBuilder out = new StringBuilder("    <testcase classname=\"");
    out.append(suite).append("\" name=\"").append(markup(test.name())).append("\">\n");
    if (!test.outcome().isEmpty()) {
      out.append("      <").append(test.outcome()).append(" message=\"");
      out.append(markup(test.messages().stream().findFirst().orElse(""))).append("\">");
      out.append(lines(test.messages())).append("</").append(test.outcome()).append(">\n");
    }
    if (!test.output().isEmpty()) {
      out.append("      <system-out>").append(lines(test.output())).append("</system-out>\n");
    }
    return out.append("    </testcase>\n").toString();
  }

  private static String lines(List<String> lines) {
    return lines.stream().map(Escapes::markup).collect(joining("\n"));
  }

  private static String count(String attribute, String outcome, List<Case> cases) {
    long count = cases.stream().filter(each -> each.outcome().equals(outcome)).count();
    return " " + attribute + "=\"" + count + "\"";
  }
}
