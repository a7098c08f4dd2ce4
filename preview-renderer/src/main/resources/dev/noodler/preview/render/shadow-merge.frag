
// One shadow map for materials, of the meshes, the land and the smoke.

in vec2 screen;

// The part of the casters' map that this one covers: its middle in clip space, and half its side.
uniform vec3 square;
uniform sampler2D casterMap;
uniform sampler2D landMap;
// Both maps look the same way, so these only scale and shift.
uniform mat4 shadowToLand;
uniform mat4 landToShadow;
// In the land map's depth, how far its coarse texels are put back.
uniform float landBias;

void main() {
  vec2 uv = 0.5 + 0.5 * (square.xy + square.z * screen);
  float depth = 1.0;
#ifdef SHADOW
  depth = textureLod(casterMap, uv, 0.0).r;
#endif
#ifdef LAND
  vec2 inLand = (shadowToLand * vec4(uv, 0.0, 1.0)).xy;
  float land = textureLod(landMap, inLand, 0.0).r;
  if (land < 1.0 && all(lessThan(abs(inLand - 0.5), vec2(0.5)))) {
    depth = min(depth, (landToShadow * vec4(inLand, land + landBias, 1.0)).z);
  }
#endif
#ifdef SMOKE
  // Each texel of a square of PERIOD a side holds the depth at which another share of the light is
  // gone, so a material's filter gives what is left.
  ivec2 place = ivec2(gl_FragCoord.xy) % PERIOD;
  int order = PERIOD * ((place.x + place.y) % PERIOD) + (place.x + 2 * place.y) % PERIOD;
  float level = (float(order) + 0.5) / float(PERIOD * PERIOD);
  vec4 near = behindSlices(uv, 0.0);
  vec4 far = behindSlices(uv, 1.0);
  // Counts the slices, and the part of one, that leave more light than that.
  vec4 beforeNear = vec4(1.0, near.xyz);
  vec4 beforeFar = vec4(near.w, far.xyz);
  vec4 passed = clamp((beforeNear - level) / max(beforeNear - near, 1e-5), 0.0, 1.0)
      + clamp((beforeFar - level) / max(beforeFar - far, 1e-5), 0.0, 1.0);
  if (far.w < level) {
    depth = min(depth, slicing.x + slicing.y * (dot(passed, vec4(1.0)) + 0.5));
  }
#endif
  gl_FragDepth = clamp(depth, 0.0, 1.0);
}
