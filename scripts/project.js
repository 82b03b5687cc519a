// What the scripts know about the package.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const packageJson = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** The controls that have a core, features and a lean entry. */
export const LIST_CONTROLS = ['combo-box', 'tree-view', 'data-grid'];

/** The folder and entry point of each control. */
export const CONTROLS = [...LIST_CONTROLS, 'file-selector', 'notify-popup', 'toggle-3d'];

export const ADAPTERS = ['react', 'vue', 'angular'];

/** Each lean entry point, such as `x-controls/lean/react`. */
export const leanSpecifiers = Object.keys(packageJson.exports)
  .filter((path) => path.startsWith('./lean'))
  .map((path) => packageJson.name + path.slice(1));

/** The source file of each other entry point in the exports map, by import specifier. */
export const entryPoints = Object.fromEntries(
  Object.entries(packageJson.exports)
    .filter(
      ([path, target]) => !path.startsWith('./lean') && /^\.\/dist\/(.+\/)?index\.js$/.test(target),
    )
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
