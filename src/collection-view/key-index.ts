import { sameKey, type Key } from './keys.js';
import type { StageEdit } from './stage.js';

/** Scanning needs no memory, so the map is built only after this much of it. */
const SCANS_BEFORE_INDEX = 24;

interface Rows<T> {
  readonly rows: readonly T[];
  /** Changes with every edit. */
  readonly version: number;
}

/**
 * Finds items by key. The first few lookups scan, and only steady use builds the map.
 * Its entries are hints: an insert or removal renumbers nothing, and a lookup searches outward.
 */
export class KeyIndex<T> {
  private hints = new Map<Key, number>();
  private duplicates = new Set<Key>();
  private complete = false;
  /** How many items lookups have read since the map was last exact. */
  private effort = 0;
  /** How far the last hint was off; the next is likely off by as much. */
  private drift = 0;
  private version: number;

  constructor(
    private readonly store: Rows<T>,
    readonly keyOf: (item: T) => Key,
  ) {
    this.version = store.version;
  }

  /** The index of an item with the key, or -1. */
  indexOf(key: Key): number {
    const { rows, version } = this.store;
    if (version !== this.version) this.clear();
    if (this.effort > rows.length * SCANS_BEFORE_INDEX) this.build();
    const hint = this.hints.get(key);
    if (hint === undefined && this.complete) return -1;
    const index = hint === undefined ? this.scan(key) : this.searchAround(hint, key);
    if (index >= 0 && index !== hint) this.hints.set(key, index);
    return index;
  }

  /** Whether a key that was looked up belongs to several items. */
  isAmbiguous(key: Key): boolean {
    return this.duplicates.has(key);
  }

  /** Follows an edit. An index that has missed one is built again. */
  follow({ from, to, item, previous }: StageEdit<T>): void {
    if (this.version !== this.store.version - 1) return;
    const key = this.keyOf(item);
    const previousKey = this.keyOf(previous);
    // Hints cannot follow a key that several items have.
    const isTaken = to >= 0 && (from < 0 || !sameKey(key, previousKey)) && this.hints.has(key);
    if (isTaken || this.duplicates.has(previousKey)) return;
    this.version++;
    if (to < 0 || (from >= 0 && !sameKey(key, previousKey))) this.hints.delete(previousKey);
    if (to >= 0) this.hints.set(key, to);
  }

  private clear(): void {
    this.hints = new Map();
    this.duplicates = new Set();
    this.complete = false;
    this.effort = this.drift = 0;
    this.version = this.store.version;
  }

  private build(): void {
    this.clear();
    const { hints, keyOf } = this;
    const { rows } = this.store;
    for (let index = rows.length - 1; index >= 0; index--) {
      const key = keyOf(rows[index]);
      if (hints.size === hints.set(key, index).size) this.duplicates.add(key);
    }
    this.complete = true;
  }

  /** Reads to the end, so that a second item with the key is noticed. */
  private scan(key: Key): number {
    const { keyOf } = this;
    const { rows } = this.store;
    let found = -1;
    for (let index = 0; index < rows.length; index++) {
      if (!sameKey(keyOf(rows[index]), key)) continue;
      if (found < 0) found = index;
      else this.duplicates.add(key);
    }
    this.effort += rows.length;
    return found;
  }

  private searchAround(hint: number, key: Key): number {
    const { rows } = this.store;
    const holds = (index: number): boolean =>
      index >= 0 && index < rows.length && sameKey(this.keyOf(rows[index]), key);
    if (holds(hint)) return hint;
    const centre = Math.max(0, Math.min(hint + this.drift, rows.length - 1));
    for (let distance = 0; distance < rows.length; distance++) {
      const index = holds(centre - distance) ? centre - distance : centre + distance;
      if (!holds(index)) continue;
      this.effort += 2 * distance;
      this.drift = index - hint;
      return index;
    }
    return -1;
  }
}
