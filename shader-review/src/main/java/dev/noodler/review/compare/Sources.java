package dev.noodler.review.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.nodes.library.LibraryLighting;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.NodeFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Finds the files that nodes and textures come from. Each is named from the reviewed folder and has
 * a checksum, so that two states of a library can be compared wherever they lie.
 */
final class Sources {
  private final Path folder;
  private final IdentityHashMap<NodeDefinition, Map<String, Long>> definitions =
      new IdentityHashMap<>();
  private final Map<Path, Long> images = new HashMap<>();

  Sources(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** A file's path from the reviewed folder, with forward slashes on every system. */
  String nameOf(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path name = folder.getRoot().equals(whole.getRoot()) ? folder.relativize(whole) : whole;
    return name.toString().replace(File.separatorChar, '/');
  }

  /** By node type, the library's files that define it. A built-in type has none. */
  Map<String, Map<String, Long>> ofNodes(Path material, Graph graph, NodeDefinitions nodes) {
    Map<String, Map<String, Long>> found = new TreeMap<>();
    graph
        .nodes()
        .values()
        .forEach(node -> found.put(node.type(), ofType(material, node.type(), nodes)));
    return found;
  }

  /** By parameter, the checksum of its image. */
  Map<String, Long> ofTextures(Path material, Graph graph) {
    Map<String, Long> found = new TreeMap<>();
    graph
        .parameters()
        .forEach(
            (name, parameter) -> {
              if (parameter instanceof Parameter.Texture texture) {
                AssetPaths.beside(material, texture.path())
                    .map(Path::normalize)
                    .filter(Files::isRegularFile)
                    .ifPresent(file -> found.put(name, images.computeIfAbsent(file, Sources::sum)));
              }
            });
    return found;
  }

  private Map<String, Long> ofType(Path material, String type, NodeDefinitions nodes) {
    NodeDefinition definition = nodes.find(type).orElse(null);
    if (definition == null || NodeLibrary.builtIn().find(type).equals(Optional.of(definition))) {
      return Map.of();
    }
    Map<String, Long> known = definitions.get(definition);
    if (known != null) {
      return known;
    }
    Map<String, Long> files = new TreeMap<>();
    definitions.put(definition, files);
    if (definition instanceof Subgraph subgraph) {
      Graph body = GraphFiles.load(subgraph.file()).value().orElse(Graph.EMPTY);
      files.put(nameOf(subgraph.file()), sum(GraphFiles.format(body.withLayout(Map.of()))));
      ofNodes(material, body, subgraph.nodes()).values().forEach(files::putAll);
    } else if (definition instanceof CgNode node && !type.equals("litOutput")) {
      addCg(Path.of(node.place().file()), files);
    } else if (type.equals("litOutput")) {
      addCg(LibraryLighting.fileIn(MaterialLibrary.rootOf(material)), files);
    }
    return files;
  }

  /** A checkout may have other line ends than git's objects. */
  private void addCg(Path file, Map<String, Long> files) {
    for (Path each : Stream.concat(Stream.of(file), NodeFiles.includedBy(file).stream()).toList()) {
      TextFiles.read(each)
          .value()
          .ifPresent(
              text -> files.put(nameOf(each), sum(String.join("\n", text.lines().toList()))));
    }
  }

  private static long sum(String text) {
    CRC32C sum = new CRC32C();
    sum.update(text.getBytes(UTF_8));
    return sum.getValue();
  }

  private static long sum(Path file) {
    CRC32C sum = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
      in.transferTo(OutputStream.nullOutputStream());
      return sum.getValue();
    } catch (IOException e) {
      return -1;
    }
  }
}
