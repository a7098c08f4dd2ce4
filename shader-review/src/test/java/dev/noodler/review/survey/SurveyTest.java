package dev.noodler.review.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.review.budget.Verdict;
import dev.noodler.review.measure.Driver;
import dev.noodler.review.measure.Measurer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On estimates, since what is cached and when does not depend on the driver. */
class SurveyTest {
  private static final String ROCK =
      """
      {'format': 1, 'tags': ['hero'],
       'parameters': {'map': {'type': 'sampler2D', 'default': 'map.png'}},
       'nodes': {
         'uv': {'type': 'uv'},
         'wave': {'type': 'wobble', 'inputs': {'x': 'uv.out.x'}},
         'result': {'type': 'unlitOutput', 'inputs': {'color': 'wave'}}}}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeLibrary() {
    write("shared.h", "#define WAVE(x) sin(x)\n");
    write(
        "library/nodes/wobble.cg",
        "#include '../../shared.h'\nfloat wobble(float x) { return WAVE(x); }");
    write("library/map.png", "");
    write("library/rock.noodle", ROCK);
    write("library/child.noodle", "{'format': 1, 'parent': 'rock.noodle', 'tags': ['far']}");
    write(
        "library/noodler.json",
        "{'budgets': {'rdna2': {'tags': {'hero': {'fragment': {'cycles': 1}}}}}}");
  }

  private void write(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text.replace('\'', '"')).orElseThrow();
  }

  private Costs survey() {
    Map<String, String> variables =
        Map.of(Driver.VARIABLE, "off", "NOODLER_USER_DIR", folder.resolve("user").toString());
    try (Measurer measurer = Measurer.of(Chip.RDNA2, variables)) {
      return Survey.of(measurer, List.of(folder.resolve("library"))).run(() -> {});
    }
  }

  private List<Double> sines() {
    return survey().materials().stream()
        .map(each -> each.figures().estimate().fragment().total().transcendentals())
        .toList();
  }

  @Test
  void aSecondRunGivesAllThatTheFirstDidAndWritesNothing() {
    List<MaterialCost> first = survey().materials();
    List<Path> entries = Folders.find(folder.resolve("user"), "").orElseThrow();
    // Any new entry would take the place of its file, and be later than this.
    long recent = System.currentTimeMillis() / 1000 * 1000 - 60_000;
    entries.forEach(entry -> entry.toFile().setLastModified(recent));

    List<MaterialCost> second = survey().materials();

    assertThat(entries).hasSize(2).allMatch(entry -> entry.toFile().lastModified() == recent);
    assertThat(second)
        .map(each -> each.graph().tags())
        .containsExactly(List.of("far", "hero"), List.of("hero"));
    for (int i = 0; i < 2; i++) {
      MaterialCost again = second.get(i);
      assertThat(again.figures()).isEqualTo(first.get(i).figures());
      assertThat(again.verdict()).isEqualTo(Verdict.OVER);
      assertThat(again.typeOf("wave")).isEqualTo("wobble");
      assertThat(again.build().compilation().orElseThrow().estimate(Chip.RDNA2))
          .isEqualTo(again.figures().estimate());
    }
  }

  @Test
  void aChangeToAnythingThatAMaterialIsMadeFromIsSeen() throws IOException {
    assertThat(sines()).containsExactly(1.0, 1.0);
    write("shared.h", "#define WAVE(x) sin(sin(x))\n");
    assertThat(sines()).containsExactly(2.0, 2.0);
    write("library/nodes/wobble.cg", "float wobble(float x) { return sin(sin(sin(x))); }");
    assertThat(sines()).containsExactly(3.0, 3.0);
    write("library/rock.noodle", ROCK.replace("wobble", "frac"));
    assertThat(sines()).containsExactly(0.0, 0.0);
    write("library/noodler.json", "{}");
    assertThat(survey().materials())
        .map(MaterialCost::verdict)
        .containsExactly(Verdict.NONE, Verdict.NONE);
    Files.delete(folder.resolve("library/map.png"));
    assertThat(survey().failures()).hasSize(2);
  }

  @Test
  void aWarningIsGivenOnEveryRunAndABrokenFileCostsOnlyItself() {
    write("library/rock.noodle", ROCK.replace("['hero']", "'hero'"));
    write("library/torn.noodle", "{");

    for (Costs costs : List.of(survey(), survey())) {
      assertThat(costs.materials()).hasSize(2);
      assertThat(costs.failures())
          .map(failure -> failure.subject().name(folder))
          .containsExactly("library/torn.noodle");
      assertThat(costs.diagnostics())
          .anyMatch(each -> each.message().contains("only a list of texts gives tags"));
    }
  }
}
