import type { Key } from '../../collection-view/keys.js';
import type { RowModel } from '../../rows/rows.js';
import type { Everything } from '../../rows/selection.js';

/** Where a grid's rows come from: a list, a tree or a server. */
export interface RowSource<T> {
  readonly rows: RowModel<T>;
  /** Whether rows are on their way, or long work is being done. */
  readonly busy: boolean;
  /** Whether rows enclose others, which makes the grid a treegrid. */
  readonly nested: boolean;
  /** A load that failed and can be tried again. */
  readonly failure?: { error: Error; retry(): void };
  /** Applies the host's sort, groups and filters. */
  present(): void;
  /** The item with this key, shown or not. */
  get(key: Key): T | undefined;
  /** The first items of the data. */
  sample(): readonly T[];
  /** The items that pass the filters, in order, open or not; with `all`, every item. */
  list(all?: boolean): readonly T[];
  /** What "select all" stands for. */
  everything(): Everything;
  /** Opens or closes the group or node in a row. */
  setExpanded?(index: number, expanded: boolean): void;
  setAllExpanded?(expanded: boolean): void | Promise<void>;
  /** Opens whatever hides an item. */
  reveal?(key: Key): void;
  /** Ends loads and timers. */
  stop?(): void;
}

export const SAMPLE_SIZE = 100;

export function everythingIn<T>(items: readonly T[], keyOf: (item: T) => Key): Everything {
  return { count: items.length, keys: () => items.map(keyOf) };
}
