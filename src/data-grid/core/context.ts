import type { RowSelection } from '../../element/list/row-selection.js';
import type { RowSource } from '../../rows/source.js';
import type { Bands } from './bands.js';
import type { GridBase, Item } from './base.js';
import type { ColumnSet } from './columns/column-set.js';
import type { Cursor } from './cursor.js';
import type { ColumnGeometry } from './geometry.js';
import type { OpenRows } from './open-rows.js';
import type { SelectAll } from './select-all.js';
import type { Sorting } from './sorting.js';

/** What a feature of the grid can use. */
export interface GridContext extends GridBase {
  readonly columns: ColumnSet;
  readonly geometry: ColumnGeometry;
  readonly bands: Bands;
  readonly cursor: Cursor;
  readonly sorting: Sorting;
  readonly selection: RowSelection<Item>;
  readonly selectAll: SelectAll;
  readonly open: OpenRows;
  /** Where the rows come from now. */
  readonly source: RowSource<Item>;
  /** Brings columns and rows up to date with the data and the properties, ahead of an update. */
  sync(): void;
  /** Draws what is pending, and focuses the cursor's cell. */
  focus(): void;
}
