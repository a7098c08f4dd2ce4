#version 330 core

uniform mat4 nd_objectToWorld;
uniform mat4 nd_worldToClip;

layout(location = 0) in vec3 a_position;
invariant gl_Position;

void main() {
  vec3 worldPosition = (nd_objectToWorld * vec4(a_position, 1.0)).xyz;
  vec4 clipPosition = nd_worldToClip * vec4(worldPosition, 1.0);
  gl_Position = clipPosition;
}
