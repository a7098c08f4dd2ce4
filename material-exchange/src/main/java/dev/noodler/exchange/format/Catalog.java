package dev.noodler.exchange.format;

import dev.noodler.effects.model.Effect;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.Map;

/** All that an export holds, each list sorted by name or id. */
public record Catalog(List<Program> programs, List<Material> materials, List<Played> effects) {
  /**
   * A program.
   *
   * @param id a digest of the description, so it changes whenever the code does
   * @param description what the {@link Format} said of it
   */
  public record Program(String id, Json.Obj description) {}

  /**
   * The data that a program is drawn with.
   *
   * @param name its path from the library's root, with no extension; an emitter's is {@code
   *     EFFECT#EMITTER}
   * @param title the name that the artist gave it, if any
   * @param parameters those that the program reads; a texture's path is empty
   * @param constants by {@code node.pin}, the numbers in which the program's materials differ
   * @param images by parameter, what the {@link Format} said of each texture; one with none is
   *     white
   */
  public record Material(
      String name,
      String title,
      List<String> tags,
      Program program,
      RenderState state,
      Map<String, Parameter> parameters,
      Map<String, Value> constants,
      Map<String, Json.Obj> images) {}

  /**
   * An effect.
   *
   * @param materials by emitter, with its overrides applied and compiled for its shape
   * @param meshes by emitter, what the {@link Format} said of a mesh that is a file
   */
  public record Played(
      String name, Effect effect, Map<String, Material> materials, Map<String, Json.Obj> meshes) {}
}
