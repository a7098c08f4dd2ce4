
// The backdrop stands just past the floor's far edge, so that fog leaves no seam between them.
vec3 farAway(vec3 direction) {
  const float BEHIND = 10.0;
  return throughFog(backdrop(screen, direction), direction, length(nd_cameraPosition) + BEHIND);
}
