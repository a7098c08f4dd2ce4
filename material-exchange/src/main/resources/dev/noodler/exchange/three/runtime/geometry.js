// The mesh's attributes, under the names that three's GLTFLoader gives them.

import { BufferAttribute } from 'three';

/** By Noodler's name: three's, the width, and what each component is where a mesh has none. */
const ATTRIBUTES = {
  a_position: { name: 'position', width: 3 },
  a_normal: { name: 'normal', width: 3 },
  a_tangent: { name: 'tangent', width: 4 },
  a_uv: { name: 'uv', width: 2, absent: 0 },
  a_color: { name: 'color', width: 4, absent: 1 },
  a_uv1: { name: 'uv1', width: 2, absent: 0 },
  a_uv2: { name: 'uv2', width: 2, absent: 0 },
  a_uv3: { name: 'uv3', width: 2, absent: 0 },
  a_color1: { name: 'color_1', width: 4, absent: 0 },
  a_color2: { name: 'color_2', width: 4, absent: 0 },
};

/** Those of a program's attributes that a geometry lacks. */
export function missingFrom(geometry, attributes) {
  return attributes.filter((attribute) => !geometry.hasAttribute(ATTRIBUTES[attribute].name));
}

/** Adds what is missing. WebGL's own stand-in values are shared by all programs, so cannot serve. */
export function complete(geometry, attributes, flipV) {
  const count = geometry.getAttribute('position')?.count;
  if (count === undefined) return;
  for (const attribute of missingFrom(geometry, attributes)) {
    const { name, width, absent } = ATTRIBUTES[attribute];
    if (name === 'normal') {
      geometry.computeVertexNormals();
    } else if (name === 'tangent') {
      addTangents(geometry, count, flipV);
    } else {
      const values = new Float32Array(count * width).fill(absent);
      if (flipV && width === 2) values.forEach((_, index) => (values[index] = index % 2));
      geometry.setAttribute(name, new BufferAttribute(values, width));
    }
  }
}

function addTangents(geometry, count, flipV) {
  complete(geometry, ['a_normal', 'a_uv'], flipV);
  const index = geometry.index;
  if (index === null) geometry.setIndex(Array.from({ length: count }, (_, vertex) => vertex));
  geometry.computeTangents();
  geometry.setIndex(index);
  const { tangent, normal } = geometry.attributes;
  for (let i = 0; i < count; i++) {
    if (Math.hypot(tangent.getX(i), tangent.getY(i), tangent.getZ(i)) > 0.5) {
      if (flipV) tangent.setW(i, -tangent.getW(i));
    } else {
      // Where the UVs have no area, any direction in the surface will do.
      const [x, z] = [normal.getZ(i), -normal.getX(i)];
      const length = Math.hypot(x, z);
      tangent.setXYZW(i, length > 0 ? x / length : 1, 0, length > 0 ? z / length : 0, 1);
    }
  }
}
