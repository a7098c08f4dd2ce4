// What the skies share. Each of them defines two functions, both of linear light:
//   vec3 radiance(vec3 direction)               what lights the scene, without the sun's disc
//   vec3 backdrop(vec2 screen, vec3 direction)  what the camera sees

uniform vec3 sunDirection;
// In eight-bit steps. Only the backdrop is dithered, so a material's flat colour stays flat.
uniform float dither;
// How many of the target's pixels lie along the side of one of the picture's.
uniform float density;

const float PI = 3.14159265;

// Interleaved gradient noise (Jimenez 2014), from 0 to 1.
float pixelNoise(vec2 pixel) {
  return fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}

// The light that the tone curve shows as this sRGB colour, given from 0 to 255. It holds above
// the straight foot of the sRGB curve, and below the tone curve's shoulder.
vec3 shownAs(vec3 srgb) {
  srgb += dither * (pixelNoise(floor(gl_FragCoord.xy / density) + 0.5) - 0.5);
  vec3 shown = pow((srgb / 255.0 + 0.055) / 1.055, vec3(2.4));
  float least = min(shown.r, min(shown.g, shown.b));
  return shown + (least < 0.04 ? 0.4 * sqrt(least) - least : 0.04);
}

// From 0 to 1. Integer arithmetic, so that every driver draws the same clouds.
float latticeValue(ivec2 corner) {
  uint hash = uint(corner.x) * 0x9E3779B1u + uint(corner.y) * 0x85EBCA77u;
  hash = (hash ^ (hash >> 15)) * 0x2C1B3C6Du;
  return float((hash ^ (hash >> 13)) & 0xFFFFu) / 65535.0;
}

// Four octaves of value noise, from 0 to 1.
float billow(vec2 p) {
  float sum = 0.0;
  for (int octave = 0; octave < 4; octave++) {
    ivec2 cell = ivec2(floor(p));
    vec2 t = smoothstep(0.0, 1.0, fract(p));
    float near = mix(latticeValue(cell), latticeValue(cell + ivec2(1, 0)), t.x);
    float far = mix(latticeValue(cell + ivec2(0, 1)), latticeValue(cell + ivec2(1, 1)), t.x);
    sum += mix(near, far, t.y) * float(8 >> octave) / 15.0;
    p = mat2(1.7, 1.3, -1.3, 1.7) * p;
  }
  return sum;
}
