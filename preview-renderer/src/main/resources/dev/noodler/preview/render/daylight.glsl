
// Open country under a clear sky, which turns from afternoon to dusk as the sun sinks.

// From 0 while the sun is high to 1 when it is low.
float dusk() {
  return 1.0 - smoothstep(0.16, 0.56, sunDirection.y);
}

// From 1 while the sun is up to nearly 0 when it is well below the horizon.
float twilight() {
  return mix(0.06, 1.0, smoothstep(-0.3, 0.12, sunDirection.y));
}

// From 0 opposite the sun to 1 under it.
float sunward(vec3 direction) {
  float facing = 0.5 + 0.5 * dot(direction.xz, sunDirection.xz);
  return facing * facing;
}

vec3 radiance(vec3 direction) {
  float up = max(direction.y, 0.0);
  float toSun = max(dot(direction, sunDirection), 0.0);
  float low = dusk();
  vec3 afterglow = mix(vec3(0.52, 0.3, 0.33), vec3(1.5, 0.62, 0.2), sunward(direction));
  vec3 haze = mix(vec3(0.68, 0.74, 0.8), afterglow, low);
  vec3 sky = mix(mix(vec3(0.11, 0.24, 0.58), vec3(0.1, 0.16, 0.36), low), haze, exp(-4.5 * up));

  float hills = 0.11 * billow(4.0 * direction.xz) - 0.03;
  float below = max(hills - direction.y, 0.0);
  // One pattern, laid on a plane overhead for the clouds and on one underfoot for the fields.
  float pattern = billow(2.4 * direction.xz / (abs(direction.y) + 0.2) + 7.0);

  float cloud = smoothstep(0.5, 0.8, pattern) * smoothstep(0.02, 0.25, up);
  sky = mix(sky, mix(vec3(1.05, 1.02, 0.98), 0.6 * afterglow + 0.1, low), cloud);
  vec3 glare = mix(vec3(1.0, 0.86, 0.64), vec3(1.7, 0.85, 0.3), low);
  sky += glare * (0.25 * pow(toSun, 8.0) + 1.5 * pow(toSun, 160.0));

  vec3 fields = mix(vec3(0.125, 0.125, 0.08), vec3(0.22, 0.19, 0.135), pattern);
  vec3 ground = mix(fields, vec3(0.22, 0.27, 0.3), exp(-9.0 * below));
  ground *= mix(vec3(1.0), vec3(0.8, 0.55, 0.52), low);
  return mix(sky, ground, smoothstep(0.0, 0.015, below)) * twilight();
}

// The same sky and ground, far out of focus.
vec3 backdrop(vec2 screen, vec3 direction) {
  float low = dusk();
  vec3 afterglow = mix(vec3(206.0, 142.0, 128.0), vec3(240.0, 178.0, 104.0), sunward(direction));
  vec3 zenith = mix(vec3(84.0, 130.0, 196.0), vec3(44.0, 72.0, 140.0), low);
  vec3 haze = mix(vec3(200.0, 213.0, 226.0), afterglow, low);
  vec3 sky = mix(zenith, haze, 1.0 / (1.0 + 5.0 * max(direction.y, 0.0)));
  vec3 near = mix(vec3(96.0, 88.0, 72.0), vec3(52.0, 42.0, 46.0), low);
  vec3 far = mix(vec3(140.0, 146.0, 142.0), vec3(122.0, 90.0, 96.0), low);
#ifdef FLOOR
  // The floor is all the ground that there is, and it fades into the haze.
  far = haze;
  near = mix(near, haze, 0.45);
#endif
  vec3 ground = mix(near, far, 1.0 / (1.0 + 9.0 * max(-direction.y, 0.0)));
  return shownAs(mix(ground, sky, smoothstep(-0.06, 0.05, direction.y))) * twilight();
}
