
// An equirectangular image, with its middle towards -z.

uniform sampler2D panorama;
// Radians about +y.
uniform float turn;

vec3 radiance(vec3 direction) {
  float around = atan(direction.x, -direction.z) + turn;
  float up = atan(direction.y, length(direction.xz));
  return textureLod(panorama, 0.5 + vec2(0.5 * around, up) / PI, 0.0).rgb;
}

vec3 backdrop(vec2 screen, vec3 direction) {
  return radiance(direction);
}
