package dev.noodler.exchange.jme;

import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.exchange.store.Digests;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Writes a catalog's {@code .j3m} files, after the definitions and blank textures that they name.
 */
final class MaterialFiles {
  /** All that a definition's text depends on. */
  private record Variant(String program, Set<String> linear, RenderState.Cull cull) {}

  private static final int DIGITS = 16;

  private final Map<String, byte[]> named = new LinkedHashMap<>();
  private final Map<String, byte[]> materials = new LinkedHashMap<>();
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<Variant, String> paths = new HashMap<>();

  private MaterialFiles() {}

  static Map<String, byte[]> of(Catalog catalog) {
    MaterialFiles files = new MaterialFiles();
    catalog.materials().forEach(files::add);
    files.named.putAll(files.materials);
    return files.named;
  }

  private void add(Catalog.Material material) {
    Definition definition =
        definitions.computeIfAbsent(
            material.program().id(), id -> Definition.read(material.program().description()));
    Set<String> linear = new HashSet<>();
    StringBuilder values = new StringBuilder();
    for (Slot slot : definition.slots()) {
      slot.sampler()
          .map(type -> texture(material, slot, type, linear))
          .or(() -> number(material, slot).map(Slot::literal))
          .ifPresent(value -> values.append(slot.name()).append(" : ").append(value).append('\n'));
    }
    RenderState state = material.state();
    String path =
        paths.computeIfAbsent(
            new Variant(material.program().id(), linear, state.cull()),
            variant -> define(definition.text(linear, state.cull())));
    String text =
        Definition.block(
            "Material " + label(material) + " : " + path,
            (state.blend().isOpaque() ? "" : "Transparent On\n")
                + Definition.block("MaterialParameters", values.toString())
                + Definition.block("AdditionalRenderState", States.of(state)));
    materials.put("Materials/" + material.name() + ".j3m", text.getBytes(StandardCharsets.UTF_8));
  }

  private String define(String text) {
    String path = "MatDefs/" + Digests.of(text).substring(0, DIGITS) + ".j3md";
    named.put(path, text.getBytes(StandardCharsets.UTF_8));
    return path;
  }

  private static Optional<Value> number(Catalog.Material material, Slot slot) {
    return switch (slot.kind()) {
      case PARAMETER ->
          Optional.ofNullable(material.parameters().get(slot.source()))
              .map(parameter -> ((Parameter.Numeric) parameter).value());
      case CONSTANT -> Optional.ofNullable(material.constants().get(slot.source()));
      case GLOBAL -> Optional.empty();
    };
  }

  private String texture(
      Catalog.Material material, Slot slot, Type.Sampler type, Set<String> linear) {
    boolean own = slot.kind() == Slot.Kind.PARAMETER;
    Sampling sampling =
        own && material.parameters().get(slot.source()) instanceof Parameter.Texture texture
            ? texture.sampling()
            : Sampling.DEFAULT;
    Json.Obj image = own ? material.images().get(slot.source()) : null;
    String path = image == null ? white(type) : Textures.path(image, sampling.colorSpace());
    boolean isLinear =
        sampling.colorSpace() == Sampling.ColorSpace.LINEAR || Textures.isFloat(path);
    if (isLinear) {
      linear.add(slot.name());
    }
    String flip = type == Type.Sampler.SAMPLER_2D ? "Flip " : "";
    // The engine keeps one image, in one colour space, for each spelling of a path. Its locators
    // pass over a leading slash, so that gives a file a second.
    return flip + States.of(sampling) + (isLinear ? " \"/" : " \"") + path + "\"";
  }

  private String white(Type.Sampler type) {
    Asset.Kind kind = Asset.Kind.of(type);
    String path = Textures.FOLDER + "/white-" + Keywords.of(kind) + ".dds";
    named.computeIfAbsent(path, any -> Dds.white(kind));
    return path;
  }

  /** The material's name, without what the engine would take for syntax. */
  private static String label(Catalog.Material material) {
    StringBuilder label = new StringBuilder();
    (material.title().isBlank() ? material.name() : material.title().strip())
        .codePoints()
        .map(c -> Character.isLetterOrDigit(c) || " -.,'()".indexOf(c) >= 0 ? c : '_')
        .forEach(label::appendCodePoint);
    return label.toString();
  }
}
