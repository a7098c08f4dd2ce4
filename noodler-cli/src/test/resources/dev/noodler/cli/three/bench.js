// What the tests' scripts draw with. All that is here becomes global.

import * as THREE from 'three';
import * as noodler from './materials/materials.js';

const SIZE = 96;

const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true });
renderer.setSize(SIZE, SIZE);
renderer.shadowMap.enabled = true;
const target = new THREE.WebGLRenderTarget(SIZE, SIZE, { type: THREE.FloatType });

/** An empty black scene, in which a plane of side 2 at the origin fills the frame. */
function reset() {
  window.scene = new THREE.Scene();
  window.camera = new THREE.PerspectiveCamera(THREE.MathUtils.radToDeg(2 * Math.atan(0.25)), 1, 0.1, 100);
  camera.position.z = 4;
  renderer.toneMapping = THREE.NoToneMapping;
}

async function add(name, geometry = new THREE.PlaneGeometry(2, 2), options = {}) {
  const mesh = (await noodler.loadMaterial(name, options)).applyTo(new THREE.Mesh(geometry));
  scene.add(mesh);
  return mesh;
}

function light(made, x, y, z) {
  made.position.set(x, y, z);
  scene.add(made);
  return made;
}

/** Linear RGBA floats from the bottom row up, in Base64. */
function draw() {
  const pixels = new Float32Array(4 * SIZE * SIZE);
  renderer.setRenderTarget(target);
  renderer.render(scene, camera);
  renderer.readRenderTargetPixels(target, 0, 0, SIZE, SIZE, pixels);
  renderer.setRenderTarget(null);
  return encode(pixels);
}

/** The same for the canvas, after tone mapping and encoding, from 0 to 255. */
function show() {
  const gl = renderer.getContext();
  const pixels = new Uint8Array(4 * SIZE * SIZE);
  renderer.render(scene, camera);
  gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return encode(Float32Array.from(pixels));
}

function encode(floats) {
  return btoa(Array.from(new Uint8Array(floats.buffer), (byte) => String.fromCharCode(byte)).join(''));
}

function decode(text) {
  return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)).buffer;
}

/** Builds what the preview would show, from three's own camera and lights. */
async function restage(name, shot) {
  reset();
  const matrix = (rows) => new THREE.Matrix4().set(...rows.flat());
  const color = (rgb) => new THREE.Color(...rgb);
  const geometry = new THREE.BufferGeometry();
  const vertices = new THREE.InterleavedBuffer(new Float32Array(decode(shot.vertices)), shot.stride);
  for (const [attribute, width, offset] of shot.attributes) {
    geometry.setAttribute(attribute, new THREE.InterleavedBufferAttribute(vertices, width, offset));
  }
  geometry.setIndex(new THREE.BufferAttribute(new Uint32Array(decode(shot.indices)), 1));
  const mesh = await add(name, geometry);
  // The preview does without anisotropy on llvmpipe.
  for (const parameter of mesh.material.listParameters()) {
    if (parameter.type.startsWith('sampler')) mesh.material.get(parameter.name).anisotropy = 1;
  }
  mesh.applyMatrix4(matrix(shot.placement));
  mesh.frustumCulled = false;
  matrix(shot.viewToWorld).decompose(camera.position, camera.quaternion, camera.scale);
  for (const [global, value] of Object.entries(shot.globals)) noodler.setGlobal(global, value);

  scene.background = new THREE.Color(1, 1, 1);
  scene.add(new THREE.AmbientLight(0xffffff, Math.PI));
  light(new THREE.DirectionalLight(color(shot.sunColor), Math.PI), ...shot.sunDirection);
  for (const lamp of shot.lamps) light(new THREE.PointLight(color(lamp.color), Math.PI, lamp.range), ...lamp.position);
}

reset();
Object.assign(window, { THREE, noodler, renderer, reset, add, light, draw, show, restage });
