package dev.noodler.exchange.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.exchange.store.Digests;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A library on disk, and a folder to export it to. */
public final class Studio {
  public final Path library;
  public final Path out;
  private final Path home;

  public Studio(Path home) {
    this.home = home;
    library = home.resolve("library");
    out = home.resolve("out");
    write("noodler.json", "{}");
  }

  /** A material from its nodes, with single quotes for double ones. */
  public static String material(String nodes) {
    return "{'format': 1, 'nodes': {" + nodes + "}}";
  }

  /** {@code color = uv.x * scale + offset}. */
  public static String gradient(Object scale, Object offset) {
    return material(
        """
        'uv': {'type': 'uv'},
        'scaled': {'type': 'multiply', 'inputs': {'a': 'uv.out.x', 'b': %s}},
        'moved': {'type': 'add', 'inputs': {'a': 'scaled', 'b': %s}},
        'result': {'type': 'unlitOutput', 'inputs': {'color': 'moved'}}"""
            .formatted(scale, offset));
  }

  public Path write(String path, String text) {
    return AtomicFiles.write(library.resolve(path), text.replace('\'', '"')).orElseThrow();
  }

  /** Writes an image of one pixel. */
  public Path paint(String path, int color) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, color);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    Path file = library.resolve(path);
    Files.createDirectories(file.resolveSibling(""));
    return Files.write(file, bytes.toByteArray());
  }

  /** A material that shows an image. */
  public static String textured(String image) {
    return """
        {'format': 1, 'parameters': {'map': {'type': 'sampler2D', 'default': '%s'}},
         'nodes': {'map': {'type': 'parameter', 'name': 'map'}, 'texel': {'type': 'texture', 'inputs': {'texture': 'map'}},
                   'result': {'type': 'unlitOutput', 'inputs': {'color': 'texel.rgb'}}}}"""
        .formatted(image);
  }

  public Exporter exporter(Request.Mode mode) {
    return new Exporter(
        new Request(library, Destination.BUNDLE, out, mode), UserFolders.in(home.resolve("user")));
  }

  public Outcome attempt() {
    Exporter exporter = exporter(Request.Mode.BUILD);
    return exporter.export(Map.of(), Watcher.NONE);
  }

  public Outcome.Summary export() {
    Outcome outcome = attempt();
    return outcome.summary().orElseThrow(() -> new AssertionError(outcome.diagnostics()));
  }

  /** What an export that has nothing to go on writes. */
  public Map<String, String> fresh() throws IOException {
    Path other = Files.createTempDirectory(home, "fresh");
    Request request =
        new Request(library, Destination.BUNDLE, other.resolve("out"), Request.Mode.BUILD);
    Exporter exporter = new Exporter(request, UserFolders.in(other));
    assertThat(exporter.export(Map.of(), Watcher.NONE).summary()).isPresent();
    return tree(request.out());
  }

  /** The digest of every file in and below a folder. */
  public static Map<String, String> tree(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Digests.of(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  /** One entry of the manifest's materials. */
  public Json.Obj exported(String name) {
    Json.Obj manifest =
        (Json.Obj)
            TextFiles.read(out.resolve("manifest.json"))
                .flatMap(JsonDocument::parse)
                .orElseThrow()
                .root();
    return ((Json.Arr) manifest.get("materials").orElseThrow())
        .items().stream()
            .map(Json.Obj.class::cast)
            .filter(material -> material.text("name").orElseThrow().equals(name))
            .findFirst()
            .orElseThrow();
  }

  public String programOf(String name) {
    return exported(name).text("program").orElseThrow();
  }

  public String constantsOf(String name) {
    return exported(name).get("constants").orElseThrow().toString().replace('"', '\'');
  }
}
