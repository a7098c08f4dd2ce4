
// The smoke, as smoke-sum.frag leaves it.

uniform sampler2D smokeMap;
// In the shadow map's depth, where the first slice begins, and a slice's thickness.
uniform vec2 slicing;

// The sunlight that is left behind each of the nearer (0) or the farther (1) four slices.
vec4 behindSlices(vec2 uv, float farther) {
  vec2 inside = smoothstep(0.49, 0.45, abs(uv - 0.5));
  vec4 left = textureLod(smokeMap, vec2(0.5 * (farther + uv.x), uv.y), 0.0);
  return mix(vec4(1.0), left, inside.x * inside.y);
}
