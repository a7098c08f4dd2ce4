package dev.noodler.exchange.materialx.rule;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a rules file. */
final class RuleParser {
  /** The binary operators, the loosest first. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!=", "<", "<=", ">", ">="),
          Set.of("+", "-"),
          Set.of("*", "/"));

  private static final Pattern WORD = Pattern.compile("\\w+");

  private final Tokens tokens;
  private final Set<String> mentioned = new HashSet<>();

  private RuleParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Adds each rule under its name, or as {@code name:type} where it is for some types only. */
  static void parse(String file, String text, Map<String, Rule> rules) {
    Tokens tokens = new Tokens(file, text);
    while (!tokens.peek(0).isEmpty()) {
      String name = tokens.word();
      List<String> keys = new ArrayList<>();
      if (tokens.accept(":")) {
        tokens.list("(", () -> keys.add(name + ":" + tokens.word()));
      } else {
        tokens.expect("(");
        keys.add(name);
      }
      Rule rule = new RuleParser(tokens).rule(name);
      for (String key : keys) {
        if (rules.put(key, rule) != null) {
          throw tokens.fault("only one rule for " + key);
        }
      }
    }
  }

  private Rule rule(String name) {
    Map<String, Formula> inputs = new LinkedHashMap<>();
    tokens.list(
        ")", () -> inputs.put(tokens.word(), tokens.accept("=") ? formula() : new Formula.Num(0)));
    Map<String, Formula> locals = new LinkedHashMap<>();
    List<Rule.Caveat> caveats = new ArrayList<>();
    boolean block = !tokens.accept("=");
    if (block) {
      tokens.expect("{");
      while (!tokens.accept("return")) {
        statement(locals, caveats);
      }
    }
    Formula result = formula();
    tokens.expect(";");
    if (block) {
      tokens.expect("}");
    }
    return new Rule(name, inputs, locals, caveats, Set.copyOf(mentioned), result);
  }

  private void statement(Map<String, Formula> locals, List<Rule.Caveat> caveats) {
    if (tokens.accept("ignore")) {
      tokens.list(";", () -> mentioned.add(tokens.word()));
      return;
    }
    if (tokens.accept("warn")) {
      Formula condition = formula();
      tokens.expect(",");
      caveats.add(new Rule.Caveat(condition, tokens.quoted()));
    } else {
      String local = tokens.word();
      tokens.expect("=");
      locals.put(local, formula());
    }
    tokens.expect(";");
  }

  private Formula formula() {
    Formula condition = binary(0);
    if (!tokens.accept("?")) {
      return condition;
    }
    Formula chosen = formula();
    tokens.expect(":");
    return new Formula.Operation("?", List.of(condition, chosen, formula()));
  }

  private Formula binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Formula left = binary(level + 1);
    while (LEVELS.get(level).contains(tokens.peek(0))) {
      left = new Formula.Operation(tokens.take(), List.of(left, binary(level + 1)));
    }
    return left;
  }

  private Formula unary() {
    if (tokens.peek(0).equals("-") || tokens.peek(0).equals("!")) {
      String operator = tokens.take();
      Formula operand = unary();
      return operand instanceof Formula.Num number
          ? new Formula.Num(-number.value())
          : new Formula.Operation(operator, List.of(operand));
    }
    Formula value = primary();
    while (tokens.accept(".")) {
      value = new Formula.Member(value, tokens.word());
    }
    return value;
  }

  private Formula primary() {
    char first = (tokens.peek(0) + " ").charAt(0);
    if (Character.isDigit(first)) {
      return new Formula.Num(Double.parseDouble(tokens.take()));
    }
    if (first == '\'') {
      return new Formula.Text(tokens.quoted());
    }
    if (first == '`') {
      String code = tokens.quoted();
      WORD.matcher(code).results().forEach(word -> mentioned.add(word.group()));
      return call(Formula.Callee.CODE, code);
    }
    if (tokens.accept("@") || tokens.accept("$")) {
      return call(first == '@' ? Formula.Callee.RULE : Formula.Callee.BUILT_IN, tokens.word());
    }
    return "([{".indexOf(first) >= 0 ? bracketed() : named(tokens.word());
  }

  private Formula bracketed() {
    if (tokens.accept("[")) {
      List<Formula> items = new ArrayList<>();
      tokens.list("]", () -> items.add(formula()));
      return new Formula.Row(items);
    }
    if (tokens.accept("{")) {
      Map<String, Formula> fields = new LinkedHashMap<>();
      tokens.list("}", () -> field(fields));
      return new Formula.Bundle(fields);
    }
    tokens.expect("(");
    Formula inner = formula();
    tokens.expect(")");
    return inner;
  }

  private Formula named(String word) {
    if (tokens.peek(0).equals("(")) {
      return call(Formula.Callee.NODE, word);
    }
    mentioned.add(word);
    return word.equals("true") || word.equals("false")
        ? new Formula.Truth(word.equals("true"))
        : new Formula.Name(word);
  }

  private Formula call(Formula.Callee callee, String name) {
    List<Formula> leading = new ArrayList<>();
    Map<String, Formula> named = new LinkedHashMap<>();
    if (tokens.accept("(")) {
      tokens.list(
          ")",
          () -> {
            if (tokens.peek(1).equals(":")) {
              field(named);
            } else {
              leading.add(formula());
            }
          });
    }
    return new Formula.Call(callee, name, leading, named);
  }

  /** {@code name: value}, where {@code name:} alone is short for {@code name: name}. */
  private void field(Map<String, Formula> fields) {
    String name = tokens.word();
    tokens.expect(":");
    fields.put(name, Set.of(",", ")", "}").contains(tokens.peek(0)) ? named(name) : formula());
  }
}
