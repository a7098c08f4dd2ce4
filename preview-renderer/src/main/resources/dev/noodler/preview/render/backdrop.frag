
out vec4 color;

void main() {
  color = vec4(farAway(normalize(viewRay())), 0.0);
}
