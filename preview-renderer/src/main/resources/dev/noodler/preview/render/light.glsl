
// The light that reaches the preview's own surfaces, by the same uniforms as a material's.

uniform samplerCube nd_irradiance;
uniform vec3 nd_sunColor;
uniform int nd_pointLightCount;
uniform mat4 nd_pointLightPositions;
uniform mat4 nd_pointLightColors;

// A shadow map of meshes alone, with no ground or smoke, and its texel in UV and in metres.
uniform sampler2D casterMap;
uniform vec2 casterTexel;
uniform mat4 worldToCasters;
// The tangent of half the angle that the sun covers.
uniform float sunSize;

uniform sampler2D contactMap;
// In metres, half the map's side.
uniform float contactExtent;
uniform float contactStrength;

// A shadow that softens with the distance to what casts it (Fernando 2005). The ground is not
// in the map, so it needs no bias.
float meshShadow(vec3 position) {
#ifdef SHADOW
  const int SEARCHES = 6;
  const int TAPS = 10;
  const mat2 GOLDEN_TURN = mat2(-0.7373689, 0.6754903, -0.6754903, -0.7373689);
  vec3 inMap = (worldToCasters * vec4(position, 1.0)).xyz;
  // How far the penumbra spreads in UV for each unit of depth.
  mat3 rows = transpose(mat3(worldToCasters));
  float spread = sunSize * length(rows[0]) / length(rows[2]);
  float least = 1.2 * casterTexel.x;
  float most = least + 2.0 * sunSize * length(rows[0]);
  float own = min(inMap.z, 0.9999);
  float angle = 2.0 * PI * pixelNoise(gl_FragCoord.xy);
  vec2 around = vec2(cos(angle), sin(angle));

  vec2 blockers = vec2(0.0);
  for (int i = 0; i < SEARCHES; i++) {
    vec2 uv = inMap.xy + most * sqrt(float(i) / float(SEARCHES - 1)) * around;
    float depth = textureLod(casterMap, uv, 0.0).r;
    blockers += depth < own ? vec2(inMap.z - depth, 1.0) : vec2(0.0);
    around = GOLDEN_TURN * around;
  }
  float radius = clamp(spread * blockers.x / max(blockers.y, 1.0), least, most);
  float hidden = 0.0;
  for (int i = 0; i < TAPS; i++) {
    vec2 uv = inMap.xy + radius * sqrt((float(i) + 0.5) / float(TAPS)) * around;
    hidden += float(textureLod(casterMap, uv, 0.0).r < own);
    around = GOLDEN_TURN * around;
  }
  return any(greaterThan(abs(inMap.xy - 0.5), vec2(0.5))) ? 1.0 : 1.0 - hidden / float(TAPS);
#else
  return 1.0;
#endif
}

// How much sunlight comes through the smoke.
float smokeShadow(vec3 position) {
#ifdef SMOKE
  vec3 inMap = (worldToCasters * vec4(position, 1.0)).xyz;
  float behind = smoothstep(0.0, 4.0 * slicing.y, inMap.z - slicing.x);
  return mix(1.0, behindSlices(inMap.xy, 1.0).w, behind);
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
