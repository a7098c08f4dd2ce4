// One instance is a line between two points, and the mesh a square that is drawn out along it.

layout(location = 0) in vec3 corner;
layout(location = 10) in vec3 start;
layout(location = 11) in vec3 end;
layout(location = 12) in vec3 color;

uniform mat4 nd_worldToClip;
uniform vec2 nd_screenSize;
// In pixels.
uniform float width;

flat out vec3 tint;

// Moves an end that lies behind the near plane up to it.
vec4 clipped(vec4 own, vec4 other) {
  float behind = -own.w - own.z;
  return behind > 0.0 ? mix(own, other, min(behind / (behind + other.w + other.z), 1.0)) : own;
}

void main() {
  vec4 a = nd_worldToClip * vec4(start, 1.0);
  vec4 b = nd_worldToClip * vec4(end, 1.0);
  vec4 from = clipped(a, b);
  vec4 to = clipped(b, a);
  vec2 along = (to.xy / to.w - from.xy / from.w) * nd_screenSize;
  along *= inversesqrt(max(dot(along, along), 1e-12));
  gl_Position = corner.x < 0.0 ? from : to;
  vec2 offset = corner.x * along + corner.y * vec2(-along.y, along.x);
  gl_Position.xy += 2.0 * width * offset / nd_screenSize * gl_Position.w;
  tint = color;
}
