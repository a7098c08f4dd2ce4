package dev.noodler.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One export of one material, ready to draw. */
record Look(
    Map<Pass, Shader> passes,
    State state,
    Map<String, Type> parameters,
    Optional<ParticleLayout> particles) {
  private static final Map<String, Float> OPTIONAL_ATTRIBUTES =
      Map.of("color", 1f, "uv1", 0f, "uv2", 0f, "uv3", 0f, "color1", 0f, "color2", 0f);

  /** Loads all that the material needs, unless it is loaded. */
  static Look load(Manifest manifest, Node material, Resources resources) {
    Node described = manifest.programOf(material).get("passes");
    Optional<ParticleLayout> particles =
        described.get("main").find("particles").map(ParticleLayout::new);
    Map<Pass, Shader> passes = new EnumMap<>(Pass.class);
    for (Pass pass : Pass.values()) {
      described
          .find(pass.name().toLowerCase(Locale.ROOT))
          .ifPresent(json -> passes.put(pass, shader(json, material, resources)));
    }
    Map<String, Type> parameters = new TreeMap<>();
    slots(passes)
        .filter(slot -> slot.source() == Shader.Source.PARAMETER)
        .forEach(slot -> parameters.put(slot.name(), slot.exported().type()));
    return new Look(
        passes,
        State.read(material.get("state")),
        Collections.unmodifiableMap(parameters),
        particles);
  }

  private static Shader shader(Node pass, Node material, Resources resources) {
    Node stages =
        pass.get("shaders")
            .find("glsl330")
            .orElseThrow(
                () ->
                    new BundleException(
                        pass.file()
                            + ": has no glsl330 shaders. Add that target to the library's export settings."));
    Program program =
        resources.program(
            stages.get("vertex").get("file").text(), stages.get("fragment").get("file").text());
    List<Shader.Attribute> attributes = new ArrayList<>();
    for (Node attribute : pass.get("attributes").items()) {
      Float absent = OPTIONAL_ATTRIBUTES.get(attribute.get("engine").text());
      if (absent != null) {
        attributes.add(new Shader.Attribute(attribute.get("location").integer(), absent));
      }
    }
    return new Shader(
        program,
        pass.get("uniforms").items().stream()
            .map(uniform -> slot(program, uniform, material, resources))
            .toList(),
        attributes);
  }

  private static Shader.Slot slot(Program program, Node json, Node material, Resources resources) {
    Program.Uniform uniform = program.uniform(json.get("name").text());
    Type type = json.get("type").among(Type.BY_NAME);
    if (json.find("engine").isPresent()) {
      String name = "nd_" + json.get("engine").text();
      if (!type.equals(EngineDefaults.TYPES.get(name))) {
        throw json.get("engine").unknown();
      }
      return new Shader.Slot(
          uniform, Shader.Source.ENGINE, name, EngineDefaults.of(name, type, resources));
    }
    if (json.find("global").isPresent()) {
      Value initial =
          type.isTexture()
              ? resources.plain(type, 1)
              : Value.Numbers.read(type, json.get("default"));
      return new Shader.Slot(uniform, Shader.Source.ENGINE, json.get("global").text(), initial);
    }
    if (json.find("constant").isPresent()) {
      String name = json.get("constant").text();
      return new Shader.Slot(
          uniform,
          Shader.Source.FIXED,
          name,
          Value.Numbers.read(type, material.get("constants").get(name)));
    }
    String name = json.get("parameter").text();
    Value exported =
        type.isTexture()
            ? resources.texture(type, material.get("textures").get(name))
            : Value.Numbers.read(type, material.get("parameters").get(name));
    return new Shader.Slot(uniform, Shader.Source.PARAMETER, name, exported);
  }

  private static Stream<Shader.Slot> slots(Map<Pass, Shader> passes) {
    return passes.values().stream().flatMap(shader -> shader.slots().stream());
  }

  boolean reads(String uniform) {
    for (Shader.Slot slot : requireNonNull(passes.get(Pass.MAIN)).slots()) {
      if (slot.source() == Shader.Source.ENGINE && slot.name().equals(uniform)) {
        return true;
      }
    }
    return false;
  }

  /** The particles' layout is left out, as it follows from the program. */
  boolean drawsAs(Look other) {
    return passes.equals(other.passes) && state.equals(other.state);
  }

  /** Its programs and values, of which some are {@link Resources}. */
  Stream<Object> needs() {
    return Stream.concat(
        passes.values().stream().map(Shader::program), slots(passes).map(Shader.Slot::exported));
  }
}
