// Smooths outlines by blurring along them, in the manner of FXAA (Lottes 2009). It acts only where
// the depth breaks or the mesh ends, so what a material draws on a surface stays as it was drawn.

in vec2 screen;

// In sRGB, with alpha 1 on the mesh and 0 elsewhere. Its top row comes first, and the depth's last.
uniform sampler2D picture;
uniform sampler2D depth;

out vec4 color;

// On a plane, this is linear across the screen.
float nearness(vec2 uv) {
  return 1.0 - textureLod(depth, vec2(uv.x, 1.0 - uv.y), 0.0).r;
}

// Whether the depth has a step or a fold between two opposite neighbours.
bool breaks(vec2 uv, vec2 apart, float own) {
  return abs(nearness(uv - apart) + nearness(uv + apart) - 2.0 * own) > 0.004 * own;
}

vec4 tap(vec2 uv) {
  return textureLod(picture, uv, 0.0);
}

void main() {
  const vec3 LUMA = vec3(0.3, 0.59, 0.11);
  const float LONGEST = 4.0;
  vec2 uv = 0.5 + 0.5 * screen;
  vec2 pixel = 1.0 / vec2(textureSize(picture, 0));
  vec2 other = vec2(pixel.x, -pixel.y);
  vec4 own = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
  // Each is the mean of the four pixels around one of this pixel's corners.
  mat4 corners = mat4(
      tap(uv - 0.5 * pixel), tap(uv + 0.5 * other), tap(uv - 0.5 * other), tap(uv + 0.5 * pixel));
  color = vec4(own.rgb, 1.0);

  float near = nearness(uv);
  bool meshEnds = abs((corners * vec4(0.25)).a - own.a) > 0.03;
  if (meshEnds || breaks(uv, pixel, near) || breaks(uv, other, near)) {
    vec4 lumas = vec4(LUMA, 0.0) * corners;
    vec2 slope = lumas * mat2x4(-1.0, 1.0, -1.0, 1.0, -1.0, -1.0, 1.0, 1.0);
    // The nearer an outline is to an axis, the longer are its stairs.
    vec2 along = vec2(-slope.y, slope.x) / (min(abs(slope.x), abs(slope.y)) + 0.02);
    along *= pixel * min(1.0, LONGEST / (length(along) + 1e-6));
    color.rgb = 0.25 * (tap(uv - 0.5 * along) + tap(uv - 0.17 * along)
        + tap(uv + 0.17 * along) + tap(uv + 0.5 * along)).rgb;
  }
}
