// The GLSL around a material's own. It declares what that code reads, and calls its nd_main.

import * as lights from './lights.js';

const SHARED = /* glsl */ `
#include <common>

uniform float nd_time;
uniform vec3 nd_windDirection;
uniform float nd_windIntensity;
uniform float nd_windSpeed;
uniform float nd_gustIntensity;
uniform float nd_gustSpeed;
uniform vec3 nd_playerPosition;

// In the shadow pass too, these describe the camera that is looked through.
uniform mat4 nd_worldToView;
uniform mat4 nd_viewToWorld;
uniform float nd_nearPlane;
uniform vec2 nd_screenSize;
#define nd_cameraPosition nd_viewToWorld[3].xyz

// This is the light's in the shadow pass. viewMatrix would lag over the six faces of a lamp's map.
uniform mat4 nd_worldToProjector;
#define nd_worldToClip (projectionMatrix * nd_worldToProjector)

// Whatever reads Noodler's fog gets three's in its place, after nd_main.
const float nd_fogDensity = 0.0;
const float nd_fogFalloff = 0.0;
const vec2 nd_fogRange = vec2(0.0, 40.0);

mat4 nd_affineInverse(mat4 transform) {
  mat3 axes = inverse(mat3(transform));
  mat4 inverted = mat4(axes);
  inverted[3].xyz = -(axes * transform[3].xyz);
  return inverted;
}

#define nd_worldToObject nd_affineInverse(nd_objectToWorld)
#define nd_handedness (determinant(mat3(nd_objectToWorld)) < 0.0 ? -1.0 : 1.0)
`;

const VERTEX_HEAD = /* glsl */ `
#include <batching_pars_vertex>
#include <morphtarget_pars_vertex>
#include <skinning_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>

in vec4 color_1;
in vec4 color_2;
uniform mat4 nd_clipToView;
uniform bool nd_flipV;
flat out mat3x4 nd_objectRows;
out vec3 nd_inView;

mat4 nd_objectToWorld;
vec3 a_position, a_normal;
vec2 a_uv, a_uv1, a_uv2, a_uv3;
vec4 a_tangent, a_color, a_color1, a_color2;

vec2 nd_upwards(vec2 set) {
  return nd_flipV ? vec2(set.x, 1.0 - set.y) : set;
}
`;

/** How each attribute is filled in, for the programs that read it. */
const READS = {
  a_position: 'transformed',
  a_normal: 'normalize(objectNormal)',
  a_tangent: 'vec4(normalize(objectTangent), tangent.w)',
  a_uv: 'nd_upwards(uv)',
  a_color: 'color * tint',
  a_uv1: 'nd_upwards(uv1)',
  a_uv2: 'nd_upwards(uv2)',
  a_uv3: 'nd_upwards(uv3)',
  a_color1: 'color_1',
  a_color2: 'color_2',
};

/** The switches by which three declares an attribute. */
const SWITCHES = {
  a_tangent: 'USE_TANGENT',
  a_color: 'USE_COLOR_ALPHA',
  a_uv1: 'USE_UV1',
  a_uv2: 'USE_UV2',
  a_uv3: 'USE_UV3',
};

const POSE = /* glsl */ `
  #include <batching_vertex>
  #include <morphinstance_vertex>
  #include <beginnormal_vertex>
  #include <morphnormal_vertex>
  #include <skinbase_vertex>
  #include <skinnormal_vertex>
  #include <begin_vertex>
  #include <morphtarget_vertex>
  #include <skinning_vertex>
  nd_objectToWorld = modelMatrix;
  vec4 tint = vec4(1.0);
  #ifdef USE_INSTANCING
    nd_objectToWorld *= instanceMatrix;
  #endif
  #ifdef USE_INSTANCING_COLOR
    tint.rgb = instanceColor;
  #endif
  #ifdef USE_BATCHING
    nd_objectToWorld *= batchingMatrix;
  #endif
  #ifdef USE_BATCHING_COLOR
    tint = getBatchingColor(getIndirectIndex(gl_DrawID));
  #endif
  nd_objectRows = mat3x4(transpose(nd_objectToWorld));
`;

const SHADOW_COORDINATES = /* glsl */ `
  vec4 worldPosition = nd_viewToWorld * mvPosition;
  vec3 transformedNormal = mat3(viewMatrix) * (objectNormal * mat3(nd_worldToObject));
  #ifdef FLIP_SIDED
    transformedNormal = -transformedNormal;
  #endif
  #include <shadowmap_vertex>
`;

const FRAGMENT_HEAD = /* glsl */ `
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>

uniform mat4 projectionMatrix;
flat in mat3x4 nd_objectRows;
in vec3 nd_inView;
#define nd_objectToWorld transpose(mat4(nd_objectRows))

// three draws back faces by calling them the front.
#ifdef FLIP_SIDED
  #define nd_frontFacing false
#else
  #define nd_frontFacing gl_FrontFacing
#endif

vec4 nd_color;
`;

const FINISH = /* glsl */ `
  gl_FragColor = nd_color;
  #ifdef OPAQUE
    gl_FragColor.a = 1.0;
  #endif
  // A negative or NaN channel shows as 0, as in Noodler.
  #ifdef TONE_MAPPING
    gl_FragColor.rgb = mix(vec3(0.0), nd_color.rgb, greaterThan(nd_color.rgb, vec3(0.0)));
  #endif
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
  #include <fog_fragment>
  // What shows through has had its fog already.
  #if defined(USE_FOG) && defined(PREMULTIPLIED_ALPHA)
    gl_FragColor.rgb -= fogColor * (fogFactor * (1.0 - gl_FragColor.a));
  #endif
`;

/** The properties of a ShaderMaterial that draws one pass of a program. */
export function shadersOf(pass, isShadow) {
  const lit = (text) => (pass.lights ? text : '');
  const litAtVertex = (text) => (pass.vertexLights ? text : '');
  const switches = pass.attributes.filter((attribute) => attribute in SWITCHES);
  return {
    defines: Object.fromEntries(switches.map((attribute) => [SWITCHES[attribute], ''])),
    lights: pass.lights,
    fog: pass.fog,
    vertexShader: `${SHARED}${VERTEX_HEAD}
#include <fog_pars_vertex>
${lit('#include <shadowmap_pars_vertex>')}
${litAtVertex(lights.declarations + lights.gatherAtVertex)}
${pass.vertex.join('\n')}

void main() {${POSE}
  ${pass.attributes.map((attribute) => `${attribute} = ${READS[attribute]};`).join('\n  ')}
  ${litAtVertex('nd_gather((viewMatrix * (nd_objectToWorld * vec4(transformed, 1.0))).xyz);')}
  nd_main();
  // The material may have moved the vertex.
  vec4 mvPosition = vec4((nd_clipToView * gl_Position).xyz, 1.0);
  nd_inView = mvPosition.xyz;
  #include <logdepthbuf_vertex>
  #include <clipping_planes_vertex>
  #include <fog_vertex>
${lit(SHADOW_COORDINATES)}}
`,
    fragmentShader: `${SHARED}${FRAGMENT_HEAD}
#include <fog_pars_fragment>
${lit(lights.declarations + lights.gatherAtPixel)}
${pass.fragment.join('\n')}

void main() {
  ${lit('nd_gather(nd_inView);')}
  nd_main();
  vec4 diffuseColor = nd_color;
  #include <clipping_planes_fragment>
  #include <logdepthbuf_fragment>
${isShadow ? '  gl_FragColor = vec4(vec3(1.0 - gl_FragCoord.z), 1.0);\n' : FINISH}}
`,
  };
}
