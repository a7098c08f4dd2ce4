
// The target as it stands: its colour, or with METRES its depth along the camera's -z.

#ifdef MULTISAMPLED
uniform sampler2DMS source;
#else
uniform sampler2D source;
#endif

out vec4 color;

void main() {
  color = texelFetch(source, ivec2(gl_FragCoord.xy), 0);
#ifdef METRES
  // Clip z is the depth times the first of these, plus the second.
  vec2 toClip = vec2(
      (nd_worldToClip * vec4(viewRay(), 0.0)).z, (nd_worldToClip * vec4(nd_cameraPosition, 1.0)).z);
  color = vec4(color.r < 1.0 ? toClip.y / (2.0 * color.r - 1.0 - toClip.x) : NOTHING);
#endif
}
