#version 330 core

layout(location = 0) out vec4 nd_color;

void main() {
  nd_color = vec4(1.0);
}
