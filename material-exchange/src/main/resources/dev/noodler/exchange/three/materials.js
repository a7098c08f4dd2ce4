// Materials exported by Noodler, for three.js's WebGLRenderer. Import this file alone: the others
// in its folder are not API. The next export replaces it.

import exported from './library.js';
import { declareGlobals } from './runtime/globals.js';
import { NoodlerMaterial, loadLook } from './runtime/material.js';

export { setGlobal } from './runtime/globals.js';

let entries;
open(exported);

function open(library) {
  entries = new Map(library.materials.map((entry) => [entry.name, entry]));
  declareGlobals(library.globals);
}

/** The name, title and tags of each material, sorted by name. */
export function listMaterials() {
  return [...entries.values()].map(({ name, title, tags }) => ({ name, title, tags: [...tags] }));
}

/**
 * A new material, once its shader and textures have arrived. Materials share those, but not values.
 *
 * @param {string} name its path in the library, with no extension
 * @param {{flipV?: boolean}} [options] `flipV` for meshes whose v runs downwards, as glTF's does
 */
export async function loadMaterial(name, { flipV = false } = {}) {
  const entry = entries.get(name);
  if (entry === undefined) {
    throw new Error(`Noodler: the export has no material "${name}". See listMaterials().`);
  }
  return new NoodlerMaterial(await loadLook(entry), flipV);
}

/**
 * Follows `noodler export --watch`: loaded materials change in place, and keep what `set` gave them.
 * One that fails to load stays as it was, and is tried again.
 *
 * @param {{interval?: number, onChange?: function(string[]), onError?: function(Error)}} [options]
 *     milliseconds between looks; and who hears the names of the loaded materials that changed
 * @returns {function()} stops it
 */
export function watch({ interval = 250, onChange = () => {}, onError = console.warn } = {}) {
  const address = new URL('./library.js', import.meta.url).href;
  let seen;
  let isStopped = false;

  async function look() {
    const response = await fetch(address, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`Noodler: ${address} gave status ${response.status}.`);
    const text = await response.text();
    const isNew = text !== seen;
    if (isNew) {
      // A module is loaded only once for each address.
      const fresh = `${address}?${Date.now()}`;
      open((await import(/* @vite-ignore */ /* webpackIgnore: true */ fresh)).default);
      seen = text;
    }
    const changed = await NoodlerMaterial.refreshAll(entries, onError);
    if (isNew || changed.length > 0) onChange(changed);
  }

  (async () => {
    while (!isStopped) {
      await look().catch(onError);
      await new Promise((resolve) => setTimeout(resolve, interval));
    }
  })();
  return () => {
    isStopped = true;
  };
}
