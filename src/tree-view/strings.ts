import type { renameWords } from './features/rename/words.js';
import type { reorderWords } from './features/reorder/words.js';
import type { searchWords } from './features/search/words.js';

/** The words of every feature. The core says only the common ones. */
export type TreeViewWord =
  keyof typeof renameWords | keyof typeof reorderWords | keyof typeof searchWords;
