package dev.noodler.codegen.engine;

import dev.noodler.graph.type.Type;

/** A vertex attribute of the mesh, in object space. */
public enum Attribute {
  POSITION("a_position", Type.FLOAT3, 0, "POSITION"),
  /** Unit length. */
  NORMAL("a_normal", Type.FLOAT3, 1, "NORMAL"),
  /** Along growing u. The bitangent, along growing v, is {@code cross(normal, xyz) * w}. */
  TANGENT("a_tangent", Type.FLOAT4, 2, "TANGENT"),
  /** (0, 0) is the lower left of an image. */
  UV("a_uv", Type.FLOAT2, 3, "TEXCOORD0"),
  /** Linear and unclamped; white where the mesh has none. */
  COLOR("a_color", Type.FLOAT4, 4, "COLOR0"),
  /** This and the sets after it are signed, unclamped data, and 0 where the mesh has none. */
  UV1("a_uv1", Type.FLOAT2, 5, "TEXCOORD1"),
  UV2("a_uv2", Type.FLOAT2, 6, "TEXCOORD2"),
  UV3("a_uv3", Type.FLOAT2, 7, "TEXCOORD3"),
  COLOR1("a_color1", Type.FLOAT4, 8, "COLOR1"),
  /** Cg has no third colour semantic. */
  COLOR2("a_color2", Type.FLOAT4, 9, "TEXCOORD4");

  private final String identifier;
  private final int width;
  private final int location;
  private final String semantic;

  Attribute(String identifier, Type.Vector type, int location, String semantic) {
    this.identifier = identifier;
    this.width = type.width();
    this.location = location;
    this.semantic = semantic;
  }

  /** Its name in shaders. */
  public String identifier() {
    return identifier;
  }

  public Type.Vector type() {
    return Type.FLOAT.withWidth(width);
  }

  /** Its location in GLSL, the same in every shader. */
  public int location() {
    return location;
  }

  /** Its semantic in Cg and HLSL. */
  public String semantic() {
    return semantic;
  }
}
