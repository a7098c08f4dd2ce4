package dev.noodler.review.report;

import static java.util.stream.Collectors.toSet;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.review.compare.Entry;
import dev.noodler.review.compare.Reading;
import dev.noodler.review.compare.Review;
import dev.noodler.review.measure.Measurer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A material's code with what changed in it, and its disassembly. */
final class Listings {
  private static final List<Stage> STAGES = List.of(Stage.FRAGMENT, Stage.VERTEX);

  /** Disassembly is not cached, and outweighs all else that the page holds of a material. */
  private static final int MOST_DISASSEMBLED = 50;

  private final Measurer measurer;
  private final Summary summary;
  private final Set<String> disassembled;

  Listings(Review review, Measurer measurer) {
    this.measurer = measurer;
    this.summary = new Summary(review);
    this.disassembled =
        review.entries().stream()
            .filter(entry -> entry.cost().isPresent())
            .sorted(Entry.MOST_PRESSING_FIRST)
            .limit(MOST_DISASSEMBLED)
            .map(Entry::name)
            .collect(toSet());
  }

  /** The listings, and why one is missing; nothing if it is broken. */
  Optional<Data> of(Entry entry) {
    return entry.latest().built().map(built -> of(entry, built.shader()));
  }

  private Data of(Entry entry, Shader after) {
    Shader before = entry.before().flatMap(Reading::built).map(Reading.Built::shader).orElse(after);
    List<Data> listings = new ArrayList<>();
    for (Stage stage : STAGES) {
      ShaderText file = after.file(stage);
      listings.add(
          new Data()
              .put("title", Summary.words(stage))
              .put("label", "Vulkan GLSL. At the right is the node that a line comes from.")
              .put("lines", diff(before.file(stage).text(), file.text()))
              .put("nodes", file.lineNodes().stream()));
    }
    Optional<String> lack;
    if (entry.cost().flatMap(cost -> cost.figures().measured()).isEmpty()) {
      lack = Optional.of("it was not measured.");
    } else if (!disassembled.contains(entry.name())) {
      lack =
          Optional.of(
              "a report has that of "
                  + MOST_DISASSEMBLED
                  + " materials: those that fail, those that changed, and then the dearest.");
    } else {
      lack = disassemble(after, " disassembly", listings);
      if (lack.isEmpty() && !before.files().equals(after.files())) {
        lack = disassemble(before, " disassembly before", listings);
      }
    }
    return new Data()
        .put("listings", listings.stream())
        .put("note", lack.map(why -> "No disassembly: " + why));
  }

  /**
   * One new instruction renumbers the registers of the rest, so these get no diff.
   *
   * @return why there is none
   */
  private Optional<String> disassemble(Shader shader, String title, List<Data> listings) {
    Result<Map<Stage, String>> texts = measurer.disassemble(shader);
    if (!texts.isOk()) {
      return texts.diagnostics().stream().findFirst().map(Diagnostic::message);
    }
    for (Stage stage : STAGES) {
      listings.add(
          new Data()
              .put("title", Summary.words(stage) + title)
              .put("label", "The machine code that was " + summary.label() + ".")
              .put(
                  "lines",
                  marked(" ", texts.orElseThrow().getOrDefault(stage, "").lines().toList())));
    }
    return Optional.empty();
  }

  private static Stream<Json> diff(String before, String after) {
    return DiffUtils.diff(before.lines().toList(), after.lines().toList(), true)
        .getDeltas()
        .stream()
        .flatMap(Listings::marked);
  }

  private static Stream<Json> marked(AbstractDelta<String> delta) {
    return delta.getType() == DeltaType.EQUAL
        ? marked(" ", delta.getTarget().getLines())
        : Stream.concat(
            marked("-", delta.getSource().getLines()), marked("+", delta.getTarget().getLines()));
  }

  private static Stream<Json> marked(String mark, List<String> lines) {
    return lines.stream().map(line -> Json.of(mark + line));
  }
}
