import type { Key } from '../../collection-view/keys.js';
import { MAX_ITEMS, tooMany } from '../../collection-view/limits.js';
import { memo } from '../memo.js';
import type { SourceHost } from '../host.js';
import type { Query } from '../query.js';
import { Reloader } from '../reloader.js';
import type { RowModel } from '../rows.js';
import type { Everything, Selection } from '../selection.js';
import { SAMPLE_SIZE, type Paging, type RowSource } from '../source.js';
import { checkedPage, type DataQuery, type DataSource } from './data-source.js';
import { RemoteRows } from './remote-rows.js';

export interface RemoteSourceOptions<T> {
  /** How many milliseconds a new query waits, for typing to rest. The first has no `last`. */
  delay(next: DataQuery<T>, last?: DataQuery<T>): number;
  /** Its items stay known after their pages have left the cache. */
  selection?: Selection;
  /** Whether no page may leave the cache. */
  keepsAllPages?(): boolean;
}

const BULK_PAGE_SIZE = 1000;

/** Pages from `dataSource`, which does the sorting and filtering. */
export class RemoteSource<T> implements RowSource<T>, Paging<T> {
  readonly nested = false;
  readonly complete = false;
  readonly paging: Paging<T> = this;
  readonly pages: RemoteRows<T>;
  version = 0;
  private readonly reloader: Reloader<DataSource<T>>;
  private readonly selected = new Map<Key, T>();
  private readonly found = memo<readonly T[]>();
  private hasQuery = false;
  private itemKey: unknown;
  private loadingAll?: AbortController;

  constructor(
    protected readonly host: SourceHost<T>,
    private readonly options: RemoteSourceOptions<T>,
  ) {
    const reloader = new Reloader(
      host,
      () => host.props.dataSource,
      () => this.pages,
    );
    this.reloader = reloader;
    this.pages = new RemoteRows({
      get load() {
        return reloader.load!;
      },
      get cacheSize() {
        return options.keepsAllPages?.() ? Infinity : undefined;
      },
      keyOf: (item) => host.data.all.keyOf(item),
      onChange: () => {
        this.version++;
        host.requestUpdate();
      },
      onError: (error) => void host.emitError(error),
    });
  }

  get rows(): RowModel<T> {
    return this.pages;
  }

  get busy(): boolean {
    return this.pages.loading || (this.pages.outdated && !this.pages.error);
  }

  get outdated(): boolean {
    return this.pages.outdated;
  }

  get matchCount(): number | undefined {
    return this.pages.total;
  }

  get failure(): RowSource<T>['failure'] {
    const { pages } = this;
    return pages.error && { error: pages.error, retry: () => pages.retry() };
  }

  get isLoadingAll(): boolean {
    return !!this.loadingAll;
  }

  setQuery({ request }: Query<T>): void {
    const { pages } = this;
    const { itemKey } = this.host.props;
    if (itemKey !== this.itemKey) {
      this.itemKey = itemKey;
      pages.rekey();
      this.version++;
    }
    this.keepSelected();
    const next = { ...pages.query, ...request };
    const delay = this.options.delay(next, this.hasQuery ? pages.query : undefined);
    this.hasQuery = true;
    if (pages.setQuery(next, delay)) this.loadingAll?.abort();
  }

  update(): void {
    this.reloader.sync();
  }

  dropStale(): void {
    const { pages } = this;
    if (pages.source && pages.source !== this.reloader.load) pages.clear();
  }

  stop(): void {
    this.reloader.stop();
    this.pages.stop();
    this.loadingAll?.abort();
  }

  show(first: number, last: number): void {
    this.pages.show(first, last);
  }

  async loadAll(): Promise<T[] | undefined> {
    const { host } = this;
    const { signal } = (this.loadingAll = new AbortController());
    const load = this.reloader.load!;
    const found = new Map<Key, T>();
    host.requestUpdate();
    try {
      for (let start = 0, more = true; more;) {
        const request = { ...this.pages.query, start, count: BULK_PAGE_SIZE, signal };
        const { items, total = Infinity } = checkedPage<T>(await load(request));
        signal.throwIfAborted();
        if ((total < Infinity ? total : start + items.length) > MAX_ITEMS) {
          const hint = tooMany(MAX_ITEMS, 'matches', 'Narrow the search first');
          throw host.problems.misuse('selectAll', hint);
        }
        const { size } = found;
        for (const item of items) found.set(host.data.all.keyOf(item), item);
        start += items.length;
        more = found.size > size && start < total;
      }
      return [...found.values()];
    } catch (thrown) {
      if (signal.aborted) return undefined;
      throw thrown;
    } finally {
      this.loadingAll = undefined;
      host.requestUpdate();
    }
  }

  get(key: Key): T | undefined {
    return this.pages.get(key) ?? this.selected.get(key);
  }

  sample(): readonly T[] {
    return this.list().slice(0, SAMPLE_SIZE);
  }

  lists(): (readonly T[])[] {
    return [this.list()];
  }

  list(): readonly T[] {
    return this.pages.items;
  }

  matches(): readonly T[] {
    return this.found([this.version], () => this.list());
  }

  /** A total of the loaded pages alone would mislead. */
  leaves(): readonly T[] {
    return [];
  }

  /** It covers every row of the query, but can name only those that are loaded. */
  everything(): Everything {
    const { pages, host } = this;
    return { count: pages.total ?? pages.count, keys: () => pages.items.map(host.data.all.keyOf) };
  }

  private keepSelected(): void {
    const { selection } = this.options;
    if (!selection) return;
    for (const key of this.selected.keys()) if (!selection.has(key)) this.selected.delete(key);
    for (const key of selection.isAll ? [] : selection.keys) {
      const item = this.pages.get(key);
      if (item !== undefined) this.selected.set(key, item);
    }
  }
}
