// What the scripts know about the package.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const packageJson = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** The folder and entry point of each control. */
export const CONTROLS = [
  'combo-box',
  'tree-view',
  'data-grid',
  'file-selector',
  'notify-popup',
  'toggle-3d',
];

/** The source file of each entry point in the exports map, by import specifier. */
export const entryPoints = Object.fromEntries(
  Object.entries(packageJson.exports)
    .filter(([, target]) => /^\.\/dist\/(.+\/)?index\.js$/.test(target))
    .map(([path, target]) => [
      packageJson.name + path.slice(1),
      target.replace('./dist', 'src').replace(/\.js$/, '.ts'),
    ]),
);

/** The files and options of tsconfig.json. */
export function compilerConfig() {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root);
}
