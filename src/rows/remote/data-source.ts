import { isObject } from '../../collection-view/accessor.js';
import { checkCount, MAX_TOTAL, tooMany } from '../../collection-view/limits.js';
import type { DataPage } from '../../collection-view/data-source.js';

export type {
  DataPage,
  DataQuery,
  DataRequest,
  DataSource,
} from '../../collection-view/data-source.js';

/** The rows of a server that one selection loads at most. */
export const MAX_REMOTE_RANGE = 10_000;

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
