import { isObject } from '../../collection-view/accessor.js';
import { checkCount, MAX_TOTAL, tooMany } from '../../collection-view/limits.js';
import type { Params } from '../reloadable.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';

/** The rows of a server that one selection loads at most. */
export const MAX_REMOTE_RANGE = 10_000;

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

/** The reply as a page; throws when it is not one. */
export function checkedPage<T>(reply: unknown): DataPage<T> {
  if (!isObject(reply) || !Array.isArray(reply.items)) {
    const hint = Array.isArray(reply) ? 'wrap the array' : 'items must be an array';
    throw new TypeError(`dataSource must resolve to { items, total? }: ${hint}.`);
  }
  const total = (reply.total ?? undefined) as number | undefined;
  if (total !== undefined && !(Number.isSafeInteger(total) && total >= 0)) {
    throw new TypeError('dataSource must give total as a whole number from 0 up, or leave it out.');
  }
  if (total && total > MAX_TOTAL) {
    throw new RangeError(
      `dataSource: ${tooMany(MAX_TOTAL, 'rows', 'Give a smaller total, or none')}`,
    );
  }
  checkCount(reply.items.length, 'One page of dataSource');
  return { items: reply.items as T[], total };
}
