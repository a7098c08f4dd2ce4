// One of the preview's own meshes. Its halves below and above y = 0 are placed apart, which draws
// a ball out into a limb.

layout(location = 0) in vec3 a_position;
layout(location = 1) in vec3 a_normal;
layout(location = 8) in vec4 a_color1;
layout(location = 9) in vec4 a_color2;

uniform mat4 lower;
uniform mat4 upper;
uniform mat4 nd_worldToClip;

out vec3 worldPosition;
out vec3 worldNormal;
// In the mesh's own space.
out vec3 at;
// For a block, its extreme corners, and in the first one's w its kind.
flat out vec4 least;
flat out vec3 most;

void main() {
  mat4 placed = a_position.y < 0.0 ? lower : upper;
  mat3 axes = mat3(placed);
  // The axes are at right angles, so this is the inverse transpose.
  vec3 squares = vec3(dot(axes[0], axes[0]), dot(axes[1], axes[1]), dot(axes[2], axes[2]));
  worldNormal = normalize(axes * (a_normal / squares));
  worldPosition = (placed * vec4(a_position, 1.0)).xyz;
  at = a_position;
  least = a_color1;
  most = a_color2.xyz;
  gl_Position = nd_worldToClip * vec4(worldPosition, 1.0);
}
