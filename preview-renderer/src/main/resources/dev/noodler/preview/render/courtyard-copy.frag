
// Starts the target with the scene's colour and depth.

uniform sampler2D nd_sceneColor;
uniform sampler2D nd_sceneDepth;

out vec4 color;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  color = texelFetch(nd_sceneColor, pixel, 0);
  float depth = texelFetch(nd_sceneDepth, pixel, 0).r;
  vec4 clip = nd_worldToClip * vec4(nd_cameraPosition + depth * viewRay(), 1.0);
  gl_FragDepth = depth < NOTHING ? 0.5 + 0.5 * clip.z / clip.w : 1.0;
}
