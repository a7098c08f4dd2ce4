package dev.noodler.graph.file;

import static dev.noodler.graph.TestNodes.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.RenderState;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFilesTest {
  private static final String CANONICAL =
      """
      {
        "format": 1,
        "name": "Größe \\"1\\"",
        "state": {
          "blend": "additive",
          "cull": "none",
          "receivesProjections": false,
          "stencil": 3
        },
        "parameters": {
          "tint": {"type": "float3", "default": [1, 0.5, 0.1], "color": true, "group": "Look"},
          "bias": {"type": "float", "default": 43758.547, "range": [-1, 1]},
          "grain": {"type": "sampler2D", "default": "a b/grain.png", "colorSpace": "linear", "wrap": "clamp"}
        },
        "nodes": {
          "a": {"type": "fromTheFuture", "seed": 12345678901234567890123, "inputs": {"m": [[1, 2], [3, 4]], "x": "b.hue.xx"}},
          "b": {"type": "expression", "code": "x < 1", "inputs": {"big": 1e20, "on": true, "small": 0.00000001}}
        },
        "review": {
          "by": [null, {"deep": false}]
        },
        "layout": {
          "a": [-40, 80]
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void unknownNodesAndKeysSurviveALoadAndSave() {

    assertThat(GraphFiles.format(GraphFiles.parse(CANONICAL).orElseThrow())).isEqualTo(CANONICAL);
  }

  @Test
  void anySpellingOfAGraphSavesAsTheSameBytes() {
    Graph graph =
        GraphFiles.parse(
                """
        {"layout": {"z": [1.2, 2.0]}, // moved
         "nodes": {"z": {"inputs": {"b": 1.0, "a": 25e-1}, "type": "add"}, "k": {"type": "uv", "inputs": {}},},
         "state": {"blend": {"source": "one"}, "cull": "back"}, "format": 1.0}""")
            .orElseThrow();

    assertThat(GraphFiles.format(graph))
        .isEqualTo(
            """
        {
          "format": 1,
          "nodes": {
            "k": {"type": "uv"},
            "z": {"type": "add", "inputs": {"a": 2.5, "b": 1}}
          },
          "layout": {
            "z": [1, 2]
          }
        }
        """);
  }

  @Test
  void freeBlendFactorsSurvive() {
    Blend.Channel darken =
        new Blend.Channel(
            Blend.Factor.DST_COLOR,
            Blend.Factor.ONE_MINUS_SRC_ALPHA,
            Blend.Equation.REVERSE_SUBTRACT);
    Graph graph =
        Graph.EMPTY.withState(
            RenderState.DEFAULT
                .withBlend(new Blend(darken, darken))
                .withDepth(RenderState.DepthTest.ALWAYS, true)
                .withAlphaClip(0.25));

    assertThat(GraphFiles.parse(GraphFiles.format(graph)).orElseThrow()).isEqualTo(graph);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNoByte(String tag) {

    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(GraphFiles.format(GraphFiles.parse(CANONICAL).orElseThrow())).isEqualTo(CANONICAL);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ` `                                                   | error: the file is empty.
      {'format': 1                                          | 1:13: error: broken JSON: the text ends before the document does; a closing bracket or quote is missing.
      {'format': 1 'name': 2}                               | 1:14: error: broken JSON: unexpected character '"': was expecting comma to separate Object entries.
      {'format': 1} x                                       | unrecognized token 'x'
      {'format': 1, 'nodes': {'a': {}, 'a': {}}}            | 1:34: error: broken JSON: the key "a" is used twice; rename or remove one.
      [1]                                                   | 1:1: error: a graph must be an object, in { }.
      {'nodes': {}}                                         | 1:1: error: this is not a Noodler graph: it has no "format". Add "format": 1.
      {'format': 2, 'nodes': {'a': 1}}                      | 1:12: error: the file has format 2, from a newer Noodler; this one reads format 1. Upgrade to open it.
      {'format': 1, 'nodes': {'a': {}}}                     | 1:30: error: the node "a" needs a "type".
      {'format': 1, 'nodes': {'a.b': {'type': 'uv'}}}       | 1:32: error: the id "a.b" cannot be used
      {'format': 1, 'parameters': {'p': {'type': 'flaot'}}} | 1:44: error: there is no type "flaot". Did you mean "float"?
      {'format': 1, 'parameters': {'p': {'type': 'float2', 'default': [1, 2, 3]}}} | 1:65: error: the default of "p" must be a float2, such as [1, 1].
      {'format': 1, 'state': {'cull': 'both'}}              | 1:33: error: "cull" cannot be "both". Use one of: back, front, none.
      {'format': 1, 'state': {'receivesProjections': 0}}    | 1:48: error: "receivesProjections" must be
      {'format': 1, 'layout': {'a': [1]}}                   | 1:31: error: "a" must be two numbers, such as [0, 10].
      {'format': 1, 'x': 1e9999999999}                      | 1:20: error: broken JSON: the exponent of this number is out of range.
      {'format': 1, 'nodes': {'a': {'type': 'uv', 'input': {}}}} | 1:54: warning: the key "input" is not known and has no effect. Did you mean "inputs"?
      """)
  void aMalformedFileSaysWhereAndWhy(String text, String message) {
    assertThat(messages(GraphFiles.parse(text.replace('\'', '"'))))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void jsonMayNestTwoHundredDeepAndNoMore() {
    IntFunction<String> nested =
        depth -> "{\"format\": 1, \"x\": " + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";

    assertThat(GraphFiles.parse(nested.apply(200)).isOk()).isTrue();
    assertThat(messages(GraphFiles.parse(nested.apply(100_000))))
        .singleElement()
        .asString()
        .contains("limit of 200");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndWindowsLineEndsChangeNothing(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.noodle"),
            "\uFEFF" + CANONICAL.replace("\n", "\r\n"),
            Charset.forName(charset));

    assertThat(GraphFiles.load(file).orElseThrow())
        .isEqualTo(GraphFiles.parse(CANONICAL).orElseThrow());
  }

  @Test
  void filesThatAreNoGraphsSayJustThat() throws IOException {
    Path merged =
        Files.writeString(
            folder.resolve("merged.noodle"), "{\n<<<<<<< HEAD\n=======\n>>>>>>> main\n}");

    Path missing = folder.resolve("missing.noodle");

    assertThat(messages(GraphFiles.load(merged)))
        .containsExactly(
            merged + ":2:1: error: the file has git conflict markers. Resolve the merge first.");

    assertThat(messages(GraphFiles.load(missing)))
        .containsExactly(missing + ": error: cannot be read: there is no such file or folder.");
  }
}
