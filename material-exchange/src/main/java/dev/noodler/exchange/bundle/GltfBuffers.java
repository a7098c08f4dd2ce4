package dev.noodler.exchange.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the other files that a glTF file keeps its data in, which an export does not watch. */
final class GltfBuffers {
  /** In a .glb file, the first chunk is the JSON, and its length comes eight bytes before it. */
  private static final int JSON_START = 20;

  private GltfBuffers() {}

  /** The first, if there is one. What cannot be read has none, and its loader will say why. */
  static Optional<String> outside(Path file) {
    return text(file).flatMap(text -> JsonDocument.parse(text).value()).stream()
        .flatMap(
            document ->
                document.root() instanceof Json.Obj root
                    ? root.get("buffers").stream()
                    : Stream.empty())
        .flatMap(
            buffers -> buffers instanceof Json.Arr list ? list.items().stream() : Stream.empty())
        .flatMap(
            buffer ->
                buffer instanceof Json.Obj object ? object.text("uri").stream() : Stream.empty())
        .filter(uri -> !uri.startsWith("data:"))
        .findFirst();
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
