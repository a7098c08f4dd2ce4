#version 330 core

uniform mat4 nd_viewToWorld;
uniform mat4 nd_worldToClip;

layout(location = 3) in vec2 a_uv;
layout(location = 10) in vec4 a_particle0;
layout(location = 11) in vec2 a_particle1;
invariant gl_Position;

void main() {
  vec3 particle_position = a_particle0.xyz;
  vec3 particle_size = vec3(a_particle0.w, a_particle1.x, 0.0);
  vec3 particle_rotation = vec3(0.0, 0.0, a_particle1.y);
  float sinRoll = sin(particle_rotation.z);
  float cosRoll = cos(particle_rotation.z);
  vec3 viewRight = (nd_viewToWorld * vec4(1.0, 0.0, 0.0, 0.0)).xyz;
  vec3 viewUp = (nd_viewToWorld * vec4(0.0, 1.0, 0.0, 0.0)).xyz;
  vec3 axisX = cosRoll * viewRight + sinRoll * viewUp;
  vec3 axisY = cosRoll * viewUp - sinRoll * viewRight;
  vec2 value = a_uv - 0.5;
  vec3 worldPosition = particle_position + axisX * (value.x * particle_size.x) + axisY * (value.y * particle_size.y);
  vec4 clipPosition = nd_worldToClip * vec4(worldPosition, 1.0);
  gl_Position = clipPosition;
}
