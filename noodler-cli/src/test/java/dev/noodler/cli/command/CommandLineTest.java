package dev.noodler.cli.command;

import static dev.noodler.cli.command.Noodler.material;
import static dev.noodler.cli.command.Noodler.quietly;
import static dev.noodler.cli.command.Noodler.run;
import static dev.noodler.cli.command.Noodler.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String END = "'end': {'type': 'unlitOutput', 'inputs': {'color': 'n'}}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `` | 'n': {'type': 'uv'}                             | : end.color: error: expects float3, but n.out is float2. Add a swizzle such as "n.out.xyx".
      `` | 'n': {'type': 'sin', 'inputs': {'x': 'm'}}, 'm': {'type': 'cos', 'inputs': {'x': 'n'}} | : m.x: error: the wires form a cycle: m -> n -> m. Remove one of them.
      `` | 'n': {'type': 'fresnell'}                       | : n: error: unknown node type "fresnell". Did you mean "fresnel"?
      `` | 'n': {'type': 'expression', 'code': 'x + * 2'}  | : n.code: error: column 5: "*" is not expected here.
      `` | 'n': {'type': 'parameter', 'name': 'speed'}     | : n.name: error: there is no parameter "speed"
      `` | 'n': {'type' 'uv'}                              | :1:56: error: broken JSON: unexpected character '"': was expecting a colon
      't': {'type': 'sampler2D', 'default': 'no.png'} | 'n': {'type': 'time'}, 'rock': {'type': 'parameter', 'name': 't'} | : rock: error: the texture "no.png" of the parameter "t" is missing
      """)
  void aBrokenMaterialGivesOneClearLineAndExitOneFromEveryCommand(
      String parameters, String nodes, String message) {
    Path file = material(folder.resolve("rock.noodle"), parameters, nodes + ", " + END);
    Path out = folder.resolve("out");

    for (Noodler result :
        List.of(
            run("check", file),
            run("compile", file, "--target", "cg", "--out", out),
            run("render", file, "--out", out.resolve("a.png")))) {
      assertThat(result.exit()).isEqualTo(1);
      assertThat(result.errors()).singleElement().asString().startsWith(file + message);
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void checkReportsEveryFileOfALibraryAndItsNodes() {
    write(folder.resolve("noodler.json"), "{}");
    write(folder.resolve("nodes/deep/good.cg"), "float glow(float x = 2) { return x; }");
    Path bad = write(folder.resolve("nodes/bad.cg"), "float dim(float x) {\n  return y;\n}");
    material(folder.resolve("rocks/a.noodle"), "", "'n': {'type': 'glow'}, " + END);
    Path empty = write(folder.resolve("rocks/b.NOODLE"), "");

    Noodler result = run("check", folder);

    assertThat(result.errors())
        .containsExactly(
            bad + ":2:10: error: \"y\" is not declared.", empty + ": error: the file is empty.");
    assertThat(result.out()).isEqualTo("2 materials checked: 2 errors, 0 warnings.\n");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(
            quietly(
                "compile",
                folder.resolve("rocks/a.noodle"),
                "--target",
                "glsl330",
                "--out",
                folder))
        .contains("a.frag");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      chekc                                      | Did you mean "check"?
      check                                      | Missing required parameter
      compile a.noodle --out x --target metal    | is not one of: glsl330, essl300, vulkan, cg, hlsl
      render a.noodle --out a.jpg                | --out must end in .png, .pfm or .gif
      render a.noodle --out a.png --size 0       | --size must be at least 1
      render a.noodle --out a.png --set speed    | NAME=VALUE
      nodes --jsno                               | Unknown option
      """)
  void wrongUsageIsExitTwo(String line, String message) {
    Noodler result = run((Object[]) line.split(" ", -1));

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message, "--help");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void checkTakesAGraphThatIsOnlyBakedAndReportsWrongBakesAndComparisons() {
    String start = "{'format': 1, 'nodes': {'n': {'type': 'uv'}}, ";
    Path baked = write(folder.resolve("a.noodle"), start + "'bake': {'a.png': {'node': 'n'}}}");
    Path wrong =
        write(
            folder.resolve("b.noodle"), start + "'compare': 1, 'bake': {'b.png': {'node': 'm'}}}");

    assertThat(quietly("check", baked)).contains("0 errors");
    assertThat(run("check", wrong).err())
        .contains("there is no such node", "\"compare\" must have a title");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(quietly("--version")).matches("Noodler \\d+\\.\\d+\\.\\d+\\R");
    assertThat(quietly("--help")).contains("check", "compile", "render", "eval", "nodes");
    assertThat(quietly("render", "--help")).contains("--mesh");
  }

  @Test
  void setRefusesWhatTheMaterialCannotTake() {
    Path file =
        material(
            folder.resolve("a.noodle"),
            "'tint': {'type': 'float3', 'default': 1}",
            "'n': {'type': 'parameter', 'name': 'tint'}, " + END);

    Noodler result =
        run(
            "render",
            file,
            "--out",
            folder.resolve("a.png"),
            "--set",
            "tint=1,2",
            "--set",
            "tnit=1");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.errors())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains(
                        "parameters.tint: error: is overridden with [1, 2], which is not a float3"),
            line -> assertThat(line).contains("Did you mean \"tint\"?"));
  }

  @Test
  void nodesListsTheFixedNamesWithTheirPins() {
    Json.Arr nodes = (Json.Arr) JsonDocument.parse(quietly("nodes", "--json")).orElseThrow().root();
    BiFunction<Json.Obj, String, String> pins =
        (node, key) ->
            ((Json.Arr) node.get(key).orElseThrow())
                .items().stream()
                    .map(pin -> ((Json.Obj) pin).text("name").orElseThrow())
                    .collect(joining(" "));

    assertThat(nodes.items())
        .map(Json.Obj.class::cast)
        .allMatch(
            node -> !node.text("help").orElseThrow().isEmpty() && node.text("category").isPresent())
        .map(
            node ->
                node.text("name").orElseThrow()
                    + "("
                    + pins.apply(node, "inputs")
                    + ") "
                    + pins.apply(node, "outputs"))
        .contains(
            "uv() out",
            "time() out",
            "position() out",
            "normal() out",
            "parameter() out",
            "expression() out",
            "texture(texture uv) rgba rgb r g b a",
            "add(a b) out",
            "subtract(a b) out",
            "multiply(a b) out",
            "divide(a b) out",
            "sin(x) out",
            "cos(x) out",
            "unlitOutput(color alpha vertexOffset movedPosition movedNormal) ")
        .anyMatch(
            line ->
                line.startsWith(
                    "litOutput(baseColor roughness metallic specular normal ao emissive alpha vertexOffset"));
  }

  @Test
  void withNoDisplayThePresetsAreRenderedInstead() throws IOException {
    Noodler result = run();

    Path made = Files.move(Path.of(result.out().strip()), folder.resolve("made"));
    assertThat(result.exit()).isZero();
    assertThat(result.errors()).singleElement().asString().startsWith("There is no display");
    assertThat(made.toFile().list())
        .contains("dissolve.png", "dissolve.vert", "dissolve.frag", "dissolve.json");
  }
}
