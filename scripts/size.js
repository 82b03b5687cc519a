// Holds each entry of dist/, bundled alone with its dependencies and gzipped, to its ceiling.
// `npm run size -- data-grid` also lists what that bundle is made of.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { root } from './project.js';

const SCRIPT = 'x-controls.min.js';
/** In kB of 1,000 bytes. */
const CEILINGS = {
  'toggle-3d': 14,
  'file-selector': 21,
  'notify-popup': 25,
  'tree-view': 65,
  'combo-box': 62,
  'data-grid': 120,
  [SCRIPT]: 250,
};

const kB = (bytes) => (bytes / 1000).toFixed(2).padStart(7);

async function bundle(name) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [name === SCRIPT ? 'dist/index.js' : `dist/${name}/index.js`],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    write: false,
    metafile: true,
  });
  const code = name === SCRIPT ? readFileSync(`${root}dist/${SCRIPT}`) : outputFiles[0].contents;
  const [{ inputs }] = Object.values(metafile.outputs);
  return { size: gzipSync(code, { level: 9 }).length, inputs };
}

function listParts(inputs) {
  const parts = Object.entries(inputs).map(([file, { bytesInOutput }]) => [bytesInOutput, file]);
  for (const [bytes, file] of parts.sort(([a], [b]) => b - a)) {
    if (bytes > 0) console.log(`    ${kB(bytes)} kB before gzip  ${file}`);
  }
}

const detailed = process.argv.slice(2);
const unknown = detailed.find((name) => !Object.hasOwn(CEILINGS, name));
if (unknown)
  throw new Error(`No bundle ${unknown}. Choose from ${Object.keys(CEILINGS).join(', ')}.`);

for (const name of detailed.length ? detailed : Object.keys(CEILINGS)) {
  const { size, inputs } = await bundle(name);
  const over = size > CEILINGS[name] * 1000;
  const verdict = over ? 'OVER THE CEILING of' : 'ceiling';
  console.log(`${name.padEnd(18)}${kB(size)} kB   ${verdict} ${CEILINGS[name]}`);
  if (detailed.length) listParts(inputs);
  if (over) process.exitCode = 1;
}
