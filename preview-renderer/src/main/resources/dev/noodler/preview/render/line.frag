// A line's colour, as it is to be shown whatever the exposure.

flat in vec3 tint;

uniform float opacity;
uniform float exposure;

out vec4 color;

void main() {
  color = vec4(tint / exposure, opacity);
}
