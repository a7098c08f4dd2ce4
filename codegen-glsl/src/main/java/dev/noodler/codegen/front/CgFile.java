package dev.noodler.codegen.front;

import dev.noodler.codegen.grammar.CgParser;
import dev.noodler.codegen.grammar.CgParser.DeclarationContext;
import dev.noodler.codegen.grammar.CgParser.DeclaratorContext;
import dev.noodler.codegen.grammar.CgParser.ExpressionContext;
import dev.noodler.codegen.grammar.CgParser.HeaderContext;
import dev.noodler.codegen.grammar.CgParser.ItemContext;
import dev.noodler.codegen.grammar.CgParser.StructureContext;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.syntax.CgError;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.codegen.syntax.Item;
import dev.noodler.codegen.syntax.Outline;
import dev.noodler.codegen.syntax.Parsing;
import dev.noodler.codegen.syntax.Preprocessor;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;

/** One Cg source with all that it includes. */
public final class CgFile {

  private static final int MOST_PARAMETERS = 256;

  private final Symbols symbols = new Symbols();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<CgFunction> functions = new ArrayList<>();

  /** Parameters of functions declared ahead, which is where default arguments may stand. */
  private final Map<String, List<CgParameter>> prototypes = new HashMap<>();

  private final Set<String> defined = new HashSet<>();

  /** Loaded when it is first needed. */
  private static final class Standard {
    static final Symbols LIBRARY = load();

    private Standard() {}

    private static Symbols load() {
      CgSource source = CgSource.resource(CgFile.class, "standard.cg", "standard.cg").orElseThrow();
      CgFile file = new CgFile();
      for (Item item :
          Item.split(Preprocessor.run(source, CgSource.Includes.NONE, CgFile::isTrue))) {
        file.symbols.defer(item.functionName(), true, () -> file.declare(item));
      }
      return file.symbols;
    }
  }

  private CgFile() {}

  /** Reads the declarations of a source. The bodies of its functions are left for later. */
  public static CgFile parse(CgSource source, CgSource.Includes includes) {
    return parse(source, includes, List.of());
  }

  /**
   * The same, for a source that may also call functions of others, unless it defines their names.
   */
  public static CgFile parse(
      CgSource source, CgSource.Includes includes, List<CgFunction> imported) {
    CgFile file = new CgFile();
    file.guarded(
        () ->
            Item.split(Preprocessor.run(source, includes, CgFile::isTrue))
                .forEach(item -> file.guarded(() -> file.declare(item))));
    imported.forEach(
        function -> file.symbols.functions.putIfAbsent(function.name(), List.of(function)));
    file.symbols.importsGlobals = imported.stream().anyMatch(CgFunction::mayReadGlobals);
    return file;
  }

  /**
   * Gives the overloads of any function of a source that is known to be sound, and whose globals
   * are all constants. Each declaration is lexed and parsed only when something first names it.
   */
  public static Function<String, List<CgFunction>> onDemand(List<Outline.Entry> outline) {
    CgFile file = new CgFile();
    for (Outline.Entry entry : outline) {
      file.symbols.defer(entry.name(), entry.isFunction(), () -> file.declare(entry.item()));
    }
    return file.symbols::overloads;
  }

  Symbols symbols() {
    return symbols;
  }

  static Symbols standardLibrary() {
    return Standard.LIBRARY;
  }

  /** The functions that it defines or includes, in order. */
  public List<CgFunction> functions() {
    return List.copyOf(functions);
  }

  /** What is wrong outside the bodies of functions. */
  public List<Diagnostic> diagnostics() {
    return List.copyOf(problems);
  }

  static boolean isTrue(List<Token> condition) {
    ExpressionContext syntax = Parsing.parse(condition, CgParser::loneExpression).expression();
    return new Expressions(new Body(new Symbols(), 0)).constant(syntax, Type.BOOL).value().isAll(1);
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (CgError e) {
      problems.add(e.diagnostic());
    }
  }

  private void declare(Item item) {
    if (item.declaresMethod()) {
      throw new CgError(
          item.head().get(0),
          "functions inside a struct are not supported. Pass the struct to a function.");
    }
    ItemContext syntax = Parsing.parse(item.head(), CgParser::item);
    Body body = new Body(symbols, 0);
    if (syntax.header() != null) {
      function(item, syntax.header());
    } else if (syntax.structure() != null) {
      structure(syntax.structure(), body);
    } else if (syntax.alias() != null) {
      defineType(
          syntax.alias().UserType().getSymbol(),
          syntax.alias().UserType().getText(),
          TypeNames.resolve(syntax.alias().type(), body));
    } else if (syntax.declaration() != null) {
      syntax
          .declaration()
          .declarator()
          .forEach(declarator -> global(syntax.declaration(), declarator, body));
    }
    problems.addAll(body.problems);
  }

  private void function(Item item, HeaderContext header) {
    if (header.parameter().size() > MOST_PARAMETERS) {
      throw new CgError(
          header.Identifier().getSymbol(),
          "this function has more parameters than the limit of "
              + MOST_PARAMETERS
              + ". Gather some in a struct.");
    }
    List<CgParameter> parameters =
        new ArrayList<>(
            header.parameter().stream()
                .map(parameter -> CgParameter.of(parameter, symbols))
                .toList());
    // The spelling tells half from float, and the type has an array's length.
    String key =
        header.Identifier().getText()
            + header.parameter().stream().map(parameter -> parameter.type().getText()).toList()
            + parameters.stream().map(CgParameter::declaredType).toList();
    List<CgParameter> ahead = prototypes.getOrDefault(key, parameters);
    for (int i = 0; i < parameters.size(); i++) {
      CgParameter own = parameters.get(i);
      parameters.set(
          i,
          own.initial() != null
              ? own
              : new CgParameter(
                  own.name(),
                  own.declaredType(),
                  own.generic(),
                  own.direction(),
                  ahead.get(i).initial(),
                  own.semantic()));
    }
    prototypes.put(key, parameters);
    if (item.body().isEmpty()) {
      return;
    }
    CgFunction function = new CgFunction(symbols, item, header, parameters);
    if (!defined.add(key)) {
      throw new CgError(
          function.place(),
          function + " is defined twice. If its file is included twice, give that #pragma once.");
    }
    functions.add(function);
    symbols.functions.computeIfAbsent(function.name(), name -> new ArrayList<>()).add(function);
  }

  private void structure(StructureContext syntax, Body body) {
    Map<String, Type.Field> fields = new LinkedHashMap<>();
    for (DeclarationContext declaration : syntax.declaration()) {
      for (DeclaratorContext declarator : declaration.declarator()) {
        Type type =
            TypeNames.declared(TypeNames.resolve(declaration.type(), body), declarator, body, 0);
        if (type instanceof Type.Sampler || declarator.initializer() != null) {
          throw new CgError(
              declarator.start,
              (type instanceof Type.Sampler ? "a sampler" : "an initial value")
                  + " inside a struct is not supported.");
        }
        if (fields.put(declarator.start.getText(), new Type.Field(declarator.start.getText(), type))
            != null) {
          throw new CgError(
              declarator.start,
              "the struct already has a field \"" + declarator.start.getText() + "\".");
        }
      }
    }
    if (fields.isEmpty()) {
      throw new CgError(syntax.start, "a struct with no fields is not supported.");
    }
    Type type = new Type.Struct(syntax.name.getText(), List.copyOf(fields.values()));
    TypeNames.checkSize(type.size(), syntax.start);
    TypeNames.checkDepth(type, syntax.start);
    syntax.UserType().stream()
        .map(name -> name.getText())
        .distinct()
        .forEach(name -> defineType(syntax.start, name, type));
  }

  private void defineType(Token at, String name, Type type) {
    if (symbols.types.putIfAbsent(name, type) != null) {
      throw new CgError(at, "the type \"" + name + "\" is defined twice.");
    }
  }

  private void global(DeclarationContext declaration, DeclaratorContext declarator, Body body) {
    String name = declarator.start.getText();
    if (symbols.declares(name)) {
      throw new CgError(
          declarator.start, "\"" + name + "\" is already declared. Rename one of the two.");
    }
    Expressions.Declared declared =
        new Expressions(body).declared(TypeNames.resolve(declaration.type(), body), declarator);
    Constant initial =
        declared.initial() == null
            ? null
            : Expressions.known(declared.initial(), declarator.initializer().start);
    boolean isStatic = TypeNames.has(declaration.qualifier(), "static");
    boolean constant =
        TypeNames.has(declaration.qualifier(), "const")
            && !TypeNames.has(declaration.qualifier(), "uniform");
    if (isStatic && declared.type() instanceof Type.Sampler) {
      throw new CgError(
          declarator.start,
          "a static sampler is not supported. Make it uniform, and it becomes a pin.");
    }
    // No wire can carry an array or a struct, so a uniform one keeps the value that it is given.
    if (initial != null && (constant || (!isStatic && Parts.isAggregate(declared.type())))) {
      symbols.constants.put(name, initial);
    } else {
      symbols.globals.put(name, new Symbols.Global(name, declared.type(), isStatic, initial));
    }
  }
}
