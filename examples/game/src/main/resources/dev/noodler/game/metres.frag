#version 330 core
// Turns the depth buffer into what nd_sceneDepth holds: metres along the camera's axis.

uniform sampler2D source;
uniform mat4 matrix; // From clip space to view space.
in vec2 uv;
out vec4 color;

void main() {
  vec4 point = matrix * vec4(0.0, 0.0, 2.0 * texture(source, uv).r - 1.0, 1.0);
  color = vec4(-point.z / point.w);
}
