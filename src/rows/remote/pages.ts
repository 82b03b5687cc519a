import type { DataSource } from './data-source.js';
import { ItemCache, type CachedItem } from './item-cache.js';

/** What one function has answered to one query. */
export class Pages<T> {
  readonly cache = new ItemCache<T>();
  /** The function that gives all of these items. The first request decides. */
  source?: DataSource<T>;
  /** Whether the server must be asked even though no row is missing, as when there are none. */
  mustAsk = true;
  /** The total that the server gave last. */
  private reported?: number;
  /** Where a reply came back empty. It overrules a total that promises more. */
  private end = Infinity;

  /** `reach` is one past the last item seen, or expected. */
  constructor(private reach = 0) {}

  get total(): number | undefined {
    const total = Math.min(Math.max(this.reported ?? Infinity, this.reach), this.end);
    return total < Infinity ? total : undefined;
  }

  get count(): number {
    return this.total ?? this.reach + 1;
  }

  /** The first index from `start` on that has to be loaded, else `end` or more. */
  firstMissing(start: number, end: number): number {
    let index = start;
    while (index < end && this.isFresh(index)) index++;
    return index;
  }

  /** Drops the items that are not wanted and marks the others to be loaded again. */
  expire(isWanted: (index: number) => boolean): void {
    this.cache.keep(isWanted);
    for (const entry of this.cache.entries.values()) entry.stale = true;
  }

  /** Takes a reply. `isWanted` picks what stays when its total shows that the rows have shifted. */
  accept(
    start: number,
    reply: readonly CachedItem<T>[],
    total: number | undefined,
    isWanted: (index: number) => boolean,
  ): void {
    const { cache } = this;
    if (this.mustAsk) this.end = Infinity;
    this.mustAsk = false;

    // A source that does not page sends its first items again.
    const isRepeat = total === undefined && reply.length && !cache.indexOf(reply[0].key);
    const entries = start && isRepeat && !cache.entries.get(0)?.stale ? [] : reply;

    if (total !== undefined && total !== this.reported) {
      // Items were added or removed, so the other pages have shifted. A page that is itself being
      // loaded again expires nothing, or a list that never stops changing would never stop loading.
      if (this.reported !== undefined && !cache.entries.has(start)) this.expire(isWanted);
      this.reported = total;
      this.reach = 0;
      this.end = Infinity;
    }
    entries.forEach((entry, offset) => cache.set(start + offset, entry));
    if (entries.length) this.reach = Math.max(this.reach, start + entries.length);
    else this.end = Math.min(this.end, start);
  }

  private isFresh(index: number): boolean {
    const entry = this.cache.entries.get(index);
    return !!entry && !entry.stale;
  }
}
