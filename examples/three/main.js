import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js';
import { listMaterials, loadMaterial, setGlobal, watch } from './materials/materials.js';
import { showParameters } from './panel.js';
import { createStage, plinth } from './stage.js';

const ball = new THREE.SphereGeometry(1, 96, 48);
const block = new RoundedBoxGeometry(1.4, 1.4, 1.4, 4, 0.08);

/** Presets around the middle, each with its shape and its place. Another library leaves them out. */
const RING = [
  ['felt', ball, -4.7, 3],
  ['parallax-carving', block, -4.4, -1.4],
  ['hologram', new THREE.TorusKnotGeometry(0.7, 0.24, 160, 24), -2.6, 0.2],
  ['mossy-rock', ball, 2, -2.8],
  ['dissolve', ball, 4.3, -1],
  ['tiles', ball, 2.5, 2.6],
];

const [canvas, select, form, status] = ['canvas', 'select', 'form', 'p'].map((tag) => document.querySelector(tag));
// Half floats let blended materials mix in linear light, as they do in Noodler.
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true, outputBufferType: THREE.HalfFloatType });
renderer.toneMapping = THREE.NeutralToneMapping;
renderer.shadowMap.enabled = true;

const camera = new THREE.PerspectiveCamera(32, 1, 0.1, 200);
camera.position.set(-0.6, 4.6, 12.5);
const controls = new OrbitControls(camera, canvas);
controls.target.set(-0.6, 0.7, 0);
controls.maxPolarAngle = 1.5;

const { scene, lamp } = createStage();
const has = (name) => listMaterials().some((material) => material.name === name);

function exhibit(geometry, x, z, size) {
  geometry.computeBoundingBox();
  const mesh = new THREE.Mesh(geometry);
  mesh.scale.setScalar(size);
  mesh.position.set(x, 0.3 - size * geometry.boundingBox.min.y, z);
  mesh.rotation.y = 0.5;
  mesh.castShadow = mesh.receiveShadow = true;
  scene.add(mesh, plinth(x, z, size, 0.3));
  return mesh;
}

function ground() {
  const geometry = new THREE.PlaneGeometry(120, 120).rotateX(-Math.PI / 2);
  geometry.attributes.uv.array.forEach((value, index, uvs) => (uvs[index] = 18 * value));
  const mesh = new THREE.Mesh(geometry, new THREE.MeshStandardMaterial({ color: 0x4a4642 }));
  mesh.receiveShadow = true;
  scene.add(mesh);
  return mesh;
}

async function dress(mesh, name) {
  if (has(name)) (await loadMaterial(name)).applyTo(mesh);
}

const middle = exhibit(ball, -0.4, 1, 1.15);

async function choose(name) {
  const material = await loadMaterial(name);
  if (select.value !== name) return;
  middle.material.dispose();
  material.applyTo(middle);
  showParameters(form, material);
}

function listChoices(chosen) {
  select.replaceChildren(...listMaterials().map(({ name, title }) => new Option(title || name, name)));
  if (has(chosen)) select.value = chosen;
}

function resize() {
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}

listChoices('lava');
select.onchange = () => choose(select.value);
await Promise.all([
  choose(select.value),
  dress(ground(), 'wet-cobbles'),
  ...RING.filter(([name]) => has(name)).map(([name, shape, x, z]) => dress(exhibit(shape, x, z, 0.85), name)),
]);

watch({
  onChange(names) {
    listChoices(select.value);
    if (names.includes(select.value)) showParameters(form, middle.material);
    status.textContent = names.length > 0 ? `Updated ${names.join(', ')}.` : 'Watching the export for changes.';
  },
  onError: (error) => (status.textContent = error.message),
});

addEventListener('resize', resize);
resize();
renderer.setAnimationLoop((milliseconds) => {
  const seconds = milliseconds / 1000;
  setGlobal('time', seconds);
  lamp.position.set(2.1 * Math.sin(0.4 * seconds) - 0.4, 0.9, 2.1 * Math.cos(0.4 * seconds) + 1);
  controls.update();
  renderer.render(scene, camera);
});
