import type { commonStrings } from '../../../element/strings/english/common.js';
import type { Words } from '../../../element/strings/words.js';
import type { GridContext } from '../../core/context.js';
import type { coreWords } from '../../core/words.js';
import type { parsingWords } from '../../values/parsing-words.js';
import type { Filters } from '../filters/filters.js';
import type { filterPanelWords } from './words.js';

/** Path data on a 16 by 16 grid. */
export const FILTER_ICON = 'M2.5 4h11M4.5 8h7M6.5 12h3';

type Said = typeof commonStrings & typeof coreWords & typeof parsingWords & typeof filterPanelWords;

/** What the panel, its form and the bar share. */
export interface FilterContext {
  readonly grid: GridContext;
  readonly filters: Filters;
  readonly words: Words<keyof Said>;
}
