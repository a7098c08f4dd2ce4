package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Documents;
import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ImageClips;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.preview.image.Texels;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the images that a document names. */
final class FileNames {
  private static final Pattern TOKEN = Pattern.compile("\\[(\\w+)]");

  /** What stands for one of many files, and what the first of those has in its place. */
  private static final Map<String, String> FIRST_TILE =
      Map.of("<UDIM>", "1001", "<UVTILE>", "u1_v1");

  private final Definitions definitions;
  private final Map<Path, Optional<String>> faults = new HashMap<>();

  FileNames(Definitions definitions) {
    this.definitions = definitions;
  }

  /** The file that a port names, if it is an image that Noodler reads. */
  Optional<Path> find(Cell port, Consumer<String> warnings) {
    Element element = port.element();
    String name =
        TOKEN
            .matcher(element.inherited("fileprefix") + element.get("value"))
            .replaceAll(
                token ->
                    Matcher.quoteReplacement(token(port, token.group(1)).orElse(token.group())));
    for (Map.Entry<String, String> tile : new TreeMap<>(FIRST_TILE).entrySet()) {
      if (name.contains(tile.getKey())) {
        warnings.accept(
            "of the " + tile.getKey() + " tiles, only " + tile.getValue() + " is kept.");
        name = name.replace(tile.getKey(), tile.getValue());
      }
    }
    Optional<Path> found = Documents.find(element, name);
    if (found.isEmpty()) {
      warnings.accept("the image \"" + name + "\" is missing, so the node gives its default.");
    }
    Optional<String> fault = found.flatMap(file -> faults.computeIfAbsent(file, FileNames::fault));
    if (fault.isPresent()) {
      warnings.accept(
          "the image \"" + name + "\" is left out, so the node gives its default: " + fault.get());
      return Optional.empty();
    }
    return found;
  }

  /** Why a file is of no use as a texture. A document can name any file at all. */
  private static Optional<String> fault(Path file) {
    if (!ImageClips.isImage(String.valueOf(file.getFileName()))) {
      return Optional.of(
          "it is not a " + ImageFormat.names() + " file. Convert it to one of these.");
    }
    return Texels.read(file, Texels.FirstRow.TOP, texels -> Result.of(file)).diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .map(Diagnostic::message);
  }

  /** A token's value: from the node, from what encloses it, or from the use that it is part of. */
  private Optional<String> token(Cell port, String name) {
    Stream<Element> fromUses =
        port.scope()
            .outwards()
            .flatMap(scope -> Stream.ofNullable(scope.use))
            .flatMap(
                use ->
                    Stream.of(use.node().child(name), definitions.member(use.definition(), name)))
            .flatMap(Optional::stream);
    Stream<Element> nearby =
        port.element()
            .lineage()
            .filter(each -> !each.tag().equals("materialx"))
            .flatMap(each -> each.child(name).stream());
    Stream<Element> outer =
        port.scope().outwards().flatMap(scope -> scope.graph.child(name).stream());
    return Stream.of(nearby, fromUses, outer)
        .flatMap(Function.identity())
        .filter(each -> each.tag().equals("token") && each.has("value"))
        .findFirst()
        .map(each -> each.get("value"));
  }
}
