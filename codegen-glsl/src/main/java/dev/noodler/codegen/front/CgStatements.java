package dev.noodler.codegen.front;

import dev.noodler.codegen.analysis.FlowCheck;
import dev.noodler.codegen.grammar.CgLexer;
import dev.noodler.codegen.grammar.CgParser;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.syntax.CgError;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.codegen.syntax.Item;
import dev.noodler.codegen.syntax.Parsing;
import dev.noodler.codegen.syntax.Preprocessor;
import dev.noodler.codegen.syntax.Tokens;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Cg statements with no function around them, which work on variables that the caller names. */
public final class CgStatements {
  private CgStatements() {}

  /** Whether a text is spelt as the name of a variable must be: no keyword, and no type. */
  public static boolean isName(String text) {
    Token token = Tokens.lexer(new CgSource("", text)).nextToken();
    return token.getType() == CgLexer.Identifier && token.getText().equals(text);
  }

  /**
   * The statements as a routine that is proven to end. Its places name no file.
   *
   * @param parameters the variables in scope; only those that write can be assigned
   * @param library what the statements may call. The globals of it that they use become further
   *     parameters of the routine, by the same names, so the caller gives each its value
   */
  public static Result<Routine> lower(String code, List<Routine.Param> parameters, CgFile library) {
    try {
      List<Token> tokens =
          Preprocessor.run(new CgSource("", code), CgSource.Includes.NONE, CgFile::isTrue).stream()
              .filter(Tokens::isCode)
              .toList();
      List<CgParser.StatementContext> syntax = tokens.isEmpty() ? List.of() : parse(tokens);
      Body body = new Body(library.symbols(), 0);
      for (Routine.Param each : parameters) {
        Token name = new CommonToken(CgLexer.Identifier, each.variable().name());
        body.bind(name, each.variable(), each.direction().writes());
      }
      Statements statements = new Statements(body, null);
      List<Stmt> block = body.capture(() -> syntax.forEach(statements::lower));
      List<Routine.Param> all = new ArrayList<>(parameters);
      body.globals.forEach(
          (global, variable) ->
              all.add(
                  new Routine.Param(
                      variable,
                      global.isStatic() ? Routine.Direction.INOUT : Routine.Direction.IN)));
      Place start = new Place.InText("", 1, 1);
      return Result.unlessErrors(
              body.problems.stream().distinct().toList(),
              () -> new Routine("the script", all, null, block, false))
          .flatMap(routine -> Result.unlessErrors(FlowCheck.check(routine, start), () -> routine));
    } catch (CgError e) {
      return Result.failure(e.diagnostic());
    }
  }

  /** The braces of a block are put round the tokens, so that lines and columns stay the text's. */
  private static List<CgParser.StatementContext> parse(List<Token> tokens) {
    checkBraces(tokens);
    checkDefinitions(tokens);
    List<Token> block = new ArrayList<>(Tokens.spelt("void script() {", tokens.get(0)));
    block.addAll(tokens);
    block.addAll(Tokens.spelt("}", tokens.get(tokens.size() - 1)));
    return Parsing.parse(Item.split(block).get(0).body(), CgParser::body).block().statement();
  }

  private static void checkBraces(List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (token.getText().equals("{")) {
        open.push(token);
      } else if (token.getText().equals("}") && open.poll() == null) {
        throw new CgError(token, "this } closes nothing. Remove it, or add the { that it lacks.");
      }
    }
    if (!open.isEmpty()) {
      throw new CgError(open.getFirst(), "this { is never closed. Add the } that it lacks.");
    }
  }

  /** The parser's own advice for these is to move them out of a function that is not there. */
  private static void checkDefinitions(List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (List.of("struct", "typedef").contains(token.getText())) {
        throw new CgError(token, "a script cannot define a type. Use separate variables.");
      }
      if ((token.getType() == CgLexer.NumericType || token.getText().equals("void"))
          && i + 2 < tokens.size()
          && tokens.get(i + 1).getType() == CgLexer.Identifier
          && tokens.get(i + 2).getText().equals("(")) {
        throw new CgError(token, "a script cannot define a function. Use a #define.");
      }
    }
  }
}
