// One direction of a Gaussian blur. Red, green and blue say how much of the mesh is within three
// heights of the floor, and each is blurred about as widely as its height.

in vec2 screen;

// With ROWS, the depth of the mesh's underside; without, what the pass with ROWS made.
uniform sampler2D source;
// In metres: a texel's side, and the height at depth 1.
uniform float texel;
uniform float ceiling;

out vec4 color;

const vec3 SIGMAS = vec3(0.045, 0.15, 0.4);
const int REACH = 24;

vec3 beside(ivec2 offset) {
  ivec2 at = clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(source, 0) - 1);
  return texelFetch(source, at, 0).rgb;
}

vec3 nearness(int offset) {
#ifdef ROWS
  return max(1.0 - beside(ivec2(offset, 0)).r * ceiling / vec3(0.12, 0.45, ceiling), 0.0);
#else
  return beside(ivec2(0, offset));
#endif
}

void main() {
  // The widest bell is cut off at the reach, and lowered so that it ends at 0.
  vec3 steepness = -0.5 * texel * texel / (SIGMAS * SIGMAS);
  vec3 end = exp(steepness * float(REACH * REACH));
  vec3 sum = vec3(0.0);
  vec3 total = vec3(0.0);
  for (int i = 1 - REACH; i < REACH; i++) {
    vec3 weight = exp(steepness * float(i * i)) - end;
    sum += weight * nearness(i);
    total += weight;
  }
  color = vec4(sum / total, 1.0);
}
