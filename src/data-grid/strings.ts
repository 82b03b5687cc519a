import type { gridEditingStrings } from '../element/strings/english/grid-editing.js';
import type { gridStrings } from '../element/strings/english/grid.js';

/** The words of the core and of every feature. */
export type DataGridWord = keyof typeof gridEditingStrings | keyof typeof gridStrings;
