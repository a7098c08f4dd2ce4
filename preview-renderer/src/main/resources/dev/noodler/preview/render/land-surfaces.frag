
// What each pixel sees of the land, before any light.

uniform mat4 nd_worldToClip;

// The root of the albedo, and how much of the sun the land itself leaves.
layout(location = 0) out vec4 albedo;
// In world space, and the paint's openness.
layout(location = 1) out vec4 normal;
// In metres along the camera's -z.
layout(location = 2) out float depth;

void main() {
  vec3 facing = normalize(worldNormal);
  Paint found = paint(facing);
  // No bump on a slope that faces away can catch the sun.
  float sunlit = landShadow(worldPosition, facing) * smoothstep(0.0, 0.08, dot(facing, sunDirection));
  albedo = vec4(sqrt(found.albedo), sunlit);
  normal = vec4(found.normal, found.openness);
  depth = (nd_worldToClip * vec4(worldPosition, 1.0)).w;
}
