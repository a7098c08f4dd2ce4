
uniform sampler2D sharp;
// How much of the result is this level's own.
uniform float share;

void main() {
  color = mix(tent(0.5), texelFetch(sharp, ivec2(gl_FragCoord.xy), 0), share);
}
