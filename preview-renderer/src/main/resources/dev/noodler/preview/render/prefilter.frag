// Blurs the sky by a GGX lobe whose normal, view and reflection coincide, as the split sum takes
// them (Karis 2013). Each sample reads the mip level that covers its share of the lobe (Krivanek
// and Colbert 2008), so a few of them give a smooth result.

uniform samplerCube sky;
// Perceptual: GGX's alpha is its square.
uniform float roughness;
uniform int samples;
// In mip levels. Above 0 the samples overlap, so that a tiny lamp does not show their pattern.
uniform float overlap;

out vec4 color;

const float PI = 3.14159265;
const float GOLDEN_ANGLE = 2.39996323;
const mat2 GOLDEN_TURN =
    mat2(cos(GOLDEN_ANGLE), sin(GOLDEN_ANGLE), -sin(GOLDEN_ANGLE), cos(GOLDEN_ANGLE));

void main() {
  vec3 n = faceDirection(screen);
  vec3 x = normalize(cross(abs(n.y) < 0.999 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0), n));
  vec3 y = cross(n, x);

  float alpha2 = roughness * roughness * roughness * roughness;
  float side = float(textureSize(sky, 0).x);
  float texelSolidAngle = 4.0 * PI / (6.0 * side * side);
  // Only this much of the distribution reflects above the horizon, so no sample goes beyond it.
  float share = 1.0 / (1.0 + alpha2) / float(samples);

  vec4 sum = vec4(0.0);
  vec2 around = vec2(1.0, 0.0);
  for (int i = 0; i < samples; i++) {
    float u = (float(i) + 0.5) * share;
    float cosHalf2 = (1.0 - u) / (1.0 + (alpha2 - 1.0) * u);
    float cosLight = 2.0 * cosHalf2 - 1.0;
    vec3 light = cosLight * n + sqrt(1.0 - cosLight * cosLight) * (around.x * x + around.y * y);

    float d = cosHalf2 * (alpha2 - 1.0) + 1.0;
    float density = alpha2 / (4.0 * PI * d * d);
    float level = overlap + 0.5 * log2(share / (density * texelSolidAngle));
    sum += cosLight * vec4(textureLod(sky, light, level).rgb, 1.0);
    around = GOLDEN_TURN * around;
  }
  color = sum / sum.a;
}
