package dev.noodler.exchange.bundle;

import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.file.StateFormat;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonWriter;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The text of {@code manifest.json}, laid out so that a change to it reads well as a diff. */
final class Manifest {
  static final String FILE = "manifest.json";
  static final int FORMAT = 1;

  /** Down to a line for each uniform. */
  private static final int PROGRAM_LEVELS = 4;

  /** Down to a line for each key of an emitter. */
  private static final int EFFECT_LEVELS = 3;

  /** The objects and lists that have a line for each member. */
  private final Set<Json> spread = Collections.newSetFromMap(new IdentityHashMap<>());

  private Manifest() {}

  static String of(Catalog catalog, List<Target> targets, ParticleMeshes meshes) {
    return new Manifest().text(catalog, targets, meshes);
  }

  private String text(Catalog catalog, List<Target> targets, ParticleMeshes meshes) {
    Json.Arr programs = Json.array(catalog.programs().stream().map(this::program));
    Json.Arr materials = Json.array(catalog.materials().stream().map(Manifest::material));
    Json.Arr effects = Json.array(catalog.effects().stream().map(each -> effect(each, meshes)));
    spread.addAll(List.of(programs, materials, effects));
    return JsonWriter.document(
        Json.object()
            .with("format", Json.of(FORMAT))
            .with("targets", Json.array(targets.stream().map(Keywords::of).map(Json::of)))
            .with("programs", programs)
            .with("materials", materials)
            .with("effects", effects),
        1,
        spread::contains);
  }

  private Json program(Catalog.Program program) {
    Json.Obj json = Json.object().with("id", program.id()).withAll(program.description());
    spread(json, PROGRAM_LEVELS);
    return json;
  }

  private static Json material(Catalog.Material material) {
    Map<String, Json> parameters = new LinkedHashMap<>();
    Map<String, Json> textures = new LinkedHashMap<>();
    material
        .parameters()
        .forEach(
            (name, parameter) -> {
              if (parameter instanceof Parameter.Texture texture) {
                textures.put(
                    name,
                    Textures.sampled(texture, material.images().getOrDefault(name, Json.object())));
              } else {
                parameters.put(name, Json.of(((Parameter.Numeric) parameter).value()));
              }
            });
    Map<String, Json> constants = new LinkedHashMap<>();
    material.constants().forEach((name, value) -> constants.put(name, Json.of(value)));
    RenderState state = material.state();
    return Json.object()
        .with("name", material.name())
        .with("title", material.title())
        .with("tags", Json.array(material.tags().stream().map(Json::of)))
        .with("program", material.program().id())
        .with(
            "state",
            StateFormat.inFull(state)
                .with("receivesProjections", Json.of(state.receivesProjections())))
        .with("parameters", new Json.Obj(parameters))
        .with("constants", new Json.Obj(constants))
        .with("textures", new Json.Obj(textures));
  }

  private Json effect(Catalog.Played effect, ParticleMeshes meshes) {
    Map<String, Json> materials = new LinkedHashMap<>();
    effect.materials().forEach((emitter, material) -> materials.put(emitter, material(material)));
    Json.Obj json = EffectEntries.of(effect, meshes).with("materials", new Json.Obj(materials));
    spread(json, EFFECT_LEVELS);
    return json;
  }

  /** What holds no object stays on one line. */
  private void spread(Json json, int levels) {
    Collection<Json> inner =
        json instanceof Json.Obj object
            ? object.members().values()
            : json instanceof Json.Arr array ? array.items() : List.of();
    if (levels > 0 && inner.stream().anyMatch(Json.Obj.class::isInstance)) {
      spread.add(json);
      inner.forEach(each -> spread(each, levels - 1));
    }
  }
}
