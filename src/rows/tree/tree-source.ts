import type { Change } from '../../collection-view/changes.js';
import type { Key } from '../../collection-view/keys.js';
import { memo } from '../memo.js';
import { sameOrdering, type Ordering } from '../../collection-view/order-stage.js';
import { CollectionView } from '../../collection-view/view.js';
import { finish } from '../../collection-view/work.js';
import type { SourceHost } from '../host.js';
import { narrows, orderingOf, sameCriterion, type Criterion, type Query } from '../query.js';
import type { Row } from '../rows.js';
import type { Everything } from '../selection.js';
import { everythingIn, SAMPLE_SIZE, type Expansion, type RowSource } from '../source.js';
import type { LoadChildren } from './child-loader.js';
import { collapseAll, expandAll, openAncestors } from './expansion.js';
import type { Hierarchy } from './hierarchy.js';
import { TreeRows, type TreeOptions } from './tree-rows.js';

export interface TreeSourceOptions<T> {
  /** Read whenever the source catches up with the host. */
  settings?(): Pick<TreeOptions<T>, 'dim' | 'unloadOnCollapse' | 'needsChildrenOf'>;
  /** The rows may differ. */
  onChange?(): void;
  /** The host's items have changed. `before` is the hierarchy that was read last. */
  onItemsChange?(changes: readonly Change<T>[], before?: Hierarchy<T>): void;
  /** Loading a node's children has failed, and `x-error` has been fired. */
  onLoadError?(error: Error): void;
  /** Whether to leave a fault of the data unreported for now. */
  ignoresFault?(): boolean;
}

/** Follows `loadChildren` and `params`. */
interface ChildrenReloader<T> {
  readonly load?: LoadChildren<T>;
  sync(): void;
  stop(): void;
}

/** Items with children: nested, by parent key, or, after `addLazyLoading`, loaded on demand. */
export class TreeSource<T> implements RowSource<T> {
  readonly nested = true;
  readonly rows: TreeRows<T>;
  readonly nodes: TreeRows<T>;
  readonly expansion: Expansion<T> = {
    setExpanded: ({ key }, expanded) => {
      if (expanded) void this.rows.expand(key);
      else this.rows.collapse(key);
    },
    setAllExpanded: (expanded) => (expanded ? expandAll(this.rows) : collapseAll(this.rows)),
    reveal: (key) => {
      const node = this.rows.find(key);
      if (node) openAncestors(this.rows, [node]);
      this.rows.settle();
    },
  };
  version = 0;
  /** Set by `addLazyLoading`. */
  reloader?: ChildrenReloader<T>;
  private ordering: Ordering<T> = { sort: [], groupBy: [], locale: undefined };
  private filter?: Criterion<T>;
  /** The version of the host's items that the rows were last read from. */
  private itemsVersion?: number;
  private readonly found = memo<readonly T[]>();

  /** It does not read the host's items until `sync` or `setQuery`. */
  constructor(
    private readonly host: SourceHost<T>,
    private readonly options: TreeSourceOptions<T> = {},
  ) {
    this.rows = this.nodes = new TreeRows(new CollectionView<T>(), {
      onChange: () => {
        this.version++;
        options.onChange?.();
        host.requestUpdate();
      },
      onError: (error, inData) => this.report(error, inData),
    });
    host.data.listeners.add((changes) => {
      if (changes.every(({ type }) => type === 'current')) return;
      const before = this.rows.data.lastHierarchy;
      this.readItems(changes.some(({ type }) => type === 'reset'));
      options.onItemsChange?.(changes, before);
    });
  }

  get busy(): boolean {
    return this.rows.busy || this.host.data.loading;
  }

  get outdated(): boolean {
    return this.busy;
  }

  get complete(): boolean {
    return !this.host.props.loadChildren && !this.host.data.loading;
  }

  /** Without a filter, the number of rows. */
  get matchCount(): number {
    return this.filter ? this.rows.matchCount : this.rows.count;
  }

  /** Whether the query decides the order of siblings. */
  get isSorted(): boolean {
    return this.ordering.sort.length > 0;
  }

  get failure(): RowSource<T>['failure'] {
    const { rows } = this;
    const failed = [...rows.data.loader.errors].filter(([key]) => rows.indexOf(key) >= 0);
    const retry = (): void => failed.forEach(([key]) => void rows.expand(key));
    return failed.length ? { error: failed[0][1], retry } : undefined;
  }

  setQuery(query: Query<T>): void {
    const { host } = this;
    // A list may have left its sort and filter on the host's view.
    host.data.present({});
    const ordering = orderingOf(host, query.sort);
    if (!sameOrdering(ordering, this.ordering)) this.ordering = ordering;
    this.sync();
    const [last, filter] = [this.filter, query.filter ?? undefined];
    if (sameCriterion(filter, last)) return;
    this.filter = filter;
    this.rows.setFilter(filter && host.problems.guardTest(filter.test), narrows(filter, last));
  }

  /** Catches up with the host's items and properties, and keeps the query. */
  sync(): void {
    const { props, problems, data } = this.host;
    const { all } = data;
    // The listener hears nothing while the host is out of the document.
    if (all !== this.rows.data.view || all.version !== this.itemsVersion) this.readItems(true);
    this.rows.configure({
      ...this.ordering,
      itemChildren: problems.guardAccessor(props.itemChildren ?? undefined),
      itemParent: problems.guardAccessor(props.itemParent ?? undefined),
      hasChildren: problems.guardAccessor(props.hasChildren ?? undefined),
      itemKey: props.itemKey,
      loadChildren: this.reloader?.load,
      ...this.options.settings?.(),
    });
  }

  update(): void {
    this.reloader?.sync();
  }

  dropStale(): void {
    this.sync();
    this.rows.data.lazy?.dropAllIfStale();
  }

  stop(): void {
    this.reloader?.stop();
    this.rows.stop();
  }

  get(key: Key): T | undefined {
    return this.rows.find(key)?.item;
  }

  /** Whether an item has children, loaded or not. */
  isBranch(item: T): boolean {
    return !!this.rows.data.hierarchy.source.childrenOf(item);
  }

  /** Some of the leaves too, since they often have fields that their parents lack. */
  sample(): readonly T[] {
    this.sync();
    const { source } = this.rows.data.hierarchy;
    const sample = this.host.data.all.peek().slice(0, SAMPLE_SIZE / 2);
    for (const item of sample) {
      const children = sample.length < 2 * SAMPLE_SIZE && source.childrenOf(item);
      if (children) sample.push(...children.slice(0, 2));
    }
    return sample;
  }

  lists(): (readonly T[])[] {
    return finish(this.rows.data.hierarchy.branches()).map(({ items }) => items);
  }

  /** Each node comes before its children. */
  list(all = false): readonly T[] {
    const { filter } = this;
    const { hierarchy, view } = this.rows.data;
    const branches = finish(hierarchy.branches());
    // A second tree over the same items can be opened without disturbing this one.
    const children = new Map(branches.map(({ owner, items }) => [owner?.item, items]));
    const ignore = (): void => undefined;
    const open = new TreeRows(new CollectionView(hierarchy.top.items, { key: view.keyOf }), {
      onChange: ignore,
      onError: ignore,
    });
    const { sort, locale } = this.ordering;
    open.configure({ itemChildren: (item) => children.get(item), sort: all ? [] : sort, locale });
    if (!all) open.setFilter(filter && this.host.problems.guardTest(filter.test));
    if (!open.filtered) open.expandedKeys = branches.map(({ owner }) => owner?.key);
    open.settle();
    return Array.from({ length: open.count }, (_, index) => open.at(index).item);
  }

  matches(): readonly T[] {
    return this.found([this.rows.data.hierarchy, this.filter], () => {
      const { passes } = this;
      return this.lists().flatMap((items) => items.filter((item) => passes(item)));
    });
  }

  /** A node whose children are not loaded counts as a leaf. */
  leaves(below?: Row<T>): readonly T[] {
    const { passes } = this;
    const { hierarchy } = this.rows.data;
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

  private get passes(): (item: T) => boolean {
    return this.host.problems.guard(this.filter?.test ?? (() => true), false);
  }

  private readItems(isReset: boolean): void {
    const { all } = this.host.data;
    this.itemsVersion = all.version;
    this.rows.refresh(isReset, all);
  }

  private report(error: Error, inData: boolean): void {
    const { host, options } = this;
    const { data } = this.rows;
    // A failed load shows in its row and as `failure`, for as long as it lasts.
    if ([...data.loader.errors.values()].includes(error)) {
      host.emitError(error);
      options.onLoadError?.(error);
    } else if (!inData) host.problems.reportOnce(error);
    else if (!options.ignoresFault?.()) {
      host.problems.check('items', error.message, () => data.isFaulty);
    }
  }
}
