// The mesh at rest.

layout(location = 0) in vec3 position;

uniform mat4 nd_objectToWorld;
uniform mat4 nd_worldToClip;

void main() {
  gl_Position = nd_worldToClip * (nd_objectToWorld * vec4(position, 1.0));
}
