import type { Key } from '../../collection-view/keys.js';
import type { TreePlace } from '../tree/edits.js';

/** A change of one row. Without `before` it is an addition, and without `after` a removal. */
export interface RowEdit<T> {
  before?: T;
  after?: T;
  /** Where an added row goes, by default last. A removal fills it in with where the row was. */
  place?: TreePlace;
  /** The writer's `origin` when the edit was made. */
  origin?: unknown;
}

/** One change that a user made, as `saveChanges` gets it. */
export interface RowChange<T> {
  type: 'add' | 'update' | 'remove';
  key: Key;
  /** The item after the change; for a removal, the removed item. */
  item: T;
  /** The item before an update; otherwise the same as `item`. */
  previous: T;
}

export function isUpdate<T>({ before, after }: RowEdit<T>): boolean {
  return before !== undefined && after !== undefined;
}

/** The edits that undo these. */
export function inverse<Edit extends RowEdit<unknown>>(edits: readonly Edit[]): Edit[] {
  return edits.map((edit) => ({ ...edit, before: edit.after, after: edit.before })).reverse();
}
