import { ListContext } from '../../element/list/list-context.js';
import type { RowSelection } from '../../element/list/row-selection.js';
import type { RowSource } from '../../rows/source.js';
import { Bands } from './bands.js';
import type { GridProps, Item } from './base.js';
import { ColumnSet } from './columns/column-set.js';
import type { GridContext } from './context.js';
import { Cursor } from './cursor.js';
import { ColumnGeometry } from './geometry.js';
import { OpenRows } from './open-rows.js';
import { dataColumns, firstOf } from './points.js';
import { RowQuery } from './query.js';
import { SelectAll } from './select-all.js';
import { Sorting } from './sorting.js';
import { Sources } from './sources.js';
import { coreWords } from './words.js';

/** Puts the core together. Each part knows only those above it. */
export class Grid extends ListContext<Item, GridProps> implements GridContext {
  private readonly sources: Sources = new Sources(this);
  readonly open = new OpenRows(this.sources);
  readonly columns: ColumnSet = new ColumnSet(this, {
    words: this.wordsWith(coreWords),
    problems: this.problems,
    lists: () => this.source.lists(),
    hasField: (name) => !!firstOf(this, dataColumns)?.some(({ field }) => field === name),
  });
  readonly sorting: Sorting = new Sorting(this, this.columns);
  readonly query: RowQuery = new RowQuery(this, this.sources, this.columns, this.sorting);
  readonly geometry: ColumnGeometry = new ColumnGeometry(this, this.columns);
  readonly bands: Bands = new Bands(this);
  readonly cursor: Cursor = new Cursor(this, this.bands, this.geometry);
  readonly selectAll: SelectAll = new SelectAll(this, this.sources);

  get selection(): RowSelection<Item> {
    return this.props.selection;
  }

  get source(): RowSource<Item> {
    return this.sources.current;
  }

  sync(): void {
    this.query.syncColumns();
    this.query.syncRows();
  }

  focus(): void {
    this.dom.focus();
  }
}
