// Installs the dependencies when any is missing or stale, so that `npm start` and `npm test` work
// on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

const { dependencies, devDependencies } = readJson('package.json');
const locked = readJson('package-lock.json')?.packages ?? {};

function isCurrent(name) {
  const folder = `node_modules/${name}`;
  const installed = readJson(`${folder}/package.json`);
  return installed && installed.version === locked[folder]?.version;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent)) {
  execSync('npm install --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}
