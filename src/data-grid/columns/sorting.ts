import type { Accessor } from '../../collection-view/accessor.js';
import { toSort } from '../../collection-view/shape.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import type { XDataGrid } from '../data-grid.js';
import type { GridColumn } from './grid-column.js';

type Direction = 'asc' | 'desc' | undefined;

/** `sort` as a list. One that is misused is reported where it is applied, and counts as none. */
export function sortOf<T>(host: XDataGrid<T>): readonly SortDescriptor<T>[] {
  try {
    return toSort(host.sort);
  } catch {
    return [];
  }
}

/** What an entry of `sort` or `groupBy` reads: its column's sort key, if it names a column. */
export function sortKeyOf<T>(host: XDataGrid<T>, by: Accessor<T>): Accessor<T> {
  return host.columnSet.find(by)?.sortKey ?? host.problems.guardReader(by);
}

/** How a column is sorted, and its zero-based place in the sort. */
export function sortState<T>(
  host: XDataGrid<T>,
  column: GridColumn<T>,
): { direction: Direction; place: number } {
  const sort = sortOf(host);
  const place = sort.findIndex(({ by }) => host.columnSet.find(by) === column);
  return { place, direction: place < 0 ? undefined : (sort[place].direction ?? 'asc') };
}

/** A user's sort. With `adding`, the other columns keep their places in it. */
export function sortBy<T>(
  host: XDataGrid<T>,
  column: GridColumn<T>,
  direction: Direction,
  adding = false,
): void {
  const { place } = sortState(host, column);
  const sort = adding ? [...sortOf(host)] : [];
  sort.splice(
    place < 0 ? sort.length : place,
    1,
    ...(direction ? [{ by: column.id, direction }] : []),
  );
  host.sort = sort;
  host.saved.changed();
  const phrase = direction === 'asc' ? 'gridSortedAscending' : 'gridSortedDescending';
  host.live.announce(
    host.words.say(direction ? phrase : 'gridUnsorted', { column: column.header }),
  );
}

/** Steps through ascending, descending and unsorted. */
export function cycleSort<T>(host: XDataGrid<T>, column: GridColumn<T>, adding: boolean): void {
  if (!column.sortable) return;
  const { direction } = sortState(host, column);
  sortBy(host, column, direction ? (direction === 'asc' ? 'desc' : undefined) : 'asc', adding);
}
