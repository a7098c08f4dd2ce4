package dev.noodler.exchange.materialx.draft;

import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** MaterialX's types. */
public final class Types {
  private static final Map<String, Type> NUMERIC =
      Map.ofEntries(
          Map.entry("boolean", Type.BOOL),
          Map.entry("integer", Type.FLOAT),
          Map.entry("float", Type.FLOAT),
          Map.entry("vector2", Type.FLOAT2),
          Map.entry("vector3", Type.FLOAT3),
          Map.entry("vector4", Type.FLOAT4),
          Map.entry("color2", Type.FLOAT2),
          Map.entry("color3", Type.FLOAT3),
          Map.entry("color4", Type.FLOAT4),
          Map.entry("matrix33", new Type.Matrix(Scalar.FLOAT, 3, 3)),
          Map.entry("matrix44", Type.FLOAT4X4));

  private static final Set<String> SHADERS =
      Set.of(
          "material",
          "surfaceshader",
          "displacementshader",
          "volumeshader",
          "lightshader",
          "BSDF",
          "EDF",
          "VDF");

  private Types() {}

  /** What a wire of a type carries, if it is numbers. */
  public static Optional<Type> numeric(String type) {
    return Optional.ofNullable(NUMERIC.get(type));
  }

  public static boolean isColor(String type) {
    return type.equals("color3") || type.equals("color4");
  }

  /** Whether it is a material, a shader or a part of one. */
  public static boolean isShader(String type) {
    return SHADERS.contains(type);
  }

  /** What a type holds when nothing says. */
  public static Signal zero(String type) {
    return numeric(type)
        .<Signal>map(numbers -> Signal.Numbers.of(Value.of(numbers, 0)))
        .orElse(
            isShader(type) || type.equals("filename") ? Signal.Fields.NONE : new Signal.Text(""));
  }
}
