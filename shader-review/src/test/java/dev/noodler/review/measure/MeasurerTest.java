package dev.noodler.review.measure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.review.cache.Cache;
import dev.noodler.review.survey.Costs;
import dev.noodler.review.survey.MaterialCost;
import dev.noodler.review.survey.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class MeasurerTest {
  @TempDir Path folder;

  private Measurer measurer(Chip chip) {
    return Measurer.of(chip, Map.of("NOODLER_USER_DIR", folder.toString()));
  }

  private static String reason(Result<?> failure) {
    assertThat(failure.isOk()).isFalse();
    return failure.diagnostics().get(0).message();
  }

  @Test
  void oneChildMeasuresEachShaderOnceAndEachChipHasItsOwnFigures() {
    Measurement kept;
    try (Measurer first = measurer(Chip.RDNA2)) {
      kept = first.measure(Shaders.sines(1)).orElseThrow();
      ProcessHandle child = first.process().orElseThrow();
      Measurement longer = first.submit(Shaders.sines(11)).join().orElseThrow();

      // The hardware's sine takes turns, so each is a product and a sine.
      assertThat(longer.fragment().instructions() - kept.fragment().instructions()).isEqualTo(20);
      assertThat(longer.vertex()).isEqualTo(kept.vertex());
      assertThat(kept.label()).startsWith("measured on RDNA2 with Mesa ");
      assertThat(first.disassemble(Shaders.sines(3)).orElseThrow().get(Stage.FRAGMENT).lines())
          .filteredOn(line -> line.contains("v_sin_f32"))
          .hasSize(3);
      assertThat(first.process()).contains(child);
    }
    try (Measurer second = measurer(Chip.RDNA2);
        Measurer older = measurer(Chip.GCN2)) {
      assertThat(second.measure(Shaders.sines(1)).orElseThrow()).isEqualTo(kept);
      assertThat(second.process()).isEmpty();
      // A SIMD of GCN has room for 10 waves.
      assertThat(older.measure(Shaders.sines(1)).orElseThrow().fragment().occupancy())
          .isEqualTo(10);
      assertThat(reason(older.disassemble(Shaders.sines(1)))).contains("no disassembler for GCN2");
    }
  }

  @Test
  void aCrashOrARefusalCostsThatShaderAlone() {
    try (Measurer measurer = measurer(Chip.RDNA2)) {
      assertThat(reason(measurer.measure(Shaders.of("", "missing")))).contains("refuse", "missing");
      ProcessHandle first = measurer.process().orElseThrow();

      assertThat(reason(measurer.measure(Shaders.fatal()))).startsWith("the driver crashed");

      assertThat(first.isAlive()).isFalse();
      assertThat(measurer.measure(Shaders.sines(1)).orElseThrow().fragment().cycles()).isPositive();
    }
  }

  @Test
  void aHangCostsOneMaterialItsFigureUntilTheNextRun() throws IOException, InterruptedException {
    Path library = Files.createDirectory(folder.resolve("library"));
    for (String type : List.of("position", "normal", "time")) {
      Files.writeString(
          library.resolve(type + ".noodle"),
          "{'format': 1, 'nodes': {'a': {'type': '%s'}, 'b': {'type': 'unlitOutput', 'inputs': {'color': 'a'}}}}"
              .formatted(type)
              .replace('\'', '"'));
    }
    Cache cache = new Cache(folder.resolve("cache"));
    try (Measurer measurer =
        new Measurer(Chip.RDNA2, Driver.find(Map.of()), cache, Duration.ofSeconds(3))) {
      measurer.driver().orElseThrow();
      ProcessHandle frozen = measurer.process().orElseThrow();
      assertThat(new ProcessBuilder("bash", "-c", "kill -STOP " + frozen.pid()).start().waitFor())
          .isZero();

      Costs hung = Survey.of(measurer, List.of(library)).run(() -> {});
      Costs next = Survey.of(measurer, List.of(library)).run(() -> {});

      List<MaterialCost> estimated =
          hung.materials().stream().filter(each -> each.figures().measured().isEmpty()).toList();
      assertThat(hung.materials()).hasSize(3);
      assertThat(estimated).hasSize(1);
      assertThat(hung.diagnostics())
          .map(Diagnostic::toString)
          .containsExactly(
              estimated.get(0).subject()
                  + ": warning: its figures are estimates, since the driver gave no answer in 3 s.");
      assertThat(frozen.isAlive()).isFalse();
      assertThat(next.materials())
          .hasSize(3)
          .allMatch(each -> each.figures().measured().isPresent());
    }
  }

  /** Starts a child, prints its id, and waits to be killed. */
  static final class Parent {
    public static void main(String[] arguments) throws IOException {
      Measurer measurer = Measurer.uncached(Chip.RDNA2, Map.of());
      measurer.driver().orElseThrow();
      System.out.println(measurer.process().orElseThrow().pid());
      System.in.read();
    }
  }

  @Test
  @Timeout(60)
  void theChildDoesNotOutliveAParentThatIsKilled() throws IOException, InterruptedException {
    Process parent =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Parent.class.getName())
            .start();
    Path status = Path.of("/proc", parent.inputReader(UTF_8).readLine(), "status");
    assertThat(isRunning(status)).isTrue();

    parent.destroyForcibly().waitFor();

    while (isRunning(status)) {
      Thread.sleep(20);
    }
  }

  /** In a container, nobody may be there to reap an orphan that has ended. */
  private static boolean isRunning(Path status) {
    try {
      return !Files.readString(status).contains("State:\tZ");
    } catch (IOException e) {
      return false;
    }
  }

  @Test
  void aDriverThatIsMissingOrBrokenSaysHowToGetOne() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.json"), "{}");
    for (Path manifest : List.of(folder.resolve("absent.json"), broken)) {
      try (Measurer measurer =
          Measurer.uncached(Chip.RDNA2, Map.of(Driver.VARIABLE, manifest.toString()))) {
        assertThat(reason(measurer.measure(Shaders.sines(1))))
            .contains("all figures are estimates", manifest.toString(), "mesa-vulkan-drivers");
        assertThat(measurer.process()).isEmpty();
      }
    }
  }
}
