package dev.noodler.preview.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the other files that a glTF file keeps its data in. */
public final class GltfBuffers {
  /** In a .glb file, the first chunk is the JSON, and its length comes eight bytes before it. */
  private static final int JSON_START = 20;

  private static final String BUFFERS = "buffers";
  private static final String URI = "uri";

  private GltfBuffers() {}

  /** They need not exist. A mesh that cannot be read has none, and its loader will say why. */
  public static List<Path> of(Path file) {
    return root(file).stream()
        .flatMap(GltfBuffers::buffers)
        .flatMap(buffer -> uri(buffer).flatMap(uri -> beside(file, uri)).stream())
        .distinct()
        .toList();
  }

  /**
   * The text of a .gltf file with the full path of each buffer in it, if it has any. Assimp takes a
   * URI for a file's name as it stands.
   */
  static Optional<String> withFullPaths(Path file) {
    return root(file)
        .filter(root -> buffers(root).anyMatch(buffer -> uri(buffer).isPresent()))
        .map(
            root ->
                root.with(
                    BUFFERS, Json.array(buffers(root).map(buffer -> withFullPath(file, buffer)))))
        .map(Json::toString);
  }

  private static Json withFullPath(Path file, Json buffer) {
    return uri(buffer)
        .flatMap(uri -> beside(file, uri))
        .<Json>map(path -> ((Json.Obj) buffer).with(URI, path.toAbsolutePath().toString()))
        .orElse(buffer);
  }

  private static Optional<Json.Obj> root(Path file) {
    return text(file)
        .flatMap(text -> JsonDocument.parse(text).value())
        .flatMap(
            document ->
                document.root() instanceof Json.Obj root ? Optional.of(root) : Optional.empty());
  }

  private static Stream<Json> buffers(Json.Obj root) {
    return root.get(BUFFERS).orElse(null) instanceof Json.Arr list
        ? list.items().stream()
        : Stream.empty();
  }

  /** None for a buffer that the file itself holds. */
  private static Optional<String> uri(Json buffer) {
    return buffer instanceof Json.Obj object
        ? object.text(URI).filter(uri -> !uri.startsWith("data:"))
        : Optional.empty();
  }

  /** A URI spells a space as %20, though not every exporter does. */
  private static Optional<Path> beside(Path file, String uri) {
    return AssetPaths.beside(file, uri)
        .filter(Files::exists)
        .or(() -> AssetPaths.beside(file, unescaped(uri)));
  }

  private static String unescaped(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return uri;
    }
  }

  private static Optional<String> text(Path file) {
    if (!Folders.hasExtension(file, ".glb")) {
      return Folders.hasExtension(file, ".gltf") ? TextFiles.read(file).value() : Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(JSON_START), JSON_START));
      int length = header.order(ByteOrder.LITTLE_ENDIAN).getInt(JSON_START - 8);
      return Optional.of(new String(in.readNBytes(Math.max(0, length)), UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
