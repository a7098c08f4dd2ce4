package dev.noodler.codegen.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssistanceTest {
  /** The help where the text has a bar. It may include a file that defines {@code wobble}. */
  private static Assistance at(String marked) {
    return Assistance.at(
        new CgSource("own.cg", marked.replace("|", "")),
        marked.indexOf('|'),
        (from, path) ->
            Result.of(
                new CgSource(
                    path, "#include \"again.cg\"\nfloat wobble(float2 at) { float inner; }")),
        "");
  }

  private static List<String> words(String marked) {
    return at(marked).suggestions().stream().map(Suggestion::word).toList();
  }

  @Test
  void onlyNamesInScopeAreOfferedAndTheNearestFirst() {
    assertThat(
            words(
                """
                #define zqMacro 1
                float zqGlobal;
                float other(float zqOther) { float zqOthers; }
                float f(float2 zqArgument = float2(1, 2)) {
                  for (int zqGone = 0; zqGone < 2; zqGone++) { float zqInner; }
                  float zqFirst = max(1, zqUndeclared), zqSecond;
                  return zq|
                  float zqLater;
                """))
        .containsExactly("zqArgument", "zqFirst", "zqSecond", "zqMacro", "zqGlobal");
  }

  @Test
  void theLibraryTheEngineAndIncludesAreOfferedWithTheirTypes() {
    assertThat(at("float f() { return smoo|").suggestions())
        .extracting(Suggestion::detail)
        .containsExactly("floatN smoothstep(floatN from, floatN to, floatN x)");
    assertThat(at("float f() { return nd_ti|").suggestions().get(0))
        .isEqualTo(new Suggestion("nd_time", Suggestion.Kind.VARIABLE, "float"));
    assertThat(at("#include \"a.cg\"\nfloat f() { return wob|").suggestions())
        .extracting(Suggestion::detail)
        .containsExactly("float wobble(float2 at)");
    assertThat(words("float f() { ret|")).startsWith("return");
  }

  @Test
  void everyFunctionThatTheManualListsIsOffered() throws IOException {
    String manual = Files.readString(Path.of(System.getProperty("noodler.root"), "docs", "cg.md"));
    List<String> listed =
        Pattern.compile(
                "(?m)^\\| (?:Numbers|Powers|Angles|Vectors|Matrices|Bits|Pixels) \\| `(.*)`")
            .matcher(manual)
            .results()
            .flatMap(row -> Arrays.stream(row.group(1).split(" ", -1)))
            .toList();

    assertThat(listed).hasSizeGreaterThan(60);
    assertThat(words("|")).containsAll(listed).contains("tex2Dlod", "texCUBEgrad");
  }

  @Test
  void aStructOffersItsFieldsAndNothingElseDoes() {
    String before =
        "struct Hit { float3 at; float near, far; };\nfloat f(Hit hit, float2 uv) { return ";

    assertThat(words(before + "hit.|")).containsExactly("at", "near", "far");
    assertThat(words(before + "uv.|")).isEmpty();
  }

  @Test
  void aDocCommentOffersTagsPinsAndNotes() {
    assertThat(words("/// \uD83C\uDF0A @cat|")).containsExactly("@category");
    assertThat(words("/// @param |\nfloat f(float2 uv, float count = 8) { float no; }"))
        .containsExactly("uv", "count");
    assertThat(words("/** Help.\n * @param uv [0..1, adv|] */")).containsExactly("advanced");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// smo|",
        "/* a\n smo| */",
        "/// Makes it smo|",
        "float smo|",
        "x = 2|",
        "#include \"co|"
      })
  void proseNewNamesAndNumbersAreLeftAlone(String marked) {
    assertThat(words(marked)).isEmpty();
  }

  @Test
  void theCallAroundTheCaretIsNamed() {
    assertThat(at("float f() { return lerp(sin(1), (2 + |").call())
        .isEqualTo("floatN lerp(floatN a, floatN b, floatN t)");
    assertThat(at("float f() { return sin(1) + |").call()).isEmpty();
  }
}
