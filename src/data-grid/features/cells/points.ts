// How the features that work on cells cooperate without requiring each other.
import { point } from '../../../element/features/point.js';
import type { Item } from '../../core/base.js';
import type { Band } from '../../core/position.js';
import type { ColumnDisplay } from '../../values/column-display.js';
import type { Parsed } from '../../values/column-values.js';
import type { Area, CellIndex } from './area.js';

/** A column's definition, and how it reads and shows its values. */
export type Values = ColumnDisplay<Item>;

/** The selected cells, if they are more than one. */
export const cellRange = point<{ readonly area: Area | undefined; clear(): void }>('cellRange');

/** The band in which rows are added. */
export const newRowBand = point<Band>('newRowBand');

/**
 * Hears each press in the grid before anything else does. A result keeps it from the handlers
 * after this one, and `withhold` from the rest of the grid too.
 */
export const press =
  point<(event: PointerEvent, cell?: CellIndex) => 'withhold' | 'pass' | undefined>('press');

export interface CellBlock {
  /** Row indexes. A write adds those past the last row, if the grid allows it. */
  rows: readonly number[];
  columns: readonly number[];
}

export interface BulkWrite extends CellBlock {
  /** The value for the cell that is `down` rows and `across` columns into the block. */
  valueAt(down: number, across: number, values: Values, item: Item): Parsed | undefined;
  /** Says how many cells were written. */
  summary(count: number): string;
}

export interface CellWriter {
  /** Whether an editor has focus and holds input back, so that a paste must wait its turn. */
  readonly holdsEditorInput: boolean;
  /** Whether keys or clicks are waiting, so that the cursor is not yet where the user sent it. */
  readonly hasQueuedInput: boolean;
  /** Whether the text is several cells, pasted into the editor of a new row that is still untouched. */
  startsNewRows(text: string): boolean;
  /** When its turn comes, gives pasted text to the open editor, or else calls `intoCells`. */
  paste(text: string, intoCells: () => void): void;
  /** Writes what is valid and may be written, as one undo step, and says what it skipped and why. */
  write(write: BulkWrite): void;
  clear(block: CellBlock): void;
}

export const cellWriter = point<CellWriter>('cellWriter');
