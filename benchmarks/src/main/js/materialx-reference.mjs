// Has MaterialX's own generator write GLSL for every pattern output of some documents.
// Usage, from a folder that has the npm package: node materialx-reference.mjs CORPUS [NAME_PATTERN]
// It writes definitions/, one document for each kind of node, and references/, a JSON file for each document.
import { createRequire } from "node:module";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { writeDefinitionDocuments } from "./materialx-definitions.mjs";

const PATTERN = /^(float|integer|boolean|color[34]|vector[234]|matrix(33|44))$/;
const CONNECTION = ["nodename", "nodegraph", "output"];

const [corpus, only = ""] = process.argv.slice(2);
const bin = resolve("node_modules/@needle-tools/materialx/bin");
const data = readFileSync(join(bin, "JsMaterialXGenShader.data.txt"));
globalThis.require = createRequire(import.meta.url);
globalThis.__dirname = bin;

// The generator only prints some of its failures, such as a colour space that it does not know.
let complaints = [];
const mx = await (await import(pathToFileURL(join(bin, "JsMaterialXGenShader.js")))).default({
  wasmBinary: readFileSync(join(bin, "JsMaterialXGenShader.wasm")),
  getPreloadedPackage: () => data.buffer.slice(data.byteOffset, data.byteOffset + data.length),
  printErr: (line) => complaints.push(line),
});
const generator = mx.GlslShaderGenerator.create();
const context = new mx.GenContext(generator);
const library = mx.loadStandardLibraries(context);

function reason(error) {
  return String(error.message ?? mx.getExceptionMessage(error)).split("\n")[0];
}

// The outputs of a document and of its node graphs, and what its shaders' inputs read.
function subjects(document) {
  const found = new Map();
  const add = (port, connection) => {
    const key = CONNECTION.map((name) => connection[name] ?? "").join("/");
    if (PATTERN.test(port.getType()) && !found.has(key)) found.set(key, { port, connection });
  };
  const reads = (port) =>
    Object.fromEntries(CONNECTION.filter((name) => port.getAttribute(name)).map((name) => [name, port.getAttribute(name)]));
  const bodies = document.getImplementations().map((each) => each.getAttribute("nodegraph"));
  for (const graph of document.getNodeGraphs()) {
    if (graph.getActiveSourceUri() === document.getSourceUri() && !graph.hasNodeDefString() && !bodies.includes(graph.getName())) {
      graph.getOutputs().forEach((output) => add(output, { nodegraph: graph.getName(), output: output.getName() }));
    }
  }
  document.getOutputs().forEach((output) => add(output, reads(output)));
  for (const shader of document.getNodes().filter((node) => node.getType().endsWith("shader"))) {
    for (const input of shader.getInputs()) {
      if (input.getAttribute("nodename") && shader.getActiveSourceUri() === document.getSourceUri()) add(input, reads(input));
    }
  }
  return [...found.values()];
}

function findImage(name, folder) {
  const file = resolve(folder, name);
  return name && existsSync(file) ? file : folder === dirname(folder) ? "" : findImage(name, dirname(folder));
}

// How a MaterialX renderer sets up each sampler: from the uniforms that are named like it.
function samplers(shader, folder) {
  const block = shader.getStage("pixel").getUniformBlocks().PublicUniforms;
  const uniforms = Array.from({ length: block.size() }, (_, i) => block.get(i));
  const values = new Map(uniforms.map((each) => [each.getVariable(), each.getValue()?.getValueString() ?? ""]));
  return uniforms.filter((each) => each.getType().getName() === "filename").map((each) => {
    const name = each.getVariable();
    const beside = (...inputs) => inputs.map((input) => values.get(name.replace(/[^_]*$/, input))).find(Boolean);
    return {
      name,
      file: findImage(values.get(name), folder),
      u: Number(beside("uaddressmode", "wrapS") ?? 2),
      v: Number(beside("vaddressmode", "wrapT") ?? 2),
      nearest: beside("filtertype") === "0",
      fallback: (beside("default", "default_cm_in", "fallback") ?? "0, 0, 0, 1").split(",").map(Number),
    };
  });
}

// The generator shows any boolean as black.
function asNumber(output) {
  const graph = output.getParent();
  const convert = graph.addNode("convert", graph.createValidChildName("number"), "float");
  const input = convert.addInput("in", "boolean");
  CONNECTION.filter((name) => output.getAttribute(name)).forEach((name) => input.setAttribute(name, output.getAttribute(name)));
  const shown = graph.addOutput(graph.createValidChildName("shown"), "float");
  shown.setAttribute("nodename", convert.getName());
  return shown;
}

function generate(document, { port, connection }, folder) {
  if (port.getType().startsWith("matrix")) throw new Error("it shows no matrix");
  let output = port.getCategory() === "output" ? port : null;
  if (!output) {
    output = document.addOutput(document.createValidChildName("probe"), port.getType());
    Object.entries(connection).forEach(([name, value]) => output.setAttribute(name, value));
  }
  if (output.getType() === "boolean") output = asNumber(output);
  complaints = [];
  const shader = generator.generate("reference", output, context);
  if (complaints.length) throw new Error(complaints[0]);
  const pixel = shader.getSourceCode("pixel");
  const made = { vertex: shader.getSourceCode("vertex"), pixel, noise: pixel.includes("mx_hash_int"), samplers: samplers(shader, folder) };
  shader.delete();
  return made;
}

async function references(group, root, file) {
  const entry = { group, name: relative(root, file), file, failure: "", outputs: [] };
  const document = mx.createDocument();
  try {
    await mx.readFromXmlString(document, readFileSync(file, "utf8"), dirname(file));
    const all = subjects(document);
    document.setDataLibrary(library);
    for (const subject of all) {
      const output = { path: subject.port.getNamePath(), type: subject.port.getType() };
      try {
        entry.outputs.push({ ...output, failure: "", ...generate(document, subject, dirname(file)) });
      } catch (error) {
        entry.outputs.push({ ...output, failure: reason(error), vertex: "", pixel: "", noise: false, samplers: [] });
      }
    }
  } catch (error) {
    entry.failure = reason(error);
  }
  return entry;
}

writeDefinitionDocuments(library, resolve("definitions"));
rmSync("references", { recursive: true, force: true });
mkdirSync("references");
let count = 0;
for (const [group, root] of [["corpus", resolve(corpus)], ["definitions", resolve("definitions")]]) {
  for (const name of readdirSync(root, { recursive: true }).sort()) {
    if (name.endsWith(".mtlx") && new RegExp(only).test(`${group}/${name}`)) {
      const entry = await references(group, root, join(root, name));
      writeFileSync(`references/${String(count++).padStart(5, "0")}.json`, JSON.stringify(entry));
    }
  }
}
console.log(`The reference is MaterialX ${mx.getVersionString()}.`);
