
// Paints and lights the walker's figure, or with CRATE a box of planks.

uniform vec3 tint;

out vec4 color;

Paint paint(vec3 normal) {
#ifdef CRATE
  const float BATTEN = 0.065;
  float pixel = pixelSize();
  vec3 size = most - least.xyz;
  vec3 inBox = at - least.xyz;
  vec3 side = abs(normal);
  vec2 p = side.x > 0.5 ? inBox.zy : side.y > 0.5 ? inBox.xz : inBox.xy;
  vec2 face = side.x > 0.5 ? size.zy : side.y > 0.5 ? size.xz : size.xy;
  vec2 fromEdge = min(p, face - p);
  // In metres, how far inside the frame and clear of its brace.
  float panel = min(min(fromEdge.x, fromEdge.y) - BATTEN, 0.707 * abs(p.x - p.y) - 0.5 * BATTEN);
  float plank = panel > 0.0 ? floor(p.y / 0.1) : fromEdge.y < BATTEN ? 11.0 : 12.0;
  vec2 along = plank == 12.0 ? p.yx : p;
  float fibre = sloped(along * vec2(5.0, 110.0) + 9.0 * plank).x * resolved(0.02, pixel);
  float seam = smoothstep(0.003 + pixel, 0.0, abs(p.y - 0.1 * round(p.y / 0.1)));
  vec3 albedo = tint * (0.85 + 0.3 * latticeValue(ivec2(plank, 1)) + 0.12 * fibre);
  float sunk = (0.8 - 0.45 * exp(-90.0 * abs(panel))) * (1.0 - 0.6 * seam);
  albedo *= mix(1.0, sunk, clamp(0.5 + panel / pixel, 0.0, 1.0));
  return Paint(albedo, normal, mix(0.6, 1.0, inBox.y / size.y));
#else
  return Paint(tint, normal, 1.0);
#endif
}

void main() {
  vec3 normal = normalize(worldNormal);
  Paint found = paint(normal);
  vec3 ray = worldPosition - nd_cameraPosition;
  vec3 direction = normalize(ray);
  // The figure is in the shadow map, and must stand clear of its own depth there.
  float sunlit = meshShadow(worldPosition + (0.01 + 2.5 * casterTexel.y) * normal)
      * landShadow(worldPosition, normal) * smokeShadow(worldPosition);
  vec3 sun = nd_sunColor * max(dot(normal, sunDirection), 0.0) * sunlit;
  vec3 sky = textureLod(nd_irradiance, normal, 0.0).rgb * found.openness;
  float gleam = 0.12 * pow(max(dot(normal, normalize(sunDirection - direction)), 0.0), 30.0);
  vec3 seen = mix(found.albedo, vec3(1.0), 0.04) * (sun + sky + lamps(worldPosition, normal));
  color = vec4(min(throughFog(seen + gleam * sun, direction, length(ray)), 65504.0), 0.0);
}
