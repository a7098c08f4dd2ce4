// The values that all materials share and three.js does not have.

import { white } from './textures.js';
import { fit, isTexture, packed } from './values.js';

const ENGINE = [
  { name: 'time', type: 'float', value: [0] },
  { name: 'windDirection', type: 'float3', value: [1, 0, 0] },
  { name: 'windIntensity', type: 'float', value: [1] },
  { name: 'windSpeed', type: 'float', value: [1] },
  { name: 'gustIntensity', type: 'float', value: [1] },
  { name: 'gustSpeed', type: 'float', value: [1] },
  { name: 'playerPosition', type: 'float3', value: [0, -1, 0] },
];

/** Their uniforms, by identifier. Every material holds these very objects. */
export const engineUniforms = Object.fromEntries(
  ENGINE.map((slot) => [`nd_${slot.name}`, { value: packed(slot.value) }]),
);

/** By name, the slot and the uniform of each global of the library's own lighting. */
const own = new Map();

export function declareGlobals(slots) {
  for (const slot of slots) {
    const old = own.get(slot.name);
    const global = old?.slot.type === slot.type ? old : { uniform: {}, isSet: false };
    global.slot = slot;
    if (!global.isSet) global.uniform.value = isTexture(slot) ? white(slot.type) : packed(slot.value);
    own.set(slot.name, global);
  }
}

export function globalUniform(name) {
  return own.get(name).uniform;
}

/** Sets the time, the wind, the player's place, or a global of the library's own lighting. */
export function setGlobal(name, value) {
  const slot = ENGINE.find((each) => each.name === name);
  const global = own.get(name);
  if (slot === undefined && global === undefined) {
    const known = [...ENGINE.map((each) => each.name), ...own.keys()].join(', ');
    throw new Error(`Noodler: there is no global "${name}". There are: ${known}.`);
  }
  if (slot !== undefined) {
    const fitted = fit(slot, value);
    engineUniforms[`nd_${name}`].value = name === 'windDirection' ? unit(fitted) : fitted;
  }
  if (global !== undefined) {
    global.uniform.value = fit(global.slot, value);
    global.isSet = true;
  }
}

function unit(vector) {
  const length = Math.hypot(...vector);
  return length > 0 ? vector.map((component) => component / length) : [1, 0, 0];
}
