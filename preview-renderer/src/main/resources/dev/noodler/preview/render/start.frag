
// Starts a target with a picture, and with a depth in metres.

uniform sampler2D picture;
uniform sampler2D depths;

out vec4 color;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  color = texelFetch(picture, pixel, 0);
  gl_FragDepth = windowDepth(texelFetch(depths, pixel, 0).r);
}
