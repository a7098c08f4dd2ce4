// How much sunlight is left behind each of eight slices of smoke. They lie side by side, the nearest
// the sun first. The target's left half takes the first four, and its right half the rest.

uniform sampler2D slices;

out vec4 color;

void main() {
  int side = textureSize(slices, 0).y;
  ivec2 texel = ivec2(gl_FragCoord.xy) % side;
  float left[8];
  float clear = 1.0;
  for (int slice = 0; slice < 8; slice++) {
    clear *= clamp(texelFetch(slices, texel + ivec2(slice * side, 0), 0).r, 1e-3, 1.0);
    left[slice] = clear;
  }
  color = gl_FragCoord.x < float(side)
      ? vec4(left[0], left[1], left[2], left[3])
      : vec4(left[4], left[5], left[6], left[7]);
  // Smoke scatters onwards some of what it stops.
  color = pow(color, vec4(0.6));
}
