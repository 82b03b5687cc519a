import { reader } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import { memo } from '../../collection-view/memo.js';
import { MAX_ITEMS, tooMany } from '../../collection-view/limits.js';
import { checkedPage, type DataSource } from '../../rows/remote/data-source.js';
import { RemoteRows } from '../../rows/remote/remote-rows.js';
import type { RowModel } from '../../rows/rows.js';
import { toGroupBy } from '../../collection-view/shape.js';
import { CollectionView } from '../../collection-view/view.js';
import { emitError, misuse } from '../../element/events.js';
import type { Criterion } from '../../element/list/presenter.js';
import { Reloader } from '../../element/list/reloader.js';
import type { XComboBox } from '../combo-box.js';
import { GroupedPages } from './grouped-pages.js';
import { NO_ROWS, type Source } from './source.js';

/** How long typing must pause before the server is asked. */
const DEBOUNCE_MS = 250;

const BULK_PAGE_SIZE = 1000;

/** How many rows before the end of a grouped list its next page is asked for. */
const LOOK_AHEAD = 20;

/** RemoteRows loads a quarter page beyond the range that it is shown. */
const CLEAR_OF_NEXT_PAGE = 30;

/** The pages of a `dataSource`. */
export class RemoteSource<T> implements Source<T> {
  readonly complete = false;
  readonly pages: RemoteRows<T>;
  version = 0;
  /** The loading of all matches, while it runs. */
  bulk?: AbortController;
  private readonly reloader: Reloader<DataSource<T>>;
  private isOpen = false;
  private readonly keys = memo<void>();
  private readonly found = memo<readonly T[]>();
  private readonly groups = memo<GroupedPages<T> | undefined>();

  constructor(private readonly host: XComboBox<T>) {
    const reloader = new Reloader(
      host,
      () => host.dataSource,
      () => this.pages,
    );
    this.reloader = reloader;
    this.pages = new RemoteRows({
      get load() {
        return reloader.load!;
      },
      keyOf: (item) => host.data.all.keyOf(item),
      onChange: () => {
        this.version++;
        host.requestUpdate();
      },
      onError: (error) => emitError(host, error),
      get cacheSize() {
        return host.hasGroups ? Infinity : undefined;
      },
    });
  }

  /** Until the first item arrives, the popup's status speaks for the list. */
  get rows(): RowModel<T> {
    return this.matches().length || this.pages.total ? (this.grouped ?? this.pages) : NO_ROWS;
  }

  private get grouped(): GroupedPages<T> | undefined {
    const { pages, host } = this;
    const { groupBy, problems, data } = host;
    return this.groups([this.version, groupBy], () => {
      const items = this.matches();
      const levels = problems.guard(
        toGroupBy<T>,
        [],
      )(host.options.dayGroups.orderOf(items).groupBy);
      if (!levels.length) return undefined;
      const gap = items.findIndex((_, index) => pages.at(index).kind !== 'item');
      const unbroken = gap < 0 ? items : items.slice(0, gap);
      const view = new CollectionView(unbroken, { key: data.all.keyOf });
      view.groupBy = levels.map((by) => problems.guard(reader(by), undefined));
      return new GroupedPages(pages, view);
    });
  }

  /** Loads what the rows in view need. */
  show(first: number, last: number): void {
    const { grouped, pages } = this;
    if (!grouped) return pages.show(first, last);
    const { count } = grouped.view;
    // All loaded rows count as shown, so that a refresh replaces them in place.
    pages.show(0, last + LOOK_AHEAD < grouped.count ? count - CLEAR_OF_NEXT_PAGE : count);
  }

  get pending(): boolean {
    return this.pages.outdated;
  }

  get matchCount(): number | undefined {
    return this.pages.total;
  }

  find(key: Key): T | undefined {
    return this.pages.get(key);
  }

  present(search?: Criterion<T>): void {
    const { pages, reloader } = this;
    // What another function gave while the list was last open must not be picked.
    if (!this.isOpen && pages.source && pages.source !== reloader.load) pages.clear();
    this.isOpen = true;
    this.keys([this.host.itemKey], () => {
      pages.rekey();
      this.version++;
    });
    const filter = search?.query ?? '';
    const delay = filter && filter !== this.pages.query.filter ? DEBOUNCE_MS : 0;
    if (this.pages.setQuery({ filter, sort: this.host.sort ?? [] }, delay)) this.bulk?.abort();
    reloader.sync();
  }

  matches(): readonly T[] {
    return this.found([this.version], () => this.pages.items);
  }

  /** Every match, page by page. Resolves to nothing when it fails or the search changes. */
  async loadAll(): Promise<T[] | undefined> {
    const { host } = this;
    const { signal } = (this.bulk = new AbortController());
    const load = this.reloader.load!;
    const found = new Map<Key, T>();
    host.requestUpdate();
    try {
      for (let start = 0, more = true; more;) {
        const request = { ...this.pages.query, start, count: BULK_PAGE_SIZE, signal };
        const { items, total = Infinity } = checkedPage<T>(await load(request));
        signal.throwIfAborted();
        if ((total < Infinity ? total : start + items.length) > MAX_ITEMS) {
          throw misuse(host, 'selectAll', tooMany(MAX_ITEMS, 'matches', 'Narrow the search first'));
        }
        const { size } = found;
        for (const item of items) found.set(host.data.all.keyOf(item), item);
        start += items.length;
        more = found.size > size && start < total;
      }
      return [...found.values()];
    } catch (thrown) {
      if (!signal.aborted) host.picker.fail('loadFailed', emitError(host, thrown));
      return undefined;
    } finally {
      this.bulk = undefined;
      host.requestUpdate();
    }
  }

  stop(): void {
    this.isOpen = false;
    this.reloader.stop();
    this.pages.stop();
    this.bulk?.abort();
  }
}
