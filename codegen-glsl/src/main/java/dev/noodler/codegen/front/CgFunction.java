package dev.noodler.codegen.front;

import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.analysis.FlowCheck;
import dev.noodler.codegen.grammar.CgParser;
import dev.noodler.codegen.grammar.CgParser.BodyContext;
import dev.noodler.codegen.grammar.CgParser.HeaderContext;
import dev.noodler.codegen.grammar.CgParser.ParameterContext;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.syntax.CgError;
import dev.noodler.codegen.syntax.Item;
import dev.noodler.codegen.syntax.Parsing;
import dev.noodler.codegen.syntax.Tokens;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * A function of a Cg source. Its body is parsed and lowered when it is first used, at each width.
 */
public final class CgFunction {
  /** The most operations that a function may have once its calls are written out. */
  private static final int LARGEST_BODY = 200_000;

  /** Every reader of a routine follows its calls on the stack, so their nesting adds up. */
  private static final int DEEPEST_CALL = 2 * Limits.TEXT_NESTING;

  /** A routine, whose last parameters stand for these globals. */
  record Lowered(Routine routine, List<Symbols.Global> globals, int deepestCall) {}

  private final Symbols symbols;
  private final Item item;
  private final HeaderContext header;
  private final List<CgParameter> parameters;
  private final boolean generic;
  private final @Nullable Type returnType;
  private final Map<Integer, Result<Lowered>> lowered = new HashMap<>();
  private final Map<Integer, Result<Routine>> entries = new ConcurrentHashMap<>();
  private @Nullable BodyContext syntax;

  CgFunction(Symbols symbols, Item item, HeaderContext header, List<CgParameter> parameters) {
    this.symbols = symbols;
    this.item = item;
    this.header = header;
    this.parameters = List.copyOf(parameters);
    this.generic =
        parameters.stream()
            .anyMatch(parameter -> parameter.generic() && parameter.direction().reads());
    this.returnType =
        TypeNames.isVoid(header.type())
            ? null
            : TypeNames.resolve(header.type(), new Body(symbols, generic ? 1 : 0));
    if (returnType instanceof Type.Sampler) {
      throw new CgError(header.start, "a function that returns a sampler is not supported.");
    }
  }

  public String name() {
    return header.Identifier().getText();
  }

  public Place.InText place() {
    return Tokens.place(header.Identifier().getSymbol());
  }

  public boolean isStatic() {
    return TypeNames.has(header.qualifier(), "static");
  }

  /** The doc comments before it. */
  public List<Token> docs() {
    return item.docs();
  }

  public List<CgParameter> parameters() {
    return parameters;
  }

  /** What it returns, as if that were an {@code out} parameter called {@code out}. */
  public Optional<CgParameter> result() {
    return Optional.ofNullable(returnType)
        .map(
            type ->
                new CgParameter(
                    OutputPin.MAIN,
                    type,
                    TypeNames.isGeneric(header.type()),
                    Routine.Direction.OUT,
                    null,
                    ""));
  }

  /** Whether it has a {@code floatN} input. */
  public boolean isGeneric() {
    return generic;
  }

  /** The widths that {@code floatN} can have in it; just 0 where it is not generic. */
  public List<Integer> widths() {
    return generic ? List.of(1, 2, 3, 4) : List.of(0);
  }

  /** The uniform globals that it reads. They follow the parameters of its {@link #entry}. */
  public List<CgParameter> uniforms() {
    if (!mayReadGlobals()) {
      return List.of();
    }
    return lower(widths().get(0)).map(Lowered::globals).value().orElse(List.of()).stream()
        .filter(global -> !global.isStatic())
        .map(
            global ->
                new CgParameter(
                    global.name(),
                    global.type(),
                    false,
                    Routine.Direction.IN,
                    global.initial(),
                    ""))
        .toList();
  }

  boolean mayReadGlobals() {
    return symbols.importsGlobals || !symbols.globals.isEmpty();
  }

  /** The function as a node runs it: proven to end, with static globals starting afresh. */
  public Result<Routine> entry(int width) {
    Result<Routine> known = entries.get(width);
    return known != null
        ? known
        : entries.computeIfAbsent(
            width,
            key ->
                lower(width)
                    .map(this::withOwnStatics)
                    .flatMap(
                        routine ->
                            Result.unlessErrors(FlowCheck.check(routine, place()), () -> routine)));
  }

  /** Lowers it for a call. Its own errors become the caller's. */
  Lowered lowerFor(int width, Token call, Body caller) {
    Result<Lowered> result;
    synchronized (symbols) {
      if (symbols.lowering.contains(this)) {
        List<String> chain = new ArrayList<>();
        symbols
            .lowering
            .descendingIterator()
            .forEachRemaining(function -> chain.add(function.name()));
        throw new CgError(
            call,
            "recursion is not supported: "
                + TypeChecker.describeCycle(chain.subList(chain.indexOf(name()), chain.size()))
                + ". Use a loop.");
      }
      if (symbols.lowering.size() > Limits.FILE_NESTING) {
        throw tooDeep(Tokens.place(call));
      }
      checkDepth(symbols.depth + caller.depth, call);
      symbols.depth += caller.depth;
      result = lower(width);
      symbols.depth -= caller.depth;
    }
    caller.problems.addAll(result.diagnostics());
    caller.deepestCall =
        Math.max(
            caller.deepestCall,
            checkDepth(caller.depth + result.value().map(Lowered::deepestCall).orElse(0), call));
    // Throwing one of those errors again ends the caller's statement, and adds no message.
    return result
        .value()
        .orElseThrow(
            () ->
                result.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(error -> new CgError(error.place(), error.message()))
                    .findFirst()
                    .orElseThrow());
  }

  private Result<Lowered> lower(int width) {
    synchronized (symbols) {
      Result<Lowered> result = lowered.get(width);
      if (result == null) {
        symbols.lowering.push(this);
        try {
          result = lowerBody(width);
        } catch (CgError e) {
          result = Result.failure(e.diagnostic());
        } finally {
          symbols.lowering.pop();
        }
        lowered.put(width, result);
      }
      return result;
    }
  }

  private Result<Lowered> lowerBody(int width) {
    BodyContext parsed = syntax != null ? syntax : Parsing.parse(item.body(), CgParser::body);
    syntax = parsed;
    Body body = new Body(symbols, width);
    List<Routine.Param> params = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      CgParameter parameter = parameters.get(i);
      ParameterContext declared = header.parameter(i);
      Variable variable =
          new Variable(
              parameter.name(),
              parameter.generic()
                  ? TypeNames.resolve(declared.type(), body)
                  : parameter.declaredType());
      body.bind(
          declared.declarator().start,
          variable,
          !TypeNames.has(declared.qualifier(), "const")
              && !(variable.type() instanceof Type.Sampler));
      params.add(new Routine.Param(variable, parameter.direction()));
    }
    Type type = result().map(result -> result.type(width)).orElse(null);
    Statements statements = new Statements(body, type);
    List<Stmt> block = body.capture(() -> parsed.block().statement().forEach(statements::lower));
    body.globals.forEach(
        (global, variable) ->
            params.add(
                new Routine.Param(
                    variable, global.isStatic() ? Routine.Direction.INOUT : Routine.Direction.IN)));
    Routine routine =
        new Routine(name(), params, type, block, TypeNames.has(header.qualifier(), "inline"));
    if (routine.traits().callDepth() > Limits.FILE_NESTING) {
      throw tooDeep(place());
    }
    if (routine.traits().size() > LARGEST_BODY) {
      throw new CgError(
          place(),
          "with its calls written out, "
              + name()
              + " passes the limit of "
              + Limits.show(LARGEST_BODY)
              + " operations.");
    }
    return Result.unlessErrors(
        body.problems.stream().distinct().toList(),
        () -> new Lowered(routine, List.copyOf(body.globals.keySet()), body.deepestCall));
  }

  private Routine withOwnStatics(Lowered function) {
    Routine routine = function.routine();
    List<Routine.Param> kept = new ArrayList<>(routine.parameters().subList(0, parameters.size()));
    List<Stmt> block = new ArrayList<>();
    for (int i = 0; i < function.globals().size(); i++) {
      Symbols.Global global = function.globals().get(i);
      Routine.Param param = routine.parameters().get(parameters.size() + i);
      if (global.isStatic()) {
        block.add(
            new Stmt.Declare(
                param.variable(),
                global.initial() != null ? global.initial() : Constant.of(global.type(), 0),
                place()));
      } else {
        kept.add(param);
      }
    }
    if (block.isEmpty()) {
      return routine;
    }
    block.addAll(routine.body());
    return new Routine(routine.name(), kept, routine.returnType(), block, routine.inline());
  }

  private static int checkDepth(int depth, Token call) {
    if (depth > DEEPEST_CALL) {
      throw new CgError(
          call,
          "added up through its calls, the code nests deeper than the limit of "
              + DEEPEST_CALL
              + ".");
    }
    return depth;
  }

  private static CgError tooDeep(Place place) {
    return new CgError(place, "calls nest deeper than the limit of " + Limits.FILE_NESTING + ".");
  }

  @Override
  public String toString() {
    return name() + parameters.stream().map(CgParameter::toString).collect(joining(", ", "(", ")"));
  }
}
