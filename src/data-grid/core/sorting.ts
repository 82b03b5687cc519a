import type { Accessor } from '../../collection-view/accessor.js';
import { toSort } from '../../collection-view/shape.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import type { GridBase, Item } from './base.js';
import type { ColumnSet } from './columns/column-set.js';
import type { GridColumn } from './columns/grid-column.js';
import { layoutChanged } from './points.js';
import { coreWords } from './words.js';

type Direction = 'asc' | 'desc' | undefined;

/** Reads `sort` and `groupBy` in terms of the columns, and makes a user's sorts. */
export class Sorting {
  constructor(
    private readonly grid: GridBase,
    private readonly columns: ColumnSet,
  ) {}

  /** `sort` as a list. One that is misused is reported where it is applied, and counts as none. */
  get sort(): readonly SortDescriptor<Item>[] {
    try {
      return toSort(this.grid.props.sort);
    } catch {
      return [];
    }
  }

  /** `groupBy` as a list. */
  get groupBy(): readonly Accessor<Item>[] {
    const { groupBy } = this.grid.props;
    return groupBy ? [groupBy].flat() : [];
  }

  /** What an entry of `sort` reads: its column's sort key, if it names a column. */
  keyOf(by: Accessor<Item>): Accessor<Item> {
    return this.columns.find(by)?.sortKey ?? this.grid.problems.guardReader(by);
  }

  /** How a column is sorted, and its zero-based place in the sort. */
  stateOf(column: GridColumn): { direction: Direction; place: number } {
    const { sort } = this;
    const place = sort.findIndex(({ by }) => this.columns.find(by) === column);
    return { place, direction: place < 0 ? undefined : (sort[place].direction ?? 'asc') };
  }

  /** A column's direction in words. */
  describe({ header }: GridColumn, direction: Direction): string {
    const sorted = direction === 'asc' ? 'gridSortedAscending' : 'gridSortedDescending';
    const words = this.grid.wordsWith(coreWords);
    return words.say(direction ? sorted : 'gridUnsorted', { column: header });
  }

  /** A user's sort. With `adding`, the other columns keep their places in it. */
  set(column: GridColumn, direction: Direction, adding = false): void {
    const { grid } = this;
    const { place } = this.stateOf(column);
    const sort = adding ? [...this.sort] : [];
    const entries = direction ? [{ by: column.id, direction }] : [];
    sort.splice(place < 0 ? sort.length : place, 1, ...entries);
    grid.props.sort = sort;
    layoutChanged(grid);
    grid.live.announce(this.describe(column, direction));
  }

  /** Steps through ascending, descending and unsorted. */
  cycle(column: GridColumn, adding: boolean): void {
    if (!column.sortable) return;
    const { direction } = this.stateOf(column);
    this.set(column, direction ? (direction === 'asc' ? 'desc' : undefined) : 'asc', adding);
  }
}
