package dev.noodler.benchmarks.materialx;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The GLSL that MaterialX writes for one output.
 *
 * @param failure why it wrote none, or nothing
 * @param noise whether it hashes a lattice
 */
record Reference(
    String path,
    String failure,
    String vertex,
    String pixel,
    boolean noise,
    List<Sampler> samplers) {
  /**
   * How to set up a sampler.
   *
   * @param file nothing where the image is missing
   * @param u an address mode, by its place among constant, clamp, periodic and mirror
   * @param fallback RGBA, for a missing image and for the constant address mode
   */
  record Sampler(String name, String file, int u, int v, boolean nearest, List<Double> fallback) {}

  /** The references of one document. */
  record Document(String group, String name, Path file, String failure, List<Reference> outputs) {
    static Document read(Path json) throws IOException {
      Json.Obj root = (Json.Obj) JsonDocument.parse(Files.readString(json)).orElseThrow().root();
      return new Document(
          text(root, "group"),
          text(root, "name"),
          Path.of(text(root, "file")),
          text(root, "failure"),
          items(root, "outputs").map(each -> of((Json.Obj) each)).toList());
    }
  }

  private static Reference of(Json.Obj json) {
    return new Reference(
        text(json, "path"),
        text(json, "failure"),
        text(json, "vertex"),
        text(json, "pixel"),
        flag(json, "noise"),
        items(json, "samplers").map(each -> sampler((Json.Obj) each)).toList());
  }

  private static Sampler sampler(Json.Obj json) {
    return new Sampler(
        text(json, "name"),
        text(json, "file"),
        whole(json, "u"),
        whole(json, "v"),
        flag(json, "nearest"),
        items(json, "fallback").map(each -> ((Json.Num) each).asDouble()).toList());
  }

  private static String text(Json.Obj json, String key) {
    return json.text(key).orElseThrow();
  }

  private static boolean flag(Json.Obj json, String key) {
    return ((Json.Bool) json.get(key).orElseThrow()).value();
  }

  private static int whole(Json.Obj json, String key) {
    return ((Json.Num) json.get(key).orElseThrow()).value().intValue();
  }

  private static Stream<Json> items(Json.Obj json, String key) {
    return ((Json.Arr) json.get(key).orElseThrow()).items().stream();
  }
}
