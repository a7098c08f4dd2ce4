// A value is a number, a flat array of numbers with a matrix by columns, or a texture.

const TEXTURE_TESTS = {
  sampler2D: (texture) => !texture.isCubeTexture && !texture.isData3DTexture,
  sampler3D: (texture) => texture.isData3DTexture,
  samplerCUBE: (texture) => texture.isCubeTexture,
};

/** Whether a slot, which is a parameter, a constant or a global of the export, holds a texture. */
export function isTexture(slot) {
  return slot.type in TEXTURE_TESTS;
}

/** What a uniform takes for a slot, from whatever a program would naturally give. */
export function fit(slot, given) {
  if (isTexture(slot)) {
    if (given?.isTexture && TEXTURE_TESTS[slot.type](given)) return given;
  } else {
    const size = slot.value.length;
    const numbers = numbersOf(given, size);
    if (numbers.length === size && numbers.every(isScalar)) return packed(numbers);
  }
  throw new TypeError(`Noodler: "${slot.name}" is a ${slot.type}, which this value is not.`);
}

/** The export writes NaN and the infinities as text. */
export function packed(numbers) {
  return numbers.length === 1 ? Number(numbers[0]) : numbers.map(Number);
}

function numbersOf(given, size) {
  if (isScalar(given)) return new Array(size).fill(given);
  if (given?.isColor && size === 4) return [...given.toArray(), 1];
  return Array.from(given?.toArray?.() ?? given ?? []);
}

function isScalar(value) {
  return typeof value === 'number' || typeof value === 'boolean';
}
