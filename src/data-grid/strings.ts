import type { coreWords } from './core/words.js';
import type { cellWords } from './features/cells/words.js';
import type { checkboxWords } from './features/checkboxes/words.js';
import type { clipboardWords } from './features/clipboard/words.js';
import type { resizeWords } from './features/column-resize/words.js';
import type { csvWords } from './features/csv/words.js';
import type { detailsWords } from './features/details/words.js';
import type { editingWords } from './features/editing/words.js';
import type { expansionWords } from './features/expansion/words.js';
import type { fillWords } from './features/fill/words.js';
import type { filterPanelWords } from './features/filter-panel/words.js';
import type { groupWords } from './features/groups/words.js';
import type { headerMenuWords } from './features/header-menu/words.js';
import type { liveFeedWords } from './features/live-feed/words.js';
import type { mutationWords } from './features/mutations/words.js';
import type { newRowWords } from './features/new-row/words.js';
import type { rangeWords } from './features/range/words.js';
import type { reorderWords } from './features/reorder/words.js';
import type { lockWords } from './features/row-locks/words.js';
import type { totalWords } from './features/totals/words.js';

/** The words of the core and of every feature. */
export type DataGridWord =
  | keyof typeof coreWords
  | keyof typeof checkboxWords
  | keyof typeof resizeWords
  | keyof typeof csvWords
  | keyof typeof detailsWords
  | keyof typeof expansionWords
  | keyof typeof filterPanelWords
  | keyof typeof groupWords
  | keyof typeof headerMenuWords
  | keyof typeof liveFeedWords
  | keyof typeof totalWords
  | keyof typeof cellWords
  | keyof typeof lockWords
  | keyof typeof mutationWords
  | keyof typeof rangeWords
  | keyof typeof clipboardWords
  | keyof typeof fillWords
  | keyof typeof newRowWords
  | keyof typeof editingWords
  | keyof typeof reorderWords;
