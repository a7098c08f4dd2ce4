
// Radiance 1 all round.

vec3 radiance(vec3 direction) {
  return vec3(1.0);
}

vec3 backdrop(vec2 screen, vec3 direction) {
  return vec3(1.0);
}
