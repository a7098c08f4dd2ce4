package dev.noodler.exchange.export;

import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.source.Outline;
import dev.noodler.exchange.source.Sources;
import dev.noodler.exchange.store.Digests;
import dev.noodler.exchange.store.Memo;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/**
 * Finds a program for every material. It starts from one for each shape, and divides a group only
 * where sharing would not compile, or would change how a member is drawn.
 */
final class Programs {
  /** A group has its program or its errors, or else comes apart. */
  private record Step(Optional<Result<Built>> program, List<Group> parts) {
    static Step apart(List<Group> parts) {
      return new Step(Optional.empty(), parts);
    }
  }

  private final Sources sources;
  private final Memo memo;
  private final Format format;
  private final String fingerprint;
  private final Workshop workshop;
  private final AtomicInteger compiled = new AtomicInteger();

  Programs(Sources sources, Memo memo, Format format, String fingerprint, Workshop workshop) {
    this.sources = sources;
    this.memo = memo;
    this.format = format;
    this.fingerprint = fingerprint;
    this.workshop = workshop;
  }

  /** Tells {@code take} of each material once, on this thread. */
  void build(List<Group> shapes, Workers workers, BiConsumer<Outline, Result<Built>> take) {
    List<Group> groups = shapes;
    while (!groups.isEmpty()) {
      List<Group> next = new ArrayList<>();
      workers.each(
          groups,
          this::step,
          (group, step) -> {
            next.addAll(step.parts());
            step.program()
                .ifPresent(
                    program -> group.members().forEach(member -> take.accept(member, program)));
          });
      groups = next;
    }
  }

  /** How many were not kept from an earlier export. */
  int compiled() {
    return compiled.get();
  }

  private Step step(Group group) {
    SortedMap<Integer, Type> lifted = group.lifted();
    List<Group> parts = lifted.isEmpty() ? List.of() : divide(group, lifted);
    if (!parts.isEmpty()) {
      return Step.apart(parts);
    }
    Result<Built> program = program(group.first(), lifted);
    // Errors must name each material's own nodes, and some members may have none.
    return program.isOk() || (group.members().size() == 1 && lifted.isEmpty())
        ? new Step(Optional.of(program), List.of())
        : Step.apart(group.alone());
  }

  /** Nothing where the group can stay whole. */
  private List<Group> divide(Group group, SortedMap<Integer, Type> lifted) {
    Trial trial = trial(group.first(), lifted);
    if (!trial.needed().isEmpty()) {
      return group.folding(trial.needed());
    }
    if (!trial.compiles()) {
      return group.folding(lifted.keySet());
    }
    if (!trial.readsScene()) {
      return List.of();
    }
    // A 0 may be all that keeps a member from reading the scene, which would cost it its shadow.
    List<Group> parts = group.by(member -> trial(member, Map.of()).readsScene());
    if (parts.size() > 1) {
      return parts;
    }
    return trial(group.first(), Map.of()).readsScene() ? List.of() : group.folding(lifted.keySet());
  }

  private Trial trial(Outline outline, Map<Integer, Type> lifted) {
    String key = "trial " + digest(outline, lifted);
    return memo.get(key, Trial::read)
        .orElseGet(
            () -> {
              Optional<Trial> trial =
                  sources.drawn(outline).value().map(drawn -> Trial.of(drawn, lifted));
              trial.ifPresent(found -> memo.put(key, found::write));
              return trial.orElse(new Trial(false, false, List.of()));
            });
  }

  private Result<Built> program(Outline outline, Map<Integer, Type> lifted) {
    String key =
        "program "
            + Digests.of(
                pen ->
                    pen.text(digest(outline, lifted))
                        .text(fingerprint)
                        .text(outline.naming())
                        .path(outline.file()));
    return memo.get(key, Built::read)
        .filter(built -> workshop.has(built.product()))
        .map(Result::of)
        .orElseGet(
            () -> {
              Result<Built> built =
                  sources
                      .drawn(outline)
                      .flatMap(drawn -> Built.of(drawn, lifted, format, workshop));
              built
                  .value()
                  .ifPresent(
                      found -> {
                        memo.put(key, found::write);
                        compiled.incrementAndGet();
                      });
              return built;
            });
  }

  private static String digest(Outline outline, Map<Integer, Type> lifted) {
    return Digests.of(
        pen -> {
          pen.text(outline.family());
          for (int i = 0; i < outline.constants().size(); i++) {
            Type type = lifted.get(i);
            pen.flag(type == null)
                .value(type == null ? outline.constants().get(i) : Value.of(type, 0));
          }
        });
  }
}
