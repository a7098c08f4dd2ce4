import * as THREE from 'three';
import { complete, missingFrom } from './geometry.js';
import { engineUniforms, globalUniform } from './globals.js';
import { shadersOf } from './shaders.js';
import { propertiesOf } from './state.js';
import { loadTexture } from './textures.js';
import { fit, isTexture, packed } from './values.js';

/** What lets the scene show through casts no shadow. */
const NO_SHADOW = new THREE.MeshDepthMaterial({ colorWrite: false, depthWrite: false });

const viewport = new THREE.Vector4();
const living = new Set();
const undertaker = new FinalizationRegistry((reference) => living.delete(reference));
const casters = new WeakSet();

/** An entry of the library, with its program and with the value of each slot. */
export async function loadLook(entry) {
  const slots = [...entry.parameters, ...entry.constants];
  const [module, ...values] = await Promise.all([
    entry.load(),
    ...slots.map((slot) => (isTexture(slot) ? loadTexture(slot) : packed(slot.value))),
  ]);
  return { entry, program: module.default, values: new Map(slots.map((slot, i) => [slot, values[i]])) };
}

export class NoodlerMaterial extends THREE.ShaderMaterial {
  #look;
  #flipV;
  /** By name, the type and the value of each parameter that was set. */
  #overrides = new Map();
  #shadow = new THREE.ShaderMaterial({ clipping: true });
  #warned = new Set();

  constructor(look, flipV) {
    // As in Noodler, a blended material with two sides draws its back faces first.
    super({ clipping: true, forceSinglePass: false });
    this.isNoodlerMaterial = true;
    // three keeps hold of this object, so it is changed and never replaced.
    this.#shadow.uniforms = this.uniforms = frameUniforms(flipV);
    this.envMap = null;
    this.envMapIntensity = 1;
    this.envMapRotation = new THREE.Euler();
    this.#flipV = flipV;
    this.#wear(look);
    const reference = new WeakRef(this);
    living.add(reference);
    undertaker.register(this, reference);
  }

  /** The name and type of each parameter, with the range that the artist gave it, if any. */
  listParameters() {
    return this.#look.entry.parameters.map(({ name, type, range, color = false }) => {
      return { name, type, range: range && [...range], color };
    });
  }

  /** A parameter's value: a number, a new array of them, or a texture. */
  get(name) {
    const value = this.#valueOf(this.#parameter(name));
    return Array.isArray(value) ? [...value] : value;
  }

  /** Sets a parameter. It compiles nothing. */
  set(name, value) {
    const slot = this.#parameter(name);
    this.#overrides.set(name, { type: slot.type, value: fit(slot, value) });
    this.#supply(slot, this.#look.program.parameters);
    return this;
  }

  /** Makes this a mesh's material, and gives the mesh its shadow and the attributes that it lacks. */
  applyTo(mesh) {
    mesh.material = this;
    complete(mesh.geometry, this.#look.program.main.attributes, this.#flipV);
    NoodlerMaterial.#equip(mesh);
    return mesh;
  }

  clone() {
    return new NoodlerMaterial(this.#look, this.#flipV).copy(this);
  }

  copy(source) {
    this.#overrides = new Map(source.#overrides);
    this.uniforms.nd_flipV.value = this.#flipV = source.#flipV;
    this.#wear(source.#look);
    // ShaderMaterial's own would replace the uniforms that all materials share.
    THREE.Material.prototype.copy.call(this, source);
    const { wireframe, fog, envMap, envMapIntensity } = source;
    this.envMapRotation.copy(source.envMapRotation);
    return Object.assign(this, { wireframe, fog, envMap, envMapIntensity });
  }

  dispose() {
    this.#shadow.dispose();
    super.dispose();
  }

  onBeforeRender(renderer, scene, camera, geometry, object) {
    this.#lookThrough(camera, camera, renderer.getCurrentViewport(viewport));
    NoodlerMaterial.#equip(object);
    const { attributes, lights } = this.#look.program.main;
    if (missingFrom(geometry, attributes).length > 0) {
      // This frame's buffers have been sent, so it is too late for it.
      queueMicrotask(() => complete(geometry, attributes, this.#flipV));
    }
    const { rectAreaLights, probesSH } = this.uniforms;
    if (lights && (rectAreaLights.value.length > 0 || probesSH.value?.length > 0)) {
      this.#warn('takes no light from a RectAreaLight or a LightProbeGrid');
    }
    if (object.castShadow && Array.isArray(object.material)) {
      this.#warn("is one of a mesh's several materials, so its shadow is neither moved nor clipped");
    }
  }

  /** Brings every material up to date with a library's entries, and names those that changed. */
  static async refreshAll(entries, onError) {
    const changed = new Set();
    const refresh = async (material) => {
      const old = material.#look.entry;
      const entry = entries.get(old.name) ?? old;
      if (entry === old) return;
      material.#wear(await loadLook(entry));
      if (JSON.stringify(entry) !== JSON.stringify(old)) changed.add(old.name);
    };
    const materials = [...living].flatMap((reference) => reference.deref() ?? []);
    await Promise.all(materials.map((material) => refresh(material).catch(onError)));
    return [...changed].sort();
  }

  /** three asks the mesh for its shadow's material, so the mesh is made to ask its own material. */
  static #equip(mesh) {
    if (casters.has(mesh)) return;
    casters.add(mesh);
    const own = () => (mesh.material?.isNoodlerMaterial ? mesh.material : undefined);
    for (const key of ['customDepthMaterial', 'customDistanceMaterial']) {
      let given = mesh[key];
      Object.defineProperty(mesh, key, {
        configurable: true,
        get: () => given ?? own()?.#caster(),
        set: (material) => (given = material),
      });
    }
    const before = mesh.onBeforeShadow;
    mesh.onBeforeShadow = function (renderer, object, camera, light, ...rest) {
      own()?.#lookThrough(camera, light);
      before.call(this, renderer, object, camera, light, ...rest);
    };
  }

  #caster() {
    return this.#look.program.shadow ? this.#shadow : NO_SHADOW;
  }

  #lookThrough(camera, projector, frame) {
    const uniforms = this.uniforms;
    uniforms.nd_worldToView.value = camera.matrixWorldInverse;
    uniforms.nd_viewToWorld.value = camera.matrixWorld;
    uniforms.nd_nearPlane.value = camera.near ?? 0;
    uniforms.nd_clipToView.value = projector.projectionMatrixInverse;
    uniforms.nd_worldToProjector.value = projector.matrixWorldInverse;
    this.#shadow.uniformsNeedUpdate = true;
    if (frame) uniforms.nd_screenSize.value.set(frame.z, frame.w);
  }

  #wear(look) {
    const { entry, program } = look;
    const old = this.#look?.entry;
    this.#look = look;
    // three writes a material's name into its shaders.
    this.name = entry.name.replace(/[^\w ./-]/g, '_');
    if (entry.program !== old?.program) {
      Object.assign(this, shadersOf(program.main, false), { needsUpdate: true });
      // three filters scene.environment only for its own lit materials, which it knows by a flag.
      this.isMeshLambertMaterial = program.main.lights;
      if (program.shadow) {
        Object.assign(this.#shadow, shadersOf(program.shadow, true), { needsUpdate: true });
      }
    }
    if (JSON.stringify(entry.state) !== JSON.stringify(old?.state)) {
      Object.assign(this, propertiesOf(entry.state), { needsUpdate: true });
    }
    entry.parameters.forEach((slot) => this.#supply(slot, program.parameters));
    entry.constants.forEach((slot) => this.#supply(slot, program.constants));
    for (const [name, identifier] of program.globals) {
      this.uniforms[identifier] = globalUniform(name);
    }
  }

  #supply(slot, identifiers) {
    for (const [name, identifier] of identifiers) {
      if (name === slot.name) this.uniforms[identifier] = { value: this.#valueOf(slot) };
    }
  }

  #valueOf(slot) {
    const override = this.#overrides.get(slot.name);
    return override?.type === slot.type ? override.value : this.#look.values.get(slot);
  }

  #parameter(name) {
    const { parameters, name: material } = this.#look.entry;
    const slot = parameters.find((each) => each.name === name);
    if (slot === undefined) {
      const known = parameters.map((each) => each.name).join(', ') || 'none';
      throw new Error(`Noodler: "${material}" has no parameter "${name}". It has: ${known}.`);
    }
    return slot;
  }

  #warn(what) {
    if (!this.#warned.has(what)) console.warn(`Noodler: "${this.name}" ${what}.`);
    this.#warned.add(what);
  }
}

function frameUniforms(flipV) {
  const { common, envmap, fog, lights } = THREE.UniformsLib;
  const uniforms = THREE.UniformsUtils.merge([common, envmap, fog, lights]);
  return Object.assign(uniforms, engineUniforms, {
    envMapIntensity: { value: 1 },
    nd_lastEnvironmentLevel: {
      get value() {
        const map = uniforms.envMap.value;
        return (map.isCompressedCubeTexture ? map.image[0] : map).mipmaps.length - 1;
      },
    },
    nd_flipV: { value: flipV },
    nd_worldToView: { value: null },
    nd_viewToWorld: { value: null },
    nd_worldToProjector: { value: null },
    nd_clipToView: { value: null },
    nd_nearPlane: { value: 0 },
    nd_screenSize: { value: new THREE.Vector2(1, 1) },
  });
}
