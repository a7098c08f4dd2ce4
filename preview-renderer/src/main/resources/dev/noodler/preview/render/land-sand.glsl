
// Sand, with ripples across the wind.

// The height from -1 to 1 and its gradient, for a wavelength. Noise bends the crests.
vec3 ripples(vec2 p, vec2 wind, float wavelength, float seed) {
  vec3 wide = sloped(p / 0.9 + seed);
  vec3 tight = sloped(mat2(0.8, 0.6, -0.6, 0.8) * p / 0.27 + seed);
  float phase = 2.0 * PI * (dot(p, wind) / wavelength + 0.9 * wide.x + 0.24 * tight.x);
  vec2 slope = wind + wavelength * (wide.yz + 0.9 * tight.yz * mat2(0.8, 0.6, -0.6, 0.8));
  // The second harmonic steepens the lee side.
  return vec3(sin(phase), slope * (cos(phase) - 0.35 * cos(2.0 * phase)));
}

Paint paint(vec3 normal) {
  const vec2 WIND = vec2(0.8, 0.6);
  const float WAVELENGTH = 0.125;
  vec2 p = at.xz;
  float pixel = pixelSize();
  float alongWind = length(vec2(dot(dFdx(p), WIND), dot(dFdy(p), WIND)));
  // Where one train of ripples gives way to the other, their crests fork.
  float second = smoothstep(-0.35, 0.35, sloped(p / 0.55 + 31.0).x);
  vec3 ripple = mix(
      ripples(p, WIND, WAVELENGTH, 0.0), ripples(p, vec2(0.86, 0.51), 0.9 * WAVELENGTH, 17.0), second);
  float patches = sloped(p / 2.3 + 5.0).x;
  // Sand that slides down a slip face is smooth.
  float slip = smoothstep(0.2, 0.42, dot(normal.xz, WIND));
  ripple *= (0.8 + 0.25 * patches) * (1.0 - slip) * resolved(WAVELENGTH, alongWind);
  vec3 swell = ripples(p / 6.0, WIND, WAVELENGTH, 9.0) * resolved(6.0 * WAVELENGTH, alongWind);
  vec3 fine = grain(p, 0.006, pixel);
  vec2 slope = 0.11 * ripple.yz + 0.022 * (1.0 - slip) * swell.yz + 0.025 * fine.yz;

  vec3 albedo = mix(vec3(0.6, 0.385, 0.2), vec3(0.66, 0.46, 0.27), 0.5 + 0.35 * patches);
  albedo *= 1.0 + 0.035 * ripple.x + 0.06 * fine.x + 0.025 * grain(p, 0.02, pixel).x;
  return Paint(albedo, normalize(normal - vec3(slope.x, 0.0, slope.y)), 0.96 + 0.04 * ripple.x);
}
