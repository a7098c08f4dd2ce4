package dev.noodler.nodes.library;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.front.CgFunction;
import dev.noodler.codegen.front.CgParameter;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.node.BrokenNode;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.type.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A library's own lighting, behind {@code litOutput}. Its source is kept apart from the built-in
 * ones, so that no name which Noodler adds can clash with one of its own.
 */
public final class LibraryLighting {
  /** The file's name, in a library's root. */
  public static final String FILE = "lighting.cg";

  private static final String ENTRY = "lighting";
  private static final String OUTPUT = "litOutput";

  /** The built-in functions that it may call. */
  private static final Set<String> OFFERED =
      Set.of(
          "physicalLighting",
          "sunLight",
          "pointLight",
          "irradiance",
          "radiance",
          "microShadow",
          "lightWrap");

  /** Loaded when it is first needed. */
  private static final class Kit {
    static final List<CgFunction> FUNCTIONS =
        BuiltInNodes.parse("lighting/custom.cg", List.of()).functions().stream()
            .filter(function -> OFFERED.contains(function.name()))
            .toList();

    private Kit() {}
  }

  private LibraryLighting() {}

  /** Where the library with this root has its lighting, if it has any. */
  public static Path fileIn(Path root) {
    return Folders.named(root, FILE);
  }

  /** The output node that takes the place of the built-in one. If the file is faulty, so is it. */
  static NodeDefinition load(Path file, List<Diagnostic> problems) {
    Result<NodeDefinition> node = UserNodes.read(file).flatMap(source -> compile(source, file));
    problems.addAll(node.diagnostics());
    return node.value()
        .orElseGet(
            () ->
                new BrokenNode(
                    OUTPUT,
                    node.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .findFirst()
                        .orElseThrow()));
  }

  static Result<NodeDefinition> compile(CgSource source, Path file) {
    return entry(source, file).flatMap(LibraryLighting::output);
  }

  private static Result<CgFunction> entry(CgSource source, Path file) {

    CgSource prelude = BuiltInNodes.source("lighting/surface.cg").orElseThrow();
    // Including both keeps the lines and columns of the library's file as they are.
    CgSource both = new CgSource("", "#include \"surface\"\n#include \"own\"\n");
    CgFile parsed =
        CgFile.parse(
            both,
            (from, path) ->
                from.isEmpty()
                    ? Result.of(path.equals("own") ? source : prelude)
                    : UserNodes.include(from, path),
            Kit.FUNCTIONS);
    List<Diagnostic> problems = new ArrayList<>(parsed.diagnostics());
    Optional<CgFunction> entry =
        parsed.functions().stream().filter(LibraryLighting::isEntry).findFirst();
    entry.ifPresentOrElse(
        function -> problems.addAll(function.entry(0).diagnostics()),
        () ->
            problems.add(
                Diagnostic.error(
                    file,
                    "a library's lighting needs the function \"float3 lighting(Surface surface)\".")));
    return Result.unlessErrors(problems, entry::orElseThrow);
  }

  private static boolean isEntry(CgFunction function) {
    return function.name().equals(ENTRY)
        && function
            .result()
            .filter(result -> !result.generic() && result.declaredType().equals(Type.FLOAT3))
            .isPresent()
        && function.parameters().size() == 1
        && function.parameters().get(0).direction() == Routine.Direction.IN
        && function.parameters().get(0).declaredType() instanceof Type.Struct struct
        && struct.name().equals("Surface");
  }

  private static Result<NodeDefinition> output(CgFunction entry) {
    CgFunction output =
        BuiltInNodes.parse("lighting/custom.cg", List.of(entry)).functions().stream()
            .filter(function -> function.name().equals(OUTPUT))
            .findFirst()
            .orElseThrow();
    List<String> pins = output.parameters().stream().map(CgParameter::name).toList();
    for (CgParameter uniform : entry.uniforms()) {
      if (pins.contains(uniform.name()) || !Type.wireTypes().contains(uniform.declaredType())) {
        return Result.failure(
            Diagnostic.error(
                entry.place(),
                "the uniform \""
                    + uniform.name()
                    + "\" "
                    + (pins.contains(uniform.name())
                        ? "is named like a pin of litOutput. Rename it."
                        : "is a "
                            + uniform.declaredType()
                            + ". Use numbers, vectors, matrices and samplers.")));
      }
    }
    CgNode node = CgNode.of(output, new ArrayList<>()).orElseThrow().withUniformsImplied();
    return Result.unlessErrors(
        node.check().stream().filter(Diagnostic::isError).toList(), () -> node);
  }
}
