// For shaders that draw one face of a cube map.

in vec2 screen;

// In OpenGL's order: +x, -x, +y, -y, +z, -z.
uniform int face;

vec3 faceDirection(vec2 onFace) {
  float s = onFace.x;
  float t = onFace.y;
  return normalize(
      face == 0 ? vec3(1.0, -t, -s) :
      face == 1 ? vec3(-1.0, -t, s) :
      face == 2 ? vec3(s, 1.0, t) :
      face == 3 ? vec3(s, -1.0, -t) :
      face == 4 ? vec3(s, -t, 1.0) : vec3(-s, -t, -1.0));
}
