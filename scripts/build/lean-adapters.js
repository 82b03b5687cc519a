// The lean adapters are the same code over the lean elements. Each built module that leads to a
// list control's entry gets a twin, `<name>.lean.js`, which differs only in its import paths.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { ADAPTERS, LIST_CONTROLS, root } from '../project.js';

const RELATIVE_IMPORT = /(?<=from ['"])\.[^'"]+/g;

export function writeLeanAdapters() {
  const folders = ['adapter', ...ADAPTERS];
  const modules = readdirSync(`${root}dist`, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.js') && folders.includes(file.split('/')[0]));
  const twins = new Map(LIST_CONTROLS.map((name) => [`${name}/index.js`, 'lean.js']));

  /** The file name of a module's twin, which is written when it is first asked for. */
  function twinOf(file) {
    if (twins.has(file) || !modules.includes(file)) return twins.get(file);
    const code = readFileSync(`${root}dist/${file}`, 'utf8');
    const lean = code.replace(RELATIVE_IMPORT, (path) => {
      const twin = twinOf(posix.join(posix.dirname(file), path));
      return twin ? path.replace(/[^/]+$/, twin) : path;
    });
    const twin = file.replace(/\.js$/, '.lean.js');
    if (lean !== code) writeFileSync(`${root}dist/${twin}`, lean);
    twins.set(file, lean === code ? undefined : posix.basename(twin));
    return twins.get(file);
  }

  for (const adapter of ADAPTERS) twinOf(`${adapter}/index.js`);
}
