package dev.noodler.conformance.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Work;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.conformance.cycles.AmdCompiler;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Prints the tables of docs/cost.md, and holds estimates to their goals. */
class AccuracyTest {
  /** How many materials of each kind to judge, and how many others to fit to. */
  private static final int CASES = Integer.getInteger("noodler.accuracy.cases", 40);

  private static final List<AmdCompiler> COMPILERS = new ArrayList<>();

  @BeforeAll
  static void start() {
    Arrays.stream(Chip.values()).map(AmdCompiler::start).forEach(COMPILERS::add);
    COMPILERS.forEach(compiler -> System.out.println(compiler.description()));
  }

  @AfterAll
  static void stop() {
    COMPILERS.forEach(AmdCompiler::close);
  }

  @Test
  void thePresetsCostWhatIsEstimated() {
    MaterialLibrary library = MaterialLibrary.of(Presets.folder());
    List<Sample> samples = new ArrayList<>();
    for (Path file : library.materials().orElseThrow()) {
      String name = library.root().relativize(file).toString();
      samples.addAll(
          Sample.of(name, library.compile(file, Population.OPTIONS).orElseThrow(), COMPILERS));
    }

    print("PRESETS", samples);
    assertGoalsAreMet(samples);
  }

  @Test
  void randomMaterialsThatWereNotFittedToCostWhatIsEstimated() {
    List<Sample> all = new ArrayList<>();
    for (Population kind : Population.values()) {
      List<Sample> samples = Sample.of(kind, Population.HELD_OUT_SEED, CASES, COMPILERS);
      print(kind.name(), samples);
      all.addAll(samples);
    }

    print("ALL", all);
    assertGoalsAreMet(all);
  }

  @Test
  void aFreshFitIsHardlyBetterThanTheListedPrices() {
    List<Sample> samples = new ArrayList<>();
    for (Population kind : Population.values()) {
      samples.addAll(Sample.of(kind, Population.CALIBRATION_SEED, CASES, COMPILERS));
    }
    Fit rdna2 = new Fit(Chip.RDNA2, samples);
    Fit gcn2 = new Fit(Chip.GCN2, samples);
    ToDoubleFunction<Work> first = rdna2.best();
    ToDoubleFunction<Work> second = gcn2.best();

    for (Work work : Work.values()) {
      System.out.println(
          work + "(" + first.applyAsDouble(work) + ", " + second.applyAsDouble(work) + "),");
    }
    assertThat(rdna2.loss(work -> work.cycles(Chip.RDNA2))).isLessThan(1.2 * rdna2.loss(first));
    assertThat(gcn2.loss(work -> work.cycles(Chip.GCN2))).isLessThan(1.2 * gcn2.loss(second));
  }

  private static void assertGoalsAreMet(List<Sample> samples) {
    for (Chip chip : Chip.values()) {
      Accuracy pixels = Accuracy.of(only(samples, chip, Stage.FRAGMENT));
      assertThat(pixels.median()).as("median on %s", chip).isLessThanOrEqualTo(15);
      assertThat(pixels.ninetieth()).as("90th percentile on %s", chip).isLessThanOrEqualTo(30);
      assertThat(pixels.rank()).as("rank correlation on %s", chip).isGreaterThanOrEqualTo(0.95);
      assertThat(Accuracy.of(only(samples, chip, Stage.VERTEX)).median())
          .as("the vertex stage's median on %s", chip)
          .isLessThanOrEqualTo(15);
    }
  }

  private static void print(String title, List<Sample> samples) {
    for (Stage stage : Stage.values()) {
      List<Accuracy> chips =
          Arrays.stream(Chip.values())
              .map(chip -> Accuracy.of(only(samples, chip, stage)))
              .toList();
      Sample worst =
          samples.stream()
              .filter(sample -> sample.stage() == stage)
              .max(Comparator.comparingDouble(Sample::error))
              .orElseThrow();
      System.out.printf(
          "%s | %s | %s | %s | worst: %s on %s, %s for %s%n",
          stage,
          title,
          chips.get(0).count(),
          chips.stream().map(Accuracy::cells).collect(Collectors.joining(" | ")),
          worst.name(),
          worst.chip(),
          Math.round(worst.estimated()),
          Math.round(worst.measured()));
    }
  }

  private static List<Sample> only(List<Sample> samples, Chip chip, Stage stage) {
    return samples.stream().filter(each -> each.chip() == chip && each.stage() == stage).toList();
  }
}
