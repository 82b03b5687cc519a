import type { Key } from '../collection-view/keys.js';
import type { ViewRows } from './list/view-rows.js';
import type { Query } from './query.js';
import type { RemoteRows } from './remote/remote-rows.js';
import type { Row, RowModel } from './rows.js';
import type { Everything } from './selection.js';
import type { TreeRows } from './tree/tree-rows.js';

/** Opens and closes groups or nodes. It fires no event. */
export interface Expansion<T> {
  setExpanded(row: Row<T>, expanded: boolean): void;
  setAllExpanded(expanded: boolean): void | Promise<void>;
  /** Opens whatever hides an item. */
  reveal(key: Key): void;
}

/** Rows that are loaded as they come into view. */
export interface Paging<T> {
  readonly pages: RemoteRows<T>;
  readonly isLoadingAll: boolean;
  /** Loads what the rows in view need. Both ends are included. */
  show(first: number, last: number): void;
  /** Every match, page by page. Resolves to nothing when the query changes or the source stops. */
  loadAll(): Promise<T[] | undefined>;
}

/**
 * Where a control's rows come from: a list, a tree or a server. The optional members are its
 * capabilities. `Writers` makes the writer for one, so that a read-only control loads none.
 */
export interface RowSource<T> {
  readonly rows: RowModel<T>;
  /** Changes when `get` may answer differently although the control's items have not changed. */
  readonly version: number;
  /** Whether rows are on their way, or long work is being done. */
  readonly busy: boolean;
  /** Whether the rows have yet to catch up with the query. */
  readonly outdated: boolean;
  /** Whether every item is at hand, so that a key that is not found is not in the data. */
  readonly complete: boolean;
  /** Whether rows enclose others. */
  readonly nested: boolean;
  /** How many items pass the filter; `undefined` while a server has not said. */
  readonly matchCount: number | undefined;
  /** A load that failed and can be tried again. */
  readonly failure?: { error: Error; retry(): void };

  readonly expansion?: Expansion<T>;
  /** Set where the items can be grouped. It holds the collapsed groups. */
  readonly groups?: ViewRows<T>;
  /** Set where items have children. */
  readonly nodes?: TreeRows<T>;
  readonly paging?: Paging<T>;

  /** Applies a query and the host's properties. It is cheap when nothing has changed. */
  setQuery(query: Query<T>): void;
  /** Call after `setQuery` in each update while the rows show. It reloads for a new function. */
  update?(): void;
  /** Drops what an earlier function gave. Call it before rows that were hidden show again. */
  dropStale?(): void;
  /** Ends loads and timers. */
  stop?(): void;

  /** The loaded item with this key, shown or not. */
  get(key: Key): T | undefined;
  /** The first items of the data. */
  sample(): readonly T[];
  /** Every loaded item, in no order and without a copy. */
  lists(): (readonly T[])[];
  /** The loaded items that the query leaves, in order, open or not; with `all`, every item. */
  list(all?: boolean): readonly T[];
  /** The loaded items that pass the filter themselves. It is the same array until they change. */
  matches(): readonly T[];
  /** The items to aggregate: those without children that pass the filter, or those below a row. */
  leaves(below?: Row<T>): readonly T[];
  /** What "select all" stands for. */
  everything(): Everything;
}

export const SAMPLE_SIZE = 100;

export function everythingIn<T>(items: readonly T[], keyOf: (item: T) => Key): Everything {
  return { count: items.length, keys: () => items.map(keyOf) };
}
