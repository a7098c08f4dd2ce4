
// At this reach the weights along each axis are 1, 3, 3, 1.
void main() {
  color = tent(0.75);
}
