import type { Key } from '../../collection-view/keys.js';
import { sameData } from '../../collection-view/same-data.js';
import type { NodeRow } from '../../rows/rows.js';
import type { Everything } from '../../rows/selection.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import type { LoadChildren } from '../../rows/tree/child-loader.js';
import { collapseAll, expandAll, openAncestors } from '../../rows/tree/expansion.js';
import { TreeRows, type TreeOptions } from '../../rows/tree/tree-rows.js';
import { CollectionView } from '../../collection-view/view.js';
import { finish } from '../../collection-view/work.js';
import { emit, emitError } from '../../element/events.js';
import type { Criterion } from '../../element/list/presenter.js';
import { Reloader } from '../../element/list/reloader.js';
import { sortKeyOf, sortOf } from '../columns/sorting.js';
import type { XDataGrid } from '../data-grid.js';
import { groupByOf } from './list-source.js';
import { everythingIn, SAMPLE_SIZE, type RowSource } from './source.js';

/** Items with children: nested, by parent key, or loaded on demand. */
export class TreeSource<T> implements RowSource<T> {
  readonly nested = true;
  readonly rows: TreeRows<T>;
  private readonly reloader: Reloader<LoadChildren<T>>;
  private sort: readonly SortDescriptor<T>[] = [];
  private criterion?: Criterion<T>;
  private options: TreeOptions<T> = {};

  constructor(private readonly host: XDataGrid<T>) {
    this.reloader = new Reloader(
      host,
      () => host.loadChildren,
      () => this.rows.lazy,
    );
    this.rows = new TreeRows(host.data.view, {
      onChange: () => {
        host.aggregates.forget();
        host.requestUpdate();
      },
      onError: (error, inData) => {
        // A failed load shows as `failure`, for as long as it lasts.
        if ([...this.rows.data.loader.errors.values()].includes(error)) emitError(host, error);
        else if (inData) host.problems.check('items', error.message, () => this.rows.data.isFaulty);
        else host.problems.report(error);
      },
    });
    // The active row cannot be looked up in a tree that is still being made.
    this.apply(host.filters.criterion);
  }

  get busy(): boolean {
    return this.rows.busy || this.host.data.loading;
  }

  get failure(): RowSource<T>['failure'] {
    const { rows } = this;
    const failed = [...rows.data.loader.errors].filter(([key]) => rows.indexOf(key) >= 0);
    const retry = (): void => failed.forEach(([key]) => void rows.expand(key));
    return failed.length ? { error: failed[0][1], retry } : undefined;
  }

  present(): void {
    const { editing, filters } = this.host;
    this.apply(editing.activeRow.widen(filters.criterion));
  }

  get(key: Key): T | undefined {
    return this.rows.find(key)?.item;
  }

  /** Some of the leaves too, since they often have fields that their parents lack. */
  sample(): readonly T[] {
    const { source } = this.rows.data.hierarchy;
    const sample = this.host.data.all.peek().slice(0, SAMPLE_SIZE / 2);
    for (const item of sample) {
      const children = sample.length < 2 * SAMPLE_SIZE && source.childrenOf(item);
      if (children) sample.push(...children.slice(0, 2));
    }
    return sample;
  }

  /** Loaded nodes only, each before its children. */
  list(all = false): readonly T[] {
    const { rows, criterion } = this;
    const branches = finish(rows.data.hierarchy.branches());
    // A second tree over the same items can be opened without disturbing this one.
    const children = new Map(branches.map(({ owner, items }) => [owner?.item, items]));
    const none = (): void => undefined;
    const top = rows.data.hierarchy.top.items;
    const open = new TreeRows(new CollectionView(top, { key: rows.data.view.keyOf }), {
      onChange: none,
      onError: none,
    });
    const { sort, locale } = this.options;
    open.configure({ itemChildren: (item) => children.get(item), sort: all ? [] : sort, locale });
    if (!all) open.setFilter(criterion && this.host.problems.guardTest(criterion.test));
    if (!open.filtered) open.expandedKeys = branches.map(({ owner }) => owner?.key);
    open.settle();
    return Array.from({ length: open.count }, (_, index) => open.at(index).item);
  }

  /** The loaded nodes without loaded children that pass the filters: all, or those below a row. */
  leaves(below?: NodeRow<T>): readonly T[] {
    const { hierarchy } = this.rows.data;
    const passes = this.host.problems.guard(this.criterion?.test ?? (() => true), false);
    const node = below && this.rows.find(below.key);
    if (below && !node) return [];
    const branches = [node ? hierarchy.branchOf(node) : hierarchy.top];
    const leaves: T[] = [];
    for (const branch of branches) {
      const subs = branch && hierarchy.subsOf(branch);
      branch?.items.forEach((item, index) => {
        const sub = subs?.get(index);
        if (sub?.items.length) branches.push(sub);
        else if (passes(item)) leaves.push(item);
      });
    }
    return leaves;
  }

  everything(): Everything {
    const { host } = this;
    const enabled = this.list().filter((item) => !host.isItemDisabled(item));
    return everythingIn(enabled, host.data.all.keyOf);
  }

  setExpanded(index: number, expanded: boolean): void {
    const { key, item } = this.rows.at(index);
    if (expanded) void this.rows.expand(key);
    else this.rows.collapse(key);
    emit(this.host, expanded ? 'x-expand' : 'x-collapse', { key, item });
  }

  setAllExpanded(expanded: boolean): void | Promise<void> {
    return expanded ? expandAll(this.rows) : collapseAll(this.rows);
  }

  reveal(key: Key): void {
    const node = this.rows.find(key);
    if (node) openAncestors(this.rows, [node]);
    this.rows.settle();
  }

  stop(): void {
    this.rows.stop();
    this.reloader.stop();
  }

  private apply(criterion?: Criterion<T>): void {
    const { host, rows } = this;
    const { itemChildren, itemParent, hasChildren, itemKey } = host;
    host.data.present({});
    const isGrouped = (): unknown =>
      groupByOf(host).length && (host.itemChildren || host.itemParent || host.loadChildren);
    host.problems.check('groupBy', 'the rows of a tree cannot be grouped.', isGrouped);
    const sort = sortOf(host).map((entry) => ({ ...entry, by: sortKeyOf(host, entry.by) }));
    const isRefiltered = criterion !== this.criterion;
    if (!sameData(sort, this.sort)) this.sort = sort;
    this.criterion = criterion;
    const shape = {
      itemChildren,
      itemParent,
      hasChildren,
      itemKey,
      loadChildren: this.reloader.load,
    };
    this.options = { ...shape, sort: this.sort, locale: host.words.lang };
    rows.configure(this.options);
    this.reloader.sync();
    if (isRefiltered) rows.setFilter(criterion && host.problems.guardTest(criterion.test));
  }
}
