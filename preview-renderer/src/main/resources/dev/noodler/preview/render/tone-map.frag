
// Tone-maps each sample and then averages them. The other way round, one very bright sample would
// whiten its whole pixel, and bright edges would be jagged.

in vec2 screen;

uniform sampler2D glow;
uniform float bloom;

out vec4 color;

vec3 toSrgb(vec3 linear) {
  vec3 curve = 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055;
  return mix(curve, 12.92 * linear, lessThan(linear, vec3(0.0031308)));
}

#ifdef GRADED
uniform sampler3D table;
// The sRGB-encoded inputs of the table's first and last entries.
uniform vec3 least;
uniform vec3 most;

vec3 toneMap(vec3 light) {
  vec3 along = clamp((toSrgb(light) - least) / (most - least), 0.0, 1.0);
  float side = float(textureSize(table, 0).x);
  // The first and last entries lie in the middle of their texels.
  vec3 srgb = clamp(textureLod(table, (along * (side - 1.0) + 0.5) / side, 0.0).rgb, 0.0, 1.0);
  vec3 curve = pow((srgb + 0.055) / 1.055, vec3(2.4));
  return mix(curve, srgb / 12.92, lessThan(srgb, vec3(0.04045)));
}
#else
// Khronos PBR Neutral. It keeps base colours as they were authored, up to the shoulder.
vec3 toneMap(vec3 light) {
  const float FRESNEL = 0.04;
  const float SHOULDER = 0.8 - FRESNEL;
  const float HEADROOM = 1.0 - SHOULDER;
  const float DESATURATION = 0.15;

  float toe = min(min(light.r, min(light.g, light.b)), 2.0 * FRESNEL);
  light -= toe - toe * toe / (4.0 * FRESNEL);

  // Below the shoulder, both peaks are the shoulder and nothing changes.
  float peak = max(max(light.r, max(light.g, light.b)), SHOULDER);
  float shownPeak = 1.0 - HEADROOM * HEADROOM / (peak - SHOULDER + HEADROOM);
  float kept = 1.0 / (1.0 + DESATURATION * (peak - shownPeak));
  return mix(vec3(shownPeak), light * (shownPeak / peak), kept);
}
#endif

void main() {
  // Upside down, so that the top row is read back first.
  ivec2 pixel = ivec2(gl_FragCoord.x, float(targetSize().y / DENSITY) - gl_FragCoord.y);
  vec3 halo = vec3(0.0);
#ifdef BLOOM
  const float STRENGTH = 0.3;
  halo = STRENGTH * bloom * textureLod(glow, 0.5 + vec2(0.5, -0.5) * screen, 0.0).rgb;
#endif
  vec3 sum = vec3(0.0);
  for (int i = 0; i < SAMPLES; i++) {
    sum += toneMap(pixelSample(pixel, i) + halo);
  }
  color = vec4(toSrgb(sum / float(SAMPLES)), 1.0);
#ifdef MARK_MESH
  color.a = float(texelFetch(scene, pixel, 0).a != 0.0);
#endif
}
