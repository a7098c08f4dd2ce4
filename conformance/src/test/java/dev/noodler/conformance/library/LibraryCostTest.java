package dev.noodler.conformance.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.conformance.cycles.AmdCompiler;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.measure.Measurement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * The figures are those of docs/performance.md. Another version of Mesa schedules and unrolls in
 * its own way, so there the estimate alone is held, and only a large loss shows.
 */
class LibraryCostTest {
  private static final String DRIVER = "Mesa 22.3.6";

  /** Under the least of the savings, which is 3.5%. */
  private static final double MEASURED_MARGIN = 1.02;

  /** The estimate's 90th percentile of error is held to this. */
  private static final double ESTIMATED_MARGIN = 1.3;

  /** On RDNA2, no node that lacks a row costs more. */
  private static final int OTHER_NODES = 450;

  /** A node with these pins live, or with all if none is named, and its fragment cycles. */
  record Row(String type, List<String> pins, int rdna2, int gcn2) {
    Row(String type, int rdna2, int gcn2) {
      this(type, List.of(), rdna2, gcn2);
    }

    Compilation compile() {
      return pins.isEmpty() ? LiveNode.of(type) : LiveNode.of(type, pins);
    }
  }

  static final List<Row> DEAREST =
      List.of(
          new Row("fractalNoise", 2806, 6272),
          new Row("voronoi", 2483, 5466),
          new Row("moss", 1890, 4284),
          new Row("voronoi2D", 1052, 2380),
          new Row("litOutput", 4124, 10062),
          new Row("litOutput", lit("coat", "coatRoughness"), 833, 2111),
          new Row("litOutput", lit("anisotropy"), 1302, 3247),
          new Row(
              "litOutput",
              lit(
                  "specular",
                  "normal",
                  "ao",
                  "emissive",
                  "alpha",
                  "vertexOffset",
                  "movedPosition",
                  "movedNormal",
                  "vertexNormal",
                  "shadow",
                  "microShadow",
                  "aoFresnel",
                  "sheen",
                  "fuzzColor",
                  "wrapColor",
                  "translucency",
                  "transmission",
                  "transmitted",
                  "transparency"),
              1008,
              2373),
          new Row("caustic", 778, 2816),
          new Row("curlNoise", 758, 1608),
          new Row("fractalNoise2D", 758, 1716),
          new Row("litOutput", lit(), 675, 1672),
          new Row("rainRipples", 446, 1124),
          new Row("softOutput", 443, 1116),
          new Row("simplexNoise", 424, 892));

  @AutoClose private static final AmdCompiler RDNA2 = AmdCompiler.start(Chip.RDNA2);
  @AutoClose private static final AmdCompiler GCN2 = AmdCompiler.start(Chip.GCN2);

  private static List<String> lit(String... more) {
    return Stream.concat(Stream.of("baseColor", "roughness", "metallic"), Stream.of(more)).toList();
  }

  private static Figures figures(AmdCompiler compiler, String type, Compilation compilation) {
    Measurement measured = compiler.measure(type, compilation.shader());
    return new Figures(compilation.estimate(measured.chip()), Optional.of(measured));
  }

  private static void assertAtMost(Figures figures, int cycles, String type) {
    if (figures.measured().orElseThrow().driver().equals(DRIVER)) {
      assertThat(figures.cycles(Stage.FRAGMENT))
          .as("cycles of %s, %s", type, figures.label())
          .isLessThanOrEqualTo(cycles * MEASURED_MARGIN);
    } else {
      assertThat(estimated(figures))
          .as("cycles of %s, %s", type, figures.estimateLabel())
          .isLessThanOrEqualTo(cycles * ESTIMATED_MARGIN);
    }
  }

  private static double estimated(Figures figures) {
    return new Figures(figures.estimate(), Optional.empty()).cycles(Stage.FRAGMENT);
  }

  @ParameterizedTest
  @FieldSource("DEAREST")
  void aDearNodeCostsNoMoreThanItDid(Row row) {
    Compilation compilation = row.compile();
    Figures rdna2 = figures(RDNA2, row.type(), compilation);
    Figures gcn2 = figures(GCN2, row.type(), compilation);

    for (Figures each : List.of(rdna2, gcn2)) {
      System.out.printf(
          "%s %s: %.0f cycles and %d registers, %s; %.0f estimated%n",
          row.type(),
          row.pins(),
          each.cycles(Stage.FRAGMENT),
          each.measured().orElseThrow().fragment().registers(),
          each.label(),
          estimated(each));
    }
    assertAtMost(rdna2, row.rdna2(), row.type());
    assertAtMost(gcn2, row.gcn2(), row.type());
  }

  @Test
  void everyOtherNodeIsCheap() {
    List<String> listed = DEAREST.stream().map(Row::type).toList();
    List<Map.Entry<String, Figures>> ranking =
        LiveNode.types().stream()
            .filter(type -> !listed.contains(type))
            .map(type -> Map.entry(type, figures(RDNA2, type, LiveNode.of(type))))
            .sorted(Comparator.comparing(entry -> -entry.getValue().cycles(Stage.FRAGMENT)))
            .toList();

    for (Map.Entry<String, Figures> entry : ranking.subList(0, 10)) {
      System.out.printf("%s: %.0f%n", entry.getKey(), entry.getValue().cycles(Stage.FRAGMENT));
    }
    ranking.forEach(entry -> assertAtMost(entry.getValue(), OTHER_NODES, entry.getKey()));
  }
}
