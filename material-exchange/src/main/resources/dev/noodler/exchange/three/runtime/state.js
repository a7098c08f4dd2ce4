// Noodler's render state, in three's terms.

import * as THREE from 'three';

const SIDES = { back: THREE.FrontSide, front: THREE.BackSide, none: THREE.DoubleSide };

const DEPTH_TESTS = {
  less: THREE.LessDepth,
  lessEqual: THREE.LessEqualDepth,
  equal: THREE.EqualDepth,
  greaterEqual: THREE.GreaterEqualDepth,
  greater: THREE.GreaterDepth,
  always: THREE.AlwaysDepth,
};

const FACTORS = {
  zero: THREE.ZeroFactor,
  one: THREE.OneFactor,
  srcColor: THREE.SrcColorFactor,
  oneMinusSrcColor: THREE.OneMinusSrcColorFactor,
  dstColor: THREE.DstColorFactor,
  oneMinusDstColor: THREE.OneMinusDstColorFactor,
  srcAlpha: THREE.SrcAlphaFactor,
  oneMinusSrcAlpha: THREE.OneMinusSrcAlphaFactor,
  dstAlpha: THREE.DstAlphaFactor,
  oneMinusDstAlpha: THREE.OneMinusDstAlphaFactor,
  srcAlphaSaturate: THREE.SrcAlphaSaturateFactor,
};

const EQUATIONS = {
  add: THREE.AddEquation,
  subtract: THREE.SubtractEquation,
  reverseSubtract: THREE.ReverseSubtractEquation,
  min: THREE.MinEquation,
  max: THREE.MaxEquation,
};

/** The properties of a material that has this state. An opaque one's state has no blend. */
export function propertiesOf({ blend, cull, depthTest, depthWrite }) {
  return {
    side: SIDES[cull],
    depthFunc: DEPTH_TESTS[depthTest],
    depthWrite,
    transparent: blend !== undefined,
    blending: blend ? THREE.CustomBlending : THREE.NormalBlending,
    premultipliedAlpha: blend?.source === 'one',
    ...(blend && {
      blendSrc: FACTORS[blend.source],
      blendDst: FACTORS[blend.destination],
      blendEquation: EQUATIONS[blend.equation],
      blendSrcAlpha: FACTORS[blend.alphaSource],
      blendDstAlpha: FACTORS[blend.alphaDestination],
      blendEquationAlpha: EQUATIONS[blend.alphaEquation],
    }),
  };
}
