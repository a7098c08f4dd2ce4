
// The mean, over a block of the target's pixels, of the light that is bright enough to glow.

// In the target's pixels.
uniform vec2 block;

out vec4 color;

const float THRESHOLD = 1.5;
// The excess never passes this, so that one glint does not flare across the picture.
const float MOST = 16.0;

vec3 excess(vec3 light) {
  float peak = max(max(light.r, max(light.g, light.b)), THRESHOLD);
  float over = peak - THRESHOLD;
  // It starts with no slope, so the glow of a slowly brightening thing does not switch on.
  over *= over / (over + 0.5);
  return light / peak * (over * MOST / (over + MOST));
}

void main() {
  ivec2 from = ivec2((gl_FragCoord.xy - 0.5) * block + 0.5);
  ivec2 to = min(ivec2((gl_FragCoord.xy + 0.5) * block + 0.5), targetSize());
  vec3 sum = vec3(0.0);
  for (int y = from.y; y < to.y; y++) {
    for (int x = from.x; x < to.x; x++) {
      sum += excess(targetPixel(ivec2(x, y)));
    }
  }
  color = vec4(sum / float((to.x - from.x) * (to.y - from.y)), 1.0);
}
