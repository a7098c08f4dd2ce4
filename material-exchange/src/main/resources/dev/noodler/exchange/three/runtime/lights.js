// GLSL that gives three's lights to a shader that knows one sun, four lamps and an environment.
// three's colours are irradiance, and Noodler's are what white sends back, which is 1 / pi of that.

/** For both stages. It needs nd_viewToWorld, and nd_gather must have run before nd_main. */
export const declarations = /* glsl */ `
#include <lights_pars_begin>

#define ND_SUNS (NUM_SUN_LIGHTS + NUM_DIR_LIGHTS)
#define ND_LOCAL_LIGHTS (NUM_POINT_LIGHTS + NUM_SPOT_LIGHTS)
#define ND_LIGHTS (ND_LOCAL_LIGHTS + ND_SUNS)
#if ND_SUNS > 0
  #define ND_LAMPS (ND_LIGHTS - 1)
#else
  #define ND_LAMPS ND_LIGHTS
#endif

// What arrives from each light, in view space: point lights, spots, suns, and directional lights.
IncidentLight nd_incident[ND_LIGHTS + 1];
int nd_gathered = 0;

vec3 nd_sunDirection = vec3(0.0, 1.0, 0.0);
vec3 nd_sunColor = vec3(0.0);
const int nd_pointLightCount = min(ND_LAMPS, 4);
mat4 nd_pointLightPositions = mat4(0.0);
mat4 nd_pointLightColors = mat4(0.0);
vec2 nd_shadowTexel = vec2(0.0);
mat4 nd_worldToShadow = mat4(0.0);

// three has filtered the sun's shadow already, but the shader filters a map itself. So its map is a
// straight edge, and the pixel is put where that edge's penumbra is as light as three says. These
// roots invert the sum of a quadratic B-spline's weights.
void nd_placeInPenumbra(float lit) {
  float across = lit < 0.5 ? sqrt(2.0 * lit) : 2.0 - sqrt(2.0 - 2.0 * lit);
  nd_shadowTexel = vec2(lit < 1.0 ? 0.125 : 0.0, 0.0);
  nd_worldToShadow[3] = vec4((3.0 + across) * 0.125, 0.5, 0.5, 1.0);
}

vec4 nd_shadowMap_textureLod(vec2 at, float level) {
  return vec4(step(0.5, at.x));
}

// The shader divides a lamp's colour by the square of its distance, which three has done its own way.
void nd_setLamp(int slot, int light, vec3 inView) {
  vec3 center = inView + 1e3 * nd_incident[light].direction;
  #if NUM_POINT_LIGHTS > 0
    if (light < NUM_POINT_LIGHTS) center = pointLights[light].position;
  #endif
  #if NUM_SPOT_LIGHTS > 0
    if (light >= NUM_POINT_LIGHTS && light < ND_LOCAL_LIGHTS) {
      center = spotLights[clamp(light - NUM_POINT_LIGHTS, 0, NUM_SPOT_LIGHTS - 1)].position;
    }
  #endif
  float squared = max(dot(center - inView, center - inView), 1e-4);
  nd_pointLightPositions[slot] = vec4((nd_viewToWorld * vec4(center, 1.0)).xyz, 1e9);
  nd_pointLightColors[slot].rgb = nd_incident[light].color * (squared * RECIPROCAL_PI);
  nd_incident[light].color = vec3(0.0);
}

// A light that is taken as the sun or a lamp is put out in nd_incident. The rest join the irradiance.
void nd_chooseLights(vec3 inView) {
  #if ND_SUNS > 0
    #if NUM_SUN_LIGHTS > 0
      vec3 unshadowed = sunLights[0].color;
    #else
      vec3 unshadowed = directionalLights[0].color;
    #endif
    IncidentLight sun = nd_incident[ND_LOCAL_LIGHTS];
    nd_sunDirection = normalize(mat3(nd_viewToWorld) * sun.direction);
    nd_sunColor = unshadowed * RECIPROCAL_PI;
    nd_placeInPenumbra(max3(unshadowed) > 0.0 ? saturate(max3(sun.color) / max3(unshadowed)) : 1.0);
    nd_incident[ND_LOCAL_LIGHTS].color = vec3(0.0);
  #endif
  for (int slot = 0; slot < nd_pointLightCount; slot++) {
    #if ND_LAMPS <= 4
      int chosen = slot < ND_LOCAL_LIGHTS ? slot : slot + 1;
    #else
      int chosen = 0;
      for (int i = 1; i < ND_LIGHTS; i++) {
        if (max3(nd_incident[i].color) > max3(nd_incident[chosen].color)) chosen = i;
      }
    #endif
    nd_setLamp(slot, chosen, inView);
  }
}

#ifdef USE_ENVMAP
  uniform samplerCube envMap;
  uniform mat3 envMapRotation;
  uniform float envMapIntensity;
  uniform float nd_lastEnvironmentLevel;
#endif

// With two levels, a level is a roughness.
const float nd_environmentLevels = 2.0;

vec4 nd_environment_textureLod(vec3 direction, float level) {
  vec3 inView = normalize(direction * mat3(nd_viewToWorld));
  vec3 light = ambientLightColor;
  #ifdef USE_LIGHT_PROBES
    light += getLightProbeIrradiance(lightProbe, inView);
  #endif
  #if NUM_HEMI_LIGHTS > 0
    for (int i = 0; i < NUM_HEMI_LIGHTS; i++) {
      light += getHemisphereLightIrradiance(hemisphereLights[i], inView);
    }
  #endif
  light *= RECIPROCAL_PI;
  #ifdef USE_ENVMAP
    // three spaces the levels of its filtered environment by this curve.
    float roughness = saturate(level);
    float mip = nd_lastEnvironmentLevel * roughness * (2.0 - roughness);
    light += envMapIntensity * textureLod(envMap, envMapRotation * direction, mip).rgb;
  #endif
  return vec4(light, 1.0);
}

vec4 nd_irradiance_textureLod(vec3 direction, float level) {
  vec4 light = nd_environment_textureLod(direction, 1.0);
  #if ND_LAMPS > 4
    vec3 inView = normalize(direction * mat3(nd_viewToWorld));
    for (int i = 0; i < ND_LIGHTS; i++) {
      light.rgb += BRDF_Lambert(nd_incident[i].color) * saturate(dot(inView, nd_incident[i].direction));
    }
  #endif
  return light;
}
`;

/** A vertex sees the lights from where it rests, and with no shadows. */
export const gatherAtVertex = /* glsl */ `
void nd_gather(vec3 inView) {
  #if NUM_POINT_LIGHTS > 0
    for (int i = 0; i < NUM_POINT_LIGHTS; i++) getPointLightInfo(pointLights[i], inView, nd_incident[i]);
  #endif
  #if NUM_SPOT_LIGHTS > 0
    for (int i = 0; i < NUM_SPOT_LIGHTS; i++) {
      getSpotLightInfo(spotLights[i], inView, nd_incident[NUM_POINT_LIGHTS + i]);
    }
  #endif
  #if NUM_SUN_LIGHTS > 0
    for (int i = 0; i < NUM_SUN_LIGHTS; i++) getSunLightInfo(sunLights[i], nd_incident[ND_LOCAL_LIGHTS + i]);
  #endif
  #if NUM_DIR_LIGHTS > 0
    for (int i = 0; i < NUM_DIR_LIGHTS; i++) {
      getDirectionalLightInfo(directionalLights[i], nd_incident[ND_LOCAL_LIGHTS + NUM_SUN_LIGHTS + i]);
    }
  #endif
  nd_chooseLights(inView);
}
`;

/** three's own loop works out cones, cookies and shadows, and hands each light to RE_Direct. */
export const gatherAtPixel = /* glsl */ `
#include <shadowmap_pars_fragment>

#define RE_Direct(light, at, facing, toEye, coat, surface, sum) nd_incident[nd_gathered++] = light

void nd_gather(vec3 inView) {
  vec3 vViewPosition = -inView;
  vec3 normal = vec3(0.0);
  #include <lights_fragment_begin>
  nd_chooseLights(inView);
}
`;
