package dev.noodler.codegen.assist;

/**
 * A word that could be written.
 *
 * @param detail a variable's type, a function's headers with one a line, or what a tag says
 */
public record Suggestion(String word, Kind kind, String detail) {
  /** What the word names. */
  public enum Kind {
    VARIABLE,
    FUNCTION,
    TYPE,
    KEYWORD
  }
}
