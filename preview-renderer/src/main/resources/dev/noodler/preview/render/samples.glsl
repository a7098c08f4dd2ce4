// Reads the frame's target. DENSITY of its pixels lie along the side of each of the picture's.

// A factor.
uniform float exposure;

// NaN and negative channels become 0, and infinite ones finite.
vec3 exposed(vec3 light) {
  const float LARGEST_HALF = 65504.0;
  return min(exposure * mix(vec3(0.0), light, greaterThan(light, vec3(0.0))), LARGEST_HALF);
}

#ifdef MULTISAMPLED
uniform sampler2DMS scene;

const int SAMPLES = 4;

ivec2 targetSize() {
  return textureSize(scene);
}

vec3 pixelSample(ivec2 pixel, int i) {
  return exposed(texelFetch(scene, pixel, i).rgb);
}

vec3 targetPixel(ivec2 pixel) {
  return pixelSample(pixel, 0);
}
#else
uniform sampler2D scene;

const int SAMPLES = DENSITY * DENSITY;

ivec2 targetSize() {
  return textureSize(scene, 0);
}

vec3 targetPixel(ivec2 pixel) {
  return exposed(texelFetch(scene, pixel, 0).rgb);
}

vec3 pixelSample(ivec2 pixel, int i) {
  return targetPixel(DENSITY * pixel + ivec2(i % DENSITY, i / DENSITY));
}
#endif
