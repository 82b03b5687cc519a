import type { Key } from '../keys.js';
import type { Row, RowModel } from '../rows.js';
import { checkedPage, type DataPage, type DataQuery, type DataSource } from './data-source.js';
import { sameData } from '../same-data.js';
import { HeldItems } from './held-items.js';
import { ItemCache } from './item-cache.js';

export interface RemoteRowsOptions<T> {
  /** Called for each request, so it may forward to a function that changes. */
  load: DataSource<T>;
  keyOf: (item: T) => Key;
  /** The rows, `loading` or `error` changed. Never called from inside `show`. */
  onChange: () => void;
  onError: (error: Error) => void;
  /** 100 unless given. */
  pageSize?: number;
  /** Past this many loaded items, those far from the view are dropped. 10,000 unless given. */
  cacheSize?: number;
}

/** How long a scroll that outruns its requests must rest before the next one is sent. */
const SCROLL_REST_MS = 80;

const PLACEHOLDER_KEY = '\0placeholder ';

/**
 * The rows of a `dataSource`. It loads the pages around the range given to `show`; every other row
 * is a placeholder. While the total is unknown, one placeholder follows the last item seen.
 */
export class RemoteRows<T> implements RowModel<T> {
  query: DataQuery<T> = { sort: [], filter: '', columnFilters: {} };
  /** Whether the query still waits for its first reply. Until then the earlier rows stay. */
  outdated = true;

  private readonly pageSize: number;
  private cache = new ItemCache<T>();
  private readonly held = new HeldItems<T>();
  private readonly requests = new Map<number, AbortController>();
  private readonly errors = new Map<number, Error>();
  private range?: [first: number, last: number];
  private timer?: ReturnType<typeof setTimeout>;
  /** The total that the server gave last. */
  private reported?: number;
  /** One past the last item seen. */
  private reach = 0;
  /** Where a reply came back empty. It overrules a total that promises more. */
  private end = Infinity;
  /** Whether the server must be asked again although no row is missing, as when there are none. */
  private unsure = true;

  constructor(private readonly options: RemoteRowsOptions<T>) {
    this.pageSize = options.pageSize ?? 100;
  }

  /** How many items match the query, once that is known. */
  get total(): number | undefined {
    const total = Math.min(Math.max(this.reported ?? Infinity, this.reach), this.end);
    return total < Infinity ? total : undefined;
  }

  get count(): number {
    return this.total ?? this.reach + 1;
  }

  get loading(): boolean {
    return this.requests.size > 0 || this.timer !== undefined;
  }

  /** Why a page in view failed. */
  get error(): Error | undefined {
    return this.wantedPages()
      .map((page) => this.errors.get(page))
      .find(Boolean);
  }

  get loadedIndexes(): number[] {
    return [...this.cache.entries.keys()].sort((a, b) => a - b);
  }

  /** The loaded items, in order. */
  get items(): T[] {
    return this.loadedIndexes.map((index) => this.cache.entries.get(index)!.item);
  }

  at(index: number): Row<T> {
    const entry = this.cache.entries.get(index);
    if (entry)
      return { kind: 'item', key: entry.key, level: 0, item: entry.item, itemIndex: index };
    const error = this.errors.get(Math.floor(index / this.pageSize));
    return { kind: 'placeholder', key: PLACEHOLDER_KEY + String(index), level: 0, error };
  }

  /** Finds loaded items and placeholders. */
  indexOf(key: Key): number {
    if (typeof key !== 'string' || !key.startsWith(PLACEHOLDER_KEY)) return this.cache.indexOf(key);
    const index = Number(key.slice(PLACEHOLDER_KEY.length));
    return index < this.count ? index : -1;
  }

  parentOf(): number {
    return -1;
  }

  /** The loaded or held item with this key. */
  get(key: Key): T | undefined {
    return this.cache.entries.get(this.cache.indexOf(key))?.item ?? this.held.get(key);
  }

  /** Lets `get` find an item's last known version until the returned function is called. */
  hold(key: Key): () => void {
    return this.held.hold(key, this.get(key));
  }

  /** Shows an edited item until its page is loaded again. False when the key is not loaded. */
  replace(key: Key, item: T): boolean {
    this.held.update(key, item);
    const index = this.cache.indexOf(key);
    if (index < 0) return false;
    this.cache.set(index, { item, key: this.options.keyOf(item) });
    this.options.onChange();
    return true;
  }

  /** Changes the query, and asks after `delay` milliseconds. False when it is the same query. */
  setQuery(changes: Partial<DataQuery<T>>, delay = 0): boolean {
    const query = { ...this.query, ...changes };
    if (sameData(query, this.query)) return false;
    this.query = query;
    this.outdated = true;
    this.restart(delay);
    return true;
  }

  /** Names the rows in view, both ends included. Nothing loads before the first call. */
  show(first: number, last: number): void {
    if (this.range?.[0] === first && this.range[1] === last) return;
    this.range = [first, last];
    const wanted = this.wantedPages();
    const passed = [...this.requests.keys()].filter((page) => !wanted.includes(page));
    for (const page of passed) this.abort(page);
    if (passed.length || (this.timer !== undefined && !this.outdated)) this.wait(SCROLL_REST_MS);
    this.loadMissing();
  }

  /** Asks again for the pages that failed. */
  retry(): void {
    this.errors.clear();
    this.loadMissing();
    this.options.onChange();
  }

  /** Loads everything anew. The rows in view stay until their replacements arrive. */
  refresh(): void {
    this.expire();
    this.restart(0);
  }

  /** Aborts every request and timer, and loads nothing until the next `show`. */
  stop(): void {
    this.range = undefined;
    this.cancel();
  }

  private restart(delay: number): void {
    this.cancel();
    this.errors.clear();
    this.unsure = true;
    if (delay) this.wait(delay);
    this.loadMissing();
    this.options.onChange();
  }

  private abort(page: number): void {
    this.requests.get(page)?.abort();
    this.requests.delete(page);
  }

  private cancel(): void {
    for (const page of this.requests.keys()) this.abort(page);
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private wait(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.loadMissing();
      this.options.onChange();
    }, delay);
  }

  /** The pages in view and those within a quarter page of it. */
  private wantedPages(): number[] {
    if (!this.range) return [];
    if (this.outdated) return [0];
    const margin = this.pageSize / 4;
    const [first, last] = [this.range[0] - margin, this.range[1] + margin].map((index) =>
      Math.floor(Math.max(0, Math.min(index, this.count - 1)) / this.pageSize),
    );
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  }

  /** Drops the items out of view and marks the others to be loaded again. */
  private expire(): void {
    const wanted = this.wantedPages();
    this.cache.keep((index) => wanted.includes(Math.floor(index / this.pageSize)));
    for (const entry of this.cache.entries.values()) entry.stale = true;
  }

  private loadMissing(): void {
    if (this.timer !== undefined) return;
    for (const page of this.wantedPages()) {
      if (this.requests.has(page) || this.errors.has(page)) continue;
      let start = page * this.pageSize;
      const end = Math.min(start + this.pageSize, this.count);
      const isLoaded = (index: number): boolean => {
        const entry = this.cache.entries.get(index);
        return !!entry && !entry.stale;
      };
      if (!this.unsure) while (start < end && isLoaded(start)) start++;
      if (start < end || this.unsure) void this.request(page, start);
    }
  }

  private async request(page: number, start: number): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    this.requests.set(page, controller);
    // Changes made in one go cost one request.
    await Promise.resolve();
    if (signal.aborted) return;
    this.options.onChange();
    let error: Error | undefined;
    try {
      const count = (page + 1) * this.pageSize - start;
      const reply = await this.options.load({ ...this.query, start, count, signal });
      if (signal.aborted) return;
      this.accept(start, checkedPage<T>(reply));
    } catch (thrown) {
      if (signal.aborted) return;
      error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
      if (this.outdated) this.forget();
      this.errors.set(page, error);
    }
    this.requests.delete(page);
    this.loadMissing();
    this.options.onChange();
    if (error) this.options.onError(error);
  }

  private forget(): void {
    this.cache = new ItemCache();
    this.reported = undefined;
    this.reach = 0;
    this.end = Infinity;
    this.outdated = false;
  }

  private accept(start: number, { items, total }: DataPage<T>): void {
    let entries = items.map((item) => ({ item, key: this.options.keyOf(item) }));
    if (this.outdated) this.forget();
    if (this.unsure) this.end = Infinity;
    this.unsure = false;

    // A source that does not page sends its first items again.
    const isRepeat = total === undefined && entries.length && !this.cache.indexOf(entries[0].key);
    if (start && isRepeat && !this.cache.entries.get(0)?.stale) entries = [];

    if (total !== undefined && total !== this.reported) {
      // Items were added or removed, so the other pages have shifted. A page that is itself being
      // loaded again expires nothing, or a list that never stops changing would never stop loading.
      if (this.reported !== undefined && !this.cache.entries.has(start)) this.expire();
      this.reported = total;
      this.reach = 0;
      this.end = Infinity;
    }
    entries.forEach((entry, offset) => this.cache.set(start + offset, entry));
    for (const { key, item } of entries) this.held.update(key, item);
    if (entries.length) this.reach = Math.max(this.reach, start + entries.length);
    else this.end = Math.min(this.end, start);

    const [first, last] = this.range ?? [0, 0];
    const size = Math.max(this.options.cacheSize ?? 10_000, entries.length * 2);
    const isFull = this.cache.entries.size > size;
    const wanted = this.wantedPages();
    const { count } = this;
    const isNear = (index: number): boolean =>
      Math.abs(index - (first + last) / 2) < size / 4 ||
      wanted.includes(Math.floor(index / this.pageSize));
    this.cache.keep((index) => index < count && (!isFull || isNear(index)));
  }
}
