package dev.noodler.exchange.bundle;

import dev.noodler.exchange.format.Catalog;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.file.StateFormat;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonWriter;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import java.util.LinkedHashMap;
import java.util.Map;

/** The text of {@code manifest.json}. */
final class Manifest {
  static final String FILE = "manifest.json";
  private static final int FORMAT = 1;

  private Manifest() {}

  static String of(Catalog catalog) {
    return JsonWriter.document(
        Json.object()
            .with("format", Json.of(FORMAT))
            .with(
                "programs",
                Json.array(
                    catalog.programs().stream()
                        .map(
                            program ->
                                Json.object()
                                    .with("id", program.id())
                                    .withAll(program.description()))))
            .with("materials", Json.array(catalog.materials().stream().map(Manifest::material)))
            .with("effects", Json.array(catalog.effects().stream().map(Manifest::effect))),
        2);
  }

  private static Json material(Catalog.Material material) {
    Map<String, Json> parameters = new LinkedHashMap<>();
    Map<String, Json> textures = new LinkedHashMap<>();
    material
        .parameters()
        .forEach(
            (name, parameter) -> {
              if (parameter instanceof Parameter.Texture texture) {
                Sampling sampling = texture.sampling();
                textures.put(
                    name,
                    material
                        .images()
                        .getOrDefault(name, Json.object())
                        .with("colorSpace", Keywords.of(sampling.colorSpace()))
                        .with("wrap", Keywords.of(sampling.wrap()))
                        .with("filter", Keywords.of(sampling.filter())));
              } else {
                parameters.put(name, Json.of(((Parameter.Numeric) parameter).value()));
              }
            });
    Map<String, Json> constants = new LinkedHashMap<>();
    material.constants().forEach((name, value) -> constants.put(name, Json.of(value)));
    return Json.object()
        .with("name", material.name())
        .with("title", material.title())
        .with("tags", Json.array(material.tags().stream().map(Json::of)))
        .with("program", material.program().id())
        .with("state", StateFormat.inFull(material.state()))
        .with("parameters", new Json.Obj(parameters))
        .with("constants", new Json.Obj(constants))
        .with("textures", new Json.Obj(textures));
  }

  private static Json effect(Catalog.Played effect) {
    Map<String, Json> materials = new LinkedHashMap<>();
    effect.materials().forEach((emitter, material) -> materials.put(emitter, material(material)));
    return Json.object().with("name", effect.name()).with("materials", new Json.Obj(materials));
  }
}
