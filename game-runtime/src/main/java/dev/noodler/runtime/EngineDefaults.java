package dev.noodler.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;

/**
 * The engine's uniforms, and what each is until the game sets it: no light, shadow, fog or wind.
 */
final class EngineDefaults {
  static final Map<String, Type> TYPES = types();

  /** In metres, the depth where nothing has been drawn. */
  private static final float FAR = 10_000;

  private EngineDefaults() {}

  private static Map<String, Type> types() {
    Map<String, Type> types = new HashMap<>();
    Map.of(
            "int", List.of("pointLightCount"),
            "float",
                List.of(
                    "time",
                    "handedness",
                    "nearPlane",
                    "environmentLevels",
                    "fogDensity",
                    "fogFalloff",
                    "windIntensity",
                    "windSpeed",
                    "gustIntensity",
                    "gustSpeed"),
            "float2", List.of("screenSize", "shadowTexel", "fogRange"),
            "float3",
                List.of(
                    "cameraPosition",
                    "sunDirection",
                    "sunColor",
                    "windDirection",
                    "playerPosition"),
            "float4x4",
                List.of(
                    "objectToWorld",
                    "worldToObject",
                    "worldToView",
                    "viewToWorld",
                    "worldToClip",
                    "worldToShadow",
                    "pointLightPositions",
                    "pointLightColors"),
            "sampler2D", List.of("shadowMap", "sceneColor", "sceneDepth"),
            "samplerCUBE", List.of("environment", "irradiance"))
        .forEach((type, names) -> names.forEach(name -> types.put("nd_" + name, Type.named(type))));
    return Map.copyOf(types);
  }

  static Value of(String name, Type type, Resources resources) {
    if (type.isTexture()) {
      return resources.plain(
          type,
          switch (name) {
            case "nd_shadowMap" -> 1;
            case "nd_sceneDepth" -> FAR;
            default -> 0;
          });
    }
    return new Value.Numbers(
        type,
        switch (name) {
          case "nd_handedness", "nd_environmentLevels", "nd_windSpeed", "nd_gustSpeed" ->
              new double[] {1};
          case "nd_screenSize" -> new double[] {1, 1};
          case "nd_fogRange" -> new double[] {0, 1};
          case "nd_sunDirection" -> new double[] {0, 1, 0};
          case "nd_windDirection" -> new double[] {1, 0, 0};
          case "nd_pointLightPositions", "nd_pointLightColors" -> new double[type.size()];
          default -> type.rows() > 1 ? Value.Numbers.rows(new Matrix4f()) : new double[type.size()];
        });
  }
}
