import { sameKey, type Key } from '../../collection-view/keys.js';

export interface CachedItem<T> {
  item: T;
  key: Key;
  /** Still shown, but to be loaded again. */
  stale?: boolean;
}

/** The loaded part of a remote list, by index and by key. */
export class ItemCache<T> {
  readonly entries = new Map<number, CachedItem<T>>();
  private readonly indexes = new Map<Key, number>();

  indexOf(key: Key): number {
    return this.indexes.get(key) ?? -1;
  }

  get(key: Key): CachedItem<T> | undefined {
    return this.entries.get(this.indexOf(key));
  }

  /** Reads every key again. */
  rekey(keyOf: (item: T) => Key): void {
    const entries = [...this.entries];
    if (entries.every(([, { item, key }]) => sameKey(keyOf(item), key))) return;
    this.entries.clear();
    this.indexes.clear();
    for (const [index, entry] of entries) this.set(index, { ...entry, key: keyOf(entry.item) });
  }

  set(index: number, entry: CachedItem<T>): void {
    this.delete(index);
    this.entries.set(index, entry);
    this.indexes.set(entry.key, index);
  }

  keep(test: (index: number) => boolean): void {
    for (const index of this.entries.keys()) if (!test(index)) this.delete(index);
  }

  private delete(index: number): void {
    const key = this.entries.get(index)?.key;
    if (this.indexes.get(key) === index) this.indexes.delete(key);
    this.entries.delete(index);
  }
}
