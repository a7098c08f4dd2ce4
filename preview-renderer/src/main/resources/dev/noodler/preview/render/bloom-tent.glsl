// For shaders that blur one level of the bloom into the next.

in vec2 screen;

uniform sampler2D source;

out vec4 color;

// Four bilinear samples, each so many texels out along a diagonal.
vec4 tent(float reach) {
  vec2 uv = 0.5 + 0.5 * screen;
  vec2 step = reach / vec2(textureSize(source, 0));
  return 0.25 * (textureLod(source, uv + step, 0.0)
      + textureLod(source, uv - step, 0.0)
      + textureLod(source, uv + vec2(step.x, -step.y), 0.0)
      + textureLod(source, uv - vec2(step.x, -step.y), 0.0));
}
