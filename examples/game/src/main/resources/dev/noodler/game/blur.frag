#version 330 core
// One face of the sky, blurred by GGX as if seen head-on.

uniform samplerCube source;
uniform mat4 matrix; // From the face's clip space to the world.
uniform float amount; // Roughness.
in vec2 uv;
out vec4 color;

const int SAMPLES = 48;
const float GOLDEN_ANGLE = 2.39996;

void main() {
  vec3 axis = normalize((matrix * vec4(2.0 * uv - 1.0, 1.0, 1.0)).xyz);
  vec3 side = normalize(cross(axis, abs(axis.y) < 0.99 ? vec3(0, 1, 0) : vec3(1, 0, 0)));
  vec4 sum = vec4(0.0);
  for (int i = 0; i < (amount > 0.0 ? SAMPLES : 1); i++) {
    float share = (float(i) + 0.5) / float(SAMPLES);
    float slope = amount * amount * sqrt(share / (1.0 - share));
    float turn = GOLDEN_ANGLE * float(i);
    vec3 facet = normalize(axis + slope * (cos(turn) * side + sin(turn) * cross(axis, side)));
    vec3 light = reflect(-axis, facet);
    // Blurrier levels fill the gaps between the samples.
    sum += max(dot(light, axis), 0.0) * vec4(textureLod(source, light, 6.0 * amount).rgb, 1.0);
  }
  color = sum / sum.a;
}
