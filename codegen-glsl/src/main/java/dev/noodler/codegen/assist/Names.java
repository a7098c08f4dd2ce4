package dev.noodler.codegen.assist;

import dev.noodler.codegen.grammar.CgLexer;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.codegen.syntax.Tokens;
import dev.noodler.graph.diagnostic.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** The names that are in scope after some tokens, found without parsing them. */
final class Names {
  /** What lies inside one pair of braces or brackets. */
  private static final class Scope {
    final List<Suggestion> names = new ArrayList<>();

    /** The word before it: the function that it calls, or the struct that it defines. */
    final String lead;

    /** The type of a declaration that a comma would go on with, or empty. */
    String declaring = "";

    Scope(String lead) {
      this.lead = lead;
    }
  }

  private final CgSource.Includes includes;
  private final Set<String> included = new HashSet<>();
  private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope("")));
  private final Map<String, List<Suggestion>> structs = new HashMap<>();

  /** Declared in brackets that have closed, and so meant for the statement that follows. */
  private final List<Suggestion> pending = new ArrayList<>();

  Names(CgSource.Includes includes) {
    this.includes = includes;
  }

  /** The tokens of some text that are no comments. */
  static List<Token> code(String text) {
    return Tokens.lexer(new CgSource("", text)).getAllTokens().stream()
        .filter(Tokens::isCode)
        .<Token>map(token -> token)
        .toList();
  }

  /** The names of the parameters of the first function in some text. */
  static List<Suggestion> parameters(String text) {
    Names names = new Names(CgSource.Includes.NONE);
    names.read("", code(text).stream().takeWhile(token -> !token.getText().equals("{")).toList());
    return names.pending;
  }

  void read(String file, List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String before = text(tokens, i - 1);
      if (token.getType() == CgLexer.Identifier) {
        name(tokens, i);
      } else if (token.getType() == CgLexer.Quoted && before.equals("include")) {
        include(file, token.getText().substring(1, token.getText().length() - 1));
      } else {
        punctuation(token.getText(), before);
      }
    }
  }

  /** The innermost first. */
  List<Suggestion> visible() {
    return Stream.concat(pending.stream(), scopes.stream().flatMap(scope -> scope.names.stream()))
        .toList();
  }

  /** The fields of a variable, if it is a struct. */
  List<Suggestion> fieldsOf(String variable) {
    return visible().stream()
        .filter(name -> name.word().equals(variable))
        .findFirst()
        .map(name -> structs.get(name.detail()))
        .orElse(List.of());
  }

  /** The words before the brackets that are still open, the innermost first. */
  List<String> leads() {
    return scopes.stream().map(scope -> scope.lead).toList();
  }

  boolean isType(Token token) {
    return token.getType() == CgLexer.NumericType
        || token.getType() == CgLexer.SamplerType
        || token.getText().equals("void")
        || structs.containsKey(token.getText());
  }

  private void name(List<Token> tokens, int at) {
    Scope scope = scopes.getFirst();
    String word = text(tokens, at);
    String before = text(tokens, at - 1);
    boolean typed = at > 0 && isType(tokens.get(at - 1));
    if (before.equals("struct") || text(tokens, at - 2).equals("typedef")) {
      structs.putIfAbsent(word, List.of());
      scope.names.add(new Suggestion(word, Suggestion.Kind.TYPE, ""));
    } else if (before.equals("define")) {
      scopes.getLast().names.add(new Suggestion(word, Suggestion.Kind.VARIABLE, "macro"));
    } else if (typed && text(tokens, at + 1).equals("(")) {
      scope.names.add(new Suggestion(word, Suggestion.Kind.FUNCTION, header(tokens, at)));
    } else if (typed
        || (before.equals(",") && !scope.declaring.isEmpty() && !structs.containsKey(word))) {
      scope.declaring = typed ? before : scope.declaring;
      scope.names.add(new Suggestion(word, Suggestion.Kind.VARIABLE, scope.declaring));
    }
  }

  private void punctuation(String mark, String before) {
    if (mark.equals("(") || mark.equals("{")) {
      scopes.push(new Scope(before));
    }
    if (mark.equals("{")) {
      scopes.getFirst().names.addAll(pending);
      pending.clear();
    } else if (mark.equals(";")) {
      scopes.getFirst().declaring = "";
      pending.clear();
    } else if (mark.equals(")") && scopes.size() > 1) {
      pending.addAll(scopes.pop().names);
    } else if (mark.equals("}") && scopes.size() > 1) {
      Scope closed = scopes.pop();
      structs.replace(closed.lead, closed.names);
    }
  }

  private void include(String from, String path) {
    includes
        .find(from, path)
        .value()
        .filter(source -> included.size() < Limits.FILE_NESTING && included.add(source.name()))
        .ifPresent(source -> read(source.name(), code(source.text())));
  }

  /** A function's result, name and parameters, on one line. */
  private static String header(List<Token> tokens, int name) {
    int end = name + 1;
    for (int depth = 1; depth > 0 && end + 1 < tokens.size(); ) {
      end++;
      depth += text(tokens, end).equals("(") ? 1 : text(tokens, end).equals(")") ? -1 : 0;
    }
    StringBuilder header = new StringBuilder(text(tokens, name - 1));
    for (int i = name; i <= end; i++) {
      boolean apart = tokens.get(i).getStartIndex() > tokens.get(i - 1).getStopIndex() + 1;
      header.append(apart ? " " : "").append(text(tokens, i));
    }
    return header.toString();
  }

  private static String text(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getText() : "";
  }
}
