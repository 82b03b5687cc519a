import type { CoreWord } from './core/words.js';
import type { addWords } from './features/add/words.js';
import type { multipleWords } from './features/multiple/words.js';

/** The words of the core and of every feature. */
export type ComboBoxWord = CoreWord | keyof typeof addWords | keyof typeof multipleWords;
