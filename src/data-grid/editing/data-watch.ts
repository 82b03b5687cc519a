import { isObject } from '../../collection-view/accessor.js';
import type { Store } from './store.js';

const SAMPLE_SIZE = 20;

/** Objects are left out, since fetching the same row again makes them anew. */
function sameFields(a: unknown, b: unknown): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return a === b;
  return Object.keys(a).every((name) => isObject(a[name]) || Object.is(a[name], b[name]));
}

/** Whether two versions of a row have text, and all of it alike. */
function sameTexts(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return false;
  const names = Object.keys(a).filter((name) => typeof a[name] === 'string');
  return names.length > 0 && names.every((name) => a[name] === b[name]);
}

/**
 * Tells the same data, passed again by a framework or fetched anew, from other data. Undo steps
 * outlive the first, but must never carry a row of one order into the next.
 */
export class DataWatch<T> {
  private sample: T[] = [];

  constructor(private readonly store: Store<T>) {}

  /** Call after each change. */
  note(): void {
    const { root } = this.store;
    this.sample = Array.from(
      { length: Math.min(root.count, SAMPLE_SIZE) },
      (_, at) => root.at(at) as T,
    );
  }

  /** Whether any of the noted rows is still there, unchanged. */
  isSameData(): boolean {
    const { sample, store } = this;
    if (!sample.length) return store.root.count === 0;
    return sample.some((item) => sameFields(item, store.root.find(store.root.keyOf(item))));
  }

  /**
   * Whether an open edit of `row` still means what the user began. Beyond the same data, that holds
   * where the row is unchanged, and where only numbers and dates have moved, as in a price list.
   */
  keepsEdit(row?: T): boolean {
    const { sample, store } = this;
    if (!sample.length || this.isSameData()) return true;
    if (row !== undefined && sameFields(row, store.get(store.keyOf(row)))) return true;
    const pairs = sample
      .map((item) => [item, store.root.find(store.root.keyOf(item))])
      .filter(([, now]) => now !== undefined);
    return pairs.length > 0 && pairs.every(([item, now]) => sameTexts(item, now));
  }
}
