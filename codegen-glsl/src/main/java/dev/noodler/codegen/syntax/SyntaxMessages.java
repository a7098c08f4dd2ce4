package dev.noodler.codegen.syntax;

import dev.noodler.codegen.grammar.CgLexer;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Says what a syntax error probably is, in the terms of whoever wrote the code. */
final class SyntaxMessages {
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "switch", "Use if and else.",
          "goto", "Use if, break or return.",
          "interface", "Use overloaded functions.",
          "class", "Use a struct and functions.",
          "technique", "A node is a plain function; render state belongs to the material.",
          "sampler_state", "Filtering and wrapping belong to the texture parameter.",
          "cbuffer", "Make the values parameters of the function.",
          "enum", "Use static const int.",
          "template", "Use floatN or overloads.",
          "asm", "Write it in Cg.");

  private SyntaxMessages() {}

  static CgError openComment(Token at) {
    return new CgError(at, "this comment is never closed.");
  }

  /** The error at a token, which may be one past the last; {@code wanted} may be empty. */
  static CgError explain(List<Token> tokens, int index, String wanted) {
    Token at = tokens.get(Math.min(index, tokens.size() - 1));
    for (int i = Math.min(index, tokens.size() - 1);
        i >= 0 && tokens.get(i).getLine() >= at.getLine() - 1;
        i--) {
      String way = UNSUPPORTED.get(tokens.get(i).getText());
      if (way != null) {
        return new CgError(
            tokens.get(i), "\"" + tokens.get(i).getText() + "\" is not supported. " + way);
      }
    }
    CgError construct = unsupportedConstruct(tokens, Math.min(index, tokens.size() - 1));
    if (construct != null) {
      return construct;
    }
    if (index >= tokens.size()) {
      return new CgError(
          at,
          "the code stops after \""
              + at.getText()
              + "\", and "
              + (wanted.isEmpty() ? "more" : describe(wanted))
              + " is expected.");
    }
    if (at.getType() == CgLexer.OpenComment) {
      return openComment(at);
    }
    if (at.getType() == CgLexer.Quoted) {
      return new CgError(at, "strings are not supported.");
    }
    Token previous = tokens.get(Math.max(0, index - 1));
    boolean startsLine =
        index <= 1
            || ";{}(,".contains(tokens.get(index - 2).getText())
            || (tokens.get(index - 2).getType() != CgLexer.Identifier
                && Tokens.isWord(tokens.get(index - 2)));
    for (Token word : index == 0 && tokens.size() > 1 ? List.of(at) : List.of(previous, at)) {
      int after = tokens.indexOf(word) + 1;
      boolean typeLike =
          word.getType() == CgLexer.Identifier
              && after < tokens.size()
              && tokens.get(after).getType() == CgLexer.Identifier
              && tokens.get(after).getLine() == word.getLine();
      if (typeLike && (startsLine || word.equals(at)) && !wanted.equals("EOF")) {
        return new CgError(
            word, "there is no type \"" + word.getText() + "\"." + Habits.hint(word.getText()));
      }
    }
    if (index > 0 && wanted.equals("';'")) {
      return new CgError(previous, "a ';' is missing after \"" + previous.getText() + "\".");
    }
    boolean plain = wanted.isEmpty() || wanted.equals("EOF");
    return new CgError(
        at,
        plain
            ? "\"" + at.getText() + "\" is not expected here."
            : "expected " + describe(wanted) + " before \"" + at.getText() + "\".");
  }

  /**
   * What Cg or a neighbour of it has and Noodler lacks, where the tokens around an error show it.
   */
  private static @Nullable CgError unsupportedConstruct(List<Token> tokens, int index) {
    Token first = tokens.get(0);
    if (Habits.isShaderLab(first.getText())) {
      return new CgError(
          first,
          "this is Unity's ShaderLab. Keep only the functions between CGPROGRAM and ENDCG, without those two words.");
    }
    if (Habits.isProfile(first.getText())
        && tokens.size() > 1
        && tokens.get(1).getType() != CgLexer.Identifier) {
      return new CgError(
          first,
          "a function for one profile is not supported. Write one for all, without the profile's name.");
    }
    IntFunction<String> text =
        offset ->
            index + offset < 0 || index + offset >= tokens.size()
                ? ""
                : tokens.get(index + offset).getText();
    String message =
        Tokens.is(first, "{")
            ? inFunction(text, tokens.get(Math.max(0, index - 1)))
            : atTopLevel(text);
    return message.isEmpty() ? null : new CgError(tokens.get(index), message);
  }

  /** {@code text} gives the token at an offset from the error. */
  private static String inFunction(IntFunction<String> text, Token previous) {
    String at = text.apply(0);
    if (at.equals("typedef") || (at.equals("{") && text.apply(-2).equals("struct"))) {
      return "a type inside a function is not supported. Move it before the function.";
    }
    if (at.equals("(") && Tokens.is(previous, "discard")) {
      return "discard takes no condition. Write \"if (condition) discard;\".";
    }
    if (at.equals("(") && text.apply(-2).equals(".")) {
      return "methods are not supported. Call a function, such as tex2D(image, uv).";
    }
    return at.equals("[") && previous.getType() == CgLexer.NumericType
        ? "array constructors are not supported. Write \"float a[2] = {1, 2};\"."
        : "";
  }

  private static String atTopLevel(IntFunction<String> text) {
    if (text.apply(-1).equals("operator")) {
      return "overloaded operators are not supported. Write a function with a name.";
    }
    if (text.apply(-1).equals("uniform") && text.apply(1).equals("{")) {
      return "constant buffers are not supported. Make the values parameters of the function.";
    }
    return text.apply(0).equals("<")
        ? "annotations and templates in <> are not supported. Describe a pin in a /// comment."
        : "";
  }

  private static String describe(String wanted) {
    return wanted.startsWith("'") ? wanted : "a name";
  }
}
