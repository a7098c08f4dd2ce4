
// Lights the land's surfaces, and fades them into the sky.

uniform sampler2D albedos;
uniform sampler2D normals;
uniform sampler2D depths;

// In world space.
uniform vec3 origin;
// In metres from there, where the haze has hidden all.
uniform float horizon;
// The strength of the sheen towards the sun, and of the crystals that flash.
uniform vec2 shine;

out vec4 color;

// A few crystals face just the right way. Each is a cell of the ground.
float glitter(vec3 at, vec3 halfway, float depth) {
  vec2 cell = at.xz / 0.009;
  float chance = latticeValue(ivec2(floor(cell)));
  float aim = abs(fract(61.0 * latticeValue(ivec2(floor(cell.yx))) + 3.0 * halfway.x) - 0.5);
  float spot = max(1.0 - 2.0 * length(fract(cell) - 0.5), 0.0);
  return step(0.965, chance) * max(1.0 - 6.0 * aim, 0.0) * spot * smoothstep(16.0, 4.0, depth);
}

void main() {
  vec3 ray = viewRay();
  vec3 direction = normalize(ray);
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 albedo = texelFetch(albedos, pixel, 0);
  vec4 normal = texelFetch(normals, pixel, 0);
  float depth = texelFetch(depths, pixel, 0).r;
  normal.xyz *= inversesqrt(max(dot(normal.xyz, normal.xyz), 1e-8));
  vec3 position = nd_cameraPosition + depth * ray;
  vec3 at = position - origin;

  float facing = max(dot(normal.xyz, sunDirection), 0.0);
  vec3 sun = nd_sunColor * facing * albedo.a * meshShadow(position) * smokeShadow(position);
  float open = mix(contact(vec3(at.x, 0.0, at.z)), 1.0, smoothstep(0.1, 0.8, at.y));
  // The sunlit ground nearby warms the shade.
  vec3 bounce = 0.22 * albedo.rgb * albedo.rgb * nd_sunColor * max(sunDirection.y, 0.0);
  vec3 sky = (0.85 * textureLod(nd_irradiance, normal.xyz, 0.0).rgb + bounce) * normal.w;
  vec3 light = sun + (sky + lamps(position, normal.xyz)) * open;

  vec3 halfway = normalize(sunDirection - direction);
  float sheen = max(dot(normal.xyz, halfway), 0.0);
  sheen *= sheen;
  sheen *= sheen;
  float gleam = shine.x * sheen * sheen;
#ifdef GLITTER
  gleam += shine.y * glitter(at, halfway, depth);
#endif
  vec3 seen = mix(albedo.rgb * albedo.rgb, vec3(1.0), 0.04) * light + gleam * sun;

  float far = dot(at.xz, at.xz) / (horizon * horizon);
  float haze = depth < NOTHING ? min(far * (0.6 + 0.4 * far * far), 1.0) : 1.0;
  seen = throughFog(seen, direction, depth * length(ray));
  // Half floats hold no more.
  color = vec4(mix(min(seen, 65504.0), farAway(direction), haze), 0.0);
}
