// Writes documents that use every pattern node in MaterialX's libraries, in each of its types.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const WIDTHS = { float: 1, vector2: 2, vector3: 3, color3: 3, vector4: 4, color4: 4, matrix33: 9, matrix44: 16 };
const SPACES = ["model", "object", "world"];
const CHOICES = { fromspace: SPACES, tospace: SPACES, operationorder: [0, 1] };
// These become the border colour of a sampler, and so are constants from 0 to 1.
const SAMPLER_STATE = ["default", "fallback"];
const IMAGE = "colors.tga";

// Seeded, so that each run writes the same documents.
function dice(name) {
  let state = [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 2147483647, 1);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

// Random texels. Blue stays above a half, so that it is a normal map too.
function image() {
  const side = 8, roll = dice(IMAGE);
  const header = [0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, side, 0, side, 0, 32, 8];
  const bgra = Array.from({ length: 4 * side * side }, (_, i) => (i % 4 ? 255 * roll() : 160 + 95 * roll()));
  return Buffer.from([...header, ...bgra]);
}

const fractions = (length, roll) => Array.from({ length }, () => roll().toFixed(3)).join(", ");

// Near a default that is not 0; otherwise from below 0 to above 1.
function numbersFor(input, roll) {
  const usual = input.getValueString().split(",").map(Number);
  // GLSL defines neither a clamp whose low end is above its high one, nor the latitude of a long vector.
  const span = /low$|viewdir$/.test(input.getName()) ? 0.7 : 1.6;
  return Array.from({ length: WIDTHS[input.getType()] }, (_, i) =>
    (usual[i] ? usual[i] * (0.4 + 1.1 * roll()) : span * roll() - 0.3).toFixed(3)).join(", ");
}

function choicesOf(input) {
  const type = input.getType();
  const listed = WIDTHS[type] ? "" : input.getAttribute(type === "integer" ? "enumvalues" : "enum");
  return CHOICES[input.getName()] ?? (type === "boolean" ? [true, false] : listed ? listed.split(",").map((each) => each.trim()) : []);
}

const port = (name, type, source) => `<input name="${name}" type="${type}" ${source}/>`;
const node = (kind, name, type, inputs, more = "") =>
  `<${kind} name="${name}" type="${type}"${more}>${inputs.join("")}</${kind}>`;

// One use of a definition. Its inputs are left unset, or are constants, or vary over the mesh.
function use(definition, style, turn) {
  const name = `${definition.getName().slice(3)}_${style}${turn}`;
  const roll = dice(name), lines = [], inputs = [];
  const varying = (id, type, value) => {
    const corners = ["tl", "tr", "bl", "br"].map((corner) => port(`value${corner}`, type, `value="${value()}"`));
    lines.push(node("ramp4", id, type, corners));
    return `nodename="${id}"`;
  };
  // The first input that has choices goes through them in turn, and the others throw dice.
  let first = true;
  const pick = (choices) => choices[first ? ((first = false), turn % choices.length) : Math.floor(roll() * choices.length)];
  for (const input of definition.getActiveInputs()) {
    const [id, type, choices] = [input.getName(), input.getType(), choicesOf(input)];
    const set = (value) => inputs.push(port(id, type, `value="${value}"`));
    if (type === "filename") set(IMAGE);
    else if (style === "unset" || /^frame/.test(id)) continue;
    else if (choices.length) set(pick(choices));
    else if (/^(geomprop|varname)$/.test(id)) set(definition.getType() === "vector2" ? "st" : "absent");
    else if (/^interval\d/.test(id)) set(0.2 * Number(id.slice(8)) - 0.1 * roll());
    else if (type === "integer") set(id === "index" ? turn % 2 : 1 + Math.floor(3 * roll()));
    else if (!WIDTHS[type] || (input.hasAttribute("defaultgeomprop") && style === "constant")) continue;
    else if (SAMPLER_STATE.includes(id)) set(fractions(WIDTHS[type], roll));
    else if (style === "constant" || WIDTHS[type] > 4 || input.getIsUniform()) set(numbersFor(input, roll));
    else inputs.push(port(id, type, varying(`varied_${id}`, type, () => numbersFor(input, roll))));
  }
  const outputs = definition.getActiveOutputs();
  const gives = outputs.length > 1 ? "multioutput" : outputs[0].getType();
  lines.push(node(definition.getNodeString(), "tested", gives, inputs, ` nodedef="${definition.getName()}"`));
  for (const output of outputs) {
    let [type, source] = [output.getType(), `nodename="tested"${outputs.length > 1 ? ` output="${output.getName()}"` : ""}`];
    // The generator shows no matrix, so it moves a vector.
    if (type.startsWith("matrix")) {
      const width = Number(type.at(-1)), vector = `vector${width}`;
      const moved = varying("moved", vector, () => fractions(width, roll));
      lines.push(node("transformmatrix", "shown", vector, [port("in", vector, moved), port("mat", type, source)]));
      [type, source] = [vector, 'nodename="shown"'];
    }
    lines.push(`<output name="${output.getName()}" type="${type}" ${source}/>`);
  }
  return `<nodegraph name="${name}">\n  ${lines.join("\n  ")}\n</nodegraph>\n`;
}

// Every type is varied. The first and the last also go through their defaults, and constants with each choice.
function uses(definitions) {
  return definitions.flatMap((definition, i) => {
    const all = [use(definition, "varied", i)];
    if (i === 0 || i === definitions.length - 1) {
      const counts = definition.getActiveInputs().map((input) => choicesOf(input).length).filter((count) => count > 1);
      const turns = Math.max(1, ...counts) * (counts.length > 1 ? 2 : 1);
      all.push(use(definition, "unset", 0), ...Array.from({ length: turns }, (_, turn) => use(definition, "constant", turn)));
    }
    return all;
  });
}

export function writeDefinitionDocuments(library, folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  writeFileSync(join(folder, IMAGE), image());
  const kinds = new Map();
  for (const definition of library.getNodeDefs()) {
    const types = definition.getActiveOutputs().map((output) => output.getType());
    if (definition.getNodeGroup() !== "translation" && types.every((type) => WIDTHS[type] || /^(integer|boolean)$/.test(type))) {
      kinds.set(definition.getNodeString(), [...(kinds.get(definition.getNodeString()) ?? []), definition]);
    }
  }
  for (const [kind, definitions] of kinds) {
    writeFileSync(join(folder, `${kind}.mtlx`), `<materialx version="1.39">\n${uses(definitions).join("")}</materialx>\n`);
  }
}
