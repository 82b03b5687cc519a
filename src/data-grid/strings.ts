import type { gridEditingStrings } from '../element/strings/english/grid-editing.js';
import type { gridStrings } from '../element/strings/english/grid.js';
import type { coreWords } from './core/words.js';
import type { checkboxWords } from './features/checkboxes/words.js';
import type { resizeWords } from './features/column-resize/words.js';
import type { csvWords } from './features/csv/words.js';
import type { detailsWords } from './features/details/words.js';
import type { expansionWords } from './features/expansion/words.js';
import type { filterPanelWords } from './features/filter-panel/words.js';
import type { groupWords } from './features/groups/words.js';
import type { headerMenuWords } from './features/header-menu/words.js';
import type { liveFeedWords } from './features/live-feed/words.js';
import type { totalWords } from './features/totals/words.js';

/** The words of the core and of every feature. */
export type DataGridWord =
  | keyof typeof gridEditingStrings
  | keyof typeof gridStrings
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
  | keyof typeof totalWords;
