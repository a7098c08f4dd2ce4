
// A sky's radiance, averaged over each texel.

// How many samples lie along a texel's side, and that side in the units of screen.
uniform int taps;
uniform float texel;

out vec4 color;

void main() {
  vec3 sum = vec3(0.0);
  for (int y = 0; y < taps; y++) {
    for (int x = 0; x < taps; x++) {
      sum += radiance(faceDirection(screen + texel * ((vec2(x, y) + 0.5) / float(taps) - 0.5)));
    }
  }
  color = vec4(sum / float(taps * taps), 1.0);
}
