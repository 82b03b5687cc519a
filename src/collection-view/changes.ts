import type { Key } from './keys.js';
import type { StageEdit } from './stage.js';

/** One item's change, as the reporting view sees it: a filter makes an update an add or a remove. */
export interface ItemChange<T> {
  type: 'add' | 'remove' | 'update' | 'move';
  key: Key;
  item: T;
  /** The item before an update; otherwise the same as `item`. */
  previous: T;
  /** Where the item is after this change; for a removal, where it was. */
  index: number;
  /** Where it was before this change; -1 for an addition. An update can move a sorted item. */
  from: number;
}

/** `reset`: anything may have changed, so read the view again. `current`: the cursor moved. */
export type Change<T> = ItemChange<T> | { type: 'reset' } | { type: 'current' };

export type ChangeListener<T> = (changes: readonly Change<T>[]) => void;

export function isItemChange<T>(change: Change<T>): change is ItemChange<T> {
  return 'key' in change;
}

export function describeEdit<T>(edit: StageEdit<T>, keyOf: (item: T) => Key): ItemChange<T> {
  const { from, to, item, previous } = edit;
  if (to < 0) {
    return { type: 'remove', key: keyOf(previous), item: previous, previous, index: from, from };
  }
  const type = from < 0 ? 'add' : item === previous ? 'move' : 'update';
  return { type, key: keyOf(item), item, previous: from < 0 ? item : previous, index: to, from };
}

/** Listeners that answer each notice with another change are stopped after this many. */
const MAX_ROUNDS = 1000;

let depth = 0;
let edits = 0;
const waiting = new Set<ChangeFeed<never>>();

/** Counts an edit, and returns how many the running batch has made. */
export function countEdit(): number {
  return ++edits;
}

function deliverAll(errors: unknown[]): void {
  for (let round = 0; waiting.size; round++) {
    const feeds = [...waiting];
    waiting.clear();
    if (round === MAX_ROUNDS) {
      errors.push(new Error('Listeners keep changing the data that they are told about.'));
      return;
    }
    for (const feed of feeds) feed.deliver(errors);
  }
}

/**
 * Holds all notices until the action ends. Changes that listeners make are reported in a later notice,
 * and a listener that throws keeps no other from hearing: its error is rethrown at the end.
 */
export function batch<R>(action: () => R): R {
  depth++;
  const errors: unknown[] = [];
  let result: R;
  try {
    result = action();
  } finally {
    if (depth === 1) {
      deliverAll(errors);
      edits = 0;
    }
    depth--;
  }
  if (errors.length) throw errors[0];
  return result;
}

/** The listeners of one view, and the changes that they have yet to hear of. */
export class ChangeFeed<T> {
  readonly listeners = new Set<ChangeListener<T>>();
  private pending: Change<T>[] = [];

  /** Call inside a batch. A reset stands for every item change of its notice. */
  push(change: Change<T>): void {
    if (!this.listeners.size) return;
    if (change.type === 'reset') {
      this.pending = [change, ...this.pending.filter(({ type }) => type === 'current')];
    } else if (change.type === 'current' || this.pending[0]?.type !== 'reset') {
      this.pending.push(change);
    }
    waiting.add(this as unknown as ChangeFeed<never>);
  }

  deliver(errors: unknown[]): void {
    const changes = this.pending;
    if (!changes.length) return;
    this.pending = [];
    for (const listener of [...this.listeners]) {
      try {
        if (this.listeners.has(listener)) listener(changes);
      } catch (error) {
        errors.push(error);
      }
    }
  }
}
