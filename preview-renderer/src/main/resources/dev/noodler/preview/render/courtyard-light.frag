
// Lights the courtyard's surfaces as matt ones, by the same uniforms as a material.

uniform sampler2D albedos;
uniform sampler2D normals;
uniform sampler2D depths;

uniform samplerCube nd_irradiance;
uniform vec3 nd_sunColor;
uniform int nd_pointLightCount;
uniform mat4 nd_pointLightPositions;
uniform mat4 nd_pointLightColors;

uniform sampler2D nd_shadowMap;
uniform mat4 nd_worldToShadow;
uniform vec2 nd_shadowTexel;
// The tangent of half the angle that the sun covers.
uniform float sunSize;

uniform sampler2D contactMap;
// In metres, half the map's side.
uniform float contactExtent;
uniform float contactStrength;

out vec4 color;

// A shadow that softens with the distance to what casts it (Fernando 2005). The courtyard is not
// in the map, so it needs no bias.
float meshShadow(vec3 position) {
#ifdef SHADOW
  const int SEARCHES = 6;
  const int TAPS = 10;
  const mat2 GOLDEN_TURN = mat2(-0.7373689, 0.6754903, -0.6754903, -0.7373689);
  vec3 inMap = (nd_worldToShadow * vec4(position, 1.0)).xyz;
  // How far the penumbra spreads in UV for each unit of depth.
  mat3 rows = transpose(mat3(nd_worldToShadow));
  float spread = sunSize * length(rows[0]) / length(rows[2]);
  float least = 1.2 * nd_shadowTexel.x;
  float most = least + 2.0 * sunSize * length(rows[0]);
  float own = min(inMap.z, 0.9999);
  float angle = 2.0 * PI * pixelNoise(gl_FragCoord.xy);
  vec2 around = vec2(cos(angle), sin(angle));

  vec2 blockers = vec2(0.0);
  for (int i = 0; i < SEARCHES; i++) {
    vec2 uv = inMap.xy + most * sqrt(float(i) / float(SEARCHES - 1)) * around;
    float depth = textureLod(nd_shadowMap, uv, 0.0).r;
    blockers += depth < own ? vec2(inMap.z - depth, 1.0) : vec2(0.0);
    around = GOLDEN_TURN * around;
  }
  float radius = clamp(spread * blockers.x / max(blockers.y, 1.0), least, most);
  float hidden = 0.0;
  for (int i = 0; i < TAPS; i++) {
    vec2 uv = inMap.xy + radius * sqrt((float(i) + 0.5) / float(TAPS)) * around;
    hidden += float(textureLod(nd_shadowMap, uv, 0.0).r < own);
    around = GOLDEN_TURN * around;
  }
  return any(greaterThan(abs(inMap.xy - 0.5), vec2(0.5))) ? 1.0 : 1.0 - hidden / float(TAPS);
#else
  return 1.0;
#endif
}

// The shadows of the pool's rim and of its ball.
float poolShadow(vec3 at) {
#ifdef POOL
  float toDeck = max(-at.y, 0.0) / max(sunDirection.y, 1e-3);
  vec2 clear = poolRim() - abs(at.xz + toDeck * sunDirection.xz);
  float blur = sunSize * toDeck + 0.004;
  float rim = at.y < -1e-3 ? smoothstep(-blur, blur, min(clear.x, clear.y)) : 1.0;
  vec3 toBall = poolBall().xyz - at;
  float ahead = dot(toBall, sunDirection);
  float past = length(toBall - ahead * sunDirection) - poolBall().w;
  blur = sunSize * abs(ahead) + 0.004;
  return rim * (ahead > 0.0 ? smoothstep(-blur, blur, past) : 1.0);
#else
  return 1.0;
#endif
}

// A soft spot under the pawn, which shows where it stands.
float pawnShade(vec3 position) {
#ifdef MARKER
  float gap = distance(position, nd_playerPosition + vec3(0.0, PAWN_RADIUS, 0.0)) / PAWN_RADIUS;
  return 1.0 - 0.85 / max(gap * gap, 1.0);
#else
  return 1.0;
#endif
}

// How much of the sky the mesh leaves to the floor.
float contact(vec3 at) {
#ifdef CONTACT
  vec3 near = textureLod(contactMap, 0.5 + 0.5 * at.xz / contactExtent, 0.0).rgb;
  vec3 open = 1.0 - contactStrength * vec3(0.75, 0.7, 0.75) * near;
  return at.y < 1e-2 ? open.r * open.g * open.b : 1.0;
#else
  return 1.0;
#endif
}

// The sunlight that the floor sends to the wall, and the wall to the floor.
vec3 bounce(vec3 normal) {
  const vec3 STONE_COLOR = vec3(0.46, 0.39, 0.29);
  float ontoWall = 0.6 * max(sunDirection.y, 0.0) + 0.08;
  return STONE_COLOR * nd_sunColor * mix(ontoWall, 0.16, normal.y * normal.y);
}

vec3 lamps(vec3 position, vec3 normal) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < nd_pointLightCount; i++) {
    vec3 toLamp = nd_pointLightPositions[i].xyz - position;
    float square = max(dot(toLamp, toLamp), 1e-4);
    float reached = square / (nd_pointLightPositions[i].w * nd_pointLightPositions[i].w);
    float window = clamp(1.0 - reached * reached, 0.0, 1.0);
    float facing = max(dot(normal, toLamp), 0.0) * inversesqrt(square);
    sum += nd_pointLightColors[i].rgb * (window * window * facing / square);
  }
  return sum;
}

void main() {
  vec3 ray = viewRay();
  vec3 direction = normalize(ray);
  color = vec4(farAway(direction), 0.0);
#if defined(FLOOR) || defined(MARKER)
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 albedo = texelFetch(albedos, pixel, 0);
  vec4 normal = texelFetch(normals, pixel, 0);
  float depth = texelFetch(depths, pixel, 0).r;
  vec3 position = nd_cameraPosition + depth * ray;
  vec3 at = position - origin;

  float sunlit = meshShadow(position) * poolShadow(at);
  float open = contact(at);
  vec3 sky = textureLod(nd_irradiance, normal.xyz, 0.0).rgb + bounce(normal.xyz);
  sky *= min(normal.w, 1.0);
  vec3 sun = nd_sunColor * max(dot(normal.xyz, sunDirection), 0.0) * sunlit;
  float aimed = 1.0;
#ifdef STUDIO
  // The soft box around the sun is part of the sky, and casts much the same shadow.
  sky *= mix(0.65, 1.0, sunlit);
  // The lamps are aimed at the mesh, and leave the rest of the room dim.
  aimed = mix(0.4, 1.0, exp(-0.1 * dot(at, at)));
#endif
  // Taking the sky's share from all channels alike keeps a low sun from staining the spot yellow.
  float skyShare = dot(sky, vec3(1.0)) / max(dot(sky + sun, vec3(1.0)), 1e-6);
  vec3 light = aimed * (sky + sun) * mix(1.0, open, skyShare) + lamps(position, normal.xyz) * open;
  light = normal.w > 1.0 ? light + (normal.w - 1.0) : light * pawnShade(position);
  // A dielectric reflects this much on top of its colour, and the tone curve expects it to.
  vec3 reflectance = mix(albedo.rgb * albedo.rgb, vec3(1.0), 0.04);
  vec3 seen = throughFog(reflectance * light, direction, depth * length(ray));
  // Half floats hold no more.
  color.rgb = min(mix(color.rgb, seen, albedo.a), 65504.0);
#endif
}
