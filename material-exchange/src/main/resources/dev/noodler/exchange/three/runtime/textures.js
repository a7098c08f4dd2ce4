// Loads images as Noodler reads them: the bottom row first, with no colour profile or premultiplying.

import * as THREE from 'three';

const ANISOTROPY = 8;
const CUBE_FACES = 6;
const WRAPS = {
  repeat: THREE.RepeatWrapping,
  clamp: THREE.ClampToEdgeWrapping,
  mirror: THREE.MirroredRepeatWrapping,
};

const loaded = new Map();
const whites = new Map();

/** The texture of a slot. All who sample one file in one way share it. */
export async function loadTexture(slot) {
  const { type, image, colorSpace, wrap, filter } = slot;
  if (image === undefined) return white(type);
  const key = [image.url, type, colorSpace, wrap, filter].join(' ');
  if (!loaded.has(key)) {
    const loading = decode(slot).then((texture) => withSampling(texture, slot));
    loading.catch(() => loaded.delete(key));
    loaded.set(key, loading);
  }
  return loaded.get(key);
}

export function white(type) {
  if (!whites.has(type)) {
    const layers = type === 'samplerCUBE' ? CUBE_FACES : 1;
    whites.set(type, fromSamples(type, new Uint8Array(4 * layers).fill(255), 1, 1, layers));
  }
  return whites.get(type);
}

async function decode({ type, image, colorSpace }) {
  const response = await fetch(image.url);
  if (!response.ok) throw new Error(`Noodler: ${image.url} gave status ${response.status}.`);
  if (image.samples === undefined) {
    const texture = new THREE.Texture(
      await createImageBitmap(await response.blob(), {
        imageOrientation: 'flipY',
        premultiplyAlpha: 'none',
        colorSpaceConversion: 'none',
      }),
    );
    texture.flipY = false;
    return texture;
  }
  const samples = samplesOf(await response.arrayBuffer(), image.samples, colorSpace === 'srgb');
  return fromSamples(type, samples, image.width, image.height, image.layers);
}

/** WebGL has no format of 16 bits that every browser filters, so those become floats. */
function samplesOf(buffer, kind, isSrgb) {
  if (kind === 'unorm8') return new Uint8Array(buffer);
  if (kind === 'float32') return new Float32Array(buffer);
  return Float32Array.from(new Uint16Array(buffer), (sample, index) => {
    const value = sample / 0xffff;
    if (!isSrgb || index % 4 === 3) return value;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
}

function fromSamples(type, samples, width, height, layers) {
  const size = 4 * width * height;
  const layer = (index) =>
    new THREE.DataTexture(samples.subarray(index * size, (index + 1) * size), width, height);
  let texture;
  if (type === 'sampler3D') {
    texture = new THREE.Data3DTexture(samples, width, height, layers);
  } else if (type === 'samplerCUBE') {
    texture = new THREE.CubeTexture(Array.from({ length: layers }, (_, index) => layer(index)));
  } else {
    texture = layer(0);
  }
  texture.type = samples instanceof Float32Array ? THREE.FloatType : THREE.UnsignedByteType;
  texture.needsUpdate = true;
  return texture;
}

function withSampling(texture, { colorSpace, wrap, filter }) {
  const isSmooth = filter === 'linear';
  const isEncoded = colorSpace === 'srgb' && texture.type === THREE.UnsignedByteType;
  return Object.assign(texture, {
    colorSpace: isEncoded ? THREE.SRGBColorSpace : THREE.NoColorSpace,
    wrapS: WRAPS[wrap],
    wrapT: WRAPS[wrap],
    wrapR: WRAPS[wrap],
    magFilter: isSmooth ? THREE.LinearFilter : THREE.NearestFilter,
    minFilter: isSmooth ? THREE.LinearMipmapLinearFilter : THREE.NearestFilter,
    generateMipmaps: isSmooth,
    anisotropy: isSmooth ? ANISOTROPY : 1,
    needsUpdate: true,
  });
}
