package dev.noodler.exchange.source;

import dev.noodler.exchange.store.Pen;
import dev.noodler.exchange.store.Scan;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A material as it is drawn, without its nodes.
 *
 * @param file the material's, or that of the effect whose emitter draws it
 * @param emitter empty for a material by itself
 * @param family a digest that the materials of one shape have in common
 * @param naming a digest of the names that its code is written with
 * @param constants see {@link Shape#constants}
 * @param parameters those that are not static, with each texture's path from the working folder
 * @param shares whether its constants may become uniforms
 */
public record Outline(
    Path file,
    String emitter,
    String title,
    List<String> tags,
    String family,
    String naming,
    List<Value> constants,
    Map<String, Parameter> parameters,
    double alphaClip,
    boolean shares) {

  static Outline read(Scan scan) {
    return new Outline(
        scan.path(),
        scan.text(),
        scan.text(),
        scan.list(Scan::text),
        scan.text(),
        scan.text(),
        scan.list(Scan::value),
        scan.map(Scan::parameter),
        Double.longBitsToDouble(scan.number()),
        scan.flag());
  }

  static void write(Pen pen, Outline outline) {
    pen.path(outline.file)
        .text(outline.emitter)
        .text(outline.title)
        .list(outline.tags, Pen::text)
        .text(outline.family)
        .text(outline.naming)
        .list(outline.constants, Pen::value)
        .map(outline.parameters, Pen::parameter)
        .number(Double.doubleToLongBits(outline.alphaClip))
        .flag(outline.shares);
  }

  /** By the parameter's name, the file of each texture that has one. */
  public Map<String, Path> images() {
    Map<String, Path> images = new LinkedHashMap<>();
    parameters.forEach(
        (name, parameter) -> {
          if (parameter instanceof Parameter.Texture texture && !texture.path().isEmpty()) {
            images.put(name, Path.of(texture.path()));
          }
        });
    return images;
  }
}
