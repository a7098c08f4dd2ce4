package dev.noodler.conformance.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SplitCyclesTest {
  /** How many materials of each corpus to measure, and from which seed on. */
  private static final int CASES = Integer.getInteger("noodler.cycles.cases", 100);

  private static final long FIRST_SEED = Long.getLong("noodler.cycles.seed", 0);
  private static final Chip CHIP = Chip.valueOf(System.getProperty("noodler.cycles.chip", "RDNA2"));

  @ParameterizedTest
  @EnumSource(Chip.class)
  void noPresetIsDearerForBeingSplit(Chip chip) {
    MaterialLibrary library = MaterialLibrary.of(Presets.folder());
    try (AmdCompiler compiler = AmdCompiler.start(chip)) {
      List<Comparison> presets =
          library.materials().orElseThrow().stream()
              .map(
                  file ->
                      Comparison.of(
                          compiler,
                          library.root().relativize(file).toString(),
                          options -> library.compile(file, options).orElseThrow()))
              .toList();

      System.out.println(compiler.description() + ": " + presets);
      assertThat(presets).isNotEmpty().noneMatch(preset -> preset.auto() > preset.off());
    }
  }

  @ParameterizedTest
  @EnumSource(Corpus.class)
  void noRandomMaterialIsDearerForBeingSplitAndMostAreCheaper(Corpus corpus) {
    try (AmdCompiler compiler = AmdCompiler.start(CHIP)) {
      List<Comparison> all = new ArrayList<>();
      List<String> unmeasured = new ArrayList<>();
      for (long seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
        try {
          all.add(Comparison.of(compiler, corpus + " " + seed, corpus.material(seed)::compile));
        } catch (IllegalStateException | AssertionError failure) {
          unmeasured.add(String.valueOf(failure.getMessage()));
        }
      }

      DoubleSummaryStatistics savings =
          all.stream().mapToDouble(Comparison::saving).summaryStatistics();
      long cheaper = all.stream().filter(each -> each.saving() > 0).count();
      List<Comparison> dearer = all.stream().filter(each -> each.saving() < 0).toList();
      System.out.printf(
          Locale.ROOT,
          "%s, %s: of %d, %d are cheaper and %d dearer; mean saving %.1f%%, best %.0f%%%n",
          compiler.description(),
          corpus,
          all.size(),
          cheaper,
          dearer.size(),
          savings.getAverage(),
          savings.getMax());
      assertAll(() -> assertThat(dearer).isEmpty(), () -> assertThat(unmeasured).isEmpty());
      // A split that moved nothing would never be dearer either.
      assertThat(cheaper).isGreaterThan(all.size() / 2);
      assertThat(savings.getAverage()).isGreaterThan(15);
    }
  }
}
