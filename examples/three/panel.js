// Controls for a material's parameters. Names come from artists' files, so they are only ever text.

import { Color } from 'three';

export function showParameters(form, material) {
  form.replaceChildren(
    ...material.listParameters().flatMap((parameter) => {
      const input = control(material, parameter);
      if (input === undefined) return [];
      const label = document.createElement('label');
      label.append(Object.assign(document.createElement('span'), { textContent: parameter.name }), input);
      return label;
    }),
  );
}

function control(material, { name, type, range, color }) {
  const input = document.createElement('input');
  if (color && type === 'float3') {
    // A picker stops at white, so a brighter colour keeps its strength.
    const strength = Math.max(1, ...material.get(name));
    input.type = 'color';
    input.value = `#${new Color(...material.get(name)).multiplyScalar(1 / strength).getHexString()}`;
    input.oninput = () => material.set(name, new Color(input.value).multiplyScalar(strength));
    return input;
  }
  if (range && (type === 'float' || type === 'int')) {
    const [min, max] = range;
    Object.assign(input, { type: 'range', min, max, step: type === 'int' ? 1 : 'any' });
    input.value = material.get(name);
    input.oninput = () => material.set(name, input.valueAsNumber);
    return input;
  }
  return undefined;
}
