package dev.noodler.codegen.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/**
 * One top-level declaration, not yet parsed.
 *
 * @param docs the doc comments before it
 * @param head all of it, or for a function with a body, what comes before that
 * @param body a function's block, or nothing
 */
public record Item(List<Token> docs, List<Token> head, List<Token> body) {
  /** Splits preprocessed tokens by their brackets alone, so that an error stays in its own item. */
  public static List<Item> split(List<Token> tokens) {
    return split(tokens, Set.of());
  }

  /** The same for a part of a source, whose other parts define these types. */
  static List<Item> split(List<Token> tokens, Set<String> types) {
    List<Item> items = new ArrayList<>();
    List<Token> docs = new ArrayList<>();
    List<Token> code = new ArrayList<>();
    int depth = 0;
    int bodyStart = -1;
    for (Token token : TypeWords.mark(tokens, types)) {
      if (!Tokens.isCode(token)) {
        if (code.isEmpty()) {
          docs.add(token);
        }
        continue;
      }
      if (Tokens.is(token, "{") && depth++ == 0 && startsFunctionBody(code)) {
        bodyStart = code.size();
      }
      depth -= Tokens.is(token, "}") && depth > 0 ? 1 : 0;
      code.add(token);
      if (depth == 0 && (Tokens.is(token, ";") || (Tokens.is(token, "}") && bodyStart >= 0))) {
        items.add(of(docs, code, bodyStart));
        docs = new ArrayList<>();
        code = new ArrayList<>();
        bodyStart = -1;
      }
    }
    if (!code.isEmpty()) {
      items.add(of(docs, code, bodyStart));
    }
    return items;
  }

  /** The name of the function that it is. */
  public String functionName() {
    int bracket = 1;
    while (!Tokens.is(head.get(bracket), "(")) {
      bracket++;
    }
    return head.get(bracket - 1).getText();
  }

  /** Whether it is a struct with a function in it. */
  public boolean declaresMethod() {
    return body.isEmpty()
        && Tokens.is(head.get(0), "struct")
        && IntStream.range(1, head.size())
            .anyMatch(i -> Tokens.is(head.get(i - 1), ")") && Tokens.is(head.get(i), "{"));
  }

  private static Item of(List<Token> docs, List<Token> code, int bodyStart) {
    int end = bodyStart < 0 ? code.size() : bodyStart;
    return new Item(docs, code.subList(0, end), code.subList(end, code.size()));
  }

  private static boolean startsFunctionBody(List<Token> before) {
    return !before.isEmpty()
        && !Tokens.is(before.get(before.size() - 1), "=")
        && before.stream().anyMatch(token -> Tokens.is(token, "("));
  }
}
