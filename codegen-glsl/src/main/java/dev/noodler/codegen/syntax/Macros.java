package dev.noodler.codegen.syntax;

import dev.noodler.codegen.grammar.CgLexer;
import dev.noodler.graph.diagnostic.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The macros that are defined so far, and their expansion. */
final class Macros {
  /** With no {@code parameters}, it is used without brackets. */
  private record Macro(@Nullable List<String> parameters, List<Token> body) {}

  /** The type of the token that follows a macro's expansion, and lets its name expand again. */
  private static final int END_OF_EXPANSION = -2;

  private static final int MOST_PARAMETERS = 256;

  private final Map<String, Macro> macros = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();

  /** Names met inside their own expansion, which C never expands afterwards. */
  private final Set<Token> spent = Collections.newSetFromMap(new IdentityHashMap<>());

  private long produced;

  boolean isDefined(String name) {
    return macros.containsKey(name);
  }

  void undefine(String name) {
    macros.remove(name);
  }

  /** Defines a macro from the tokens after {@code #define}. */
  void define(List<Token> line) {
    Token name = line.get(0);
    boolean bracketed =
        line.size() > 1
            && Tokens.is(line.get(1), "(")
            && line.get(1).getStartIndex() == name.getStopIndex() + 1;
    if (!bracketed) {
      macros.put(name.getText(), new Macro(null, line.subList(1, line.size())));
      return;
    }
    Deque<Token> rest = new ArrayDeque<>(line.subList(1, line.size()));
    List<String> parameters = new ArrayList<>();
    for (List<Token> parameter : arguments(name, rest)) {
      if (parameter.size() != 1 || !Tokens.isWord(parameter.get(0))) {
        throw new CgError(
            name,
            "each parameter of the macro "
                + name.getText()
                + " must be one name; variadic macros are not supported.");
      }
      parameters.add(parameter.get(0).getText());
    }
    if (parameters.size() > MOST_PARAMETERS) {
      throw new CgError(
          name, "this macro has more parameters than the limit of " + MOST_PARAMETERS + ".");
    }
    macros.put(name.getText(), new Macro(parameters, List.copyOf(rest)));
  }

  List<Token> expand(List<Token> tokens) {
    return macros.isEmpty() ? tokens : expand(tokens, 0);
  }

  private List<Token> expand(List<Token> tokens, int depth) {
    List<Token> out = new ArrayList<>();
    Deque<Token> rest = new ArrayDeque<>(tokens);
    for (Token token = next(rest); token != null; token = next(rest)) {
      Macro macro = macros.get(token.getText());
      if (macro != null && expanding.contains(token.getText())) {
        spent.add(token);
      }
      if (macro == null
          || spent.contains(token)
          || (macro.parameters() != null && !startsWithBracket(rest))) {
        out.add(token);
        continue;
      }
      if (depth > Limits.TEXT_NESTING) {
        throw new CgError(
            token, "macros nest deeper than the limit of " + Limits.TEXT_NESTING + ".");
      }
      List<Token> replacement =
          substitute(
              token, macro, macro.parameters() == null ? List.of() : arguments(token, rest), depth);
      expanding.add(token.getText());
      rest.push(Tokens.at(token, END_OF_EXPANSION, token.getText()));
      for (int i = replacement.size() - 1; i >= 0; i--) {
        rest.push(replacement.get(i));
      }
    }
    return out;
  }

  private @Nullable Token next(Deque<Token> rest) {
    Token token = rest.poll();
    while (token != null && token.getType() == END_OF_EXPANSION) {
      expanding.remove(token.getText());
      token = rest.poll();
    }
    return token;
  }

  private boolean startsWithBracket(Deque<Token> rest) {
    Token token = next(rest);
    if (token != null) {
      rest.push(token);
    }
    return token != null && Tokens.is(token, "(");
  }

  /** Takes a bracketed list from the front of {@code rest}. */
  private List<List<Token>> arguments(Token name, Deque<Token> rest) {
    List<List<Token>> arguments = new ArrayList<>();
    List<Token> argument = new ArrayList<>();
    rest.pop();
    int depth = 0;
    for (Token token = next(rest); token != null; token = next(rest)) {
      if (depth == 0 && (Tokens.is(token, ",") || Tokens.is(token, ")"))) {
        arguments.add(argument);
        if (Tokens.is(token, ")")) {
          return arguments.size() == 1 && argument.isEmpty() ? List.of() : arguments;
        }
        argument = new ArrayList<>();
      } else if (Tokens.isCode(token)) {
        depth += Tokens.is(token, "(") ? 1 : Tokens.is(token, ")") ? -1 : 0;
        argument.add(token);
        // Nested uses copy the same arguments again at each level.
        Tokens.checkCount(++produced, name);
      }
    }
    throw new CgError(name, "the bracket after the macro " + name.getText() + " is never closed.");
  }

  private List<Token> substitute(Token use, Macro macro, List<List<Token>> arguments, int depth) {
    List<String> parameters = macro.parameters() == null ? List.of() : macro.parameters();
    if (arguments.size() != parameters.size()) {
      throw new CgError(
          use,
          "the macro "
              + use.getText()
              + " takes "
              + parameters.size()
              + " arguments, and "
              + arguments.size()
              + " are given.");
    }
    List<Token> body = macro.body();
    List<Token> out = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      Token token = body.get(i);
      if (token.getType() == CgLexer.Paste) {
        continue;
      }
      boolean afterPaste = i > 0 && body.get(i - 1).getType() == CgLexer.Paste;
      boolean beforePaste = i + 1 < body.size() && body.get(i + 1).getType() == CgLexer.Paste;
      int parameter = parameters.indexOf(token.getText());
      List<Token> part =
          parameter < 0
              ? List.of(Tokens.at(use, token.getType(), token.getText()))
              : afterPaste || beforePaste
                  ? arguments.get(parameter)
                  : expand(arguments.get(parameter), depth + 1);
      if (afterPaste && !out.isEmpty() && !part.isEmpty()) {
        paste(use, out.remove(out.size() - 1), part.get(0), out);
        part = part.subList(1, part.size());
      }
      out.addAll(part);
      produced += part.size() + 1;
      Tokens.checkCount(produced, use);
    }
    return out;
  }

  private void paste(Token use, Token left, Token right, List<Token> out) {
    String text = left.getText() + right.getText();
    produced += text.length();
    try {
      out.addAll(Tokens.spelt(text, use));
    } catch (CgError e) {
      throw new CgError(use, e.diagnostic().message());
    }
  }
}
