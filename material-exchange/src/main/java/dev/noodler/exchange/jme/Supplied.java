package dev.noodler.exchange.jme;

import dev.noodler.codegen.engine.EngineUniform;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The parameters that every definition has, besides its material's. */
final class Supplied {
  /**
   * One of them.
   *
   * @param initial its value where nobody sets it, or an empty string
   */
  record Entry(String type, String name, String initial) {}

  /** What Noodler asks of an engine and this one has no global for. */
  static final Map<EngineUniform, Entry> WORLD =
      new EnumMap<>(
          Map.of(
              EngineUniform.WIND_DIRECTION, new Entry("Vector3", "WindDirection", "1 0 0"),
              EngineUniform.WIND_INTENSITY, new Entry("Float", "WindIntensity", "1"),
              EngineUniform.WIND_SPEED, new Entry("Float", "WindSpeed", "1"),
              EngineUniform.GUST_INTENSITY, new Entry("Float", "GustIntensity", "1"),
              EngineUniform.GUST_SPEED, new Entry("Float", "GustSpeed", "1"),
              EngineUniform.PLAYER_POSITION, new Entry("Vector3", "PlayerPosition", "0 -1 0"),
              EngineUniform.FOG_DENSITY, new Entry("Float", "FogDensity", "0"),
              EngineUniform.FOG_FALLOFF, new Entry("Float", "FogFalloff", "0"),
              EngineUniform.FOG_RANGE, new Entry("Vector2", "FogRange", "0 40")));

  /** What the engine's animation, instancing and shadow renderers set, by their names for it. */
  static final List<Entry> ENGINE = engine();

  private static final int SHADOW_MAPS = 6;

  private Supplied() {}

  /** Their names in shaders. */
  static Stream<String> uniforms() {
    return Stream.concat(WORLD.values().stream(), ENGINE.stream())
        .map(entry -> Stages.PREFIX + entry.name());
  }

  private static List<Entry> engine() {
    List<Entry> all = new ArrayList<>();
    all.add(new Entry("Boolean", "UseVertexColor", "true"));
    all.add(new Entry("Boolean", "BackfaceShadows", "false"));
    add(all, "Boolean", "UseInstancing", "HardwareShadows");
    add(all, "Int", "BoundDrawBuffer", "NumberOfBones", "NumberOfMorphTargets");
    add(all, "Int", "NumberOfTargetsBuffers", "FilterMode");
    add(all, "Matrix4Array", "BoneMatrices");
    add(all, "FloatArray", "MorphWeights");
    add(all, "Float", "ShadowIntensity", "PCFEdge", "ShadowMapSize");
    add(all, "Vector2", "FadeInfo");
    add(all, "Vector3", "LightPos", "LightDir");
    add(all, "Vector4", "Splits");
    for (int i = 0; i < SHADOW_MAPS; i++) {
      add(all, "Texture2D", "ShadowMap" + i);
      add(all, "Matrix4", "LightViewProjectionMatrix" + i);
    }
    return List.copyOf(all);
  }

  private static void add(List<Entry> all, String type, String... names) {
    Stream.of(names).forEach(name -> all.add(new Entry(type, name, "")));
  }
}
