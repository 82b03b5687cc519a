import type { Key } from '../../collection-view/keys.js';
import type { Verdict } from '../values/column.js';

/** Says what is wrong with a row: one message, or messages by field, with or without a column. */
export type RowVerdict = Verdict | Record<string, Verdict>;

/** One change that a user made, as `saveChanges` gets it. */
export interface RowChange<T> {
  type: 'add' | 'update' | 'remove';
  key: Key;
  /** The item after the change; for a removal, the removed item. */
  item: T;
  /** The item before an update; otherwise the same as `item`. */
  previous: T;
}
