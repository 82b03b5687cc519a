import type { Key } from '../../collection-view/keys.js';
import type { Reloadable } from '../reloadable.js';
import type { Row, RowModel } from '../rows.js';
import { sameData } from '../same-data.js';
import { checkedPage, type DataQuery, type DataSource } from './data-source.js';
import { HeldItems } from './held-items.js';
import type { CachedItem } from './item-cache.js';
import { Pages } from './pages.js';
import { UnsavedEdits } from './unsaved-edits.js';

export interface RemoteRowsOptions<T> {
  /** Read for each request. The rows of two functions are never shown together. */
  readonly load: DataSource<T>;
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
/** As many as a browser sends to one HTTP/1.1 server. */
const MAX_REQUESTS = 6;

const PLACEHOLDER_KEY = '\0placeholder ';

type Span = [first: number, last: number];

/**
 * The rows of a `dataSource`. It loads the pages around the range given to `show`; every other row
 * is a placeholder. While the total is unknown, one placeholder follows the last item seen.
 */
export class RemoteRows<T> implements RowModel<T>, Reloadable {
  query: DataQuery<T> = { sort: [], filter: '', columnFilters: {} };
  /** Whether the query still waits for its first reply. Until then the earlier rows stay. */
  outdated = true;
  readonly unsaved = new UnsavedEdits<T>();

  private readonly pageSize: number;
  private shown = new Pages<T>();
  /** Where replies go. Those of a new query or function gather apart, then replace `shown`. */
  private filling = new Pages<T>();
  private readonly held = new HeldItems<T>();
  private readonly requests = new Map<number, AbortController>();
  private readonly errors = new Map<number, Error>();
  private range?: Span;
  /** The rows that `loadBetween` waits for. */
  private awaited?: { span: Span; end(outcome: boolean | Error): void };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly options: RemoteRowsOptions<T>) {
    this.pageSize = options.pageSize ?? 100;
  }

  /** How many items match the query, once that is known. */
  get total(): number | undefined {
    return this.shown.total;
  }

  get count(): number {
    return this.shown.count;
  }

  get loading(): boolean {
    return this.requests.size > 0 || this.timer !== undefined;
  }

  /** Why a page in view failed. */
  get error(): Error | undefined {
    return this.errorIn(this.pagesInView());
  }

  get loadedIndexes(): number[] {
    return [...this.shown.cache.entries.keys()].sort((a, b) => a - b);
  }

  /** The loaded items, in order. */
  get items(): T[] {
    return this.loadedIndexes.map((index) => this.shown.cache.entries.get(index)!.item);
  }

  get order(): object | undefined {
    return this.outdated ? undefined : this.query;
  }

  /** The function that gave the shown rows. */
  get source(): DataSource<T> | undefined {
    return this.shown.source;
  }

  get isCurrent(): boolean {
    return !this.filling.source || this.filling.source === this.options.load;
  }

  get answer(): unknown {
    return [this.total, this.items, this.error?.message];
  }

  at(index: number): Row<T> {
    const entry = this.shown.cache.entries.get(index);
    if (entry)
      return { kind: 'item', key: entry.key, level: 0, item: entry.item, itemIndex: index };
    const error = this.errors.get(this.pageOf(index));
    return { kind: 'placeholder', key: PLACEHOLDER_KEY + String(index), level: 0, error };
  }

  /** Finds loaded items and placeholders. */
  indexOf(key: Key): number {
    const isPlaceholder = typeof key === 'string' && key.startsWith(PLACEHOLDER_KEY);
    if (!isPlaceholder) return this.shown.cache.indexOf(key);
    const index = Number(key.slice(PLACEHOLDER_KEY.length));
    return index < this.count ? index : -1;
  }

  parentOf(): number {
    return -1;
  }

  /** The loaded or held item with this key. */
  get(key: Key): T | undefined {
    return this.shown.cache.get(key)?.item ?? this.held.get(key);
  }

  /** Lets `get` find an item's last known version until the returned function is called. */
  hold(key: Key): () => void {
    return this.held.hold(key, this.get(key));
  }

  /** Shows an edited item until its page is loaded again. False when the key is not loaded. */
  replace(key: Key, item: T): boolean {
    const { cache } = this.shown;
    const entry = { item, key: this.options.keyOf(item), stale: cache.get(key)?.stale };
    this.held.update(key, item);
    this.held.update(entry.key, item);
    // A version that waits to be shown lacks the edit.
    const waiting = this.filling !== this.shown && this.filling.cache.get(key);
    if (waiting) waiting.stale = true;
    const index = cache.indexOf(key);
    if (index < 0) return false;
    cache.set(index, entry);
    this.options.onChange();
    return true;
  }

  /** Reads the keys of the loaded items again. */
  rekey(): void {
    for (const { cache } of new Set([this.shown, this.filling])) cache.rekey(this.options.keyOf);
  }

  /** Changes the query, and asks after `delay` milliseconds. False when it is the same query. */
  setQuery(changes: Partial<DataQuery<T>>, delay = 0): boolean {
    const query = { ...this.query, ...changes };
    if (sameData(query, this.query)) return false;
    this.query = query;
    this.outdated = true;
    this.awaited?.end(false);
    this.filling = new Pages();
    this.restart(delay);
    return true;
  }

  /** Names the rows in view, both ends included. Nothing loads before the first call. */
  show(first: number, last: number): void {
    if (this.range?.[0] === first && this.range[1] === last) return;
    this.range = [first, last];
    const wanted = this.wantedPages();
    const passed = [...this.requests.keys()].filter((page) => !wanted.has(page));
    for (const page of passed) this.abort(page);
    if (passed.length || (this.timer !== undefined && !this.outdated)) this.wait(SCROLL_REST_MS);
    this.loadMissing();
  }

  loadBetween(first: number, last: number, signal: AbortSignal): Promise<boolean> {
    this.awaited?.end(false);
    if (this.outdated || !this.range) return Promise.resolve(false);
    return new Promise((resolve, reject) => {
      const end = (outcome: boolean | Error): void => {
        if (this.awaited?.end === end) this.awaited = undefined;
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
      signal.addEventListener('abort', () => end(false));
      this.awaited = { span: [first, last], end };
      for (const page of this.pagesOf([first, last])) this.errors.delete(page);
      this.advance();
    });
  }

  /** Asks again for the pages that failed. */
  retry(): void {
    this.errors.clear();
    this.advance();
  }

  /** Loads everything anew. The rows in view stay until their replacements arrive. */
  refresh(): void {
    if (!this.isCurrent) return this.reload();
    this.filling.expire(this.wantedTest());
    this.filling.mustAsk = true;
    this.restart(0);
  }

  reload(): void {
    this.fillAnew();
    this.restart(0);
  }

  /** Drops every row, and starts as if nothing had been loaded. */
  clear(): void {
    this.outdated = true;
    this.shown = new Pages();
    this.reload();
  }

  /** Aborts every request and timer, and loads nothing until the next `show`. */
  stop(): void {
    this.range = undefined;
    this.awaited?.end(false);
    this.cancel();
  }

  /** The new pages count on as many rows as there are, so that the view can stay where it is. */
  private fillAnew(): void {
    this.cancel();
    this.errors.clear();
    this.filling = new Pages(this.outdated ? 0 : Math.max(0, this.count - 1));
  }

  private restart(delay: number): void {
    this.cancel();
    this.errors.clear();
    if (delay) this.wait(delay);
    this.advance();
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
      this.advance();
    }, delay);
  }

  private pageOf(index: number): number {
    return Math.floor(index / this.pageSize);
  }

  private pagesOf(span: Span): number[] {
    const { count } = this.filling;
    const [first, last] = span.map((index) => this.pageOf(Math.max(0, Math.min(index, count - 1))));
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  }

  /** The pages in view and those within a quarter page of it. */
  private pagesInView(): number[] {
    if (!this.range) return [];
    if (this.outdated) return [0];
    const margin = this.pageSize / 4;
    return this.pagesOf([this.range[0] - margin, this.range[1] + margin]);
  }

  private wantedPages(): Set<number> {
    return new Set(this.pagesInView().concat(this.awaited ? this.pagesOf(this.awaited.span) : []));
  }

  private wantedTest(): (index: number) => boolean {
    const wanted = this.wantedPages();
    return (index) => wanted.has(this.pageOf(index));
  }

  private errorIn(pages: number[]): Error | undefined {
    return pages.map((page) => this.errors.get(page)).find(Boolean);
  }

  /** Asks for what is missing, and hands over what has become complete. */
  private advance(): void {
    this.loadMissing();
    const { awaited } = this;
    const isComplete = !this.loading && !!this.range;
    if (isComplete && !this.outdated) this.showFilling();
    const error = awaited && this.errorIn(this.pagesOf(awaited.span));
    if (error || isComplete) awaited?.end(error ?? true);
    this.options.onChange();
  }

  private showFilling(): void {
    if (this.shown === this.filling) return;
    this.shown = this.filling;
    this.outdated = false;
    for (const { key, item } of this.shown.cache.entries.values()) this.held.update(key, item);
  }

  private loadMissing(): void {
    if (this.timer !== undefined) return;
    const { filling } = this;
    for (const page of this.wantedPages()) {
      if (this.requests.size >= MAX_REQUESTS) return;
      if (this.requests.has(page) || this.errors.has(page)) continue;
      const first = page * this.pageSize;
      const end = Math.min(first + this.pageSize, filling.count);
      const start = filling.mustAsk ? first : filling.firstMissing(first, end);
      if (start >= end && !filling.mustAsk) continue;
      if (filling === this.shown && !this.isCurrent) {
        this.fillAnew();
        return this.loadMissing();
      }
      void this.request(page, start);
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
    const load = (this.filling.source ??= this.options.load);
    const edits = this.unsaved.watch(load);
    let error: Error | undefined;
    try {
      const count = (page + 1) * this.pageSize - start;
      const reply = await load({ ...this.query, start, count, signal });
      if (signal.aborted) return;
      const { items, total } = checkedPage<T>(reply);
      const { keyOf } = this.options;
      const edited = items.map((item) => edits.applyTo(keyOf(item), item));
      const entries = edited.map((item) => ({ item, key: keyOf(item) }));
      this.accept(start, entries, total);
    } catch (thrown) {
      if (signal.aborted) return;
      error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
      this.errors.set(page, error);
    } finally {
      edits.end();
    }
    if (this.outdated) this.showFilling();
    this.requests.delete(page);
    this.advance();
    if (error) this.options.onError(error);
  }

  private accept(start: number, entries: CachedItem<T>[], total: number | undefined): void {
    const { filling } = this;
    filling.accept(start, entries, total, this.wantedTest());
    if (filling === this.shown) for (const { key, item } of entries) this.held.update(key, item);

    const [first, last] = this.range ?? [0, 0];
    const size = Math.max(this.options.cacheSize ?? 10_000, entries.length * 2);
    const isFull = filling.cache.entries.size > size;
    const isWanted = this.wantedTest();
    const { count } = filling;
    const isNear = (index: number): boolean =>
      Math.abs(index - (first + last) / 2) < size / 4 || isWanted(index);
    filling.cache.keep((index) => index < count && (!isFull || isNear(index)));
  }
}
