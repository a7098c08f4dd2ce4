
// What each pixel sees of the courtyard, before any light.

// The root of the albedo, so that eight bits serve dark colours; and how much of the backdrop
// is hidden.
layout(location = 0) out vec4 albedo;
// In world space, and the paint's openness.
layout(location = 1) out vec4 normal;
// In metres along the camera's -z.
layout(location = 2) out float depth;

// How far the point moves on its tangent plane when the ray changes.
vec3 moved(Hit hit, vec3 ray, vec3 change) {
  return hit.depth * (change - ray * dot(change, hit.normal) / min(dot(ray, hit.normal), -1e-4));
}

void main() {
  vec3 ray = viewRay();
  vec3 from = nd_cameraPosition - origin;
  Hit hit = trace(from, ray);
  vec3 at = from + hit.depth * ray;
  Paint found = paint(at, hit, moved(hit, ray, dFdx(ray)), moved(hit, ray, dFdy(ray)));
  float faded = smoothstep(FLOOR_FADE.x, FLOOR_FADE.y, length(at.xz));
  float cover = hit.part == PAVING ? 1.0 - faded : 1.0;

  albedo = hit.part == SKY ? vec4(0.0) : vec4(sqrt(found.albedo), cover * cover);
  normal = vec4(hit.normal, hit.part == SKY ? 1.0 : found.openness);
  depth = hit.depth;
}
