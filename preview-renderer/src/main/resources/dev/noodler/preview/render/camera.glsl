
// The camera, for shaders that cover the frame.

in vec2 screen;

uniform mat4 nd_worldToClip;
uniform vec3 nd_cameraPosition;

// The depth where there is only sky.
const float NOTHING = 10000.0;

// The way through this pixel. It goes one metre along the camera's -z, so it is scaled by depth.
vec3 viewRay() {
  // The rows for clip x, y and w are the camera's right, up and forward, each scaled.
  mat4x3 rows = transpose(mat3x4(nd_worldToClip));
  return rows[3]
      + screen.x * rows[0] / dot(rows[0], rows[0])
      + screen.y * rows[1] / dot(rows[1], rows[1]);
}

// What the depth buffer holds for a depth in metres at this pixel.
float windowDepth(float depth) {
  vec4 clip = nd_worldToClip * vec4(nd_cameraPosition + depth * viewRay(), 1.0);
  return depth < NOTHING ? 0.5 + 0.5 * clip.z / clip.w : 1.0;
}
