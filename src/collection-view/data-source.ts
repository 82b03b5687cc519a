// The contract between a list control and a server. `rows/remote` implements the control's side.
import type { SortDescriptor } from './sort/sort.js';

/** Plain data that a list control hands to each call of `dataSource` and `loadChildren`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse an interface
export type Params = Readonly<Record<string, any>>;

/** What decides which items a server returns, and in what order. */
export interface DataQuery<T> {
  sort: readonly SortDescriptor<T>[];
  /** The text to search for; empty for all items. */
  filter: string;
  /** A grid's filters by field; empty for a combo box. */
  columnFilters: Readonly<Record<string, { operator: string; value?: unknown }>>;
}

export interface DataRequest<T> extends DataQuery<T> {
  /** The zero-based index of the first item wanted. */
  start: number;
  /** How many items are wanted. After a shorter reply, the rest is asked for. */
  count: number;
  /** Aborted once the reply is of no use. Pass it to `fetch`. */
  signal: AbortSignal;
  /** The control's `params`, if it has any. */
  params?: Params;
}

export interface DataPage<T> {
  items: readonly T[];
  /** How many items match the query. Without it, the data ends at the first empty reply. */
  total?: number;
}

/** Loads one range of items from a server. */
export type DataSource<T> = (request: DataRequest<T>) => DataPage<T> | PromiseLike<DataPage<T>>;
