
// A dark blue sky with thin cloud around the moon, and the glow of a town along the horizon.

vec3 radiance(vec3 direction) {
  float up = max(direction.y, 0.0);
  float toMoon = max(dot(direction, sunDirection), 0.0);
  vec3 sky = mix(vec3(0.016, 0.026, 0.065), vec3(0.05, 0.062, 0.11), exp(-4.0 * up));
  float pattern = billow(2.4 * direction.xz / (abs(direction.y) + 0.2) + 3.0);
  vec3 moonlight = vec3(0.5, 0.65, 1.0) * (0.04 + 0.12 * pow(toMoon, 8.0));
  sky += moonlight * smoothstep(0.4, 0.8, pattern) + 6.0 * moonlight * pow(toMoon, 300.0);

  float skyline = 0.11 * billow(4.0 * direction.xz) - 0.03;
  float town = smoothstep(0.45, 0.8, billow(2.0 * direction.xz + 5.0));
  sky += vec3(0.3, 0.15, 0.05) * town * exp(-14.0 * up);
  // The lamps warm the ground below.
  vec3 ground = mix(vec3(0.012, 0.014, 0.022), vec3(0.06, 0.045, 0.035), direction.y * direction.y);
  return mix(sky, ground, smoothstep(0.0, 0.015, skyline - direction.y));
}

vec3 backdrop(vec2 screen, vec3 direction) {
  float up = max(direction.y, 0.0);
  vec3 sky = mix(vec3(11.0, 14.0, 30.0), vec3(28.0, 37.0, 66.0), 1.0 / (1.0 + 6.0 * up));
  return shownAs(mix(vec3(11.0, 12.0, 19.0), sky, smoothstep(-0.25, 0.04, direction.y)));
}
