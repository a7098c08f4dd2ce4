package dev.noodler.ui.cg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
  @TempDir Path folder;

  private List<String> underlined(String name, String text) {
    Draft draft = new Draft(folder.resolve(name), text);
    return draft.problems().stream()
        .flatMap(problem -> draft.underline(problem).stream())
        .map(mark -> mark.style() + " " + text.substring(mark.start(), mark.end()))
        .toList();
  }

  @Test
  void theWordAtFaultIsUnderlinedEvenAfterAnEmoji() {
    assertThat(underlined("nodes/a.cg", "float f() {\n /* \uD83C\uDF0A */ return wrong + 1; }"))
        .containsExactly("error wrong");
  }

  @Test
  void aMissingSemicolonIsShownOnTheWordBeforeIt() {
    assertThat(underlined("nodes/a.cg", "float f(float level) {\n  level\n  return 1; }"))
        .containsExactly("error level");
  }

  @Test
  void aLibrarysLightingIsCheckedAsLighting() {
    String lighting = "float3 lighting(Surface surface) { return 1; }";

    assertThat(new Draft(folder.resolve("lighting.cg"), lighting).problems()).isEmpty();
    assertThat(underlined("nodes/lighting.cg", lighting)).contains("error Surface");
  }

  @Test
  void aFaultInAnIncludedFileIsListedButNotUnderlined() throws IOException {
    Files.writeString(folder.resolve("other.cg"), "float = 1;");
    String text = "#include \"other.cg\"\n";

    assertThat(new Draft(folder.resolve("a.cg"), text).problems())
        .singleElement()
        .asString()
        .contains("other.cg:1:");
    assertThat(underlined("a.cg", text)).isEmpty();
  }

  @Test
  void everyBeginningOfASourceCanBeColouredCheckedAndCompleted() {
    String whole =
        "/// @param a [0..1] \uD83C\uDF0A\n#define K 2\nstruct S { float x; };\nfloat f(S a) { /* c */ return a.x * K; }\n";
    for (int end = 0; end <= whole.length(); end++) {
      Draft draft = new Draft(folder.resolve("a.cg"), whole.substring(0, end));
      List<Draft.Mark> marks = new ArrayList<>(draft.syntax());
      List<Diagnostic> problems = draft.problems();
      problems.forEach(problem -> draft.underline(problem).ifPresent(marks::add));

      assertThat(problems.toString()).doesNotContain("fault of Noodler");
      assertThat(draft.styles(marks).length()).isEqualTo(end);
      assertThat(draft.assistance(end).start()).isBetween(0, end);
    }
  }
}
