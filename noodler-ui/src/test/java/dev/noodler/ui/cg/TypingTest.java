package dev.noodler.ui.cg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypingTest {
  /** Strikes a key on a text whose selection lies between bars, or whose caret is one bar. */
  private static String strike(String marked, Typing.Stroke stroke) {
    int from = marked.indexOf('|');
    String text = marked.replace("|", "");
    Typing.Change change = stroke.on(text, from, Math.max(from, marked.lastIndexOf('|') - 1));
    StringBuilder after =
        new StringBuilder(text).replace(change.start(), change.end(), change.text());
    after.insert(change.to(), '|');
    return (change.from() == change.to() ? after : after.insert(change.from(), '|')).toString();
  }

  @Test
  void aNewLineKeepsTheDepthAndGoesDeeperInABlock() {
    assertThat(strike("  a;|", Typing::newLine)).isEqualTo("  a;\n  |");
    assertThat(strike("  if (a) {|}", Typing::newLine)).isEqualTo("  if (a) {\n    |\n  }");
    assertThat(strike("\tif (a) {|", Typing::newLine)).isEqualTo("\tif (a) {\n\t\t|");
  }

  @Test
  void aClosingBraceLinesUpWithItsBlock() {
    assertThat(strike(" f() {\n   {}\n      |", Typing::closeBrace))
        .isEqualTo(" f() {\n   {}\n }|");
    assertThat(strike("f() { a; |", Typing::closeBrace)).isEqualTo("f() { a; }|");
    assertThat(strike("  |", Typing::closeBrace)).isEqualTo("  }|");
  }

  @Test
  void tabsAndCommentsWorkOnTheSelectedLines() {
    assertThat(strike("a|a\nb\n|c", Typing::indent)).isEqualTo("|  aa\n  b|\nc");
    assertThat(strike("   a|", Typing::outdent)).isEqualTo(" a|");
    assertThat(strike("|  a\n// b|", Typing::toggleComment)).isEqualTo("|  // a\n// // b|");
    assertThat(strike("|  // a\n// // b|", Typing::toggleComment)).isEqualTo("|  a\n// b|");
  }
}
