#version 330 core

uniform vec3 u_tint;
uniform sampler2D u_image;

in vec2 v_packed0;
layout(location = 0) out vec4 nd_color;

void main() {
  vec2 uv = v_packed0;
  vec4 sample_value = texture(u_image, uv);
  vec3 tinted = sample_value.xyz * u_tint;
  vec4 result = vec4(tinted, 1.0);
  nd_color = result;
}
