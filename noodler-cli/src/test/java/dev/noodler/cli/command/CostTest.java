package dev.noodler.cli.command;

import static dev.noodler.cli.command.Noodler.material;
import static dev.noodler.cli.command.Noodler.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.presets.library.Presets;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CostTest {
  private static final String FLAT = "'result': {'type': 'unlitOutput', 'inputs': {'color': 1}}";

  /** One cache for all tests, so that few of them start a child. */
  @TempDir static Path user;

  @TempDir Path folder;

  private static Noodler cost(String driver, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            Map.of("NOODLER_USER_DIR", user.toString(), "NOODLER_DRIVER", driver),
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.concat(Stream.of("cost"), Arrays.stream(arguments))
                .map(Object::toString)
                .toArray(String[]::new));
    return new Noodler(exit, out.toString(), err.toString());
  }

  /** Its node of this id is nearly all of its cost. */
  private Path waves(String name, String id) {
    return material(
        folder.resolve(name),
        "",
        ("'uv': {'type': 'uv'}, '%s': {'type': 'expression', 'code': 'sin(sin(sin(sin(x))))', 'inputs': {'x': 'uv.out.x'}},"
                + " 'result': {'type': 'unlitOutput', 'inputs': {'color': '%s'}}")
            .formatted(id, id));
  }

  private static List<Json> items(Noodler run) {
    return ((Json.Arr) JsonDocument.parse(run.out()).orElseThrow().root()).items();
  }

  private static String at(Json json, String path) {
    Json found = json;
    for (String key : path.split("/", -1)) {
      found =
          found instanceof Json.Arr array
              ? array.items().get(Integer.parseInt(key))
              : ((Json.Obj) found).get(key).orElseThrow();
    }
    return found instanceof Json.Text text ? text.value() : found.toString();
  }

  @Test
  void theTableHasTheDearestFirstWithItsNodeItsBudgetAndItsSource() {
    material(folder.resolve("flat.noodle"), "", FLAT);
    waves("waves.noodle", "swell");
    write(
        folder.resolve("noodler.json"),
        "{'budgets': {'rdna2': {'default': {'fragment': {'cycles': 20}}}}}");

    Noodler run = cost("", folder);

    assertThat(run.err()).isEmpty();
    assertThat(run.exit()).isZero();
    List<String> lines = run.out().lines().toList();
    assertThat(lines.get(2)).startsWith("waves.noodle").contains("over", "swell");
    assertThat(lines.get(3)).startsWith("flat.noodle").doesNotContain("over");
    assertThat(run.out())
        .contains("the default budget allows 20.", "measured on RDNA2 with Mesa ")
        .doesNotContain("~");
  }

  @Test
  void jsonHasBothKindsOfFigureAndWithoutTheDriverSaysHowToGetIt() {
    Path file = waves("waves.noodle", "swell");

    Json measured = items(cost("", file, "--json")).get(0);
    Noodler without =
        cost(folder.resolve("absent.json").toString(), file, "--json", "--gpu", "gcn2");

    assertThat(at(measured, "file")).isEqualTo(file.toString());
    assertThat(at(measured, "estimate/fragment/nodes/0/node")).isEqualTo("swell");
    assertThat(at(measured, "estimate/fragment/transcendentals")).isEqualTo("4");
    assertThat(at(measured, "measured/driver")).startsWith("Mesa ");
    for (String path :
        List.of("measured/vertex", "measured/fragment", "estimate/vertex", "estimate/fragment")) {
      assertThat(Double.parseDouble(at(measured, path + "/cycles"))).isPositive();
    }
    assertThat(without.exit()).isZero();
    assertThat(without.errors())
        .singleElement()
        .asString()
        .contains("estimates", "mesa-vulkan-drivers");
    assertThat(at(items(without).get(0), "measured")).isEqualTo("null");
    assertThat(at(items(without).get(0), "estimate/chip")).isEqualTo("gcn2");
    assertThat(cost("off", file).out()).contains("~", "estimated for RDNA2");
  }

  @Test
  void namesStayTextInCsvAndOnATerminal() {
    Path file = waves("a,\"b\"\u001b[2J.noodle", "=1+1");

    List<String> rows = cost("off", file, "--csv").out().lines().toList();

    assertThat(rows).hasSize(3);
    assertThat(rows.get(2))
        .startsWith("\"" + folder + "/a,\"\"b\"\"\u001b[2J.noodle\",,fragment,rdna2,,,,,,,,")
        .endsWith(",0,\"'=1+1\",,none,");
    assertThat(cost("off", file).out() + cost("off", file, "--nodes").out())
        .contains("=1+1")
        .doesNotContain("\u001b");
  }

  @Test
  void aLoopThatCountsEightTimesIsPointedOut() {
    write(
        folder.resolve("nodes/orbit.cg"),
        "float orbit(float x) { for (int i = 0; i < 500; i++) { x = sin(x * 3); } return x; }");
    Path file =
        material(
            folder.resolve("orbit.noodle"),
            "",
            "'uv': {'type': 'uv'}, 'far': {'type': 'orbit', 'inputs': {'x': 'uv.out.x'}},"
                + " 'result': {'type': 'unlitOutput', 'inputs': {'color': 'far'}}");

    assertThat(cost("off", file).out()).contains("* Has a loop that counts 8 times");
    assertThat(cost("off", file, "--nodes").out())
        .contains("far: a loop in orbit counts 8 times", "500 turns");
  }

  @Test
  void aMaterialInFullEndsWithItsAdvice() {
    Path file =
        material(
            folder.resolve("root.noodle"),
            "",
            "'time': {'type': 'time'}, 'risky': {'type': 'expression', 'code': 'pow(sin(t), 1.5)', 'inputs': {'t': 'time'}},"
                + " 'result': {'type': 'unlitOutput', 'inputs': {'color': 'risky'}}");

    assertThat(cost("off", file, "--nodes").out()).contains("Advice: \"risky\"", "NaN");
  }

  @Test
  void theDisassemblyNeedsTheDriver() {
    Path file = waves("waves.noodle", "swell");

    assertThat(cost("", file, "--disassembly").out())
        .contains("fragment stage, measured on RDNA2", "v_sin_f32", "vertex stage");
    assertThat(cost("off", file, "--disassembly").exit()).isEqualTo(1);
  }

  @Test
  void aBrokenFileFailsTheCommandButNotTheOthers() {
    Path flat = material(folder.resolve("flat.noodle"), "", FLAT);

    Noodler run = cost("off", folder.resolve("gone/absent.noodle"), flat, flat, "--json");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("absent.noodle: error: cannot be read");
    assertThat(items(run)).hasSize(1);
    assertThat(cost("off", flat, "--json", "--csv").exit()).isEqualTo(2);
    assertThat(cost("off", flat, "--gpu", "rdna9").err()).contains("rdna2, gcn2");
  }

  @Test
  void checkReportsBadBudgets() {
    material(folder.resolve("flat.noodle"), "", FLAT);
    Path settings =
        write(folder.resolve("noodler.json"), "{'budgets': {'waivers': {'flat.noodle': {}}}}");

    for (Path path : List.of(folder, settings)) {
      Noodler run = Noodler.run("check", path);
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.errors())
          .singleElement()
          .asString()
          .contains("noodler.json:1:", "needs a reason");
    }
  }

  @Test
  void thePresetsAndTheirEmittersKeepToTheirBudgets() {
    Noodler run = cost("", Presets.folder(), "--json");

    assertThat(run.errors()).isNotEmpty().allMatch(line -> line.endsWith("] Costing"));
    assertThat(items(run))
        .allMatch(each -> List.of("within", "waived").contains(at(each, "budget/verdict")))
        .filteredOn(each -> at(each, "file").endsWith("smoke.effect"))
        .map(each -> at(each, "emitter"))
        .containsExactlyInAnyOrder("creep", "column");
  }
}
