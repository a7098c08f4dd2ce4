
// Mip fog, as materials apply it.

uniform samplerCube nd_environment;
uniform float nd_environmentLevels;
uniform float nd_fogDensity;
uniform float nd_fogFalloff;
uniform vec2 nd_fogRange;

vec3 throughFog(vec3 light, vec3 direction, float metres) {
#ifdef FOG
  // The mean along the ray of a density that falls exponentially with height.
  float start = clamp(nd_fogFalloff * nd_cameraPosition.y, -30.0, 30.0);
  float climb = clamp(nd_fogFalloff * direction.y * metres, -30.0, 30.0);
  float mean = exp(-start) * (abs(climb) < 1e-3 ? 1.0 : (1.0 - exp(-climb)) / climb);
  float far = clamp((metres - nd_fogRange.x) / (nd_fogRange.y - nd_fogRange.x), 0.0, 1.0);
  vec3 fog = textureLod(nd_environment, direction, (1.0 - far) * (nd_environmentLevels - 1.0)).rgb;
  return mix(fog, light, exp(-nd_fogDensity * mean * metres));
#else
  return light;
#endif
}
