
// Snow that the wind has combed, with a crumbly crust.

Paint paint(vec3 normal) {
  // Drawn out along the wind.
  const mat2 COMB = mat2(0.33, -0.35, 0.12, 0.94);
  vec2 p = at.xz;
  float pixel = pixelSize();
  vec3 lumps = grain(p, 0.45, pixel);
  vec2 combed = COMB * p + 0.06 * lumps.x;
  float exposed = smoothstep(-0.5, 0.7, sloped(p / 2.1 + 3.0).x);
  vec2 streaks = sloped(combed / 0.22).yz * resolved(0.5, pixel)
      + 0.6 * sloped(combed / 0.07).yz * resolved(0.16, pixel);
  vec3 crumbs = grain(p, 0.011, pixel);
  vec2 slope = 0.03 * lumps.yz + (0.015 + 0.065 * exposed) * streaks * COMB
      + 0.014 * grain(p, 0.04, pixel).yz + 0.03 * crumbs.yz;

  vec3 albedo = vec3(0.83, 0.88, 0.88) * (1.0 + 0.015 * crumbs.x);
  return Paint(albedo, normalize(normal - vec3(slope.x, 0.0, slope.y)), 0.88);
}
