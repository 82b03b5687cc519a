import type { Key } from '../../collection-view/keys.js';
import type { RowModel } from '../../rows/rows.js';
import type { Criterion } from '../../element/list/presenter.js';

/** Where the options come from: a list, a tree or a server. */
export interface Source<T> {
  readonly rows: RowModel<T>;
  /** Changes when `find` may answer differently although `items` has not changed. */
  readonly version: number;
  /** Whether the rows have yet to catch up with the search. */
  readonly pending: boolean;
  /** Whether every item is at hand, so that a key that is not found is not in the list. */
  readonly complete: boolean;
  /** `undefined` while a server has not told. */
  readonly matchCount: number | undefined;
  /** The loaded item with this key, whatever the search. */
  find(key: Key): T | undefined;
  /** Applies the host's sort and the search. Called on each update while the list is open. */
  present(search?: Criterion<T>): void;
  /** The loaded items that match the search. It is the same array until they change. */
  matches(): readonly T[];
  /** Aborts all loading. */
  stop?(): void;
}

export const NO_ROWS: RowModel<never> = {
  count: 0,
  at: () => ({ kind: 'placeholder', key: undefined, level: 0 }),
  indexOf: () => -1,
  parentOf: () => -1,
};
