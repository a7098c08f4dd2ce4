package dev.noodler.review.compare;

import static java.util.stream.Collectors.toSet;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.review.compare.Entry.Change;
import dev.noodler.review.measure.Measurer;
import dev.noodler.review.survey.Costs;
import dev.noodler.review.survey.MaterialCost;
import dev.noodler.review.survey.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A library's materials, held to their budgets and set against a baseline. */
public final class Review {
  private final Path folder;
  private final Optional<Baseline> baseline;
  private final Chip chip;
  private final Optional<String> driver;
  private final List<Entry> entries;
  private final List<Diagnostic> problems;
  private final Set<Object> neededWaivers;

  private Review(
      Path folder,
      Optional<Baseline> baseline,
      Measurer measurer,
      List<Entry> entries,
      List<Diagnostic> problems) {
    this.folder = folder;
    this.baseline = baseline;
    this.chip = measurer.chip();
    this.driver = measurer.driver().value();
    this.entries = entries;
    this.problems = problems;
    this.neededWaivers =
        entries.stream()
            .flatMap(entry -> entry.cost().stream())
            .filter(Review::mayNeedWaiver)
            .map(Review::waiverOf)
            .collect(toSet());
  }

  /** Costs everything in a folder, and in its baseline. Only today's budgets count. */
  public static Review of(
      Path folder, Optional<Baseline> baseline, Measurer measurer, Tasks tasks) {
    Costs costs = survey(folder, measurer, "Costing", tasks);
    List<Reading> after = read(costs, folder, "Reading", tasks);
    List<Entry> entries =
        baseline
            .map(Baseline::folder)
            .map(
                old ->
                    read(
                        survey(old, measurer, "Costing the baseline", tasks),
                        old,
                        "Reading the baseline",
                        tasks))
            .map(before -> compare(before, after))
            .orElseGet(() -> after.stream().map(it -> Entry.alone(it, Change.NONE)).toList());
    List<Diagnostic> problems = new ArrayList<>(costs.diagnostics());
    after.forEach(reading -> problems.removeAll(reading.problems()));
    return new Review(
        folder,
        baseline,
        measurer,
        entries.stream().sorted(Comparator.comparing(Entry::name)).toList(),
        List.copyOf(problems));
  }

  /** The name of the reviewed folder. */
  public String library() {
    Path whole = folder.toAbsolutePath().normalize();
    return String.valueOf(whole.getNameCount() == 0 ? whole : whole.getFileName());
  }

  public Optional<Baseline> baseline() {
    return baseline;
  }

  public Chip chip() {
    return chip;
  }

  /** Its version; nothing if every figure is an estimate. */
  public Optional<String> driver() {
    return driver;
  }

  /** By name. */
  public List<Entry> entries() {
    return entries;
  }

  /** What belongs to no broken material, such as a fault in the budgets, or a missing driver. */
  public List<Diagnostic> problems() {
    return problems;
  }

  public List<Finding> findings(Entry entry) {
    return Finding.of(
        entry,
        chip,
        entry.cost().map(Review::waiverOf).filter(neededWaivers::contains).isPresent());
  }

  public boolean passes() {
    return !Diagnostic.anyError(problems)
        && entries.stream().noneMatch(entry -> entry.status().fails());
  }

  /** Everything for the command line to print. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(problems);
    for (Entry entry : entries) {
      entry.after().ifPresent(reading -> all.addAll(reading.problems()));
      findings(entry).stream()
          .filter(finding -> finding.kind() != Finding.Kind.BROKEN)
          .forEach(finding -> all.add(finding.diagnostic(entry.latest())));
    }
    return all;
  }

  /** An estimate cannot show that a waiver for a measured figure is needless. */
  private static boolean mayNeedWaiver(MaterialCost cost) {
    return !cost.breaches().isEmpty() || !cost.budget().unchecked(cost.figures()).isEmpty();
  }

  /** One waiver covers all of an effect's emitters. */
  private static Object waiverOf(MaterialCost cost) {
    return List.of(cost.subject().file(), cost.budget().waiver());
  }

  private static Costs survey(Path folder, Measurer measurer, String task, Tasks tasks) {
    Survey survey = Survey.of(measurer, List.of(folder));
    return tasks.run(task, survey.size(), survey::run);
  }

  private static List<Reading> read(Costs costs, Path folder, String task, Tasks tasks) {
    Sources sources = new Sources(folder);
    return Stream.concat(
            tasks.map(task, costs.materials(), cost -> Reading.of(cost, folder, sources)).stream(),
            costs.failures().stream().map(failure -> Reading.of(failure, folder)))
        .toList();
  }

  private static List<Entry> compare(List<Reading> before, List<Reading> after) {
    Map<String, Reading> pairs = Pairing.of(before, after);
    Set<String> kept = pairs.values().stream().map(Reading::name).collect(toSet());
    // The emitters of an effect that cannot be read are not gone.
    Set<String> broken =
        after.stream().filter(Reading::isBroken).map(Reading::name).collect(toSet());
    List<Entry> entries = new ArrayList<>();
    for (Reading reading : after) {
      Reading old = pairs.get(reading.name());
      entries.add(old == null ? Entry.alone(reading, Change.ADDED) : Entry.of(old, reading));
    }
    before.stream()
        .filter(old -> !kept.contains(old.name()))
        .filter(old -> broken.stream().noneMatch(name -> old.name().startsWith(name + "#")))
        .forEach(old -> entries.add(Entry.alone(old, Change.REMOVED)));
    return entries;
  }
}
