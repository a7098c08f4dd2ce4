#version 330 core
// Bloom from the mip levels, a vignette, tone mapping and gamma.

uniform sampler2D source;
in vec2 uv;
out vec4 color;

vec3 blurred(float level) {
  vec2 texel = exp2(level) / vec2(textureSize(source, 0));
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 6; i++) {
    float turn = 1.0472 * float(i) + level;
    // Capped, or the sun on the water would swallow the piers.
    sum += min(textureLod(source, uv + texel * vec2(cos(turn), sin(turn)), level).rgb, 4.0);
  }
  return sum / 6.0;
}

void main() {
  float finest = log2(float(textureSize(source, 0).y)) - 7.5;
  vec3 bloom = (blurred(finest) + blurred(finest + 1.5) + blurred(finest + 3.0)) / 3.0;
  vec3 light = max(mix(textureLod(source, uv, 0.0).rgb, bloom, 0.12), 0.0);
  light *= 1.0 - 0.9 * dot(uv - 0.5, uv - 0.5);
  // Narkowicz's fit of the ACES curve.
  vec3 shown = light * (2.51 * light + 0.03) / (light * (2.43 * light + 0.59) + 0.14);
  color = vec4(pow(clamp(shown, 0.0, 1.0), vec3(1.0 / 2.2)), 1.0);
}
