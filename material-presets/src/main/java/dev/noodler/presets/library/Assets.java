package dev.noodler.presets.library;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a material names. */
final class Assets {
  private Assets() {}

  /** An error for each missing texture, on the node that reads it where one does. */
  static List<Diagnostic> check(Path material, Graph graph, boolean ownNodes) {
    List<Diagnostic> problems = new ArrayList<>();
    graph
        .parameters()
        .forEach(
            (name, parameter) -> {
              if (parameter instanceof Parameter.Texture texture
                  && !texture.path().isEmpty()
                  && existing(material, texture.path()).isEmpty()) {
                Place place = ownNodes ? placeOf(graph, name) : Place.parameter(name);
                problems.add(
                    Diagnostic.error(
                        place.in(material.toString()),
                        "the texture \""
                            + texture.path()
                            + "\" of the parameter \""
                            + name
                            + "\" "
                            + whyMissing(material, texture.path())));
              }
            });
    return problems;
  }

  /** The graph with its textures' paths spelt as the files are, for programs that are less kind. */
  static Graph asOnDisk(Path material, Graph graph) {
    Path folder = material.resolveSibling("");
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    parameters.replaceAll(
        (name, parameter) ->
            parameter instanceof Parameter.Texture texture
                ? texture.withPath(AssetPaths.respelt(folder, texture.path()))
                : parameter);
    return graph.withParameters(parameters);
  }

  /** The file that a path in a material names, if it is there. */
  static Optional<Path> existing(Path material, String path) {
    return AssetPaths.beside(material, path).filter(Files::isRegularFile);
  }

  /** The rest of a sentence about a path that names no file. */
  static String whyMissing(Path material, String path) {
    String kind = Effects.isEffect(material) ? "effect" : "material";
    if (AssetPaths.startsAtDrive(path)) {
      return "is missing: it is a path on one Windows machine. Copy the file into the library, and name it relative to the "
          + kind
          + "'s file.";
    }
    return AssetPaths.beside(material, path)
        .map(
            file -> {
              Optional<String> fault = AssetPaths.fault(file);
              if (fault.isPresent()) {
                return "is ambiguous: " + fault.get() + ".";
              }
              String hint = Spelling.hint(String.valueOf(file.getFileName()), siblings(file));
              return "is missing: there is no file "
                  + file.toAbsolutePath().normalize()
                  + "."
                  + (hint.isEmpty() ? " The path is relative to the " + kind + "'s file." : hint);
            })
        .orElse("is not a path on this system.");
  }

  private static List<String> siblings(Path file) {
    try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return files
          .filter(Files::isRegularFile)
          .map(each -> String.valueOf(each.getFileName()))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static Place placeOf(Graph graph, String parameter) {
    return graph.idsOf(node -> node.reads(parameter)).stream()
        .<Place>map(Place::node)
        .findFirst()
        .orElse(Place.parameter(parameter));
  }
}
