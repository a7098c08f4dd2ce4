package dev.noodler.exchange.three;

import static java.util.stream.Collectors.joining;

import dev.noodler.exchange.format.Catalog;
import dev.noodler.graph.file.StateFormat;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import java.util.stream.Stream;

/**
 * The module that lists every material. Each file is named in a literal {@code import()} or {@code
 * new URL()}, which is how bundlers find them.
 */
final class LibraryModule {
  static final String FILE = "library.js";

  private LibraryModule() {}

  static String of(Catalog catalog) {
    return """
        // Written by Noodler. Import materials.js, and not this.
        export default {
          globals: %s,
          materials: %s,
        };
        """
        .formatted(
            list(catalog.programs().stream().flatMap(LibraryModule::globals).distinct(), "  "),
            list(catalog.materials().stream().map(LibraryModule::material), "  "));
  }

  private static Stream<String> globals(Catalog.Program program) {
    Json.Arr slots = (Json.Arr) program.description().get(ProgramModule.GLOBALS).orElseThrow();
    return slots.items().stream().map(Json::toString);
  }

  private static String material(Catalog.Material material) {
    String indent = "      ";
    Json program = address(material.program().description().text(ProgramModule.FILE).orElseThrow());
    return Stream.of(
            "name: " + Json.of(material.name()),
            "title: " + Json.of(material.title()),
            "tags: " + Json.array(material.tags().stream().map(Json::of)),
            "program: " + Json.of(material.program().id()),
            "load: () => import(" + program + ")",
            "state: " + state(material.state()),
            "parameters: "
                + list(
                    material.parameters().entrySet().stream()
                        .map(each -> parameter(each.getKey(), each.getValue(), material)),
                    indent),
            "constants: "
                + list(
                    material.constants().entrySet().stream()
                        .map(each -> Slots.of(each.getKey(), each.getValue()).toString()),
                    indent))
        .collect(joining(",\n" + indent, "{\n" + indent, ",\n    }"));
  }

  private static String parameter(String name, Parameter parameter, Catalog.Material material) {
    Json.Obj slot = Slots.of(name, parameter);
    Json.Obj image = material.images().get(name);
    return image == null
        ? slot.toString()
        : "{...%s, image: {...%s, url: new URL(%s, import.meta.url)}}"
            .formatted(
                slot,
                image.without(WebImages.FILE),
                address(image.text(WebImages.FILE).orElseThrow()));
  }

  /** The alpha clip is in the shader. */
  private static Json state(RenderState state) {
    Json.Obj json = StateFormat.inFull(state).without("alphaClip", "receivesProjections");
    return state.blend().isOpaque() ? json.without("blend") : json;
  }

  private static Json address(String path) {
    return Json.of("./" + path);
  }

  private static String list(Stream<String> items, String indent) {
    String lines = items.map(item -> indent + "  " + item + ",\n").collect(joining());
    return lines.isEmpty() ? "[]" : "[\n" + lines + indent + "]";
  }
}
