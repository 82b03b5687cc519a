import type { Key } from '../../collection-view/keys.js';

/** The last known versions of items that must be found although their pages are not loaded. */
export class HeldItems<T> {
  private readonly entries = new Map<Key, { item?: T; holders: number }>();

  get(key: Key): T | undefined {
    return this.entries.get(key)?.item;
  }

  /** Keeps an item until the returned function is called. A key may have several holders. */
  hold(key: Key, item: T | undefined): () => void {
    const entry = this.entries.get(key) ?? { item, holders: 0 };
    this.entries.set(key, entry);
    entry.holders++;
    let isHeld = true;
    return () => {
      if (isHeld && !--entry.holders) this.entries.delete(key);
      isHeld = false;
    };
  }

  /** Takes a newer version of an item, if it is held. */
  update(key: Key, item: T): void {
    const entry = this.entries.get(key);
    if (entry) entry.item = item;
  }
}
