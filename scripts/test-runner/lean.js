// With `ENTRY=lean`, a test that imports a list control gets its lean entry instead.
import { LIST_CONTROLS } from '../project.js';

export const isLean = process.env.ENTRY === 'lean';

const RELEASED_ENTRY = RegExp(`/src/(${LIST_CONTROLS.join('|')})/index\\.ts$`);
const LEAN_ENTRY = `export * from './lean.js';`;

export const leanPlugin = () => ({
  name: 'x-lean',
  serve: ({ path }) => (isLean && RELEASED_ENTRY.test(path) ? LEAN_ENTRY : undefined),
});
