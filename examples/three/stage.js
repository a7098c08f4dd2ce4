// An evening sky, a sun and a lamp: plain three.js, with nothing of Noodler's.

import * as THREE from 'three';

const HORIZON = new THREE.Color(0.13, 0.16, 0.26);
const ZENITH = new THREE.Color(0.12, 0.2, 0.4);
const GROUND = new THREE.Color(0.1, 0.08, 0.07);

export function createStage() {
  const scene = new THREE.Scene();
  scene.background = scene.environment = sky();
  scene.fog = new THREE.Fog(HORIZON, 13, 34);

  const sun = new THREE.DirectionalLight(0xffdcb4, 5);
  sun.position.set(-9, 7, 6);
  sun.castShadow = true;
  sun.shadow.mapSize.set(2048, 2048);
  sun.shadow.normalBias = 0.03;
  sun.shadow.radius = 2;
  Object.assign(sun.shadow.camera, { left: -9, right: 9, top: 9, bottom: -9, far: 30 });

  const lamp = new THREE.PointLight(0x66c8ff, 9, 9);
  lamp.add(new THREE.Mesh(new THREE.SphereGeometry(0.06), new THREE.MeshBasicMaterial({ color: 0xd8f2ff })));
  scene.add(sun, lamp);
  return { scene, lamp };
}

export function plinth(x, z, radius, height) {
  const stone = new THREE.MeshStandardMaterial({ color: 0x57534f, roughness: 0.6 });
  const mesh = new THREE.Mesh(new THREE.CylinderGeometry(radius, radius * 1.06, height, 64), stone);
  mesh.position.set(x, height / 2, z);
  mesh.castShadow = mesh.receiveShadow = true;
  return mesh;
}

function sky() {
  const [width, height] = [256, 128];
  const texels = new Uint16Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    const up = (2 * (y + 0.5)) / height - 1;
    const color = HORIZON.clone().lerp(up > 0 ? ZENITH : GROUND, 1 - Math.exp(-9 * Math.abs(up)));
    const texel = [...color.toArray(), 1].map(THREE.DataUtils.toHalfFloat);
    for (let x = 0; x < width; x++) texels.set(texel, 4 * (y * width + x));
  }
  const texture = new THREE.DataTexture(texels, width, height, THREE.RGBAFormat, THREE.HalfFloatType);
  texture.mapping = THREE.EquirectangularReflectionMapping;
  texture.magFilter = texture.minFilter = THREE.LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
