
// Layers as heat, over the ground in grey. Each doubling is one step of the scale.

uniform sampler2D layers;
uniform sampler2D nd_sceneColor;
// A factor, which the tone mapper will apply.
uniform float exposure;

out vec4 color;

void main() {
  const vec3 SCALE[7] = vec3[](
      vec3(0.04, 0.08, 0.5), vec3(0.04, 0.4, 0.6), vec3(0.08, 0.55, 0.1), vec3(0.8, 0.7, 0.05),
      vec3(0.8, 0.25, 0.04), vec3(0.7, 0.04, 0.04), vec3(1.0));
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float count = texelFetch(layers, pixel, 0).r;
  float along = clamp(log2(max(count, 1.0)), 0.0, 6.0);
  int below = min(int(along), 5);
  vec3 heat = mix(SCALE[below], SCALE[below + 1], along - float(below));
  float grey = exposure * dot(texelFetch(nd_sceneColor, pixel, 0).rgb, vec3(0.3, 0.59, 0.11));
  color = vec4((count > 0.0 ? heat : vec3(0.03 + 0.15 * grey / (0.5 + grey))) / exposure, 0.0);
}
