package dev.noodler.exchange.materialx;

import dev.noodler.exchange.materialx.document.Documents;
import dev.noodler.exchange.materialx.translate.Translator;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.nodes.library.NodeLibrary;
import java.nio.file.Path;
import java.util.List;

/** Turns MaterialX documents into graphs. */
public final class MaterialX {
  public static final String EXTENSION = ".mtlx";

  private MaterialX() {}

  /** Whether a file is named as a document is, in either case. */
  public static boolean isDocument(Path file) {
    return Folders.hasExtension(file, EXTENSION);
  }

  /** A graph for each material and loose output. Nothing is written. */
  public static Result<List<Translator.Translated>> read(Path file) {
    return Documents.read(file)
        .flatMap(document -> Translator.translate(document, NodeLibrary.builtIn()));
  }
}
