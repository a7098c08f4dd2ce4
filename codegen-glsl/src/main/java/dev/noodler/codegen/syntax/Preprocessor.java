package dev.noodler.codegen.syntax;

import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.grammar.CgLexer;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.antlr.v4.runtime.Token;

/** Carries out the {@code #} directives of a source. Doc comments pass through; others do not. */
public final class Preprocessor {
  /** One open {@code #if}. */
  private static final class Conditional {
    final Token start;
    boolean active;

    /** Whether no later branch can be taken. */
    boolean settled;

    Conditional(Token start, boolean active, boolean settled) {
      this.start = start;
      this.active = active;
      this.settled = settled;
    }
  }

  private final CgSource.Includes includes;
  private final Predicate<List<Token>> isTrue;
  private final Macros macros = new Macros();
  private final List<Token> out = new ArrayList<>();
  private final Deque<String> files = new ArrayDeque<>();
  private final Set<String> includedOnce = new HashSet<>();

  /** By the including file and the path that it gives, so that each is read from disk once. */
  private final Map<List<String>, Result<CgSource>> included = new HashMap<>();

  private long read;
  private long characters;

  private Preprocessor(CgSource.Includes includes, Predicate<List<Token>> isTrue) {
    this.includes = includes;
    this.isTrue = isTrue;
  }

  /** The tokens of a source; {@code isTrue} evaluates the constant expression of an {@code #if}. */
  public static List<Token> run(
      CgSource source, CgSource.Includes includes, Predicate<List<Token>> isTrue) {
    Preprocessor preprocessor = new Preprocessor(includes, isTrue);
    preprocessor.file(source);
    return preprocessor.out;
  }

  private void file(CgSource source) {
    files.push(source.name());
    Deque<Conditional> open = new ArrayDeque<>();
    List<Token> text = new ArrayList<>();
    for (List<Token> line : lines(source)) {
      boolean active = open.isEmpty() || open.getFirst().active;
      if (line.get(0).getType() == CgLexer.Hash) {
        out.addAll(macros.expand(text));
        text = new ArrayList<>();
        List<Token> words = line.stream().filter(Tokens::isCode).toList();
        if (words.size() > 1
            && !conditional(words.get(1), words.subList(2, words.size()), open, active)
            && active) {
          directive(words.get(1), words.subList(2, words.size()));
        }
      } else if (active) {
        text.addAll(line);
      }
    }
    out.addAll(macros.expand(text));
    if (!open.isEmpty()) {
      throw new CgError(
          open.getFirst().start, "this #" + open.getFirst().start.getText() + " has no #endif.");
    }
    files.pop();
  }

  private List<List<Token>> lines(CgSource source) {
    List<List<Token>> lines = new ArrayList<>();
    boolean fresh = true;
    for (Token token : Tokens.of(source)) {
      Tokens.checkCount(++read, token);
      if (token.getType() == CgLexer.Newline) {
        fresh = true;
      } else if (token.getType() != CgLexer.Comment) {
        if (fresh) {
          lines.add(new ArrayList<>());
        }
        fresh = false;
        lines.get(lines.size() - 1).add(token);
      }
    }
    return lines;
  }

  /** Handles a directive if it is one of the {@code #if} family, and says whether it was. */
  private boolean conditional(
      Token word, List<Token> rest, Deque<Conditional> open, boolean active) {
    switch (word.getText()) {
      case "if", "ifdef", "ifndef" -> {
        boolean taken =
            active
                && (Tokens.is(word, "if")
                    ? evaluate(word, rest)
                    : macros.isDefined(name(word, rest)) == Tokens.is(word, "ifdef"));
        open.push(new Conditional(word, taken, taken || !active));
      }
      case "elif", "else" -> {
        Conditional current = innermost(word, open);
        current.active = !current.settled && (Tokens.is(word, "else") || evaluate(word, rest));
        current.settled |= current.active;
      }
      case "endif" -> open.remove(innermost(word, open));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Conditional innermost(Token word, Deque<Conditional> open) {
    if (open.isEmpty()) {
      throw new CgError(word, "this #" + word.getText() + " has no #if before it.");
    }
    return open.getFirst();
  }

  private void directive(Token word, List<Token> rest) {
    switch (word.getText()) {
      case "define" -> {
        name(word, rest);
        macros.define(rest);
      }
      case "undef" -> macros.undefine(name(word, rest));
      case "include" -> include(word, rest);
      case "error" ->
          throw new CgError(
              word, "#error " + rest.stream().map(Token::getText).collect(joining(" ")));
      case "pragma" -> {
        if (!rest.isEmpty() && Tokens.is(rest.get(0), "once")) {
          includedOnce.add(files.getFirst());
        }
      }
      default -> throw new CgError(word, "the directive #" + word.getText() + " is not supported.");
    }
  }

  private static String name(Token word, List<Token> rest) {
    if (rest.isEmpty() || !Tokens.isWord(rest.get(0))) {
      throw new CgError(word, "#" + word.getText() + " needs a name after it.");
    }
    return rest.get(0).getText();
  }

  private void include(Token word, List<Token> rest) {
    String written = rest.stream().map(Token::getText).collect(joining());
    boolean quoted = rest.size() == 1 && rest.get(0).getType() == CgLexer.Quoted;
    if (!quoted && !(written.startsWith("<") && written.endsWith(">"))) {
      throw new CgError(word, "#include needs a file name in quotes.");
    }
    Result<CgSource> found =
        included.computeIfAbsent(
            List.of(files.getFirst(), written),
            key -> includes.find(files.getFirst(), written.substring(1, written.length() - 1)));
    CgSource source =
        found
            .value()
            .orElseThrow(
                () ->
                    new CgError(
                        word,
                        "cannot include "
                            + written
                            + ": "
                            + found.diagnostics().get(0).message()
                            + Habits.hint(written.substring(1, written.length() - 1))));
    if (includedOnce.contains(source.name())) {
      return;
    }
    characters += source.text().length();
    Tokens.checkCharacters(characters, Tokens.place(word));
    if (files.size() > Limits.FILE_NESTING) {
      String cause =
          files.contains(source.name())
              ? " " + written + " includes itself; give it #pragma once."
              : "";
      throw new CgError(
          word, "includes nest deeper than the limit of " + Limits.FILE_NESTING + "." + cause);
    }
    file(source);
  }

  private boolean evaluate(Token word, List<Token> rest) {
    List<Token> resolved = new ArrayList<>();
    int i = 0;
    while (i < rest.size()) {
      Token token = rest.get(i++);
      if (Tokens.is(token, "defined")) {
        boolean bracketed = i < rest.size() && Tokens.is(rest.get(i), "(");
        String name = name(token, rest.subList(bracketed ? i + 1 : i, rest.size()));
        resolved.add(Tokens.at(token, CgLexer.Integer, macros.isDefined(name) ? "1" : "0"));
        i += bracketed ? 3 : 1;
      } else {
        resolved.add(token);
      }
    }
    List<Token> expanded =
        macros.expand(resolved).stream()
            .map(
                token ->
                    token.getType() == CgLexer.Identifier
                        ? Tokens.at(token, CgLexer.Integer, "0")
                        : token)
            .toList();
    if (expanded.isEmpty()) {
      throw new CgError(word, "#" + word.getText() + " needs a condition after it.");
    }
    return isTrue.test(expanded);
  }
}
