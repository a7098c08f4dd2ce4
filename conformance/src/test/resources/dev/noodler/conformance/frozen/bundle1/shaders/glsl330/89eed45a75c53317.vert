#version 330 core

uniform mat4 nd_objectToWorld;
uniform mat4 nd_worldToClip;

layout(location = 0) in vec3 a_position;
layout(location = 3) in vec2 a_uv;
out vec2 v_packed0;
invariant gl_Position;

void main() {
  vec3 worldPosition = (nd_objectToWorld * vec4(a_position, 1.0)).xyz;
  vec4 clipPosition = nd_worldToClip * vec4(worldPosition, 1.0);
  v_packed0 = a_uv;
  gl_Position = clipPosition;
}
