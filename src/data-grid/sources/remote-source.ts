import type { Key } from '../../collection-view/keys.js';
import { sameData } from '../../collection-view/same-data.js';
import type { DataSource } from '../../rows/remote/data-source.js';
import { RemoteRows } from '../../rows/remote/remote-rows.js';
import type { Everything } from '../../rows/selection.js';
import { emitError } from '../../element/events.js';
import { Reloader } from '../../element/list/reloader.js';
import { sortOf } from '../columns/sorting.js';
import type { XDataGrid } from '../data-grid.js';
import { groupByOf } from './list-source.js';
import { SAMPLE_SIZE, type RowSource } from './source.js';

/** How long typing in a filter must rest before the server is asked. */
const TYPING_MS = 200;

/** Pages from `dataSource`, which does the sorting and filtering. */
export class RemoteSource<T> implements RowSource<T> {
  readonly nested = false;
  readonly rows: RemoteRows<T>;
  /** Selected items, which stay known after their page has left the cache. */
  private readonly selected = new Map<Key, T>();
  private readonly reloader: Reloader<DataSource<T>>;
  private isPresented = false;
  private itemKey: unknown;

  constructor(private readonly host: XDataGrid<T>) {
    const reloader = new Reloader(
      host,
      () => host.dataSource,
      () => this.rows,
    );
    this.reloader = reloader;
    this.rows = new RemoteRows({
      get load() {
        return reloader.load!;
      },
      keyOf: (item) => host.data.all.keyOf(item),
      onChange: () => host.requestUpdate(),
      onError: (error) => void emitError(host, error),
    });
  }

  get busy(): boolean {
    return this.rows.loading || (this.rows.outdated && !this.rows.error);
  }

  get failure(): RowSource<T>['failure'] {
    const { rows } = this;
    return rows.error && { error: rows.error, retry: () => rows.retry() };
  }

  present(): void {
    const { host, rows } = this;
    const refuse = (property: string, mend: string, isSet: () => unknown): void => {
      host.problems.check(property, mend, () => host.dataSource && isSet());
    };
    refuse('filter', 'a dataSource takes text only.', () => typeof host.filter === 'function');
    refuse('groupBy', 'rows from a dataSource cannot be grouped.', () => groupByOf(host).length);
    if (host.itemKey !== this.itemKey) rows.rekey();
    this.itemKey = host.itemKey;
    this.keepSelected();
    const sort = sortOf(host);
    const filter = typeof host.filter === 'string' ? host.filter.trim() : '';
    const delay = this.isPresented && sameData(sort, rows.query.sort) ? TYPING_MS : 0;
    this.isPresented = true;
    rows.setQuery({ sort, filter, columnFilters: host.filters.active }, delay);
    this.reloader.sync();
  }

  get(key: Key): T | undefined {
    return this.rows.get(key) ?? this.selected.get(key);
  }

  sample(): readonly T[] {
    return this.rows.items.slice(0, SAMPLE_SIZE);
  }

  list(): readonly T[] {
    return this.rows.items;
  }

  /** It covers every row of the query, but can name only those that are loaded. */
  everything(): Everything {
    const { rows, host } = this;
    return { count: rows.total ?? rows.count, keys: () => rows.items.map(host.data.all.keyOf) };
  }

  stop(): void {
    this.rows.stop();
    this.reloader.stop();
  }

  private keepSelected(): void {
    const { model } = this.host.selection;
    for (const key of this.selected.keys()) if (!model.has(key)) this.selected.delete(key);
    for (const key of model.isAll ? [] : model.keys) {
      const item = this.rows.get(key);
      if (item !== undefined) this.selected.set(key, item);
    }
  }
}
