package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a graph of each thing that a document offers. */
public final class Translator {
  /** What a document may hold that has no place in a library, and why. */
  private static final Map<String, String> LEFT_OUT =
      Map.of(
          "look", "a look is dropped: which mesh has which material is the game's to say.",
          "variantset", "variants are dropped. Make an instance for each.",
          "propertyset", "properties of meshes are dropped.",
          "geominfo", "values that belong to meshes are dropped.");

  private Translator() {}

  /**
   * A material, or a loose output.
   *
   * @param path where it is in the document: {@code name}, or {@code graph/name}
   * @param type what it gives, such as {@code material} or {@code color3}
   * @param graph with no layout, and absolute paths to its images
   */
  public record Translated(String path, String type, Result<Graph> graph) {}

  /** One that fails is still listed, so that it takes no other with it. */
  public static Result<List<Translated>> translate(Element document, NodeLibrary library) {
    Definitions definitions = new Definitions(document);
    Translation.Source source = Translation.Source.of(document, definitions, library);
    List<Translated> all = new ArrayList<>();
    for (Subjects.Subject subject : Subjects.of(document, definitions)) {
      Element element = subject.cell().element();
      Result<Graph> graph =
          new Translation(source)
              .run(subject.cell())
              .map(made -> made.withName(element.name()).withHelp(element.get("doc")))
              .flatMap(made -> checked(made, element, library));
      all.add(new Translated(subject.path(), element.type(), graph));
    }
    List<Diagnostic> notes = leftOut(document, definitions, source.reached());
    if (all.isEmpty()) {
      notes.add(document.error("there is no material, shader or output to import."));
    }
    return Result.unlessErrors(notes, () -> all);
  }

  private static Result<Graph> checked(Graph graph, Element subject, NodeLibrary library) {
    List<Diagnostic> errors =
        TypeChecker.check(graph, library).diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(
                error ->
                    subject.error((error.place() + ": " + error.message()).replaceFirst("^: ", "")))
            .toList();
    return Result.unlessErrors(errors, () -> graph);
  }

  private static List<Diagnostic> leftOut(
      Element document, Definitions definitions, Set<Element> reached) {
    List<Diagnostic> notes = new ArrayList<>();
    for (Element child : document.children()) {
      String why = LEFT_OUT.get(child.tag());
      if (why != null) {
        notes.add(child.warning(why));
      }
      boolean isGraph = child.tag().equals("nodegraph") && !definitions.isBody(child);
      for (Element each : isGraph ? child.children() : List.of(child)) {
        if (each.isNode() && !reached.contains(each)) {
          notes.add(each.warning("feeds no material or output, and is dropped."));
        }
      }
    }
    return notes;
  }
}
