import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { root } from './project.js';

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*'(\.\.?\/[^']+)\.js'/g;

/** The files that each file of src/ imports in any way. Paths start at the project's root. */
export function importGraph() {
  const files = readdirSync(`${root}src`, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/${name.replaceAll('\\', '/')}`);
  return new Map(
    files.sort().map((file) => {
      const imports = [...readFileSync(root + file, 'utf8').matchAll(RELATIVE_IMPORT)];
      return [file, imports.map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`))];
    }),
  );
}
