// Serves `/english.js`, whose ENGLISH holds the words of every control and feature.
import { readdirSync } from 'node:fs';

const WORD_FILE = /^element\/strings\/english\/|^(?!element\/strings\/).*words\.ts$/;

export default function english(context, next) {
  if (context.path !== '/english.js') return next();
  const files = readdirSync('src', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => WORD_FILE.test(file));
  context.type = 'js';
  context.body = `
    ${files.map((file, at) => `import * as m${at} from '/src/${file}';`).join('\n')}
    const tables = [${files.map((_, at) => `m${at}`)}].flatMap(Object.values);
    export const ENGLISH = Object.assign({}, ...tables);`;
}
