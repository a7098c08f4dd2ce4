
// What the fragment shaders of the preview's own meshes share.

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 at;
flat in vec4 least;
flat in vec3 most;

uniform vec3 nd_cameraPosition;

// The land from the sun.
uniform sampler2D landMap;
uniform mat4 worldToLand;
// In metres, the radius of that shadow's edge at the origin, and what each metre from there adds.
// Far away the mesh is coarse, and a sharp shadow would show its teeth.
uniform vec2 landBlur;

struct Paint {
  vec3 albedo;
  vec3 normal;
  // How much of the sky's light arrives.
  float openness;
};

// Value noise from -1 to 1, and its gradient.
vec3 sloped(vec2 p) {
  ivec2 cell = ivec2(floor(p));
  vec2 f = fract(p);
  vec2 t = f * f * (3.0 - 2.0 * f);
  float a = latticeValue(cell);
  float b = latticeValue(cell + ivec2(1, 0)) - a;
  float c = latticeValue(cell + ivec2(0, 1)) - a;
  float d = latticeValue(cell + ivec2(1, 1)) - a - b - c;
  vec2 slope = 6.0 * f * (1.0 - f) * (vec2(b, c) + d * t.yx);
  return vec3(2.0 * (a + b * t.x + c * t.y + d * t.x * t.y) - 1.0, 2.0 * slope);
}

// 1 while a pattern of this size in metres spans many pixels, and 0 once it is too small to see.
float resolved(float size, float pixel) {
  return smoothstep(0.55 * size, 0.12 * size, pixel);
}

// The same noise with cells of a size, turned so that no two sizes share their rows, and faded out
// before it can shimmer. The gradient is for a cell.
vec3 grain(vec2 p, float size, float pixel) {
  vec2 turn = vec2(cos(1.0 / size), sin(1.0 / size));
  mat2 turned = mat2(turn.x, turn.y, -turn.y, turn.x);
  vec3 found = sloped(turned * p / size);
  return vec3(found.x, found.yz * turned) * resolved(2.5 * size, pixel);
}

// In metres, the longer side of what a pixel covers.
float pixelSize() {
  return max(length(dFdx(at)), length(dFdy(at)));
}

// The land's own shadow. The taps lie in the surface's plane, so a slope does not shade itself.
float landShadow(vec3 position, vec3 normal) {
#ifdef LAND
  const int TAPS = 8;
  const mat2 GOLDEN_TURN = mat2(-0.7373689, 0.6754903, -0.6754903, -0.7373689);
  float blur = landBlur.x + landBlur.y * length(position.xz);
  vec3 across = normalize(cross(normal, vec3(0.6, 0.1, 0.8)));
  mat2x3 plane = mat3(worldToLand) * mat2x3(across, cross(normal, across));
  vec3 middle = (worldToLand * vec4(position + 0.4 * blur * normal, 1.0)).xyz;
  float angle = 2.0 * PI * pixelNoise(gl_FragCoord.xy);
  vec2 around = blur * vec2(cos(angle), sin(angle));
  float lit = 0.0;
  for (int i = 0; i < TAPS; i++) {
    vec3 tap = middle + plane * around * sqrt((float(i) + 0.5) / float(TAPS));
    lit += float(textureLod(landMap, tap.xy, 0.0).r >= min(tap.z, 0.9999));
    around = GOLDEN_TURN * around;
  }
  return any(greaterThan(abs(middle.xy - 0.5), vec2(0.5))) ? 1.0 : lit / float(TAPS);
#else
  return 1.0;
#endif
}
