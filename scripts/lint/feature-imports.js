// An ESLint rule for the imports between a list control's core, features and facade.
import { existsSync, readFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { root } from '../project.js';

/** A file's control, and its part there. `path` is like `src/data-grid/core/context`. */
function placeOf(path) {
  const [, control, first, second, third] = path.split('/');
  if (first === 'features' && third) return { control, part: 'feature', feature: second };
  if (first === 'features') return { control, part: second === 'on-demand' ? 'offers' : 'list' };
  const parts = { core: 'core', [control]: 'facade', index: 'entry', lean: 'entry' };
  return { control, part: parts[first] ?? 'other' };
}

const resolve = (from, specifier) =>
  posix.join(posix.dirname(from), specifier).replace(/\.js$/, '');

/** The folders of the features in a feature's `requires`, and in theirs. */
function requiredBy(control, feature) {
  const found = new Set([feature]);
  for (const folder of found) {
    const path = `src/${control}/features/${folder}/index`;
    const text = existsSync(`${root}${path}.ts`) ? readFileSync(`${root}${path}.ts`, 'utf8') : '';
    const names = /requires: \[([^\]]*)\]/.exec(text)?.[1].match(/\w+/g) ?? [];
    for (const [, imported, specifier] of text.matchAll(/import \{([^}]*)\} from '(\.[^']+)'/g)) {
      const isRequired = imported.match(/\w+/g).some((name) => names.includes(name));
      if (isRequired) found.add(placeOf(resolve(path, specifier)).feature);
    }
  }
  return found;
}

function faultOf(from, to, { isType, isDynamic }) {
  if (from.control !== to.control || from.part === 'entry') return undefined;
  const isInner = from.part === 'core' || from.part === 'feature';
  if (isInner && !['core', 'feature', 'other'].includes(to.part)) {
    return 'The core and the features see only the context, never the element or an entry.';
  }
  if (!['feature', 'list'].includes(to.part) || from.part === 'list') return undefined;
  if (from.part === 'core') return 'The core imports no feature. Define a point for it.';
  if (from.part === 'feature') {
    const isRequired = requiredBy(from.control, from.feature).has(to.feature);
    return isRequired ? undefined : `Add ${to.feature} to \`requires\`, or use a point.`;
  }
  if (isType || (isDynamic && from.part === 'offers')) return undefined;
  return 'This would put the feature into the lean entry. Use `import type`.';
}

export const featureImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const path = relative(root, context.filename).replaceAll('\\', '/').replace(/\.ts$/, '');
    function check(node) {
      const specifier = node.source?.value;
      if (!specifier?.startsWith('.')) return;
      const message = faultOf(placeOf(path), placeOf(resolve(path, specifier)), {
        isType: node.type === 'TSImportType' || (node.importKind ?? node.exportKind) === 'type',
        isDynamic: node.type === 'ImportExpression',
      });
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      TSImportType: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
