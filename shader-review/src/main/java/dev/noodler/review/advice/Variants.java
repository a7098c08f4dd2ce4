package dev.noodler.review.advice;

import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Advises on static parameters that allow too many shaders between them. */
final class Variants {
  /** More combinations than this are too many to build and to test. */
  private static final long MOST_VARIANTS = 64;

  /** Static parameters that are priced one by one, for each trial that a kind of advice has. */
  private static final int PRICED = 3;

  private Variants() {}

  /** Whether one more static tick box would not be too many. */
  static boolean hasRoom(Subject subject) {
    return product(settings(subject).values()) <= MOST_VARIANTS / 2;
  }

  static List<Advice> find(Subject subject) {
    Map<String, Long> settings = settings(subject);
    long before = product(settings.values());
    if (before <= MOST_VARIANTS) {
      return List.of();
    }
    Map<String, Double> prices = new LinkedHashMap<>();
    settings.keySet().stream()
        .limit((long) PRICED * subject.trials())
        .forEach(
            name ->
                subject
                    .saving(Switches.withDynamic(subject.graph, Set.of(name)))
                    .ifPresent(saving -> prices.put(name, -saving.fragment())));
    Set<String> freed = new LinkedHashSet<>();
    Map<String, Long> left = new LinkedHashMap<>(settings);
    prices.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .takeWhile(price -> product(left.values()) > MOST_VARIANTS)
        .forEach(
            price -> {
              freed.add(price.getKey());
              left.remove(price.getKey());
            });
    Optional<Saving.Cycles> price =
        freed.isEmpty()
            ? Optional.empty()
            : subject.saving(Switches.withDynamic(subject.graph, freed));
    String cure =
        price
            .map(
                cycles ->
                    "The cheapest to choose while the game runs "
                        + (freed.size() == 1 ? "is " : "are ")
                        + Words.list(freed)
                        + ", which "
                        + cycles.describe()
                        + ".")
            .orElse("Split the material in two, or let one parameter throw several switches.");
    return List.of(
        new Advice(
            Advice.Kind.VARIANTS,
            Switches.readers(subject, price.isPresent() ? freed : settings.keySet()),
            String.format(
                Locale.ROOT,
                "%d static parameters allow up to %,d shaders",
                settings.size(),
                before),
            "Each combination that an instance uses is compiled, shipped and drawn apart. " + cure,
            new Saving.Variants(before, price.isPresent() ? product(left.values()) : MOST_VARIANTS),
            price.map(
                any ->
                    new Remedy.Edit(
                        "Choose at run time", graph -> Switches.withDynamic(graph, freed)))));
  }

  /** How many settings each static tick box or choice has that can reach the output. */
  private static Map<String, Long> settings(Subject subject) {
    Map<String, Long> settings = new LinkedHashMap<>();
    for (String id : subject.wires.order()) {
      String name = subject.checked.node(id).node().parameterName().orElse("");
      if (subject.graph.parameters().get(name) instanceof Parameter.Numeric numeric
          && numeric.isStatic()) {
        Range range = numeric.range();
        if (numeric.type().equals(Type.BOOL)) {
          settings.put(name, 2L);
        } else if (numeric.type().equals(Type.INT)) {
          long choices =
              range == null ? choices(subject, id) : (long) (range.max() - range.min()) + 1;
          settings.merge(name, Math.max(2, choices), Math::max);
        }
      }
    }
    return settings;
  }

  /** The most choices that a pin has which a node is wired to. */
  static long choices(Subject subject, String id) {
    long most = 0;
    for (Wires.Reader reader : subject.wires.from(id)) {
      Signature pins = subject.checked.node(reader.node()).signature();
      int pin = pins.inputIndex(reader.pin());
      most = Math.max(most, pin < 0 ? 0 : pins.inputs().get(pin).choices().size());
    }
    return most;
  }

  /** It stops at the largest long. */
  private static long product(Collection<Long> counts) {
    return (long) counts.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
  }
}
