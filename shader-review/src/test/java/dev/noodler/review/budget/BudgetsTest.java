package dev.noodler.review.budget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.Estimate;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.measure.StageMeasurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetsTest {
  @TempDir Path root;

  private Result<Budgets> load(String budgets) throws IOException {
    Files.createDirectories(root.resolve("props/small"));
    Files.writeString(root.resolve("lava.noodle"), "");
    Files.writeString(
        root.resolve("noodler.json"), ("{'budgets': {" + budgets + "}}").replace('\'', '"'));
    return Budgets.load(root);
  }

  private static Figures estimated(double cycles) {
    StageEstimate stage =
        new StageEstimate(new Cost(cycles, 0, 0, 0, 0, 0), new TreeMap<>(), List.of(), List.of());
    return new Figures(new Estimate(Chip.RDNA2, stage, stage), Optional.empty());
  }

  private static Figures measured(int cycles, int occupancy) {
    StageMeasurement stage = new StageMeasurement(cycles, 1, 1, 1, 1, occupancy, 0);
    return new Figures(
        estimated(9999).estimate(),
        Optional.of(new Measurement(Chip.RDNA2, "Mesa 1", stage, stage)));
  }

  @ParameterizedTest
  @CsvSource({
    "a.noodle, '', 1000",
    "props/a.noodle, '', 500",
    "props2/a.noodle, '', 1000",
    "props/small/deep/a.noodle, '', 100",
    "props/small/a.noodle, hero, 3000",
    "a.noodle, hero crowd, 300",
    "a.noodle, other, 1000"
  })
  void aTagBeatsTheDeepestFolderWhichBeatsTheDefault(String file, String tags, int cycles)
      throws IOException {
    Budgets budgets =
        load("""
             'rdna2': {
               'default': {'fragment': {'cycles': 1000, 'samples': 8}},
               'folders': {'props/small': {'fragment': {'cycles': 100}}, 'props': {'fragment': {'cycles': 500}}},
               'tags': {'hero': {'fragment': {'cycles': 3000}}, 'crowd': {'fragment': {'cycles': 300}}}}
             """)
            .orElseThrow();

    Budget budget = budgets.of(root.resolve(file), List.of(tags.split(" ", -1)), Chip.RDNA2);

    assertThat(budget.limits())
        .map(limit -> limit.subject() + " " + (int) limit.value())
        .containsExactly("fragment cycles " + cycles, "fragment samples 8");
    assertThat(budgets.of(root.resolve(file), List.of(), Chip.GCN2).limits()).isEmpty();
  }

  @Test
  void theBestFigureIsJudgedAndAWaiverExcusesOneFile() throws IOException {
    Budgets budgets =
        load("'rdna2': {'default': {'fragment': {'cycles': 100, 'occupancy': 8}}},"
                + " 'waivers': {'lava.noodle': {'reason': 'One cutscene.'}}")
            .orElseThrow();
    Budget rock = budgets.of(root.resolve("rock.noodle"), List.of(), Chip.RDNA2);
    Budget lava = budgets.of(root.resolve("lava.noodle"), List.of(), Chip.RDNA2);

    assertThat(rock.verdict(measured(100, 8))).isEqualTo(Verdict.WITHIN);
    assertThat(rock.verdict(measured(101, 8))).isEqualTo(Verdict.OVER);
    assertThat(lava.verdict(measured(101, 8))).isEqualTo(Verdict.WAIVED);
    assertThat(rock.breaches(measured(100, 7)))
        .map(Breach::message)
        .containsExactly(
            "fragment occupancy: 7 (measured on RDNA2 with Mesa 1), but the default budget needs at least 8.");
    assertThat(rock.breaches(estimated(120)))
        .map(Breach::message)
        .containsExactly(
            "fragment cycles: 120 (estimated for RDNA2), but the default budget allows 100.");
    assertThat(rock.unchecked(estimated(120))).map(Limit::metric).containsExactly(Metric.OCCUPANCY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'rdna': {}                                           | error   | Did you mean "rdna2"?
          'default': {}                                        | error   | Use one of: rdna2, gcn2, waivers.
          'gcn2': {'folder': {}}                               | error   | Did you mean "folders"?
          'gcn2': {'default': {'pixel': {}}}                   | error   | Use one of: vertex, fragment.
          'gcn2': {'default': {'fragment': 300}}               | error   | as in "fragment": {"cycles": 300}.
          'gcn2': {'default': {'vertex': {'cylces': 1}}}       | error   | Did you mean "cycles"?
          'gcn2': {'default': {'vertex': {'cycles': -1}}}      | error   | must be a number, 0 or more
          'gcn2': {'default': {'vertex': {'cycles': '1'}}}     | error   | must be a number, 0 or more
          'gcn2': {'folders': {'../props': {}}}                | error   | inside the library
          'gcn2': {'folders': {'props': {}, './props/': {}}}   | error   | named twice
          'gcn2': {'folders': {'porps': {}}}                   | warning | Did you mean "props"?
          'waivers': {'lava.noodle': true}                     | error   | needs a reason
          'waivers': {'lava.noodle': {'reason': ' '}}          | error   | needs a reason
          'waivers': {'lvaa.noodle': {'reason': 'Old.'}}       | warning | Did you mean "lava.noodle"?
          """)
  void aBadSettingIsNamedWithItsPlaceAndTheWayOut(String settings, String severity, String words)
      throws IOException {
    assertThat(load(settings).diagnostics())
        .singleElement()
        .asString()
        .contains("noodler.json:1:", severity + ": ", words);
  }

  @Test
  void aTagThatIsNearlyABudgetsIsPointedOut() throws IOException {
    Budgets budgets = load("'rdna2': {'tags': {'hero': {}}}").orElseThrow();

    assertThat(budgets.slips(Path.of("a.noodle"), List.of("hero", "heor", "water")))
        .singleElement()
        .asString()
        .contains("a.noodle: warning", "\"heor\"", "Did you mean \"hero\"?");
  }
}
