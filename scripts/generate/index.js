// Refreshes every generated, committed file. With `--check` it writes nothing, and fails on a
// file that is stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../project.js';
import { adapterFiles } from './adapters.js';
import { apiReport } from './api-report.js';
import { readElements } from './elements.js';
import { manifest, vsCodeData, webTypes } from './manifest.js';

const problems = [];
const elements = await readElements(problems);
const files = {
  'custom-elements.json': JSON.stringify(manifest(elements)),
  'editors/vscode.html-custom-data.json': JSON.stringify(vsCodeData(elements)),
  'editors/web-types.json': JSON.stringify(webTypes(elements)),
  'api-report.md': apiReport(elements),
  ...adapterFiles(elements),
};

for (const [name, draft] of Object.entries(files)) {
  const filepath = root + name;
  const text = await format(draft, { ...(await resolveConfig(filepath)), filepath });
  if (existsSync(filepath) && readFileSync(filepath, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    problems.push(`${name} is stale. Run \`npm run generate\` and read the diff.`);
  } else {
    mkdirSync(dirname(filepath), { recursive: true });
    writeFileSync(filepath, text);
    console.log(`Wrote ${name}`);
  }
}

for (const problem of problems) console.error(problem);
if (problems.length) process.exitCode = 1;
