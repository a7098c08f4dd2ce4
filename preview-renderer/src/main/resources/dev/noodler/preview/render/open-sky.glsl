
// A clear sky over ground that reaches to the horizon. It warms as the sun sinks.

// What the ground sends back up, under the scene's own sun.
uniform vec3 groundLight;
// How much dust the air holds, from 0 to 1.
uniform float dust;

vec3 clearSky(vec3 direction) {
  float up = max(direction.y, 0.0);
  float low = 1.0 - smoothstep(0.05, 0.5, sunDirection.y);
  float sunward = 0.5 + 0.5 * dot(direction, sunDirection);
  sunward *= sunward;
  vec3 warm = mix(vec3(0.74, 0.58, 0.48), vec3(1.1, 0.74, 0.42), sunward);
  vec3 haze = mix(vec3(0.66, 0.76, 0.88), warm, min(dust + low * low, 1.0));
  vec3 zenith = mix(vec3(0.17, 0.31, 0.62), vec3(0.15, 0.24, 0.46), low);
  float thick = 1.0 / (1.0 + 7.0 * up + 30.0 * up * up);
  sunward *= sunward;
  sunward *= sunward;
  return mix(zenith, haze, thick) + vec3(0.4, 0.3, 0.18) * sunward * sunward;
}

float twilight() {
  return mix(0.06, 1.0, smoothstep(-0.3, 0.12, sunDirection.y));
}

vec3 radiance(vec3 direction) {
  return mix(clearSky(direction), groundLight, smoothstep(0.0, 0.08, -direction.y)) * twilight();
}

vec3 backdrop(vec2 screen, vec3 direction) {
  float grain = dither * (pixelNoise(floor(gl_FragCoord.xy / density) + 0.5) - 0.5);
  return clearSky(direction) * twilight() * (1.0 + 0.01 * grain);
}
