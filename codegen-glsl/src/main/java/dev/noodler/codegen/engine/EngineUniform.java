package dev.noodler.codegen.engine;

import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.type.Type;

/**
 * A value that the engine sets for a draw. Cg code reads these by their identifiers. Matrices act
 * on column vectors, as in {@code mul(m, v)} in Cg and {@code m * v} in GLSL.
 */
public enum EngineUniform {
  /** In seconds. */
  TIME("float"),
  OBJECT_TO_WORLD("float4x4"),
  WORLD_TO_OBJECT("float4x4"),
  /** 1, or -1 where the object's transform mirrors it. */
  HANDEDNESS("float"),
  /** A rigid transform; the camera looks along -z. */
  WORLD_TO_VIEW("float4x4"),
  VIEW_TO_WORLD("float4x4"),
  WORLD_TO_CLIP("float4x4"),
  /** In world space. */
  CAMERA_POSITION("float3"),
  /** Unit length, in world space, towards the sun. */
  SUN_DIRECTION("float3"),
  /** Linear; what a white matt surface that faces the sun sends back. */
  SUN_COLOR("float3"),
  /** Radiance by world direction, blurred by GGX for roughness {@code level / (levels - 1)}. */
  ENVIRONMENT("samplerCUBE"),
  /** How many mip levels the environment has. */
  ENVIRONMENT_LEVELS("float"),
  /** By world normal, what a white matt surface sends back of the environment's light. */
  IRRADIANCE("samplerCUBE"),
  /** In red, the depth of what is nearest the sun, from 0 to 1. Unfiltered and clamped. */
  SHADOW_MAP("sampler2D"),
  /** To the shadow map's u, v and depth, with no perspective. */
  WORLD_TO_SHADOW("float4x4"),
  /** The side of one of its texels in UV, and in metres; 0 where there is no map. */
  SHADOW_TEXEL("float2"),
  /** From 0 to 4. */
  POINT_LIGHT_COUNT("int"),
  /** In each column, a light's place in the world and its range in metres. */
  POINT_LIGHT_POSITIONS("float4x4"),
  /** In each column, what a white matt surface that faces the light sends back at 1 m. */
  POINT_LIGHT_COLORS("float4x4"),
  /** The linear picture of all that is opaque, by screen position, with mip levels. */
  SCENE_COLOR("sampler2D"),
  /** In red, that picture's depth in metres along the camera's -z. Unfiltered. */
  SCENE_DEPTH("sampler2D"),
  /** In pixels. */
  SCREEN_SIZE("float2"),
  /** The share of light that a metre of fog takes at height 0. */
  FOG_DENSITY("float"),
  /** Density is multiplied by {@code exp(-falloff * height)}. */
  FOG_FALLOFF("float"),
  /** The distances at which fog has the sky's mean colour, and its sharp one. */
  FOG_RANGE("float2"),
  /** Unit length, in world space, the way that it blows. */
  WIND_DIRECTION("float3"),
  /** This and the next three are factors, each 1 in a usual breeze. */
  WIND_INTENSITY("float"),
  WIND_SPEED("float"),
  GUST_INTENSITY("float"),
  GUST_SPEED("float"),
  /** In world space. */
  PLAYER_POSITION("float3"),
  /** How far the near plane is from the camera, in metres. */
  NEAR_PLANE("float");

  private final String typeName;

  EngineUniform(String typeName) {
    this.typeName = typeName;
  }

  /** Its name in shaders, such as {@code nd_objectToWorld}. */
  public String identifier() {
    return "nd_" + Keywords.of(this);
  }

  /** Whether it says where the object is, which a particle says for itself. */
  public boolean describesObject() {
    return this == OBJECT_TO_WORLD || this == WORLD_TO_OBJECT || this == HANDEDNESS;
  }

  public Type type() {
    return Type.named(typeName).orElseThrow();
  }
}
