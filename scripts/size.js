// Holds each entry of dist/ to its ceiling. The size is that of the files that load before the
// first draw, as Vite bundles them with every dependency, gzipped.
// `npm run size -- lean/data-grid` also lists what that bundle is made of.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { packageJson, root } from './project.js';

const SCRIPT = 'dist/x-controls.min.js';
/** In kB of 1,000 bytes. */
const CEILINGS = {
  'toggle-3d': 14,
  'file-selector': 21,
  'notify-popup': 25,
  'lean/tree-view': 42,
  'lean/combo-box': 42,
  'lean/data-grid': 48,
  'tree-view': 65,
  'combo-box': 62,
  'data-grid': 120,
  [SCRIPT]: 250,
};

/** An entry that misses its ceiling is held to its present size, until it meets the ceiling. */
const ALLOWANCES = {
  'lean/tree-view': 56,
  'lean/combo-box': 57,
  'lean/data-grid': 59,
  'tree-view': 73,
  'combo-box': 73,
  'data-grid': 136,
};

const kB = (bytes) => (bytes / 1000).toFixed(2).padStart(7);

/** The entry's chunk and those that it imports statically. */
async function firstChunks(name) {
  if (name === SCRIPT) return [{ code: readFileSync(root + SCRIPT), modules: {} }];
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      target: 'es2022',
      minify: 'esbuild',
      modulePreload: false,
      rolldownOptions: {
        input: root + packageJson.exports[`./${name}`],
        preserveEntrySignatures: 'allow-extension',
      },
    },
  });
  const chunks = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of chunks) {
    for (const file of imports) chunks.add(output.find(({ fileName }) => fileName === file));
  }
  return [...chunks];
}

function listParts(chunks) {
  const parts = chunks.flatMap(({ modules }) => Object.entries(modules));
  parts.sort(([, a], [, b]) => b.renderedLength - a.renderedLength);
  for (const [file, { renderedLength }] of parts) {
    console.log(`    ${kB(renderedLength)} kB before minifying  ${relative(root, file)}`);
  }
}

function verdictOn(name, size) {
  const [ceiling, allowance] = [CEILINGS[name], ALLOWANCES[name]];
  if (size <= ceiling * 1000) {
    return allowance
      ? [false, `meets ${ceiling}: remove its allowance`]
      : [true, `ceiling ${ceiling}`];
  }
  const held = allowance ? `, held to ${allowance}` : '';
  return [size <= allowance * 1000, `MISSES THE CEILING of ${ceiling}${held}`];
}

const names = Object.keys(CEILINGS).filter((name) => packageJson.exports[`./${name}`]);
const detailed = process.argv.slice(2);
const unknown = detailed.find((name) => !names.includes(name));
if (unknown) throw new Error(`No bundle ${unknown}. Choose from ${names.join(', ')}.`);

for (const name of detailed.length ? detailed : names) {
  const chunks = await firstChunks(name);
  const size = chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
  const [passes, verdict] = verdictOn(name, size);
  console.log(`${name.padEnd(23)}${kB(size)} kB   ${verdict}`);
  if (detailed.length) listParts(chunks);
  if (!passes) process.exitCode = 1;
}
